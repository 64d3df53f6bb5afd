import {
  AnnotationConfigApplicationContext,
  ComponentScan,
  Configuration,
  EnableAspectJAutoProxy,
  IllegalStateException,
} from 'beanscope/spring';
import type { TransferService } from './service/transfer-service';

@Configuration
@ComponentScan
@EnableAspectJAutoProxy
class AppConfig {}

const context = new AnnotationConfigApplicationContext(AppConfig);
const service = context.getBean<TransferService>();
console.log(`result: ${service.transfer('savings', 40)}`);
try {
  service.transfer('savings', 900);
} catch (error) {
  if (!(error instanceof IllegalStateException)) throw error;
  console.log(`caught: ${error.message}`);
}
context.close();
