import {
  AnnotationConfigApplicationContext,
  Bean,
  Configuration,
} from 'beanscope/spring';

class Pot {
  constructor(name: string) {
    console.log(`new ${name}`);
  }
}

class Drink {
  constructor(readonly pot: Pot) {}
}

@Configuration
class Home {
  @Bean kettle() {
    return new Pot('kettle');
  }
  @Bean tea() {
    return new Drink(this.kettle());
  }
}

@Configuration({ proxyBeanMethods: false })
class Office {
  @Bean urn() {
    return new Pot('urn');
  }
  @Bean coffee() {
    return new Drink(this.urn());
  }
}

const context = new AnnotationConfigApplicationContext(
  Home,
  Office,
);
const used = context.getBean('coffee', Drink).pot;
const urn = context.getBean('urn');
console.log(`same urn: ${used === urn}`);
context.close();
