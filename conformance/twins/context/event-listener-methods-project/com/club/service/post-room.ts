import { Component, EventListener, Order } from 'beanscope/spring';
import { CardPrinted, LetterQueued } from '../event/events';

@Component
export class PostRoom {
  private items = 0;

  @EventListener
  @Order(10)
  send(letter: LetterQueued) {
    console.log(`    letter to ${letter.recipient}`);
  }

  @EventListener([LetterQueued, CardPrinted])
  @Order(20)
  count() {
    console.log(`    items so far: ${++this.items}`);
  }
}
