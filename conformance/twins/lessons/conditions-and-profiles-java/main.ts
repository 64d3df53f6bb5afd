import {
  AnnotationConfigApplicationContext,
  Bean,
  type Condition,
  Conditional,
  type ConditionContext,
  Configuration,
  Profile,
} from 'beanscope/spring';

class Thing {
  constructor(name: string) {
    console.log(name);
  }
}

class NoLamp implements Condition {
  matches(context: ConditionContext) {
    const registry = context.getRegistry();
    return !registry.containsBeanDefinition('lamp');
  }
}

@Configuration
class Room {
  @Bean
  @Profile('summer')
  fan() {
    return new Thing('fan');
  }

  @Bean
  @Profile('!summer')
  heater() {
    return new Thing('heater');
  }

  @Bean
  @Conditional(NoLamp)
  candle() {
    return new Thing('candle');
  }
}

@Configuration
class Wiring {
  @Bean lamp() {
    return new Thing('lamp');
  }
}

const context = new AnnotationConfigApplicationContext();
context.getEnvironment().setActiveProfiles('summer');
context.register(Room, Wiring);
context.refresh();
context.close();
