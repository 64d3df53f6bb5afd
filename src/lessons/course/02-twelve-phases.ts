import type { Phase } from '../../trace/steps';
import type { Lesson } from '../lesson';
import type { StepMoment } from '../moment';

const phase = (name: Phase): StepMoment => ({ step: { kind: 'phase', phase: name } });

const registeredEarly = {
  en: 'The rail shows the twelve phases. The first four prepare the bean factory, which holds the definitions and makes the beans. Your classes were registered before phase 1.',
  zh: '进度条显示十二个阶段。前四个阶段负责准备 Bean 工厂，它保存定义并创建 Bean。你的类在阶段 1 之前就已注册。',
};

export const lesson: Lesson = {
  id: 'twelve-phases',
  title: { en: 'The twelve phases of refresh()', zh: 'refresh() 的十二个阶段' },
  intro: {
    en: 'A container like this one is called a context. Its constructor here calls `refresh()`, which always runs the same twelve phases. Four beans are defined, the cafe first, and each has its turn in a different phase.',
    zh: '这样的容器称为上下文。这里它的构造器会调用 `refresh()`，而后者总是依次执行同样的十二个阶段。程序定义了四个 Bean，咖啡馆排在最前，它们各自在不同的阶段登场。',
  },
  tour: [
    {
      at: phase('obtainFreshBeanFactory'),
      panel: 'phases',
      text: {
        by: {
          java: registeredEarly,
          typescript: registeredEarly,
          xml: {
            en: 'The rail shows the twelve phases. The first four prepare the bean factory, which holds the definitions and makes the beans. This context reads `beans.xml` now, in phase 2.',
            zh: '进度条显示十二个阶段。前四个阶段负责准备 Bean 工厂，它保存定义并创建 Bean。这个上下文在此刻，也就是阶段 2，读取 `beans.xml`。',
          },
        },
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'planner' } },
      panel: 'graph',
      bean: 'planner',
      predict: {
        ask: {
          en: 'The definitions are `cafe`, `bell`, `inspector` and `planner`, in that order. Which is created first?',
          zh: '定义的顺序是 `cafe`、`bell`、`inspector`、`planner`。哪个最先被创建？',
        },
        choices: [
          { en: '`cafe`', zh: '`cafe`' },
          { en: '`inspector`', zh: '`inspector`' },
          { en: '`planner`', zh: '`planner`' },
        ],
        answer: 2,
      },
      text: {
        en: 'The planner is a factory post-processor: a bean that may change definitions. That is of use only before the other beans are made, so phase 5 creates and runs it ahead of them.',
        zh: '`planner` 是工厂后置处理器，即可以修改定义的 Bean。这只有在其他 Bean 创建之前才有意义，所以阶段 5 会抢先创建并执行它。',
      },
    },
    {
      at: { step: { kind: 'addProcessor', bean: 'inspector' } },
      panel: 'processors',
      bean: 'inspector',
      text: {
        en: 'Phase 6 creates the bean post-processors and lines them up. From now on the inspector is shown each new bean. It never sees the planner, which is finished already.',
        zh: '阶段 6 创建 Bean 后置处理器并把它们排好队。从现在起，每个新建的 Bean 都会经过 `inspector`。它看不到 `planner`，因为后者早已创建完毕。',
      },
    },
    {
      at: phase('registerListeners'),
      panel: 'phases',
      text: {
        en: 'Phases 7 and 8 set up messages and event delivery, and 9 is left empty for subclasses. Phase 10 notes the names of listener beans such as `bell`, without creating them.',
        zh: '阶段 7 和 8 准备消息和事件分发，阶段 9 留空给子类使用。阶段 10 记下 `bell` 这类监听器 Bean 的名称，但并不创建它们。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'cafe' } },
      panel: 'phases',
      bean: 'cafe',
      text: {
        en: 'Only in phase 11 are ordinary singletons created, unless they are marked lazy, which means “wait until I am asked for”. Most of your own beans are made here.',
        zh: '直到阶段 11 才创建普通的单例，标记为懒加载（lazy，即“用到时再创建”）的除外。你自己的 Bean 大多在这里诞生。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'ding' } } },
      panel: 'output',
      bean: 'bell',
      text: {
        en: 'Phase 12 announces that the context is ready, with a `ContextRefreshedEvent`. The bell hears it and rings.',
        zh: '阶段 12 发布 `ContextRefreshedEvent`，宣布上下文已经就绪。`bell` 收到事件后响了起来。',
      },
    },
  ],
  takeaway: {
    en: 'Four phases matter most: 5 works on definitions, 6 installs bean post-processors, 11 creates the singletons and 12 announces the result.',
    zh: '最重要的是四个阶段：5 处理定义，6 安装 Bean 后置处理器，11 创建单例，12 宣布完成。',
  },
  exercise: {
    task: {
      en: 'Have the cafe created in phase 12, when the bell rings, instead of phase 11.',
      zh: '让咖啡馆在阶段 12 铃响时才被创建，而不是在阶段 11。',
    },
    hint: {
      en: 'Make the cafe lazy: `@Lazy` on its class, or `lazy-init="true"` in XML. Then somebody has to ask for it. The bell’s event has `getApplicationContext()`.',
      zh: '把咖啡馆设为懒加载：在类上加 `@Lazy`，或在 XML 里写 `lazy-init="true"`。然后还得有人来获取它。`bell` 收到的事件有 `getApplicationContext()` 方法。',
    },
    goals: [
      {
        text: { en: 'Phase 11 passes over the cafe', zh: '阶段 11 跳过咖啡馆' },
        check: {
          happens: {
            step: { kind: 'createBean', bean: 'cafe' },
            within: { kind: 'phase', phase: 'finishBeanFactoryInitialization' },
          },
          times: 0,
        },
      },
      {
        text: { en: 'Spring creates the cafe in phase 12', zh: 'Spring 在阶段 12 创建咖啡馆' },
        check: {
          happens: {
            step: { kind: 'addSingleton', bean: 'cafe' },
            within: { kind: 'phase', phase: 'finishRefresh' },
          },
        },
      },
    ],
    answer: {
      java: [
        { file: 'Main.java', from: 'class Cafe', to: '@Lazy\nclass Cafe' },
        {
          file: 'Main.java',
          from: 'open");',
          to: 'open");\n    e.getApplicationContext().getBean("cafe");',
        },
      ],
      typescript: [
        { file: 'main.ts', from: 'class Cafe', to: '@Lazy\nclass Cafe' },
        {
          file: 'main.ts',
          from: "open');",
          to: "open');\n    e.getApplicationContext().getBean('cafe');",
        },
      ],
      xml: [
        { file: 'beans.xml', from: 'class="Cafe"', to: 'class="Cafe" lazy-init="true"' },
        {
          file: 'Main.java',
          from: 'open");',
          to: 'open");\n    e.getApplicationContext().getBean("cafe");',
        },
      ],
    },
  },
};
