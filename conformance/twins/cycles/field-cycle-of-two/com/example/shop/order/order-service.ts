import { PostConstruct, PreDestroy, Resource, Service } from 'beanscope/spring';
import type { CustomerService } from '../customer/customer-service';

@Service
export class OrderService {
  @Resource private customerService!: CustomerService;

  constructor() {
    console.log('OrderService constructed');
  }

  get customers() {
    return this.customerService;
  }

  @PostConstruct init() {
    console.log('OrderService ready');
  }

  @PreDestroy stop() {
    console.log('OrderService destroyed');
  }
}
