import {
  AnnotationConfigApplicationContext,
  type ApplicationContextEvent,
  Bean,
  classOf,
  Configuration,
  DependsOn,
  type DisposableBean,
  EventListener,
  Lazy,
  type Lifecycle,
  SmartLifecycle,
} from 'beanscope/spring';

class Part implements Lifecycle, DisposableBean {
  private running = false;

  constructor(private readonly name: string) {}

  start() {
    this.running = true;
    console.log(`start ${this.name}`);
  }

  stop() {
    this.running = false;
    console.log(`stop ${this.name}`);
  }

  isRunning() {
    return this.running;
  }

  destroy() {
    console.log(`destroy ${this.name}`);
  }
}

class SmartPart extends Part implements SmartLifecycle {
  constructor(
    name: string,
    private readonly phase: number,
  ) {
    super(name);
  }

  getPhase() {
    return this.phase;
  }
}

class ManualPart extends SmartPart {
  isAutoStartup() {
    return false;
  }
}

@Configuration
class Config {
  @Bean http() {
    return new SmartPart('http', SmartLifecycle.DEFAULT_PHASE);
  }

  @Bean poller() {
    return new Part('poller');
  }

  @Bean
  @DependsOn('broker')
  consumer() {
    return new SmartPart('consumer', 10);
  }

  @Bean broker() {
    return new SmartPart('broker', 500);
  }

  @Bean
  @Lazy
  metrics() {
    return new SmartPart('metrics', -5);
  }

  @Bean console(): SmartPart {
    return new ManualPart('console', 20);
  }

  @EventListener on(event: ApplicationContextEvent) {
    console.log(`[${classOf(event).getSimpleName()}]`);
  }
}

const context = new AnnotationConfigApplicationContext(Config);
context.start();
console.log(`running: ${context.isRunning()}`);
context.close();
