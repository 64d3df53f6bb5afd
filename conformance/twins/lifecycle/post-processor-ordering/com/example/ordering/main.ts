import {
  AnnotationConfigApplicationContext,
  type BeanPostProcessor,
  Order,
  Ordered,
  PostConstruct,
  type PriorityOrdered,
} from 'beanscope/spring';

class Invoice {
  @PostConstruct init() {
    console.log('Invoice @PostConstruct');
  }
}

abstract class Tracing implements BeanPostProcessor {
  private readonly seen: string[] = [];

  constructor() {
    console.log(`new ${this.constructor.name}`);
  }

  postProcessBeforeInitialization(bean: unknown, beanName: string) {
    this.seen.push(beanName);
    if (bean instanceof Invoice) console.log(`before: ${this.constructor.name}`);
    return bean;
  }

  postProcessAfterInitialization(bean: unknown) {
    if (bean instanceof Invoice) {
      const own = this.seen.filter((name) => !name.startsWith('org.springframework'));
      console.log(`after: ${this.constructor.name} has seen [${own.join(', ')}]`);
    }
    return bean;
  }
}

class Plain extends Tracing {}

@Order(Ordered.HIGHEST_PRECEDENCE)
class Annotated extends Tracing {}

class OrderedTen extends Tracing implements Ordered {
  getOrder() {
    return 10;
  }
}

class OrderedOne extends Tracing implements Ordered {
  getOrder() {
    return 1;
  }
}

class Prioritised extends Tracing implements PriorityOrdered {
  getOrder() {
    return 1000;
  }
}

class ByHand extends Tracing implements Ordered {
  getOrder() {
    return Ordered.LOWEST_PRECEDENCE;
  }
}

const context = new AnnotationConfigApplicationContext();
context.getBeanFactory().addBeanPostProcessor(new ByHand());
context.register(Plain, Annotated, OrderedTen, OrderedOne, Prioritised, Invoice);
context.refresh();
context.close();
