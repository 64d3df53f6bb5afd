import {
  AnnotationConfigApplicationContext,
  Async,
  Autowired,
  CompletableFuture,
  Component,
  EnableAsync,
  Thread,
} from 'beanscope/spring';

@Component
class Mailer {
  @Autowired signup!: Signup;

  constructor() {
    console.log('new Mailer');
  }

  @Async
  send(): CompletableFuture<string> {
    const thread = Thread.currentThread().getName();
    return CompletableFuture.completedFuture(thread);
  }
}

@Component
class Signup {
  @Autowired mailer!: Mailer;
}

@Component
class Shop {
  @Autowired post!: Mailer;
}

@EnableAsync
class Config {}

const first = new AnnotationConfigApplicationContext(
  Config,
  Mailer,
  Signup,
);
const mailer = first.getBean(Mailer);
console.log(`sent on ${mailer.send().join()}`);
first.close();

new AnnotationConfigApplicationContext(
  Config,
  Shop,
  Mailer,
  Signup,
);
