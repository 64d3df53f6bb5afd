import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'full-and-lite',
  title: { en: 'Full and lite @Configuration', zh: '@Configuration 的 Full 与 Lite 模式' },
  intro: {
    en: 'In `Home` and in `Office`, one `@Bean` method calls another. The code is alike, but `Office` says `proxyBeanMethods` is false, which is called lite mode. Count the pots.',
    zh: '`Home` 和 `Office` 里都有一个 `@Bean` 方法调用另一个。代码相似，但 `Office` 把 `proxyBeanMethods` 设为 false，这叫 Lite 模式。数一数一共有几个壶。',
  },
  tour: [
    {
      at: { step: { kind: 'registerDefinition', bean: 'coffee' } },
      panel: 'definitions',
      text: {
        en: 'Each `@Bean` method becomes a definition, with the method as its factory. So far the two classes are treated alike.',
        zh: '每个 `@Bean` 方法都成为一个 Bean 定义，该方法就是它的工厂方法。到目前为止，两个类的待遇相同。',
      },
    },
    {
      at: { step: { kind: 'changeDefinition', bean: 'home', changed: ['beanClassName'] } },
      panel: 'definitions',
      bean: 'home',
      text: {
        en: 'This is full mode, the default. Spring swaps the class of `home` for a generated subclass that overrides each `@Bean` method. `office` keeps its class.',
        zh: '这就是默认的 Full 模式：Spring 把 `home` 的类换成一个生成的子类，它重写了每个 `@Bean` 方法。`office` 的类保持不变。',
      },
    },
    {
      at: { step: { kind: 'resolve', bean: 'tea', point: { kind: 'call' } }, done: true },
      panel: 'graph',
      bean: 'tea',
      predict: {
        ask: {
          en: 'In phase 11 the bean `kettle` is made, and then `tea()` calls `kettle()`. What does it get?',
          zh: '第 11 阶段先创建 `kettle` 这个 Bean，随后 `tea()` 调用 `kettle()`，会得到什么？',
        },
        choices: [
          { en: 'The singleton', zh: '那个单例' },
          { en: 'A second pot', zh: '第二个壶' },
        ],
        answer: 0,
      },
      text: {
        en: 'The subclass catches the call and asks the container for `kettle`. The method’s body does not run again, and the container learns that `tea` needs `kettle`.',
        zh: '子类拦截了这次调用，转而向容器获取 `kettle`。方法体不会再次执行，容器也由此得知 `tea` 依赖 `kettle`。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'new urn' }, nth: 2 },
      panel: 'output',
      predict: {
        ask: {
          en: 'The bean `urn` is made next. What does `coffee()` get from `urn()`?',
          zh: '接下来创建 `urn` 这个 Bean。`coffee()` 调用 `urn()` 会得到什么？',
        },
        choices: [
          {
            en: 'The singleton: a `@Bean` method always gives it',
            zh: '那个单例：`@Bean` 方法总是返回单例',
          },
          { en: 'A second pot', zh: '第二个壶' },
          { en: 'An exception', zh: '一个异常' },
        ],
        answer: 1,
      },
      text: {
        en: '`new urn` is printed again. In lite mode nothing catches the call, so it is an ordinary one. A `@Bean` method in a plain `@Component` behaves the same.',
        zh: '`new urn` 又打印了一次。Lite 模式下没有人拦截，这只是一次普通的方法调用。普通 `@Component` 里的 `@Bean` 方法也是如此。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'same urn' } } },
      panel: 'graph',
      bean: 'coffee',
      text: {
        en: 'No arrow leads from `coffee` to `urn`. The coffee’s pot is not a bean: it gets no injection, no callbacks and no proxy.',
        zh: '图中没有从 `coffee` 指向 `urn` 的箭头。咖啡用的那个壶不是 Bean：没有依赖注入，没有回调，也没有代理。',
      },
    },
  ],
  takeaway: {
    en: 'Calling a `@Bean` method gives the singleton only when the generated subclass of a full `@Configuration` catches the call. A parameter works in both modes.',
    zh: '只有当调用被 Full 模式 `@Configuration` 的生成子类拦截时，调用 `@Bean` 方法才会得到单例。改用方法参数，则两种模式下都可行。',
  },
  exercise: {
    task: {
      en: 'Make the coffee with the bean `urn`, but keep `Office` in lite mode.',
      zh: '用 `urn` 这个 Bean 来煮咖啡，但 `Office` 要保持 Lite 模式。',
    },
    hint: {
      en: 'The parameters of a `@Bean` method are injected. There are two `Pot` beans, so say which one you mean, by naming the parameter after it or with `@Qualifier`.',
      zh: '`@Bean` 方法的参数会被注入。`Pot` 类型的 Bean 有两个，所以要让参数与 Bean 同名，或用 `@Qualifier` 指明是哪一个。',
    },
    goals: [
      {
        text: {
          en: 'One urn is made, and `coffee` uses it',
          zh: '只创建一个 urn，且 `coffee` 用的就是它',
        },
        check: {
          all: [
            { happens: { step: { kind: 'instantiate', bean: 'coffee' } } },
            { happens: { step: { kind: 'output', text: 'new urn' } }, times: 1 },
            { happens: { step: { kind: 'output', text: 'same urn: true' } } },
            { verdict: 'starts' },
          ],
        },
      },
      {
        text: { en: '`Office` gets no subclass', zh: '`Office` 没有生成子类' },
        check: {
          all: [
            { happens: { step: { kind: 'instantiate', bean: 'office' } } },
            {
              happens: {
                step: { kind: 'changeDefinition', bean: 'office', changed: ['beanClassName'] },
              },
              times: 0,
            },
          ],
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: 'coffee() { return new Drink(urn()); }',
          to: 'coffee(Pot urn) { return new Drink(urn); }',
        },
      ],
      typescript: [
        { file: 'main.ts', from: 'coffee() {', to: 'coffee(urn: Pot) {' },
        { file: 'main.ts', from: 'this.urn()', to: 'urn' },
      ],
    },
  },
};
