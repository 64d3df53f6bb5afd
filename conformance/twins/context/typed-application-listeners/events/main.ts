import {
  AnnotationConfigApplicationContext,
  ApplicationEvent,
  type ApplicationListener,
  Bean,
  classOf,
  Configuration,
  Order,
} from 'beanscope/spring';

abstract class OrderEvent extends ApplicationEvent {
  constructor(
    source: string,
    readonly id: number,
  ) {
    super(source);
  }
}

class OrderPlaced extends OrderEvent {}

class OrderCancelled extends OrderEvent {}

@Order(2)
class Warehouse implements ApplicationListener<OrderPlaced> {
  onApplicationEvent(event: OrderPlaced) {
    console.log(`warehouse: pack ${event.id}`);
  }
}

@Order(1)
class Accounting implements ApplicationListener<OrderEvent> {
  onApplicationEvent(event: OrderEvent) {
    console.log(`accounting: order ${event.id} by ${event.getSource() as string}`);
  }
}

@Configuration
class Config {
  @Bean eavesdropper(): ApplicationListener<ApplicationEvent> {
    return {
      onApplicationEvent(event: ApplicationEvent) {
        console.log(`raw: ${classOf(event).getSimpleName()}`);
      },
    };
  }
}

const context = new AnnotationConfigApplicationContext(Config, Warehouse, Accounting);
context.addApplicationListener((event: ApplicationEvent) => {
  if (event instanceof OrderCancelled) console.log(`lambda: sorry about ${event.id}`);
});
context.publishEvent(new OrderPlaced('web', 1));
console.log('--');
context.publishEvent(new OrderCancelled('phone', 2));
console.log('--');
context.publishEvent('stocktaking');
context.close();
