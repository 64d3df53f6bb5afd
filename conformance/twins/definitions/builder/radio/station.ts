export class Licence {
  constructor() {
    console.log('licence granted');
  }
}

export class Antenna {
  constructor(readonly metres: number) {}

  static ofHeight(metres: number) {
    console.log('raising antenna');
    return new Antenna(metres);
  }

  toString() {
    return `Antenna[metres=${this.metres}]`;
  }
}

export class Station {
  frequency = 0;
  private jingles = 0;

  constructor(
    private readonly name: string,
    antenna: Antenna,
  ) {
    console.log(`${name} uses ${antenna.toString()}`);
  }

  jingle(): string {
    return `${this.name} jingle ${++this.jingles}`;
  }

  goLive() {
    console.log(`live on ${this.frequency}`);
  }

  signOff() {
    console.log(`signing off ${this.frequency}`);
  }
}
