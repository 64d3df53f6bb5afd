import { ClassPathXmlApplicationContext } from 'beanscope/spring';

const context = new ClassPathXmlApplicationContext('billing.xml');
console.log(`exporter: ${context.getBean<object>('exporter').constructor.name}`);
console.log(`exporter is a prototype: ${context.isPrototype('exporter')}`);
console.log(`environment db.host: ${context.getEnvironment().getProperty('db.host')}`);
