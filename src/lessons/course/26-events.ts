import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'events',
  title: { en: 'Events', zh: '事件' },
  intro: {
    en: '`shop` publishes `News` twice: from its init method, and when it sells something. `board` listens by implementing `ApplicationListener`, and `mailer` with an `@EventListener` method.',
    zh: '`shop` 发布两次 `News`：一次在初始化方法中，一次在卖出商品时。`board` 通过实现 `ApplicationListener` 来监听，`mailer` 则使用 `@EventListener` 方法。',
  },
  tour: [
    {
      at: { step: { kind: 'phase', phase: 'registerListeners' } },
      panel: 'phases',
      text: {
        en: 'In this phase Spring notes the names of the beans that implement `ApplicationListener`, without creating them. That finds `board`, but not `mailer`.',
        zh: '在这个阶段，Spring 记下实现了 `ApplicationListener` 的 Bean 的名字，但不创建它们。这样能找到 `board`，却找不到 `mailer`。',
      },
    },
    {
      at: { step: { kind: 'event', event: 'News' } },
      panel: 'step',
      predict: {
        ask: {
          en: 'In phase 11 `shop` publishes “open”. By then `mailer` is made, and `board` does not exist yet. Who hears it?',
          zh: '`shop` 会在第 11 阶段发布“open”。那时 `mailer` 已经创建，`board` 还不存在。谁会收到？',
        },
        choices: [
          { en: 'Only `mailer`', zh: '只有 `mailer`' },
          { en: 'Only `board`', zh: '只有 `board`' },
          { en: 'Both', zh: '两个都会' },
          { en: 'Nobody', zh: '谁都不会' },
        ],
        answer: 1,
      },
      text: {
        en: 'Only `board`, which is created on the spot to hear it. `@EventListener` methods are subscribed only after all the eager singletons exist, so `mailer` misses this event for good.',
        zh: '只有 `board`，它为了接收事件被当场创建。`@EventListener` 方法要等所有非懒加载的单例都创建完才会注册，所以 `mailer` 永远错过了这个事件。',
      },
    },
    {
      at: { step: { kind: 'event', event: 'ContextRefreshedEvent' } },
      panel: 'step',
      text: {
        en: 'The context publishes events of its own. This one says that the singletons are ready, and by now the method of `mailer` is subscribed. Our listeners take only `News`, so neither is called.',
        zh: '上下文自己也会发布事件。这个事件表示单例都已就绪，此时 `mailer` 的方法也已注册。我们的监听器只接收 `News`，所以都不会被调用。',
      },
    },
    {
      at: { step: { kind: 'event', event: 'News' }, nth: 2 },
      panel: 'step',
      predict: {
        ask: {
          en: '`sell()` publishes “sold”, and then prints a line. When do the listeners run?',
          zh: '`sell()` 先发布“sold”，再打印一行。监听器在什么时候执行？',
        },
        choices: [
          { en: 'Before `publishEvent` returns', zh: '在 `publishEvent` 返回之前' },
          { en: 'After `sell()` returns', zh: '在 `sell()` 返回之后' },
          { en: 'At the same time, on another thread', zh: '同时在另一个线程上执行' },
        ],
        answer: 0,
      },
      text: {
        en: 'Both listeners hear this one. By default, publishing is a plain loop that calls them in turn on the publisher’s thread.',
        zh: '这一次两个监听器都收到了。默认情况下，发布事件只是一个普通的循环，在发布者的线程上依次调用监听器。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'sell() goes on' } },
      panel: 'output',
      text: {
        en: '`sell()` goes on only after both have finished. A slow listener holds up the publisher.',
        zh: '两个监听器都执行完，`sell()` 才继续。监听器慢，发布者就得等。',
      },
    },
  ],
  takeaway: {
    en: 'Events are synchronous by default. One that is published while the singletons are still being made does not reach `@EventListener` methods.',
    zh: '事件默认是同步的。在单例还在创建时发布的事件，不会到达 `@EventListener` 方法。',
  },
  exercise: {
    task: {
      en: 'Make both listeners hear “open” before `refresh()` ends.',
      zh: '让两个监听器都在 `refresh()` 结束之前收到“open”。',
    },
    hint: {
      en: 'Publish later. `open()` can itself be an `@EventListener`, for the event that says the context is ready.',
      zh: '晚一点再发布。`open()` 自己也可以是一个 `@EventListener`，监听表示上下文已就绪的那个事件。',
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: {
          en: '`mailer` hears “open” during `refresh()`',
          zh: '`mailer` 在 `refresh()` 期间收到“open”',
        },
        check: {
          all: [
            {
              happens: {
                step: { kind: 'listener', bean: 'mailer', event: 'News' },
                within: { kind: 'refresh' },
              },
            },
            {
              happens: {
                step: { kind: 'output', text: 'mail: open' },
                within: { kind: 'listener', bean: 'mailer' },
              },
            },
          ],
        },
      },
      {
        text: {
          en: '`board` hears “open” during `refresh()`',
          zh: '`board` 在 `refresh()` 期间收到“open”',
        },
        check: {
          all: [
            {
              happens: {
                step: { kind: 'listener', bean: 'board', event: 'News' },
                within: { kind: 'refresh' },
              },
            },
            {
              happens: {
                step: { kind: 'output', text: 'board: open' },
                within: { kind: 'listener', bean: 'board' },
              },
            },
          ],
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: '@PostConstruct',
          to: '@EventListener(ContextRefreshedEvent.class)',
        },
      ],
      xml: [
        { file: 'beans.xml', from: ' init-method="open"', to: '' },
        {
          file: 'Main.java',
          from: 'void open()',
          to: '@EventListener(ContextRefreshedEvent.class)\n  void open()',
        },
      ],
      typescript: [
        {
          file: 'main.ts',
          from: 'AnnotationConfigApplicationContext,',
          to: 'AnnotationConfigApplicationContext, ContextRefreshedEvent,',
        },
        { file: 'main.ts', from: '@PostConstruct', to: '@EventListener(ContextRefreshedEvent)' },
      ],
    },
  },
};
