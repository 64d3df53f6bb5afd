import { AnnotationConfigApplicationContext } from 'beanscope/spring';
import { MemberService } from './service/member-service';

const context = new AnnotationConfigApplicationContext('com.club');
const members = context.getBean(MemberService);
members.join('Ravi', 34);
members.join('Elsa', 12);
context.close();
