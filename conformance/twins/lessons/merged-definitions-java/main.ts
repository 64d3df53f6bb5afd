import {
  GenericApplicationContext,
  GenericBeanDefinition,
  classOf,
} from 'beanscope/spring';

class Drink {
  size = '';
  milk = '';

  toString() {
    return this.size + ', ' + this.milk;
  }
}

const context = new GenericApplicationContext();

const drink = new GenericBeanDefinition();
drink.setBeanClass(Drink);
drink.setAbstract(true);
drink.getPropertyValues().add('size', 'small');
drink.getPropertyValues().add('milk', 'no milk');
context.registerBeanDefinition('drink', drink);

const latte = new GenericBeanDefinition();
latte.setParentName('drink');
latte.getPropertyValues().add('milk', 'oat milk');
context.registerBeanDefinition('latte', latte);

context.refresh();
console.log(context.getBean('latte', Drink).toString());
const factory = context.getBeanFactory();
const own = factory.getBeanDefinition('latte');
const merged = factory.getMergedBeanDefinition('latte');
console.log(classOf(own).getSimpleName());
console.log(classOf(merged).getSimpleName());
