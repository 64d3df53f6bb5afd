import { Component, EventListener, Order } from 'beanscope/spring';
import { CardPrinted, LetterQueued, type MemberJoined } from '../event/events';

@Component
export class FrontDesk {
  @EventListener
  @Order(2)
  printCard(event: MemberJoined) {
    console.log(`  card for ${event.name}`);
    return new CardPrinted(event.name);
  }

  @EventListener({ condition: '#event.age < 18' })
  @Order(1)
  askGuardians(event: MemberJoined): LetterQueued[] {
    console.log(`  ${event.name} needs consent`);
    return [new LetterQueued('parent'), new LetterQueued('school')];
  }
}
