import {
  AnnotationConfigApplicationContext,
  AopContext,
  Aspect,
  Autowired,
  Before,
  Configuration,
  EnableAspectJAutoProxy,
  Service,
} from 'beanscope/spring';

@Configuration
@EnableAspectJAutoProxy({ exposeProxy: true })
class Exposed {}

@Configuration
@EnableAspectJAutoProxy
class Hidden {}

@Aspect
class QuotaAspect {
  @Before('execution(* send(String)) && args(how)')
  count(how: string) {
    console.log(`quota checked ${how}`);
  }
}

@Service
class Mailer {
  @Autowired private self!: Mailer;

  send(how: string) {
    console.log(`sent ${how}`);
  }

  viaThis() {
    this.send('via this');
  }

  viaSelf() {
    this.self.send('via self');
  }

  viaAopContext() {
    (AopContext.currentProxy() as Mailer).send('via AopContext');
  }
}

const mailer = new AnnotationConfigApplicationContext(Exposed, QuotaAspect, Mailer).getBean(Mailer);
mailer.send('directly');
mailer.viaThis();
mailer.viaSelf();
mailer.viaAopContext();
console.log('-- without exposeProxy');
new AnnotationConfigApplicationContext(Hidden, QuotaAspect, Mailer).getBean(Mailer).viaAopContext();
