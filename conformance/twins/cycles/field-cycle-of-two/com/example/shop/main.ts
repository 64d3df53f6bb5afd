import { AnnotationConfigApplicationContext } from 'beanscope/spring';
import { CustomerService } from './customer/customer-service';
import { OrderService } from './order/order-service';

const context = new AnnotationConfigApplicationContext('com.example.shop');
const orders = context.getBean(OrderService);
const customers = context.getBean(CustomerService);
console.log(orders.customers === customers);
console.log(customers.orders === orders);
context.close();
