import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'parent-and-child',
  title: { en: 'Parent and child containers', zh: '父子容器' },
  intro: {
    en: 'The parent context has `stock` and a post-processor, `checker`. The child has only `shop`, which needs `stock`. Watch what crosses the border, and in which direction.',
    zh: '父上下文里有 `stock` 和后置处理器 `checker`。子上下文里只有依赖 `stock` 的 `shop`。请留意什么能跨过两者的边界，方向又是怎样的。',
  },
  tour: [
    {
      at: { step: { kind: 'output', text: 'checked stock' } },
      panel: 'processors',
      text: {
        en: 'The parent refreshes first, on its own. `checker` is in its chain of post-processors, and sees `stock`.',
        zh: '父上下文先独自完成刷新。`checker` 在它的后置处理器链中，因此处理了 `stock`。',
      },
    },
    {
      at: {
        step: { kind: 'cacheHit', bean: 'stock' },
        within: { kind: 'createBean', bean: 'shop' },
      },
      panel: 'graph',
      text: {
        en: 'The child has its own definitions and its own tiers, and `stock` is in neither. So it asks the parent, which answers with its singleton. Nothing is copied.',
        zh: '子上下文有自己的 Bean 定义和各级缓存，其中都没有 `stock`。于是它去问父上下文，后者返回自己的那个单例，不做任何复制。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'shop' } },
      panel: 'processors',
      predict: {
        ask: {
          en: '`shop` got a bean from the parent. Does the parent’s `checker` see `shop`?',
          zh: '`shop` 从父上下文得到了一个 Bean。父上下文的 `checker` 会处理 `shop` 吗？',
        },
        choices: [
          { en: 'Yes, a child inherits post-processors', zh: '会，子上下文会继承后置处理器' },
          { en: 'No, each context has its own chain', zh: '不会，每个上下文有自己的处理器链' },
          { en: 'Yes, because `shop` depends on `stock`', zh: '会，因为 `shop` 依赖 `stock`' },
        ],
        answer: 1,
      },
      text: {
        en: '`shop` is finished, and `checker` was never called. Post-processors are not inherited. That is why transactions or `@Async` enabled in a parent do nothing for a child’s beans.',
        zh: '`shop` 已经创建完成，`checker` 却从未被调用。后置处理器不会被继承。正因如此，在父上下文中启用的事务或 `@Async` 对子上下文的 Bean 不起作用。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'parent sees shop: false' } },
      panel: 'output',
      text: {
        en: 'Lookups go one way. The child sees `stock`, but the parent does not see `shop`: it does not know its children.',
        zh: '查找是单向的。子上下文能看到 `stock`，父上下文却看不到 `shop`：它并不知道自己有哪些子上下文。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'child closed' } },
      panel: 'output',
      predict: {
        ask: {
          en: 'Next the child is closed. What becomes of `stock`, which `shop` was using?',
          zh: '接下来子上下文会被关闭。`shop` 用过的 `stock` 会怎样？',
        },
        choices: [
          { en: 'It lives on', zh: '继续存活' },
          { en: 'It is destroyed with `shop`', zh: '随 `shop` 一起销毁' },
          { en: 'It is destroyed and made again', zh: '先销毁，再重新创建' },
        ],
        answer: 0,
      },
      text: {
        en: 'A context destroys only its own beans. `stock` lives until the parent is closed.',
        zh: '上下文只销毁自己的 Bean。`stock` 会一直存活到父上下文关闭。',
      },
    },
  ],
  takeaway: {
    en: 'A child can use its parent’s beans, but not the other way round. Each context post-processes and destroys only the beans that it made.',
    zh: '子上下文可以使用父上下文的 Bean，反过来则不行。每个上下文只对自己创建的 Bean 做后置处理和销毁。',
  },
  exercise: {
    task: {
      en: 'Have both `stock` and `shop` checked. Each must stay in its own context, and there must be only one `stock`.',
      zh: '让 `stock` 和 `shop` 都被检查。它们必须留在各自的上下文中，而且 `stock` 只能有一个。',
    },
    hint: {
      en: 'One class can be a bean in both contexts.',
      zh: '同一个类可以在两个上下文中各注册一个 Bean。',
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: {
          en: 'The parent’s `stock` is checked, and is the only one',
          zh: '父上下文的 `stock` 被检查，并且是唯一的一个',
        },
        check: {
          all: [
            {
              happens: {
                step: {
                  kind: 'processor',
                  processor: 'Checker',
                  callback: 'postProcessAfterInitialization',
                  bean: 'stock',
                  context: 0,
                },
              },
            },
            { happens: { step: { kind: 'createBean', bean: 'stock' } }, times: 1 },
          ],
        },
      },
      {
        text: { en: 'The child’s `shop` is checked', zh: '子上下文的 `shop` 被检查' },
        check: {
          happens: {
            step: {
              kind: 'processor',
              processor: 'Checker',
              callback: 'postProcessAfterInitialization',
              bean: 'shop',
              context: 1,
            },
          },
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: 'register(Shop.class)',
          to: 'register(Shop.class, Checker.class)',
        },
      ],
      xml: [
        {
          file: 'child.xml',
          from: '<bean id="shop"',
          to: '<bean id="checker" class="Checker"/>\n\n  <bean id="shop"',
        },
      ],
      typescript: [{ file: 'main.ts', from: 'register(Shop)', to: 'register(Shop, Checker)' }],
    },
  },
};
