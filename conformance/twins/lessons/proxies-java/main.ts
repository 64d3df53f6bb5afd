import {
  AnnotationConfigApplicationContext,
  Aspect,
  Before,
  Component,
  EnableAspectJAutoProxy,
} from 'beanscope/spring';

interface Payment {
  pay(): void;
}

@Component
class Card implements Payment {
  pay() {
    console.log('paid by card');
  }
}

@Component
class Till {
  pay() {
    console.log('paid in cash');
  }

  checkout() {
    this.pay();
  }
}

@Aspect
@EnableAspectJAutoProxy
class Audit {
  @Before('execution(* pay())')
  log() {
    console.log('audit');
  }
}

const context = new AnnotationConfigApplicationContext(
  Audit,
  Card,
  Till,
);
const card = context.getBean<Payment>();
console.log(`a Card: ${card instanceof Card}`);
card.pay();

const till = context.getBean(Till);
till.pay();
till.checkout();
