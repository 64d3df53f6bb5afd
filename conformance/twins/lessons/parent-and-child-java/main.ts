import {
  AnnotationConfigApplicationContext,
  type BeanPostProcessor,
  Component,
  type DisposableBean,
} from 'beanscope/spring';

@Component
class Stock implements DisposableBean {
  destroy() {
    console.log('stock gone');
  }
}

@Component
class Checker implements BeanPostProcessor {
  postProcessAfterInitialization(bean: unknown, name: string) {
    console.log(`checked ${name}`);
    return bean;
  }
}

@Component
class Shop {
  constructor(readonly stock: Stock) {}
}

const parent = new AnnotationConfigApplicationContext(
  Stock,
  Checker,
);

const child = new AnnotationConfigApplicationContext();
child.setParent(parent);
child.register(Shop);
child.refresh();

console.log(`child sees stock: ${child.containsBean('stock')}`);
console.log(`parent sees shop: ${parent.containsBean('shop')}`);

child.close();
console.log('child closed');
parent.close();
