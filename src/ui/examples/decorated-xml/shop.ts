// Plain classes: beans.xml does the wiring.
export class Mailer {
  host = 'localhost';
  port = 25;
}

export class Orders {
  constructor(readonly mailer: Mailer) {}

  open() {
    console.log(`Mail goes to ${this.mailer.host}:${this.mailer.port}`);
  }
}
