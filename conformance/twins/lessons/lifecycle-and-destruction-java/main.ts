import {
  AnnotationConfigApplicationContext,
  Component,
  type DisposableBean,
  Scope,
  type SmartLifecycle,
} from 'beanscope/spring';

abstract class Part implements SmartLifecycle, DisposableBean {
  running = false;

  start() {
    this.running = true;
    this.say('start');
  }
  stop() {
    this.running = false;
    this.say('stop');
  }
  isRunning() {
    return this.running;
  }
  destroy() {
    this.say('destroy');
  }

  say(what: string) {
    console.log(`${what} ${this.constructor.name}`);
  }
}

@Component
class Oven extends Part {
  getPhase() {
    return 2;
  }
}

@Component
class Door extends Part {
  getPhase() {
    return 1;
  }
}

@Component
@Scope('prototype')
class Tray implements DisposableBean {
  destroy() {
    console.log('destroy Tray');
  }
}

const context = new AnnotationConfigApplicationContext(
  Oven,
  Door,
  Tray,
);
context.getBean('tray');
console.log('closing');
context.close();
