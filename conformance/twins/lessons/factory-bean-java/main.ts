import {
  AnnotationConfigApplicationContext,
  Component,
  type FactoryBean,
} from 'beanscope/spring';

class Bread {}

@Component('bread')
class Oven implements FactoryBean<Bread> {
  getObject() {
    console.log('baking');
    return new Bread();
  }

  getObjectType() {
    return Bread;
  }
}

const context = new AnnotationConfigApplicationContext(Oven);
console.log('started');
const first = context.getBean('bread');
const second = context.getBean('bread');
console.log(`same loaf: ${first === second}`);
const other = context.getBean('&bread');
console.log(`oven: ${other instanceof Oven}`);
context.close();
