import {
  AnnotationConfigApplicationContext,
  Autowired,
  type BeanNameAware,
  DependsOn,
  type DisposableBean,
  type InitializingBean,
  Lazy,
} from 'beanscope/spring';

abstract class Part implements InitializingBean, DisposableBean, BeanNameAware {
  private name = '';

  setBeanName(name: string) {
    this.name = name;
  }

  afterPropertiesSet() {
    console.log(`up   ${this.name}`);
  }

  destroy() {
    console.log(`down ${this.name}`);
  }
}

class Reporter extends Part {
  @Autowired @Lazy archive!: Archive;
}

class WebServer extends Part {
  @Autowired accounts!: Accounts;
}

class Metrics extends Part {}

@DependsOn('migrations')
class Accounts extends Part {
  constructor(readonly database: Database) {
    super();
  }
}

class Database extends Part {}

class Migrations extends Part {
  @Autowired database!: Database;
}

@Lazy
class Archive extends Part {
  store() {
    console.log('stored');
  }
}

@Lazy
class Unused extends Part {}

const context = new AnnotationConfigApplicationContext(
  Reporter,
  WebServer,
  Metrics,
  Accounts,
  Database,
  Migrations,
  Archive,
  Unused,
);
console.log('-- started');
context.getBean(Reporter).archive.store();
console.log(
  `dependents of database: [${context.getBeanFactory().getDependentBeans('database').join(', ')}]`,
);
context.close();
context.getBean(Metrics);
