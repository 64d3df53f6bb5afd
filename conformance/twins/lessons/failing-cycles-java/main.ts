import {
  AnnotationConfigApplicationContext,
  Autowired,
  Component,
} from 'beanscope/spring';

@Component
class Orders {
  constructor(readonly stock: Stock) {
    console.log('new Orders');
  }
}

@Component
class Stock {
  @Autowired orders!: Orders;

  constructor() {
    console.log('new Stock');
  }
}

const context = new AnnotationConfigApplicationContext(
  Orders,
  Stock,
);
console.log('started');
context.close();
