import {
  AnnotationConfigApplicationContext,
  Autowired,
  BeanCreationException,
  classOf,
  Order,
} from 'beanscope/spring';

interface MessageSender {}

@Order(1)
class EmailSender implements MessageSender {}

@Order(2)
class SmsSender implements MessageSender {}

class Newsletter {
  @Autowired sender?: MessageSender;
}

class LoginCodes {
  constructor(smsSender: MessageSender) {
    console.log(`login codes go through ${smsSender.constructor.name}`);
  }
}

class SignupService {
  constructor(readonly sender: MessageSender) {
    console.log('new SignupService');
  }
}

try {
  new AnnotationConfigApplicationContext(EmailSender, SmsSender, Newsletter);
} catch (error) {
  if (!(error instanceof BeanCreationException)) throw error;
  console.log(`${error.getBeanName()}: ${classOf(error.getMostSpecificCause()).getSimpleName()}`);
}
new AnnotationConfigApplicationContext(EmailSender, SmsSender, LoginCodes, SignupService);
