export class Clock {}

export class Stock {
  stop() {}
}

export class Pricing {
  clock?: Clock;

  constructor(readonly invoices: Invoices) {}

  open() {}

  stop() {}
}

export class Invoices {
  static of() {
    return new Invoices();
  }
}
