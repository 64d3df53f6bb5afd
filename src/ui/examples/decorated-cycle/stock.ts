import { Autowired, Service } from 'beanscope/spring';
import type { Orders } from './orders';

export interface Stock {
  reserve(item: string): void;
}

@Service
export class Warehouse implements Stock {
  @Autowired orders!: Orders;

  reserve(item: string) {
    console.log(`${item} for order ${this.orders.placed}`);
  }
}
