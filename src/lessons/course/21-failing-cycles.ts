import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'failing-cycles',
  title: { en: 'Cycles that fail', zh: '无法解决的循环依赖' },
  intro: {
    en: '`orders` and `stock` need each other. `orders` takes `stock` in its constructor, while `stock` is given `orders` after it has been constructed. Watch what is missing from tier 3.',
    zh: '`orders` 和 `stock` 互相依赖。`orders` 通过构造器接收 `stock`，而 `stock` 在构造之后才被注入 `orders`。请留意三级缓存里少了什么。',
  },
  tour: [
    {
      at: { step: { kind: 'createBean', bean: 'orders' } },
      panel: 'graph',
      bean: 'orders',
      text: {
        en: '`orders` was registered first, so it is created first. Spring marks it as in creation, but there is no object yet.',
        zh: '`orders` 最先注册，所以最先创建。Spring 把它标记为“正在创建”，但此时还没有对象。',
      },
    },
    {
      at: { step: { kind: 'createBean', bean: 'stock' } },
      panel: 'step',
      text: {
        en: 'The constructor of `Orders` cannot run without its argument. So `stock` is created now, while `orders` waits below it on the stack.',
        zh: '没有参数，`Orders` 的构造器就无法执行。于是现在先创建 `stock`，`orders` 留在创建栈里等待。',
      },
    },
    {
      at: { step: { kind: 'addSingletonFactory', bean: 'stock' } },
      panel: 'tiers',
      predict: {
        ask: {
          en: '`stock` is about to enter tier 3. Which of the two beans will be there then?',
          zh: '`stock` 即将进入三级缓存。届时这两个 Bean 中谁在里面？',
        },
        choices: [
          { en: 'Both', zh: '两个都在' },
          { en: 'Only `stock`', zh: '只有 `stock`' },
          { en: 'Only `orders`', zh: '只有 `orders`' },
        ],
        answer: 1,
      },
      text: {
        en: 'Only `stock`. A bean enters tier 3 after its constructor has returned, and the constructor of `Orders` has not even begun.',
        zh: '只有 `stock`。Bean 要等构造器返回之后才进入三级缓存，而 `Orders` 的构造器还没有开始执行。',
      },
    },
    {
      at: { step: { kind: 'throw', type: { contains: 'BeanCurrentlyInCreationException' } } },
      panel: 'step',
      predict: {
        ask: {
          en: 'Now `stock` asks for `orders`. What does Spring do?',
          zh: '现在 `stock` 需要 `orders`。Spring 会怎么做？',
        },
        choices: [
          { en: 'Injects `null` and fills it in later', zh: '先注入 `null`，之后再补上' },
          { en: 'Makes a second `orders`', zh: '再创建一个 `orders`' },
          { en: 'Throws an exception', zh: '抛出异常' },
        ],
        answer: 2,
      },
      text: {
        en: '`orders` is in no tier, so Spring sets out to create it and finds it already in creation. It throws `BeanCurrentlyInCreationException`. One constructor in the cycle was enough.',
        zh: '各级缓存里都没有 `orders`，Spring 只好去创建它，却发现它已经在创建中，于是抛出 `BeanCurrentlyInCreationException`。循环中只有一处构造器注入，就足以导致失败。',
      },
    },
    {
      at: { step: { kind: 'removeSingleton', bean: 'stock' } },
      panel: 'problems',
      text: {
        en: 'The half-made `stock` is taken out of tier 3, and start-up is cancelled. Read Spring’s exception from the bottom: the last cause is the real one, and the others give the path to it.',
        zh: '创建到一半的 `stock` 被移出三级缓存，启动随之取消。Spring 的异常要从下往上读：最后一个才是根本原因，其余的只是通向它的路径。',
      },
    },
  ],
  takeaway: {
    en: 'A cycle resolves only if the bean that is asked for again is already in a tier. A bean that still waits for a constructor argument is not, and a prototype never is.',
    zh: '只有当再次被请求的那个 Bean 已经在缓存中时，循环依赖才能解决。还在等待构造器参数的 Bean 不在缓存中，原型 Bean 则永远不会进入缓存。',
  },
  exercise: {
    task: {
      en: 'Make the context start. `Orders` must still take `Stock` in its constructor, and `stock` must still be given `orders`.',
      zh: '让上下文成功启动。`Orders` 仍须通过构造器接收 `Stock`，`stock` 也仍须被注入 `orders`。',
    },
    hint: {
      en: 'Which of the two can reach tier 3 without the other? Let that one begin.',
      zh: '哪一个不靠对方就能进入三级缓存？让它先开始。',
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: {
          en: '`orders` is constructed with a `Stock`',
          zh: '`orders` 通过带 `Stock` 参数的构造器创建',
        },
        check: {
          happens: { step: { kind: 'instantiate', bean: 'orders', call: { contains: '(Stock)' } } },
        },
      },
      {
        text: { en: '`stock` is given `orders`', zh: '`stock` 被注入了 `orders`' },
        check: { happens: { step: { kind: 'inject', bean: 'stock', point: { name: 'orders' } } } },
      },
    ],
    answer: {
      java: [
        { file: 'Main.java', from: 'Orders.class, Stock.class', to: 'Stock.class, Orders.class' },
      ],
      xml: [{ file: 'beans.xml', from: 'class="Orders"', to: 'class="Orders" lazy-init="true"' }],
      typescript: [{ file: 'main.ts', from: '  Orders,\n  Stock,', to: '  Stock,\n  Orders,' }],
    },
  },
};
