import {
  AnnotationConfigApplicationContext,
  Bean,
  Component,
  Configuration,
  Locale,
  type MessageSource,
  PropertySource,
  type Resource,
  ResourceBundleMessageSource,
  System,
  Value,
} from 'beanscope/spring';

@Component
class Shop {
  @Value('${shop.city}') city!: string;
  @Value('classpath:menu.txt') menu!: Resource;
}

@Configuration
@PropertySource('classpath:shop.properties')
class Config {
  @Bean
  texts(): ResourceBundleMessageSource {
    const source = new ResourceBundleMessageSource();
    source.setBasename('texts');
    return source;
  }
}

function greet(who: string, source: MessageSource) {
  const text = source.getMessage(
    'hello',
    ['Ann'],
    '???',
    Locale.FRENCH,
  );
  console.log(`${who}: ${text}`);
}

System.setProperty('shop.city', 'Lyon');
const context = new AnnotationConfigApplicationContext(
  Config,
  Shop,
);
const shop = context.getBean(Shop);
console.log(`city: ${shop.city}`);
console.log(`menu exists: ${shop.menu.exists()}`);

greet('bean', context.getBean(ResourceBundleMessageSource));
greet('context', context);
