import {
  AnnotationConfigApplicationContext,
  type BeanDefinitionRegistry,
  type BeanDefinitionRegistryPostProcessor,
  type BeanFactoryPostProcessor,
  classOf,
  Component,
  type ConfigurableListableBeanFactory,
  PostConstruct,
  RootBeanDefinition,
} from 'beanscope/spring';

@Component
class Lamp {
  @PostConstruct
  switchOn() {
    console.log('lamp is on');
  }
}

class Kettle {}

@Component
class Thrifty implements BeanFactoryPostProcessor {
  postProcessBeanFactory(
    factory: ConfigurableListableBeanFactory,
  ) {
    factory.getBeanDefinition('kettle').setLazyInit(true);
    const type = classOf(factory.getBean<Lamp>('lamp'));
    console.log(`found a ${type.getSimpleName()}`);
  }
}

@Component
class Extras implements BeanDefinitionRegistryPostProcessor {
  postProcessBeanDefinitionRegistry(
    registry: BeanDefinitionRegistry,
  ) {
    registry.registerBeanDefinition(
      'kettle',
      new RootBeanDefinition(Kettle),
    );
  }
}

const context = new AnnotationConfigApplicationContext(
  Lamp,
  Thrifty,
  Extras,
);
console.log('started');
context.close();
