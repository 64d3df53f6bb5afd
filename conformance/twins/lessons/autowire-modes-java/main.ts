import {
  AbstractBeanDefinition,
  GenericApplicationContext,
  RootBeanDefinition,
} from 'beanscope/spring';

class Milk {}
class OatMilk extends Milk {}

class Cafe {
  milk?: Milk;
}

class Kiosk {
  constructor(private milk: Milk) {}
}

const {
  AUTOWIRE_NO,
  AUTOWIRE_BY_NAME,
  AUTOWIRE_BY_TYPE,
  AUTOWIRE_CONSTRUCTOR,
} = AbstractBeanDefinition;
const context = new GenericApplicationContext();

function define(
  name: string,
  type: new (milk: Milk) => object,
  mode: number,
) {
  const definition = new RootBeanDefinition(type);
  definition.setAutowireMode(mode);
  context.registerBeanDefinition(name, definition);
  return definition;
}

define('milk', Milk, AUTOWIRE_NO);
const oat = define('oatMilk', OatMilk, AUTOWIRE_NO);
oat.setPrimary(true);

define('plain', Cafe, AUTOWIRE_NO);
define('named', Cafe, AUTOWIRE_BY_NAME);
define('typed', Cafe, AUTOWIRE_BY_TYPE);
define('kiosk', Kiosk, AUTOWIRE_CONSTRUCTOR);
context.refresh();
