import { AnnotationConfigApplicationContext } from 'beanscope/spring';
import { QuoteService } from './quote-service';
import { Speed } from './tariffs';

const context = new AnnotationConfigApplicationContext('com.shop.shipping');
for (const speed of Object.values(Speed)) {
  console.log(`${speed}: ${context.getBean(QuoteService).quote(speed, 2.4)}`);
}
context.close();
