import {
  AnnotationConfigApplicationContext,
  Autowired,
  type BeanPostProcessor,
  Component,
  type DisposableBean,
  type Environment,
  type FactoryBean,
  type InitializingBean,
  Value,
} from 'beanscope/spring';

class SearchClient implements InitializingBean, DisposableBean {
  @Autowired environment!: Environment;

  afterPropertiesSet() {
    console.log('product init');
  }

  destroy() {
    console.log('product destroy');
  }
}

@Component('search')
class SearchClientFactory implements FactoryBean<SearchClient>, InitializingBean, DisposableBean {
  @Value('${search.index:products}') private index!: string;

  getObject() {
    console.log(`getObject for index ${this.index}`);
    return new SearchClient();
  }

  getObjectType() {
    return SearchClient;
  }

  afterPropertiesSet() {
    console.log('factory init');
  }

  destroy() {
    console.log('factory destroy');
  }
}

class Watcher implements BeanPostProcessor {
  postProcessBeforeInitialization(bean: object, name: string) {
    if (name === 'search') console.log(`before ${bean.constructor.name}`);
    return bean;
  }

  postProcessAfterInitialization(bean: object, name: string) {
    if (name === 'search') console.log(`after ${bean.constructor.name}`);
    return bean;
  }
}

const context = new AnnotationConfigApplicationContext(Watcher, SearchClientFactory);
console.log('-- started');
console.log(
  `type: ${context.getType('search')!.getSimpleName()} / ${context.getType('&search')!.getSimpleName()}`,
);
console.log(
  `names: [${context.getBeanNamesForType(SearchClient).join(', ')}][${context.getBeanNamesForType(SearchClientFactory).join(', ')}]`,
);
const client = context.getBean(SearchClient);
console.log(`cached: ${client === context.getBean('search')}`);
console.log(`product injected: ${client.environment != null}`);
console.log(`factory: ${context.getBean('&search') === context.getBean(SearchClientFactory)}`);
context.close();
