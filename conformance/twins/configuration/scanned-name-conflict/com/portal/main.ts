import {
  AnnotationConfigApplicationContext,
  FullyQualifiedAnnotationBeanNameGenerator,
  Service,
} from 'beanscope/spring';
import { PortalConfig } from './portal-config';

const context = new AnnotationConfigApplicationContext();
context.setBeanNameGenerator(new FullyQualifiedAnnotationBeanNameGenerator());
context.scan('com.portal.admin', 'com.portal.customer');
context.refresh();
console.log(`[${[...context.getBeansWithAnnotation(Service).keys()].join(', ')}]`);
context.close();

new AnnotationConfigApplicationContext(PortalConfig);
