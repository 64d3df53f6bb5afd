export class MemberJoined {
  constructor(
    readonly name: string,
    readonly age: number,
  ) {}
}

export class LetterQueued {
  constructor(readonly recipient: string) {}
}

export class CardPrinted {
  constructor(readonly name: string) {}
}
