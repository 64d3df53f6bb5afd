import { Autowired, PostConstruct, Service } from 'beanscope/spring';
import type { Stock } from './stock';

@Service
export class Orders {
  // The declared type is all it takes.
  @Autowired stock!: Stock;
  placed = 0;

  @PostConstruct
  open() {
    console.log('Orders are open');
  }

  place(item: string) {
    this.placed++;
    this.stock.reserve(item);
  }
}
