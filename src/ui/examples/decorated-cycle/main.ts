import { AnnotationConfigApplicationContext } from 'beanscope/spring';
import { Orders } from './orders';
import { Warehouse } from './stock';

// Orders and Warehouse need each other.
const context = new AnnotationConfigApplicationContext(Orders, Warehouse);
context.getBean(Orders).place('tea');
context.close();
