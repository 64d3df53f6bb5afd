import {
  AnnotationConfigApplicationContext,
  ApplicationEvent,
  type ApplicationEventPublisher,
  type ApplicationListener,
  EventListener,
  PostConstruct,
} from 'beanscope/spring';

class CatalogLoaded extends ApplicationEvent {
  constructor(
    source: object,
    readonly when: string,
  ) {
    super(source);
  }
}

class SearchIndex {
  constructor() {
    console.log('SearchIndex created');
  }

  @EventListener rebuild(event: CatalogLoaded) {
    console.log(`  index rebuilt (${event.when})`);
  }
}

class Catalog {
  constructor(private readonly events: ApplicationEventPublisher) {}

  @PostConstruct firstLoad() {
    this.load('during init');
  }

  load(when: string) {
    console.log(`catalog loaded ${when}`);
    this.events.publishEvent(new CatalogLoaded(this, when));
  }
}

class PriceCache implements ApplicationListener<CatalogLoaded> {
  constructor() {
    console.log('PriceCache created');
  }

  onApplicationEvent(event: CatalogLoaded) {
    console.log(`  prices cleared (${event.when})`);
  }
}

const context = new AnnotationConfigApplicationContext(SearchIndex, Catalog, PriceCache);
context.getBean(Catalog).load('after startup');
context.close();
