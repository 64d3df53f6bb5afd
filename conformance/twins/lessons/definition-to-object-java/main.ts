import {
  AnnotationConfigApplicationContext,
  Autowired,
} from 'beanscope/spring';

class Cafe {
  @Autowired grinder!: Grinder;

  constructor() {
    console.log('new Cafe');
  }

  serve() {
    console.log('coffee, ' + this.grinder.grind());
  }
}

class Grinder {
  constructor() {
    console.log('new Grinder');
  }

  grind() {
    return 'freshly ground';
  }
}

class Oven {
  constructor() {
    console.log('new Oven');
  }
}

const context = new AnnotationConfigApplicationContext();
context.register(Cafe, Grinder);
context.refresh();
context.getBean(Cafe).serve();
context.getBean(Cafe).serve();
