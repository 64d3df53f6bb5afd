import { type ApplicationEventPublisher, Service } from 'beanscope/spring';
import { MemberJoined } from '../event/events';

@Service
export class MemberService {
  constructor(private readonly publisher: ApplicationEventPublisher) {}

  join(name: string, age: number) {
    console.log(`joining ${name}`);
    this.publisher.publishEvent(new MemberJoined(name, age));
    console.log(`joined ${name}`);
  }
}
