import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'factory-post-processors',
  title: { en: 'Factory and registry post-processors', zh: '工厂后置处理器与注册表后置处理器' },
  intro: {
    en: 'These post-processors work on definitions, before any ordinary bean is due. `Extras`, a registry post-processor, adds a definition. `Thrifty`, a plain factory post-processor, edits it. It also takes a quick look at the lamp.',
    zh: '这两种后置处理器处理的是 Bean 定义，此时还轮不到任何普通 Bean。`Extras` 是注册表后置处理器，它添加一个定义。`Thrifty` 是普通的工厂后置处理器，它修改这个定义，还顺便看了一眼台灯。',
  },
  tour: [
    {
      at: {
        step: {
          kind: 'processor',
          processor: 'Extras',
          callback: 'postProcessBeanDefinitionRegistry',
        },
      },
      panel: 'processors',
      predict: {
        ask: {
          en: '`Thrifty` is defined before `Extras`. Which runs first?',
          zh: '`Thrifty` 定义在 `Extras` 之前。谁先执行？',
        },
        choices: [
          { en: '`Thrifty`, in the order of definition', zh: '`Thrifty`，按定义顺序' },
          { en: '`Extras`, because it may add definitions', zh: '`Extras`，因为它可能添加定义' },
          { en: 'They take turns for each bean', zh: '对每个 Bean 轮流执行' },
        ],
        answer: 1,
      },
      text: {
        en: '`Extras` goes first. All registry post-processors run before the plain factory post-processors, so that those see every definition.',
        zh: '`Extras` 先执行。所有注册表后置处理器都先于普通的工厂后置处理器运行，这样后者才能看到全部定义。',
      },
    },
    {
      at: { step: { kind: 'registerDefinition', bean: 'kettle' } },
      panel: 'definitions',
      bean: 'kettle',
      text: {
        en: '`kettle` has no annotation and no XML. A definition registered by code is as good as any other.',
        zh: '`kettle` 既没有注解也没有 XML。用代码注册的定义和其他定义没有区别。',
      },
    },
    {
      at: { step: { kind: 'createBean', bean: 'lamp' } },
      panel: 'phases',
      bean: 'lamp',
      text: {
        en: '`getBean` makes `lamp` on the spot, in phase 5. Bean post-processors are not registered until phase 6.',
        zh: '`getBean` 当场创建了 `lamp`，此时是第 5 阶段。而 Bean 后置处理器要到第 6 阶段才注册。',
      },
    },
    {
      at: { step: { kind: 'changeDefinition', bean: 'kettle' } },
      panel: 'definitions',
      bean: 'kettle',
      text: {
        en: '`Thrifty` is done, and has left the definition of `kettle` lazy. Nobody asks for `kettle`, so no `Kettle` is ever made.',
        zh: '`Thrifty` 执行完毕，`kettle` 的定义已被它改成懒加载。没有人获取 `kettle`，所以 `Kettle` 始终不会被创建。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'started' } },
      panel: 'output',
      predict: {
        ask: {
          en: 'When does the lamp’s `@PostConstruct` method run?',
          zh: '台灯的 `@PostConstruct` 方法什么时候执行？',
        },
        choices: [
          { en: 'In phase 11, with the other singletons', zh: '第 11 阶段，和其他单例一起' },
          {
            en: 'As soon as the bean post-processors are registered',
            zh: 'Bean 后置处理器一注册完就执行',
          },
          { en: 'Never', zh: '永远不会' },
        ],
        answer: 2,
      },
      text: {
        en: 'Never. `@PostConstruct` is the work of a bean post-processor, and `lamp` was finished before that one existed. Spring reports no error.',
        zh: '永远不会。`@PostConstruct` 是由一个 Bean 后置处理器执行的，而 `lamp` 在它出现之前就已完成。Spring 不会报任何错误。',
      },
    },
  ],
  takeaway: {
    en: 'Registry post-processors add definitions, then factory post-processors edit them. Neither should ask for a bean: it would be made too early for `@Autowired` and `@PostConstruct`.',
    zh: '注册表后置处理器先添加定义，工厂后置处理器再修改定义。两者都不该获取 Bean：那样 Bean 会创建得太早，`@Autowired` 和 `@PostConstruct` 都不会生效。',
  },
  exercise: {
    task: {
      en: 'Get the lamp switched on. `Thrifty` must still print the lamp’s type.',
      zh: '让台灯亮起来，同时 `Thrifty` 仍要打印台灯的类型。',
    },
    hint: {
      en: 'The factory can tell a bean’s type from its definition, without making the bean: try `getType`.',
      zh: '工厂不必创建 Bean，从定义就能得知它的类型：试试 `getType`。',
    },
    goals: [
      {
        text: { en: 'The container calls `switchOn`', zh: '容器调用了 `switchOn`' },
        check: {
          all: [
            {
              happens: {
                step: { kind: 'callback', bean: 'lamp', role: 'init', method: 'switchOn' },
              },
            },
            { verdict: 'starts' },
          ],
        },
      },
      {
        text: {
          en: '`Thrifty` still prints `found a Lamp`',
          zh: '`Thrifty` 仍然打印 `found a Lamp`',
        },
        check: {
          happens: {
            step: { kind: 'output', text: 'found a Lamp' },
            within: { kind: 'processor', processor: 'Thrifty', callback: 'postProcessBeanFactory' },
          },
        },
      },
    ],
    answer: {
      java: [{ file: 'Main.java', from: 'getBean("lamp").getClass()', to: 'getType("lamp")' }],
      xml: [{ file: 'Main.java', from: 'getBean("lamp").getClass()', to: 'getType("lamp")' }],
      typescript: [
        {
          file: 'main.ts',
          from: "classOf(factory.getBean<Lamp>('lamp'))",
          to: "factory.getType('lamp')!",
        },
      ],
    },
  },
};
