import {
  AnnotationConfigApplicationContext,
  type ApplicationContext,
  type ApplicationContextAware,
  Bean,
  type BeanNameAware,
  type BeanPostProcessor,
  Configuration,
  type DisposableBean,
  type InitializingBean,
  PostConstruct,
  PreDestroy,
} from 'beanscope/spring';

class Kiln implements BeanNameAware, ApplicationContextAware, InitializingBean, DisposableBean {
  private step = 0;

  log(what: string) {
    console.log(`${String(++this.step).padStart(2, '0')}. ${what}`);
  }

  setBeanName(name: string) {
    this.log(`named ${name}`);
  }

  setApplicationContext(context: ApplicationContext) {
    this.log(`context knows me: ${context.containsBean('kiln')}`);
  }

  @PostConstruct inspect() {
    this.log('@PostConstruct');
  }

  afterPropertiesSet() {
    this.log('afterPropertiesSet');
  }

  heat() {
    this.log('heating');
  }

  @PreDestroy unload() {
    this.log('@PreDestroy');
  }

  destroy() {
    this.log('destroy');
  }

  cool() {
    this.log('cooling');
  }
}

class Watcher implements BeanPostProcessor {
  postProcessBeforeInitialization(bean: object) {
    if (bean instanceof Kiln) bean.log('before init');
    return bean;
  }

  postProcessAfterInitialization(bean: object) {
    if (bean instanceof Kiln) bean.log('after init');
    return bean;
  }
}

@Configuration
class Studio {
  @Bean static watcher() {
    return new Watcher();
  }

  @Bean({ initMethod: 'heat', destroyMethod: 'cool' })
  kiln() {
    return new Kiln();
  }
}

const context = new AnnotationConfigApplicationContext(Studio);
context.getBean(Kiln).log('firing');
context.close();
