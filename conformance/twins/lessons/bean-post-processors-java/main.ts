import {
  AnnotationConfigApplicationContext,
  Autowired,
  type BeanPostProcessor,
  Component,
} from 'beanscope/spring';

abstract class Drink {
  abstract name(): string;
}

@Component
class Tea extends Drink {
  name() {
    return 'tea';
  }
}

@Component
class Cocoa extends Drink {
  name() {
    return 'cocoa';
  }
}

class Sweet extends Drink {
  constructor(readonly plain: Drink) {
    super();
  }
  name() {
    return `sweet ${this.plain.name()}`;
  }
}

@Component
class Sugar implements BeanPostProcessor {
  @Autowired sample!: Cocoa;

  postProcessAfterInitialization(bean: object) {
    return bean instanceof Drink ? new Sweet(bean) : bean;
  }
}

const context = new AnnotationConfigApplicationContext(
  Tea,
  Cocoa,
  Sugar,
);
for (const drink of context.getBeansOfType<Drink>().values())
  console.log(drink.name());
context.close();
