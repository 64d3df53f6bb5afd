import {
  AnnotationConfigApplicationContext,
  Autowired,
  Component,
  IllegalStateException,
  type InitializingBean,
  PostConstruct,
  PreDestroy,
} from 'beanscope/spring';

abstract class Logged {
  constructor() {
    console.log(`new ${this.constructor.name}`);
  }

  @PreDestroy cleanUp() {
    console.log(`destroy ${this.constructor.name}`);
  }
}

@Component
class LogFile extends Logged {}

@Component
class Credentials extends Logged {
  token?: string;
}

@Component
class BrokerConnection extends Logged implements InitializingBean {
  constructor(private readonly credentials: Credentials) {
    super();
  }

  @PostConstruct connect() {
    const { token } = this.credentials;
    if (token === undefined) throw new IllegalStateException('broker token is missing');
    console.log(`connected with ${token}`);
  }

  afterPropertiesSet() {
    console.log('afterPropertiesSet');
  }
}

@Component
class OrderListener extends Logged {
  @Autowired connection!: BrokerConnection;
}

@Component
class Dashboard extends Logged {}

new AnnotationConfigApplicationContext(
  LogFile,
  OrderListener,
  BrokerConnection,
  Credentials,
  Dashboard,
);
console.log('started');
