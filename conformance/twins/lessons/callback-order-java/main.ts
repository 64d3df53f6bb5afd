import {
  AnnotationConfigApplicationContext,
  ApplicationContextAware,
  Autowired,
  Bean,
  BeanNameAware,
  DisposableBean,
  InitializingBean,
  PostConstruct,
  PreDestroy,
  SmartInitializingSingleton,
} from 'beanscope/spring';

class Grinder {}

class Cafe
  implements
    BeanNameAware,
    ApplicationContextAware,
    InitializingBean,
    SmartInitializingSingleton,
    DisposableBean
{
  constructor() {
    console.log('constructor');
  }
  open() {
    console.log('init method');
  }
  lock() {
    console.log('destroy method');
  }
  @PostConstruct warmUp() {
    console.log('@PostConstruct');
  }
  @PreDestroy sweep() {
    console.log('@PreDestroy');
  }
  afterPropertiesSet() {
    console.log('properties set');
  }
  destroy() {
    console.log('DisposableBean');
  }
  setBeanName() {
    console.log('name');
  }
  setApplicationContext() {
    console.log('context');
  }
  afterSingletonsInstantiated() {
    console.log('all singletons made');
  }
  @Autowired setGrinder(g: Grinder) {
    console.log('grinder');
  }
}

class Shop {
  @Bean({ initMethod: 'open', destroyMethod: 'lock' })
  cafe() {
    return new Cafe();
  }

  @Bean grinder() {
    return new Grinder();
  }
}

const context = new AnnotationConfigApplicationContext(Shop);
context.close();
