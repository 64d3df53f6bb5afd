import { ClassPathXmlApplicationContext } from 'beanscope/spring';
import type { Book } from './model/book';

const context = new ClassPathXmlApplicationContext('library.xml');
console.log(context.getBean<Book>('book').toString());
context.close();
