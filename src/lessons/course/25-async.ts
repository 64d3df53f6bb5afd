import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'async',
  title: { en: '@Async, and @Async in a cycle', zh: '@Async 与循环依赖' },
  intro: {
    en: '`@Async` makes a method run on another thread. `mailer` has such a method, and is in a cycle with `signup`. The program starts two contexts. The second has one more bean, `shop`, which needs `mailer`.',
    zh: '`@Async` 让方法在另一个线程上执行。`mailer` 有一个这样的方法，并且与 `signup` 构成循环依赖。程序启动两个上下文，第二个多了一个依赖 `mailer` 的 Bean：`shop`。',
  },
  tour: [
    {
      at: { step: { kind: 'earlyReference', bean: 'mailer' } },
      panel: 'tiers',
      text: {
        en: '`signup` needs `mailer` early, and gets the raw object. Unlike the post-processor for aspects, the one for `@Async` makes no early proxy.',
        zh: '`signup` 需要 `mailer` 的早期引用，得到的是原始对象。与处理切面的后置处理器不同，处理 `@Async` 的后置处理器不会提前创建代理。',
      },
    },
    {
      at: { step: { kind: 'throw', type: { contains: 'BeanCurrentlyInCreationException' } } },
      panel: 'step',
      text: {
        en: 'The `@Async` proxy came only after initialisation, when `signup` already held the raw `mailer`. Spring sees that the two differ, and throws.',
        zh: '`@Async` 代理直到初始化之后才创建，而此时 `signup` 已经持有原始的 `mailer`。Spring 发现两者不是同一个对象，于是抛出异常。',
      },
    },
    {
      at: { step: { kind: 'createBean', bean: 'signup', reason: 'eager' } },
      panel: 'timeline',
      predict: {
        ask: {
          en: 'Creating `mailer` has failed. Does that stop this context from starting?',
          zh: '`mailer` 创建失败了。这个上下文会因此启动失败吗？',
        },
        choices: [
          {
            en: 'Yes, `@Async` in a cycle always does',
            zh: '会，循环依赖中有 `@Async` 就一定失败',
          },
          { en: 'No, `signup` keeps the raw object', zh: '不会，`signup` 继续持有原始对象' },
          { en: 'No, both beans are made again', zh: '不会，两个 Bean 会重新创建' },
        ],
        answer: 2,
      },
      text: {
        en: 'Spring 7 drops both objects, catches this exception in its loop over the singletons, and goes on to `signup`. This time `signup` is the one handed out early, so `mailer` gets its proxy in time. The constructor of `Mailer` runs a second time.',
        zh: 'Spring 7 丢弃这两个对象，在遍历单例的循环中捕获该异常，然后继续创建 `signup`。这一次被提前交出的是 `signup`，所以 `mailer` 及时得到了代理，只是 `Mailer` 的构造器又执行了一遍。',
      },
    },
    {
      at: { step: { kind: 'async', action: 'run' } },
      panel: 'step',
      bean: 'mailer',
      text: {
        en: 'The proxy hands `send()` to an executor and gives the caller a future. The method runs on another thread. No executor bean is defined, so Spring uses a `SimpleAsyncTaskExecutor`.',
        zh: '代理把 `send()` 交给执行器，并返回给调用方一个 Future。方法在另一个线程上执行。由于没有定义执行器 Bean，Spring 使用 `SimpleAsyncTaskExecutor`。',
      },
    },
    {
      at: {
        step: { kind: 'throw', type: { contains: 'BeanCurrentlyInCreationException' } },
        nth: 2,
      },
      panel: 'problems',
      predict: {
        ask: {
          en: 'In the second context it is `shop` that first asks for `mailer`. Does Spring recover again?',
          zh: '在第二个上下文中，最先请求 `mailer` 的是 `shop`。Spring 还能恢复吗？',
        },
        choices: [
          { en: 'Yes, in the same way', zh: '能，和刚才一样' },
          { en: 'No, start-up fails', zh: '不能，启动失败' },
          { en: 'Yes, but `shop` is left out', zh: '能，但 `shop` 会被跳过' },
        ],
        answer: 1,
      },
      text: {
        en: 'The same exception is thrown, but on its way out it is wrapped in one about `shop`. The loop does not catch that kind, so start-up fails.',
        zh: '抛出的是同一种异常，但它在向外传播时被包装成了关于 `shop` 的另一种异常。那个循环不捕获这种异常，所以启动失败。',
      },
    },
  ],
  takeaway: {
    en: '`@Async` works through a proxy that is made too late for an early reference. In a cycle, whether the context starts depends on which bean is asked for first, and by whom.',
    zh: '`@Async` 靠代理实现，而这个代理创建得太晚，赶不上早期引用。在循环依赖中，上下文能否启动取决于哪个 Bean 先被请求、被谁请求。',
  },
  exercise: {
    task: {
      en: 'Make both contexts start. Keep `@Async`, and keep every bean’s dependencies.',
      zh: '让两个上下文都能启动。保留 `@Async`，也保留每个 Bean 的依赖。',
    },
    hint: {
      by: {
        java: {
          en: 'All is well if nobody gets `mailer` early. `@Lazy` on an injection point puts off the lookup until the first call.',
          zh: '只要没有 Bean 拿到 `mailer` 的早期引用就没有问题。在注入点上加 `@Lazy`，可以把查找推迟到第一次调用时。',
        },
        xml: {
          en: 'All is well if `signup` begins before `mailer`. `depends-on` can make `shop` see to that.',
          zh: '只要 `signup` 先于 `mailer` 开始创建就没有问题。可以在 `shop` 上用 `depends-on` 来保证这一点。',
        },
        typescript: {
          en: 'All is well if nobody gets `mailer` early. `@Lazy` on an injection point puts off the lookup until the first call.',
          zh: '只要没有 Bean 拿到 `mailer` 的早期引用就没有问题。在注入点上加 `@Lazy`，可以把查找推迟到第一次调用时。',
        },
      },
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: { en: '`send()` runs on an executor', zh: '`send()` 在执行器上运行' },
        check: { happens: { step: { kind: 'async', action: 'run', method: 'send' } } },
      },
      {
        text: {
          en: 'In the second context, all three beans get their dependencies',
          zh: '在第二个上下文中，三个 Bean 都得到了各自的依赖',
        },
        check: {
          all: [
            { happens: { step: { kind: 'inject', bean: 'mailer', context: 1 } } },
            { happens: { step: { kind: 'inject', bean: 'signup', context: 1 } } },
            { happens: { step: { kind: 'inject', bean: 'shop', context: 1 } } },
            { happens: { step: { kind: 'addSingleton', bean: 'shop' } } },
          ],
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: '@Autowired Mailer mailer;',
          to: '@Autowired @Lazy Mailer mailer;',
        },
      ],
      xml: [{ file: 'shop.xml', from: 'class="Shop"', to: 'class="Shop" depends-on="signup"' }],
      typescript: [
        {
          file: 'main.ts',
          from: 'AnnotationConfigApplicationContext,',
          to: 'AnnotationConfigApplicationContext, Lazy,',
        },
        { file: 'main.ts', from: '@Autowired mailer!', to: '@Autowired @Lazy mailer!' },
      ],
    },
  },
};
