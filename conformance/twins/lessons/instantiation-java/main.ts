import {
  AnnotationConfigApplicationContext,
  Autowired,
  Bean,
} from 'beanscope/spring';

class Barista {
  constructor() {
    console.log('new Barista');
  }

  @Bean
  static water(): Water {
    console.log('boiling water');
    return new Water();
  }

  @Bean
  coffee(): Coffee {
    console.log('brewing coffee');
    return new Coffee();
  }
}

class Water {}

class Coffee {
  @Autowired
  setWater(water: Water) {
    console.log('water poured in');
  }
}

new AnnotationConfigApplicationContext(Barista);
