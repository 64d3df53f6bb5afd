import type { Lesson } from '../lesson';

const javaAnswer = [
  {
    file: 'Main.java',
    from: '    context.registerBeanDefinition(\n        "till", new RootBeanDefinition(Till.class));\n',
    to: '',
  },
  {
    file: 'Main.java',
    from: 'new Coffee(); }',
    to: 'new Coffee(); }\n  @Bean Till till() { return new Till(); }',
  },
];

export const lesson: Lesson = {
  id: 'definition-sources',
  title: { en: 'Where definitions come from', zh: 'Bean 定义从哪里来' },
  intro: {
    en: 'One context can take definitions from XML, from annotated classes and from plain code, all at once. This program mixes them, then prints the class of each definition.',
    zh: '同一个上下文可以同时接收来自 XML、带注解的类和普通代码的定义。这个程序把它们混在一起，最后打印每个定义所属的类。',
  },
  tour: [
    {
      at: { step: { kind: 'registerDefinition', bean: 'mug' } },
      panel: 'definitions',
      bean: 'mug',
      predict: {
        ask: {
          en: 'In `beans.xml`, `mug` names `cup` as its parent. Which kinds of definition does the XML reader make for them?',
          zh: '在 `beans.xml` 中，`mug` 以 `cup` 为父定义。XML 读取器会为它们创建哪种定义？',
        },
        choices: [
          {
            en: 'A `RootBeanDefinition` and a `ChildBeanDefinition`',
            zh: '一个 `RootBeanDefinition` 和一个 `ChildBeanDefinition`',
          },
          { en: 'Two of `GenericBeanDefinition`', zh: '两个 `GenericBeanDefinition`' },
          { en: 'Two of `RootBeanDefinition`', zh: '两个 `RootBeanDefinition`' },
        ],
        answer: 1,
      },
      text: {
        en: 'Every `<bean>` becomes a `GenericBeanDefinition`, with or without a parent. Many tutorials say root and child, but a parent is only a name stored in the definition.',
        zh: '每个 `<bean>` 都会变成 `GenericBeanDefinition`，不论有没有父定义。许多教程说是 Root 和 Child，其实父定义只是保存在定义里的一个名称。',
      },
    },
    {
      at: { step: { kind: 'registerDefinition', bean: 'oven' } },
      panel: 'definitions',
      bean: 'oven',
      text: {
        en: 'Nobody listed the oven. A scan of the package `shop` found its `@Component`, made a `ScannedGenericBeanDefinition`, and named it after the class.',
        zh: '没有人列出烤箱。是对 `shop` 包的扫描发现了它的 `@Component`，生成一个 `ScannedGenericBeanDefinition`，并按类名为它命名。',
      },
    },
    {
      at: { step: { kind: 'registerDefinition', bean: 'till' } },
      panel: 'editor',
      bean: 'till',
      text: {
        en: 'A definition is an ordinary object, so your code can make and register one. XML readers and scanners end in this same call, `registerBeanDefinition`.',
        zh: '定义只是普通的对象，所以你的代码也可以创建并注册它。XML 读取器和扫描器最终调用的也是这个 `registerBeanDefinition`。',
      },
    },
    {
      at: { step: { kind: 'registerDefinition', bean: 'coffee' } },
      panel: 'phases',
      bean: 'coffee',
      predict: {
        ask: {
          en: '`Menu` has a `@Bean` method, `coffee()`. When does `coffee` get its definition?',
          zh: '`Menu` 有一个 `@Bean` 方法 `coffee()`。`coffee` 什么时候得到它的定义？',
        },
        choices: [
          {
            en: 'Together with `menu`, before `refresh()`',
            zh: '在 `refresh()` 之前，和 `menu` 一起',
          },
          { en: 'In phase 11, when the method is called', zh: '在阶段 11，方法被调用时' },
          { en: 'In phase 5, from a factory post-processor', zh: '在阶段 5，由工厂后置处理器注册' },
        ],
        answer: 2,
      },
      text: {
        en: '`menu` was registered as one definition and no more. In phase 5, Spring’s own `ConfigurationClassPostProcessor` reads its class and adds a definition for each `@Bean` method. The method has not run yet.',
        zh: '注册 `menu` 时只产生了它自己的定义。到了阶段 5，Spring 自带的 `ConfigurationClassPostProcessor` 读取它的类，为每个 `@Bean` 方法添加一个定义。此时方法还没有执行。',
      },
    },
    {
      at: { step: { kind: 'output' }, nth: -1 },
      panel: 'output',
      text: {
        en: 'The class of a definition hints at where it came from. All of them lie in the same map, and phase 11 has made a bean of each.',
        zh: '定义所属的类透露了它的来源。它们都存放在同一张表里，阶段 11 已经为每个定义创建了 Bean。',
      },
    },
  ],
  takeaway: {
    en: 'XML, scanning, `@Bean` methods and code all fill one map of definitions. A `<bean>` element always gives a `GenericBeanDefinition`.',
    zh: 'XML、扫描、`@Bean` 方法和代码填充的是同一张定义表。`<bean>` 元素得到的总是 `GenericBeanDefinition`。',
  },
  exercise: {
    task: {
      en: 'Keep the bean `till`, but give it another source, so that it has no definition until phase 5.',
      zh: '保留 `till` 这个 Bean，但换一种来源，使它直到阶段 5 才有定义。',
    },
    hint: {
      en: 'Which definition arrived in phase 5? Declare `till` in the same way, and take out the call that registers it.',
      zh: '哪个定义是在阶段 5 才出现的？用同样的方式声明 `till`，并删掉注册它的那次调用。',
    },
    goals: [
      {
        text: { en: '`till` is defined once, in phase 5', zh: '`till` 只定义一次，且在阶段 5' },
        check: {
          all: [
            { happens: { step: { kind: 'registerDefinition', bean: 'till' } }, times: 1 },
            {
              happens: {
                step: { kind: 'registerDefinition', bean: 'till' },
                within: { kind: 'phase', phase: 'invokeBeanFactoryPostProcessors' },
              },
            },
          ],
        },
      },
      {
        text: { en: 'The till is still created', zh: '`till` 仍然被创建' },
        check: { happens: { step: { kind: 'addSingleton', bean: 'till' } } },
      },
    ],
    answer: {
      java: javaAnswer,
      xml: javaAnswer,
      typescript: [
        {
          file: 'main.ts',
          from: "const till = new RootBeanDefinition(Till);\ncontext.registerBeanDefinition('till', till);\n",
          to: '',
        },
        {
          file: 'main.ts',
          from: 'class Menu {',
          to: 'class Menu {\n  @Bean till() {\n    return new Till();\n  }\n',
        },
      ],
    },
  },
};
