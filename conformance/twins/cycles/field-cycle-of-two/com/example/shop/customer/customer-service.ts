import { Autowired, PostConstruct, PreDestroy, Service } from 'beanscope/spring';
import type { OrderService } from '../order/order-service';

@Service
export class CustomerService {
  @Autowired readonly orders!: OrderService;

  constructor() {
    console.log('CustomerService constructed');
  }

  @PostConstruct init() {
    console.log('CustomerService ready');
  }

  @PreDestroy stop() {
    console.log('CustomerService destroyed');
  }
}
