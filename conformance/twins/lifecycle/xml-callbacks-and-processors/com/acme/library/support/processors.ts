import type {
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  ConfigurableListableBeanFactory,
} from 'beanscope/spring';
import { Book } from '../model/book';

export class PageCountEditor implements BeanFactoryPostProcessor {
  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory) {
    const definition = beanFactory.getBeanDefinition('book');
    console.log(`editing the definition of ${definition.getBeanClassName()}`);
    definition.getPropertyValues().addPropertyValue('pages', '412');
  }
}

export class TitleProcessor implements BeanPostProcessor {
  postProcessBeforeInitialization(bean: object, beanName: string) {
    console.log(`before ${beanName}`);
    if (bean instanceof Book) bean.setTitle(bean.getTitle().toUpperCase());
    return bean;
  }

  postProcessAfterInitialization(bean: object, beanName: string) {
    console.log(`after ${beanName}`);
    return bean;
  }
}
