import {
  AnnotationConfigApplicationContext,
  ApplicationEvent,
  type ApplicationEventPublisher,
  type ApplicationListener,
  Component,
  EventListener,
  PostConstruct,
} from 'beanscope/spring';

class News extends ApplicationEvent {
  constructor(readonly text: string) {
    super(text);
  }
}

@Component
class Mailer {
  @EventListener
  on(news: News) {
    console.log(`mail: ${news.text}`);
  }
}

@Component
class Shop {
  constructor(readonly events: ApplicationEventPublisher) {}

  @PostConstruct
  open() {
    this.events.publishEvent(new News('open'));
  }

  sell() {
    this.events.publishEvent(new News('sold'));
    console.log('sell() goes on');
  }
}

@Component
class Board implements ApplicationListener<News> {
  onApplicationEvent(news: News) {
    console.log(`board: ${news.text}`);
  }
}

const context = new AnnotationConfigApplicationContext(
  Mailer,
  Shop,
  Board,
);
context.getBean(Shop).sell();
context.close();
