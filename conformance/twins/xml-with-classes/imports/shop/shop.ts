export class Part {}

export class Service {
  next: unknown;
}
