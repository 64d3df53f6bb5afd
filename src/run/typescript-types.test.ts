import { expect, test, vi } from 'vitest';
import { beans, runFiles } from './run.test-util';
import { output, printed, script } from './typescript.test-util';

vi.setConfig({ testTimeout: 30_000 });

const CONTEXT = 'AnnotationConfigApplicationContext as Context';

test('injects by interface into arrays, sets, maps and records', async () => {
  const lines = await output(
    `${CONTEXT}, Autowired, Component, List, Order, ObjectProvider, Primary`,
    `
interface Greeter { greet(): string }
type Greeters = readonly Greeter[];
@Component class All {
  @Autowired array!: Greeters;
  @Autowired list!: List<Greeter>;
  @Autowired set!: Set<Greeter>;
  @Autowired map!: Map<string, Greeter>;
  @Autowired record!: Record<string, Greeter>;
  constructor(readonly one: Greeter, readonly provider: ObjectProvider<Greeter>) {}
}
@Component @Order(2) @Primary class English implements Greeter { greet() { return 'hello'; } }
@Component @Order(1) class French implements Greeter { greet() { return 'salut'; } }
const context = new Context(All, English, French);
const all = context.getBean(All);
console.log(all.array, all.list, all.set, all.map, all.record, all.one);
console.log([...all.provider.orderedStream()], all.provider.stream().map((g) => g.greet()).toList());
console.log(context.getBean<Greeter>().greet(), [...context.getBeansOfType<Greeter>().keys()]);`,
  );
  expect(lines).toEqual([
    "[ French {}, English {} ] [ French {}, English {} ] Set(2) { English {}, French {} } Map(2) { 'english' => English {}, 'french' => French {} } { english: English {}, french: French {} } English {}",
    "[ French {}, English {} ] [ 'hello', 'salut' ]",
    "hello [ 'english', 'french' ]",
  ]);
});

test('generics tell beans apart, also through an abstract class', async () => {
  const lines = await output(
    `${CONTEXT}, Autowired, Bean, Component, Configuration`,
    `
class User {} class Item {}
interface Store<T> { name: string }
abstract class Base<T> { @Autowired store!: Store<T>; }
@Component class Users extends Base<User> {}
@Component class Items extends Base<Item> {}
@Configuration class Stores {
  @Bean userStore(): Store<User> { return { name: 'users' }; }
  @Bean itemStore(): Store<Item> { return { name: 'items' }; }
}
const context = new Context(Users, Items, Stores);
console.log(context.getBean(Users), context.getBean(Items), context.getBeanNamesForType<Store<Item>>());`,
  );
  expect(lines).toEqual([
    "Users { store: { name: 'users' } } Items { store: { name: 'items' } } [ 'itemStore' ]",
  ]);
});

test('what is optional is not required, and values take their declared types', async () => {
  const lines = await output(
    `${CONTEXT}, Autowired, Component, Value, int`,
    `
class Absent {}
enum Level { Low, High } enum Colour { Red = 'r' }
@Component class Settings {
  @Autowired a?: Absent;
  @Value('1.5') ratio!: number;
  @Value('\${port:80}') port: int = 0;
  @Value('true') on = false;
  @Value('12') big!: bigint;
  @Value('High') level!: Level;
  @Value('Red') colour!: Colour;
  @Value('a,b') names!: string[];
  @Value('#{2 * 3}') sum!: number;
  constructor(readonly b: Absent | null, readonly c: Absent | undefined, readonly d = 'kept') {}
}
console.log(new Context(Settings).getBean(Settings));`,
  );
  expect(lines).toEqual([
    "Settings { b: null, c: undefined, d: 'kept', port: 80, on: true, ratio: 1.5, big: 12n, level: 1, colour: 'r', names: [ 'a', 'b' ], sum: 6 }",
  ]);
});

test('files import each other, and folders are packages', async () => {
  const result = await runFiles({
    'main.ts': script(
      CONTEXT,
      `import { Cart } from './shop';
console.log(new Context('shop').getBean(Cart).pricing.cart.constructor.getName());`,
    ),
    'shop/index.ts': "export * from './cart'; export type { Prices } from './api/prices.js';",
    'shop/api/prices.ts': 'export interface Prices {}',
    'shop/cart.ts': script(
      'Autowired, Service',
      "import type { Prices } from '.'; @Service export class Cart { @Autowired pricing!: Prices }",
    ),
    'shop/pricing.ts': script(
      'Autowired, Service',
      `import * as shop from './index';
@Service export default class Pricing implements shop.Prices { @Autowired cart!: shop.Cart }`,
    ),
    'shop/stray.ts': "import fs from 'node:fs'; console.log('stray'",
  });
  expect(printed(result)).toEqual(['shop.Cart']);
});

test('XML sets fields, accessors and setters, and may leave out optional arguments', async () => {
  const result = await runFiles({
    'beans.xml': beans(`<bean id="pool" class="db.Pool" init-method="open" destroy-method="close">
      <constructor-arg value="main"/><property name="size" value="3"/><property name="url" value="u"/>
      <property name="tags"><list><value>x</value></list></property></bean>`),
    'db/pool.ts': `export class Pool {
      size = 0; private seen: unknown[] = [];
      constructor(private name: string, private limit = 9) {}
      set url(url: string) { this.seen.push(url); }
      setTags(tags: string[]) { this.seen.push(tags); }
      open() { console.log(this); }
      close() { console.log('closed'); }
    }`,
  });
  expect(printed(result)).toEqual([
    "Pool { name: 'main', limit: 9, size: 3, seen: [ 'u', [ 'x' ] ] }",
    'closed',
  ]);
});

test('with no context and no XML, the decorated classes run', async () => {
  const lines = await output(
    'Bean, Configuration, Import',
    `
@Configuration @Import(Later) class Config {
  @Bean({ initMethod: 'start' }) engine() { return new Engine(); }
  @Bean car() { console.log(this.engine() === this.engine()); return new Car(); }
}
class Engine { start() { console.log('started'); } }
class Car {}
class Later { constructor() { console.log('later'); } }`,
  );
  expect(lines).toEqual(['later', 'started', 'true']);
});

test('annotations compose, and ordinary decorators run', async () => {
  const lines = await output(
    `${CONTEXT}, AliasFor, annotation, attribute, Component, Qualifier, Scope`,
    `
const Genre = annotation({ value: '', year: 0 }, Qualifier);
const Worker = annotation({ value: attribute('', AliasFor({ annotation: Component })) }, Component, Scope('prototype'));
const Fresh = (target: Function) => { Component(target); Scope('prototype')(target); };
const loud = (_: object, key: string, d: PropertyDescriptor) => {
  const original = d.value;
  d.value = function () { return original.call(this).toUpperCase(); };
};
abstract class Film {}
@Component @Genre('action') class Action extends Film {}
@Component @Genre({ value: 'drama', year: 1 }) class Drama extends Film {}
@Worker('w') class Cinema { constructor(@Genre('action') readonly film: Film) {} }
@Fresh class Voice { @loud say() { return 'hi'; } }
const context = new Context(Action, Drama, Cinema, Voice);
console.log(context.getBean('w'), context.isPrototype('w'), context.isPrototype('voice'));
console.log(context.getBean(Voice).say(), context.findAnnotationOnBean('drama', Genre).year());`,
  );
  expect(lines).toEqual(['Cinema { film: Action {} } true true', 'HI 1']);
});
