import {
  AnnotationConfigApplicationContext,
  Autowired,
  Component,
  PostConstruct,
} from 'beanscope/spring';

@Component
class Barn {}

@Component
class Hen {
  @Autowired egg!: Egg;
}

@Component
class Egg {
  @Autowired hen!: Hen;

  @PostConstruct
  check() {
    console.log(`hen is wired: ${this.hen.egg != null}`);
  }
}

const context = new AnnotationConfigApplicationContext(
  Barn,
  Hen,
  Egg,
);

context.close();
