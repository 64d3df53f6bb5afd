import { Service } from 'beanscope/spring';
import type { Speed, Tariff } from './tariffs';

@Service
export class QuoteService {
  private readonly tariffs: Map<Speed, Tariff>;

  constructor(all: readonly Tariff[]) {
    this.tariffs = new Map(all.map((tariff) => [tariff.speed, tariff]));
  }

  quote(speed: Speed, kg: number) {
    return this.tariffs.get(speed)?.price(kg).toFixed(2) ?? 'not offered';
  }
}
