import type { Lesson } from '../lesson';

const javaAnswer = [
  {
    file: 'Main.java',
    from: 'read");',
    to: `read");
    factory.addBeanPostProcessor(factory.getBean(
        AutowiredAnnotationBeanPostProcessor.class));`,
  },
];

export const lesson: Lesson = {
  id: 'bare-factory',
  title: { en: 'A bare BeanFactory', zh: '单独使用 BeanFactory' },
  intro: {
    en: 'Inside every context works a bean factory. This program uses one alone, with no context and no `refresh()`. What stops working shows what the context was doing for you.',
    zh: '每个上下文内部都有一个 Bean 工厂在干活。这个程序单独使用它，没有上下文，也没有 `refresh()`。哪些功能失效了，就说明上下文原本替你做了哪些事。',
  },
  tour: [
    {
      at: { step: { kind: 'registerDefinition', bean: 'grinder' } },
      panel: 'definitions',
      bean: 'grinder',
      text: {
        en: 'The factory reads neither files nor annotated classes. A separate reader does, and hands it definitions: yours, and some for Spring’s own post-processors.',
        zh: '工厂自己既不读文件，也不读带注解的类。这由单独的读取器完成，再把定义交给工厂：既有你的定义，也有 Spring 自带的后置处理器的定义。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'definitions read' } } },
      panel: 'tiers',
      predict: {
        ask: {
          en: 'Both beans are singletons, and neither is lazy. How many exist once the reader is done?',
          zh: '两个 Bean 都是单例，也都没有设为懒加载。读取器工作结束后，已经存在几个？',
        },
        choices: [
          { en: 'Both', zh: '两个都有' },
          { en: 'Only the grinder', zh: '只有磨豆机' },
          { en: 'None', zh: '一个也没有' },
        ],
        answer: 2,
      },
      text: {
        en: 'Tier 1 is empty. Singletons are created ahead of time only because a context asks for that in phase 11. A bare factory waits.',
        zh: '一级缓存是空的。单例之所以会提前创建，只是因为上下文在阶段 11 提出了要求。单独的工厂只会等待。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'cafe' } },
      panel: 'timeline',
      bean: 'cafe',
      text: {
        en: 'The call to `getBean` creates the cafe. The timeline has no phases around it, since those belong to the context.',
        zh: '是 `getBean` 调用创建了咖啡馆。时间线上它的外面没有任何阶段，因为阶段属于上下文。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'cafe' } },
      panel: 'bean',
      bean: 'cafe',
      predict: {
        ask: {
          en: 'The field `grinder` has `@Autowired`, and the grinder has a definition. What happens to the field?',
          zh: '`grinder` 字段带有 `@Autowired`，磨豆机也有定义。这个字段会怎样？',
        },
        choices: [
          { en: 'It gets a new grinder', zh: '得到一台新的磨豆机' },
          { en: 'It stays empty, with no error', zh: '保持为空，也不报错' },
          { en: 'Spring throws an exception', zh: 'Spring 抛出异常' },
        ],
        answer: 1,
      },
      text: {
        en: 'The cafe is finished and its field is empty. The factory does not act on `@Autowired`. That is the work of a bean post-processor, `AutowiredAnnotationBeanPostProcessor`.',
        zh: '咖啡馆已经创建完成，字段却是空的。工厂自己不会处理 `@Autowired`，那是 Bean 后置处理器 `AutowiredAnnotationBeanPostProcessor` 的工作。',
      },
    },
    {
      at: 'end',
      panel: 'processors',
      text: {
        en: 'The chain of post-processors is empty. The reader did define that one, but a definition does nothing by itself. A context would have created it and added it here in phase 6.',
        zh: '后置处理器链是空的。读取器确实注册了它的定义，但光有定义不起作用。换作上下文，就会在阶段 6 创建它并把它加到这里。',
      },
    },
  ],
  takeaway: {
    en: 'A bare factory makes beans when asked. It is the context that installs the post-processors, which `@Autowired` needs, and that creates singletons early.',
    zh: '单独的工厂只在被请求时创建 Bean。安装 `@Autowired` 所需的后置处理器、提前创建单例，都是上下文做的。',
  },
  exercise: {
    task: {
      en: 'Do the work of phase 6 yourself: make `@Autowired` work, still with no context.',
      zh: '自己完成阶段 6 的工作：仍然不用上下文，让 `@Autowired` 生效。',
    },
    hint: {
      en: 'Get the `AutowiredAnnotationBeanPostProcessor` with `getBean` and pass it to `addBeanPostProcessor`. It only sees beans that are created after that.',
      zh: '用 `getBean` 取得 `AutowiredAnnotationBeanPostProcessor`，再传给 `addBeanPostProcessor`。它只能看到此后创建的 Bean。',
    },
    goals: [
      {
        text: {
          en: 'A post-processor injects the cafe’s grinder',
          zh: '后置处理器为咖啡馆注入磨豆机',
        },
        check: {
          happens: { step: { kind: 'inject', bean: 'cafe' }, within: { kind: 'processor' } },
        },
      },
      {
        text: { en: 'No context is refreshed', zh: '没有刷新任何上下文' },
        check: { happens: { step: { kind: 'refresh' } }, times: 0 },
      },
    ],
    answer: {
      java: javaAnswer,
      xml: javaAnswer,
      typescript: [
        {
          file: 'main.ts',
          from: "read');",
          to: `read');
factory.addBeanPostProcessor(
  factory.getBean(AutowiredAnnotationBeanPostProcessor),
);`,
        },
      ],
    },
  },
};
