import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'three-tiers',
  title: { en: 'Why three tiers', zh: '为什么需要三级缓存' },
  intro: {
    en: '`Audit` logs each call of `work()`. For that, a post-processor wraps `orders` and `payments` in proxies: stand-ins that log, then pass the call on. But two beans need `orders` before it is finished.',
    zh: '`Audit` 要记录每一次 `work()` 调用。为此，一个后置处理器会把 `orders` 和 `payments` 包进代理：代理是替身，先记录，再转发调用。可是有两个 Bean 在 `orders` 完成之前就需要它。',
  },
  tour: [
    {
      at: { step: { kind: 'earlyReference', bean: 'orders' } },
      panel: 'tiers',
      bean: 'orders',
      predict: {
        ask: {
          en: '`payments` asks for the unfinished `orders`. What does it get?',
          zh: '`payments` 要获取尚未完成的 `orders`。它会得到什么？',
        },
        choices: [
          {
            en: 'The raw `Orders`, swapped for the proxy later',
            zh: '原始的 `Orders`，之后再换成代理',
          },
          { en: 'A proxy, made on the spot', zh: '当场创建的代理' },
          { en: 'An exception', zh: '一个异常' },
        ],
        answer: 1,
      },
      text: {
        en: 'The factory in tier 3 asks the post-processors for an early reference, and the proxy is made now, ahead of time. That is why tier 3 holds a factory and not an object.',
        zh: '三级缓存里的工厂向后置处理器索取早期引用，代理就在此刻被提前创建。这就是三级缓存存放工厂而不是对象的原因。',
      },
    },
    {
      at: { step: { kind: 'proxy', bean: 'payments' } },
      panel: 'step',
      bean: 'payments',
      text: {
        en: 'Nobody asks for `payments` early, so its factory never runs. Its proxy is made at the usual time, after initialization.',
        zh: '没有人提前获取 `payments`，所以它的工厂从未被调用。它的代理在通常的时机创建，也就是初始化之后。',
      },
    },
    {
      at: { step: { kind: 'cacheHit', bean: 'orders', tier: 2 } },
      panel: 'tiers',
      bean: 'orders',
      text: {
        en: '`shipping` wants `orders` too, and finds the same proxy in tier 2. The factory does not run again.',
        zh: '`shipping` 也需要 `orders`，并在二级缓存里找到了同一个代理。工厂不会再次被调用。',
      },
    },
    {
      at: { step: { kind: 'cacheHit', bean: 'orders', tier: 2 } },
      panel: 'whatIf',
      experiment: { kind: 'whatIf', name: 'no-tier-2' },
      predict: {
        ask: {
          en: 'Suppose there were no tier 2. What would `shipping` get?',
          zh: '假如没有二级缓存，`shipping` 会得到什么？',
        },
        choices: [
          { en: 'A second proxy', zh: '第二个代理' },
          { en: 'The raw `Orders`', zh: '原始的 `Orders`' },
          { en: 'The same proxy', zh: '同一个代理' },
        ],
        answer: 0,
      },
      text: {
        en: 'This experiment is not Spring: tier 2 is taken away. The factory runs again, so `payments` and `shipping` hold two different proxies of one singleton.',
        zh: '这个实验不是真实的 Spring：二级缓存被拿掉了。工厂再次被调用，于是 `payments` 和 `shipping` 持有同一个单例的两个不同代理。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'orders' } },
      panel: 'tiers',
      bean: 'orders',
      text: {
        en: 'Back in real Spring, `orders` is finished. It is not wrapped a second time: the proxy from tier 2 moves to tier 1, so everybody holds the same one.',
        zh: '回到真实的 Spring，`orders` 完成了。它不会被再次包装：二级缓存里的代理移入一级缓存，所以大家持有的是同一个对象。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'orders' } },
      panel: 'whatIf',
      experiment: { kind: 'whatIf', name: 'no-tier-3' },
      text: {
        en: 'This experiment takes tier 3 away, and puts the raw object into tier 2. `payments` and `shipping` get the raw `Orders`, but the bean ends up as a proxy. Spring’s check for that mismatch stops the start-up: their calls would bypass the audit.',
        zh: '这个实验拿掉三级缓存，把原始对象直接放进二级缓存。`payments` 和 `shipping` 拿到的是原始的 `Orders`，而最终的 Bean 却是代理。它们的调用会绕过审计；Spring 检查出这种不一致，于是启动失败。',
      },
    },
  ],
  takeaway: {
    en: 'Tier 3 lets a proxy be made early, and only when somebody needs it early. Tier 2 makes sure that this happens once. With no proxy, either one would do.',
    zh: '三级缓存让代理可以提前创建，而且只在确有需要时才提前。二级缓存保证这件事只发生一次。如果没有代理，两者有其一就够了。',
  },
  exercise: {
    task: {
      en: 'Have the proxy of `payments` made early too. Do not change what any bean needs.',
      zh: '让 `payments` 的代理也被提前创建。不要改变任何 Bean 的依赖。',
    },
    hint: {
      en: 'A factory in tier 3 runs only if its bean is asked for while unfinished. Which bean must be begun first?',
      zh: '只有 Bean 在完成之前被获取，它在三级缓存里的工厂才会被调用。应该让哪个 Bean 最先开始创建？',
    },
    goals: [
      {
        text: {
          en: 'The early reference to `payments` is a proxy',
          zh: '`payments` 的早期引用是代理',
        },
        check: {
          happens: {
            step: {
              kind: 'processor',
              callback: 'getEarlyBeanReference',
              bean: 'payments',
              outcome: { kind: 'replaced' },
            },
          },
        },
      },
      {
        text: {
          en: 'So is that to `orders`, and the program starts',
          zh: '`orders` 的早期引用也是代理，且程序能启动',
        },
        check: {
          all: [
            {
              happens: {
                step: {
                  kind: 'processor',
                  callback: 'getEarlyBeanReference',
                  bean: 'orders',
                  outcome: { kind: 'replaced' },
                },
              },
            },
            { verdict: 'starts' },
          ],
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: 'Orders.class, Payments.class',
          to: 'Payments.class, Orders.class',
        },
      ],
      typescript: [
        { file: 'main.ts', from: '  Orders,\n  Payments,', to: '  Payments,\n  Orders,' },
      ],
      xml: [
        {
          file: 'beans.xml',
          from: '  <bean id="payments" class="Payments">\n    <property name="orders" ref="orders"/>\n  </bean>\n',
          to: '',
        },
        {
          file: 'beans.xml',
          from: '  <bean id="orders"',
          to: '  <bean id="payments" class="Payments">\n    <property name="orders" ref="orders"/>\n  </bean>\n  <bean id="orders"',
        },
      ],
    },
  },
};
