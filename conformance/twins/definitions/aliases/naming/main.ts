import {
  DefaultListableBeanFactory,
  IllegalStateException,
  NoSuchBeanDefinitionException,
  RootBeanDefinition,
} from 'beanscope/spring';

class Database {
  constructor(readonly name: string) {}

  toString() {
    return `Database[name=${this.name}]`;
  }
}

const factory = new DefaultListableBeanFactory();
const aliasesOf = (name: string) => `[${factory.getAliases(name).sort().join(', ')}]`;
const ordersDb = () => factory.getBean<Database>('ordersDb').toString();

factory.registerAlias('blueDb', 'liveDb');
console.log(
  `before the target exists: isAlias=${factory.isAlias('liveDb')}`,
  `containsBean=${factory.containsBean('liveDb')}`,
  `inUse=${factory.isBeanNameInUse('liveDb')}`,
);
factory.registerBeanDefinition(
  'blueDb',
  new RootBeanDefinition(Database, () => new Database('blue')),
);
factory.registerBeanDefinition(
  'greenDb',
  new RootBeanDefinition(Database, () => new Database('green')),
);
factory.registerAlias('liveDb', 'ordersDb');
console.log(`${ordersDb()} is really ${factory.canonicalName('ordersDb')}`);
console.log(`aliases of blueDb ${aliasesOf('blueDb')}`);
console.log(`aliases of ordersDb ${aliasesOf('ordersDb')}`);

factory.registerAlias('greenDb', 'liveDb');
console.log(`after redirecting: ${ordersDb()}`);
try {
  factory.getBeanDefinition('liveDb');
} catch (error) {
  if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
  console.log(error.message);
}
try {
  factory.registerAlias('ordersDb', 'greenDb');
} catch (error) {
  if (!(error instanceof IllegalStateException)) throw error;
  console.log(error.message);
}
factory.removeAlias('liveDb');
factory.getBean('ordersDb');
