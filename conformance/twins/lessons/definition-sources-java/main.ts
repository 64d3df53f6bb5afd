import {
  AnnotationConfigApplicationContext,
  Bean,
  Configuration,
  RootBeanDefinition,
  XmlBeanDefinitionReader,
  classOf,
} from 'beanscope/spring';

export class Cup {}
class Till {}
class Coffee {}

@Configuration
class Menu {
  @Bean coffee() {
    return new Coffee();
  }
}

const context = new AnnotationConfigApplicationContext();
new XmlBeanDefinitionReader(context).loadBeanDefinitions(
  'beans.xml',
);
context.register(Menu);
context.scan('shop');
const till = new RootBeanDefinition(Till);
context.registerBeanDefinition('till', till);
context.refresh();

for (const name of context.getBeanDefinitionNames()) {
  if (name.includes('.')) continue; // Spring's own
  const kind = classOf(context.getBeanDefinition(name));
  console.log(name + ': ' + kind.getSimpleName());
}
