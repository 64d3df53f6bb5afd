import {
  AnnotationConfigApplicationContext,
  Bean,
  BeanExpressionContext,
  type BeanFactoryPostProcessor,
  type ConfigurableListableBeanFactory,
  Configuration,
  EmbeddedValueResolver,
  type int,
  StandardBeanExpressionResolver,
  type StandardEvaluationContext,
  Value,
} from 'beanscope/spring';

class Holder {
  @Value('%{#region + 1}') region!: string;
  @Value('#{1 + 1}') untouched!: string;
}

class RegionalResolver extends StandardBeanExpressionResolver {
  override customizeEvaluationContext(context: StandardEvaluationContext) {
    context.setVariable('region', 'eu');
  }
}

@Configuration
class Config {
  @Bean static expressions(): BeanFactoryPostProcessor {
    return {
      postProcessBeanFactory(factory: ConfigurableListableBeanFactory) {
        const resolver = new RegionalResolver();
        resolver.setExpressionPrefix('%{');
        factory.setBeanExpressionResolver(resolver);
      },
    };
  }

  @Bean holder() {
    return new Holder();
  }

  @Bean port(): int {
    return 80;
  }
}

const context = new AnnotationConfigApplicationContext(Config);
const holder = context.getBean(Holder);
console.log(holder.region, holder.untouched);
const factory = context.getBeanFactory();
console.log(
  factory
    .getBeanExpressionResolver()!
    .evaluate('%{port + 1}', new BeanExpressionContext(factory, null)),
);
console.log(new EmbeddedValueResolver(factory).resolveStringValue('%{port * 2}'));
context.close();
