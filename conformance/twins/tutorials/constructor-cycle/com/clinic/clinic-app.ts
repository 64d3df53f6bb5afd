import { AnnotationConfigApplicationContext } from 'beanscope/spring';
import { AppointmentService } from './appointment-service';

const context = new AnnotationConfigApplicationContext();
context.scan('com.clinic');
console.log('scanned, refreshing');
context.refresh();
console.log(context.getBean(AppointmentService).summary('P-001'));
