import {
  AnnotationConfigApplicationContext,
  Autowired,
  Component,
  Lookup,
  type ObjectProvider,
  type Provider,
  Scope,
  ScopedProxyMode,
} from 'beanscope/spring';

@Component
@Scope('prototype')
class Ticket {
  private static issued = 0;
  readonly number = ++Ticket.issued;
}

@Component
@Scope({ value: 'prototype', proxyMode: ScopedProxyMode.TARGET_CLASS })
class Stamp {
  private static issued = 100;
  readonly #serial = ++Stamp.issued;

  get serial() {
    return this.#serial;
  }
}

@Component
class Counter {
  @Autowired ticket!: Ticket;
  @Autowired objectProvider!: ObjectProvider<Ticket>;
  @Autowired provider!: Provider<Ticket>;
  @Autowired stamp!: Stamp;

  @Lookup nextTicket(): Ticket {
    throw new Error('The container overrides this method.');
  }
}

const context = new AnnotationConfigApplicationContext(Counter, Ticket, Stamp);
const counter = context.getBean(Counter);
const ways = {
  field: () => counter.ticket.number,
  ObjectProvider: () => counter.objectProvider.getObject().number,
  Provider: () => counter.provider.get().number,
  '@Lookup': () => counter.nextTicket().number,
  'scoped proxy': () => counter.stamp.serial,
};
for (const [way, next] of Object.entries(ways)) console.log(`${way}: ${next()}, ${next()}`);
