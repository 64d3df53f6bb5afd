import {
  AnnotationConfigApplicationContext,
  Aspect,
  Autowired,
  Before,
  Component,
  EnableAspectJAutoProxy,
} from 'beanscope/spring';

@Component
class Orders {
  @Autowired payments!: Payments;
  @Autowired shipping!: Shipping;

  work() {}
}

@Component
class Payments {
  @Autowired orders!: Orders;

  work() {}
}

@Component
class Shipping {
  @Autowired orders!: Orders;
}

@Aspect
@Component
@EnableAspectJAutoProxy
class Audit {
  @Before('execution(* work())')
  log() {
    console.log('audited');
  }
}

const context = new AnnotationConfigApplicationContext(
  Audit,
  Orders,
  Payments,
  Shipping,
);
context.getBean(Shipping).orders.work();
context.close();
