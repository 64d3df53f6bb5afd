import type { Lesson } from '../lesson';

const annotatedHint = {
  en: 'Compare the two `@Bean` methods. One word sets them apart.',
  zh: '比较两个 `@Bean` 方法，它们只差一个关键字。',
};

export const lesson: Lesson = {
  id: 'instantiation',
  title: { en: 'Three ways to instantiate', zh: '实例化的三种方式' },
  intro: {
    en: 'Instantiation is the first step in a bean’s life: getting hold of an object. Spring can call a constructor, a static method, or a method of another bean. Here is one bean of each kind.',
    zh: '实例化是 Bean 一生的第一步：先得到一个对象。Spring 可以调用构造器、静态方法，或者另一个 Bean 的方法。这里每种方式各有一个 Bean。',
  },
  tour: [
    {
      at: { step: { kind: 'instantiate', bean: 'barista' } },
      panel: 'step',
      bean: 'barista',
      text: {
        en: 'The barista’s definition names a class and no factory method, so Spring calls the constructor. This is the usual way.',
        zh: '`barista` 的定义只指定了类，没有指定工厂方法，所以 Spring 调用构造器。这是最常见的方式。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'water' }, done: true },
      panel: 'bean',
      bean: 'water',
      predict: {
        ask: {
          en: 'The definition of `water` names the class `Barista` and its static method `water()`. What will the bean be?',
          zh: '`water` 的定义指定了 `Barista` 类和它的静态方法 `water()`。这个 Bean 会是什么？',
        },
        choices: [
          { en: 'A second `Barista`', zh: '第二个 `Barista`' },
          { en: 'The `Water` that the method returns', zh: '方法返回的 `Water`' },
          { en: 'The same object as `barista`', zh: '和 `barista` 是同一个对象' },
        ],
        answer: 1,
      },
      text: {
        en: 'With a static factory method, the class only says where the method is. The bean is whatever the method returns, and no barista object takes part.',
        zh: '使用静态工厂方法时，类只用来说明方法在哪里。方法返回什么，Bean 就是什么，不需要任何 `Barista` 对象参与。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'coffee' } },
      panel: 'graph',
      bean: 'coffee',
      text: {
        en: '`coffee()` is an instance factory method, so it needs an object to be called on. Spring first gets the bean `barista`, then calls the method. That is why the coffee has an arrow to the barista and the water has none.',
        zh: '`coffee()` 是实例工厂方法，必须在某个对象上调用。Spring 先取得 `barista` 这个 Bean，再调用它的方法。所以 `coffee` 有一条指向 `barista` 的箭头，而 `water` 没有。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'poured' } } },
      panel: 'timeline',
      bean: 'coffee',
      predict: {
        ask: {
          en: 'It was your code that said `new Coffee()`. Will Spring still call `setWater` on it?',
          zh: '`new Coffee()` 是你的代码执行的。Spring 还会调用它的 `setWater` 吗？',
        },
        choices: [
          { en: 'Yes, as for any bean', zh: '会，和其他 Bean 一样' },
          {
            en: 'No, a factory method must finish its own object',
            zh: '不会，工厂方法必须自己把对象准备好',
          },
          { en: 'Only if the method is static', zh: '只有静态方法才会' },
        ],
        answer: 0,
      },
      text: {
        en: 'A factory method takes the constructor’s place and nothing more. Spring goes on to inject and initialise the object that it returned.',
        zh: '工厂方法只是代替了构造器。Spring 接下来照样为它返回的对象注入依赖并初始化。',
      },
    },
  ],
  takeaway: {
    en: 'An object comes from a constructor, a static factory method or an instance factory method. A `@Bean` method is one of the last two. What follows is the same for all.',
    zh: '对象可以来自构造器、静态工厂方法或实例工厂方法，`@Bean` 方法属于后两种。之后的步骤对三者都一样。',
  },
  exercise: {
    task: {
      en: 'Make it self-service: the coffee should still come from a factory method, but no longer need the barista bean.',
      zh: '改成自助：咖啡仍由工厂方法创建，但不再依赖 `barista` 这个 Bean。',
    },
    hint: {
      by: {
        java: annotatedHint,
        typescript: annotatedHint,
        xml: {
          en: 'Compare it with `water`. Both the method in `Main.java` and the `<bean>` have to change.',
          zh: '和 `water` 比较一下。`Main.java` 里的方法和 `<bean>` 都需要修改。',
        },
      },
    },
    goals: [
      {
        text: { en: 'A static factory method makes the coffee', zh: '咖啡由静态工厂方法创建' },
        check: { happens: { step: { kind: 'instantiate', bean: 'coffee', how: 'staticFactory' } } },
      },
      {
        text: { en: 'The coffee still gets its water', zh: '咖啡仍然得到水' },
        check: {
          happens: { step: { kind: 'registerDependent', bean: 'water', dependent: 'coffee' } },
        },
      },
    ],
    answer: {
      java: [{ file: 'Main.java', from: 'Coffee coffee()', to: 'static Coffee coffee()' }],
      typescript: [{ file: 'main.ts', from: 'coffee(): Coffee', to: 'static coffee(): Coffee' }],
      xml: [
        { file: 'Main.java', from: 'Coffee coffee()', to: 'static Coffee coffee()' },
        { file: 'beans.xml', from: 'factory-bean="barista"', to: 'class="Barista"' },
      ],
    },
  },
};
