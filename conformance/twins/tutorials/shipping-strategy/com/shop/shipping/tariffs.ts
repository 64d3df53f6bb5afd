import { Component, Value } from 'beanscope/spring';

export enum Speed {
  STANDARD = 'STANDARD',
  EXPRESS = 'EXPRESS',
  PICKUP = 'PICKUP',
}

export interface Tariff {
  readonly speed: Speed;
  price(kg: number): number;
}

@Component
export class StandardTariff implements Tariff {
  readonly speed = Speed.STANDARD;

  price(kg: number) {
    return 3 + Math.ceil(kg) * 0.8;
  }
}

@Component
export class ExpressTariff implements Tariff {
  readonly speed = Speed.EXPRESS;
  @Value('${express.base:9.5}') private base = 0;

  price(kg: number) {
    return this.base + kg * 2;
  }
}
