import { ClassPathXmlApplicationContext } from 'beanscope/spring';

new ClassPathXmlApplicationContext('beans.xml').close();
