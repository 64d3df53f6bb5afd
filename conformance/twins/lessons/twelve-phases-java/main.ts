import {
  AnnotationConfigApplicationContext,
  ApplicationListener,
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  ContextRefreshedEvent,
  Lazy,
} from 'beanscope/spring';

class Cafe {
  constructor() {
    console.log('new Cafe');
  }
}

class Bell implements ApplicationListener<ContextRefreshedEvent> {
  onApplicationEvent(e: ContextRefreshedEvent) {
    console.log('ding: we are open');
  }
}

class Inspector implements BeanPostProcessor {
  postProcessAfterInitialization(bean: object, name: string) {
    console.log('inspected ' + name);
    return bean;
  }
}

class Planner implements BeanFactoryPostProcessor {
  postProcessBeanFactory() {
    console.log('plans checked');
  }
}

new AnnotationConfigApplicationContext(
  Cafe,
  Bell,
  Inspector,
  Planner,
);
