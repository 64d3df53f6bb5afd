import {
  AnnotationConfigApplicationContext,
  Autowired,
  Component,
  Controller,
  PreDestroy,
  Qualifier,
  Repository,
  Service,
} from 'beanscope/spring';

interface ConnectionPool {
  borrow(): unknown;
}

@Component
class AuditTrail {
  @PreDestroy flush() {
    console.log('audit trail flushed');
  }
}

@Controller
class OrderController {
  @Autowired orderService!: OrderService;

  constructor() {
    console.log('new OrderController');
  }
}

@Service
class OrderService {
  constructor(
    readonly audit: AuditTrail,
    readonly repository: OrderRepository,
  ) {
    console.log('new OrderService');
  }
}

@Repository
class OrderRepository {
  @Autowired setPool(@Qualifier('ordersPool') _pool: ConnectionPool) {
    console.log('pool set');
  }
}

new AnnotationConfigApplicationContext(AuditTrail, OrderController, OrderService, OrderRepository);
console.log('never printed');
