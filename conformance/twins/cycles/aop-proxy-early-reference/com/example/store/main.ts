import {
  Advised,
  AnnotationConfigApplicationContext,
  AopUtils,
  Aspect,
  Autowired,
  Before,
  Configuration,
  EnableAspectJAutoProxy,
  type JoinPoint,
  PostConstruct,
} from 'beanscope/spring';

@Configuration
@EnableAspectJAutoProxy
class AopConfig {}

@Aspect
class TimingAspect {
  @Before('execution(* com.example.store.OrderService.place(..))')
  before(point: JoinPoint) {
    console.log(`advice on ${point.getSignature().getName()}`);
  }
}

class OrderService {
  @Autowired private stock!: StockService;
  @Autowired private shipping!: ShippingService;

  @PostConstruct init() {
    console.log(`OrderService init, this is a proxy: ${AopUtils.isAopProxy(this)}`);
  }

  place(item: string) {
    console.log(`placing ${item}, wired: ${this.stock != null && this.shipping != null}`);
  }
}

class StockService {
  orders!: OrderService;

  @Autowired setOrders(orders: OrderService) {
    console.log(`StockService gets a proxy: ${AopUtils.isAopProxy(orders)}`);
    this.orders = orders;
  }
}

class ShippingService {
  @Autowired orders!: OrderService;

  @PostConstruct init() {
    this.orders.place('sample');
  }
}

const context = new AnnotationConfigApplicationContext(
  AopConfig,
  TimingAspect,
  OrderService,
  StockService,
  ShippingService,
);
const orders = context.getBean(OrderService);
const stock = context.getBean(StockService);
const shipping = context.getBean(ShippingService);
console.log(`stock and shipping share it: ${stock.orders === shipping.orders}`);
console.log(`it is the bean: ${stock.orders === orders}`);
if (orders instanceof Advised) console.log(`advisors: ${orders.getAdvisors().length}`);
stock.orders.place('kettle');
context.close();
