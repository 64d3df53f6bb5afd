import {
  AnnotationConfigApplicationContext,
  Autowired,
  Component,
  Scope,
} from 'beanscope/spring';
import { GuestScope } from './scope';

let issued = 0;

@Component
@Scope('prototype')
class Ticket {
  private readonly serial = ++issued;

  number() {
    return this.serial;
  }
}

@Component
class Desk {
  @Autowired ticket!: Ticket;

  serve() {
    console.log(`serving ${this.ticket.number()}`);
  }
}

@Component
@Scope('guest')
class Cart {
  items = 0;
}

const context = new AnnotationConfigApplicationContext();
context.register(Ticket, Desk, Cart);
context
  .getBeanFactory()
  .registerScope('guest', new GuestScope());
context.refresh();

context.getBean(Desk).serve();
context.getBean(Desk).serve();
context.getBean(Ticket);

for (const guest of ['Ann', 'Bo', 'Ann']) {
  GuestScope.guest = guest;
  const items = ++context.getBean(Cart).items;
  console.log(`${guest} has ${items}`);
}
