import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'factory-bean',
  title: { en: 'FactoryBean', zh: 'FactoryBean' },
  intro: {
    en: 'A `FactoryBean` is a bean whose job is to make another object, its product. The bean named `bread` has the class `Oven`, so one name stands for two objects.',
    zh: '`FactoryBean` 是专门用来制造另一个对象（即它的产品）的 Bean。名为 `bread` 的 Bean，其类却是 `Oven`，于是一个名字对应着两个对象。',
  },
  tour: [
    {
      at: { step: { kind: 'addSingleton', bean: 'bread' } },
      panel: 'tiers',
      bean: 'bread',
      text: {
        en: 'The `Oven` is made like any singleton, and it is the oven that the container stores under the name `bread`.',
        zh: '`Oven` 像普通单例一样被创建，容器以 `bread` 为名保存的正是这个烤箱。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'started' } },
      panel: 'output',
      predict: {
        ask: {
          en: 'How many loaves exist when `refresh()` ends?',
          zh: '`refresh()` 结束时有几个面包？',
        },
        choices: [
          { en: 'None', zh: '一个也没有' },
          { en: 'One, since `bread` is not lazy', zh: '一个，因为 `bread` 不是懒加载的' },
        ],
        answer: 0,
      },
      text: {
        en: 'None: `baking` has not been printed. The factory is made at start-up, but its product waits until somebody asks.',
        zh: '一个也没有：`baking` 还没打印。工厂在启动时创建，产品却要等到有人需要时才制造。',
      },
    },
    {
      at: { step: { kind: 'factoryProduct', bean: 'bread' } },
      panel: 'step',
      bean: 'bread',
      text: {
        en: 'The lookup finds the oven, sees that it is a `FactoryBean`, and hands out the result of `getObject()` instead. The container does not inject into a product or call its init methods.',
        zh: '查找先找到烤箱，发现它是 `FactoryBean`，于是改为交出 `getObject()` 的结果。容器不会为产品注入依赖，也不会调用它的初始化方法。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'same loaf' } } },
      panel: 'output',
      predict: {
        ask: {
          en: 'What does the second `getBean("bread")` return?',
          zh: '第二次 `getBean("bread")` 返回什么？',
        },
        choices: [
          { en: 'A new loaf', zh: '一个新面包' },
          { en: 'The same loaf', zh: '同一个面包' },
          { en: 'The oven', zh: '烤箱' },
        ],
        answer: 1,
      },
      text: {
        en: 'There was no second baking. `isSingleton()` is true by default, so the container keeps the product, in a cache apart from the oven.',
        zh: '没有再烤第二次。`isSingleton()` 默认为 true，所以容器会保存产品，放在与烤箱分开的另一个缓存里。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'oven:' } } },
      panel: 'output',
      text: {
        en: 'With `&` before the name, you get the factory itself.',
        zh: '在名字前加上 `&`，得到的就是工厂本身。',
      },
    },
  ],
  takeaway: {
    en: 'The name gives the product, and `&name` the factory. By default the product is made at the first request, and kept if `isSingleton()` says so.',
    zh: '用名字得到产品，用 `&名字` 得到工厂。默认情况下，产品在第一次被请求时制造；如果 `isSingleton()` 为 true，就会被保存下来。',
  },
  exercise: {
    task: {
      en: 'Give each customer a fresh loaf, all from one oven.',
      zh: '让每位顾客都拿到新鲜的面包，但只用一个烤箱。',
    },
    hint: {
      en: 'Prototype scope would build a new oven each time. Let the `FactoryBean` tell the container not to keep its product.',
      zh: '原型作用域会每次都新建一个烤箱。应当让 `FactoryBean` 告诉容器不要保存它的产品。',
    },
    goals: [
      {
        text: { en: 'The container asks for a product at least twice', zh: '容器至少两次索取产品' },
        check: {
          all: [
            { happens: { step: { kind: 'factoryProduct', bean: 'bread' }, nth: 2 } },
            { verdict: 'starts' },
          ],
        },
      },
      {
        text: { en: 'Only one `Oven` is made', zh: '只创建了一个 `Oven`' },
        check: { happens: { step: { kind: 'instantiate', bean: 'bread' } }, times: 1 },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: '{ return Bread.class; }',
          to: '{ return Bread.class; }\n\n  public boolean isSingleton() { return false; }',
        },
      ],
      xml: [
        {
          file: 'Main.java',
          from: '{ return Bread.class; }',
          to: '{ return Bread.class; }\n\n  public boolean isSingleton() { return false; }',
        },
      ],
      typescript: [
        {
          file: 'main.ts',
          from: '  getObjectType() {',
          to: '  isSingleton() {\n    return false;\n  }\n\n  getObjectType() {',
        },
      ],
    },
  },
};
