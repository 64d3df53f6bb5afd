import {
  AnnotatedBeanDefinitionReader,
  Autowired,
  AutowiredAnnotationBeanPostProcessor,
  DefaultListableBeanFactory,
} from 'beanscope/spring';

class Cafe {
  @Autowired grinder!: Grinder;

  constructor() {
    console.log('new Cafe');
  }
}

class Grinder {
  constructor() {
    console.log('new Grinder');
  }
}

const factory = new DefaultListableBeanFactory();
const reader = new AnnotatedBeanDefinitionReader(factory);
reader.register(Cafe, Grinder);
console.log('definitions read');

const cafe = factory.getBean(Cafe);
console.log(cafe.grinder ? 'ready' : 'no grinder');
