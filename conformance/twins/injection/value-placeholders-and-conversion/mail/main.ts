import {
  AnnotationConfigApplicationContext,
  Configuration,
  Import,
  PropertySource,
} from 'beanscope/spring';
import { MailSettings } from './mail-settings';

@Configuration
@PropertySource('classpath:mail.properties')
@Import(MailSettings)
class Main {}

const context = new AnnotationConfigApplicationContext(Main);
context.getBean(MailSettings).print();
context.close();
