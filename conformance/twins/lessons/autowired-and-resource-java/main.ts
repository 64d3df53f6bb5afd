import {
  AnnotationConfigApplicationContext,
  Autowired,
  Primary,
  Qualifier,
  Resource,
} from 'beanscope/spring';

interface Milk {}

class CowMilk implements Milk {}

@Primary
class OatMilk implements Milk {}

class Cafe {
  @Autowired cowMilk!: Milk;
}

class Kiosk {
  @Resource cowMilk!: Milk;
  @Resource spare!: Milk;
}

new AnnotationConfigApplicationContext(
  CowMilk,
  OatMilk,
  Cafe,
  Kiosk,
);
