import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'proxies',
  title: { en: 'Two kinds of proxy, and self-calls', zh: '两种代理与自调用' },
  intro: {
    en: 'The aspect `audit` has one piece of advice: code to run before every `pay()`. Spring adds it by putting a proxy in front of each bean with that method. `Card` implements an interface, and `Till` does not.',
    zh: '切面 `audit` 有一条通知，即在每次 `pay()` 之前执行的代码。Spring 的做法是在每个带有该方法的 Bean 前面放一个代理。`Card` 实现了接口，`Till` 没有。',
  },
  tour: [
    {
      at: { step: { kind: 'proxy', bean: 'card' } },
      panel: 'graph',
      bean: 'card',
      text: {
        en: 'After `card` is initialised, a post-processor returns a proxy in its place. `Card` has an interface, so by default this is a JDK proxy: a new class that implements `Payment`. (Spring Boot defaults to the other kind, which comes next.)',
        zh: '`card` 初始化之后，一个后置处理器返回代理来取代它。`Card` 有接口，所以默认得到的是 JDK 代理：一个实现了 `Payment` 的新类。（Spring Boot 默认使用接下来要讲的另一种。）',
      },
    },
    {
      at: { step: { kind: 'proxy', bean: 'till' } },
      panel: 'graph',
      bean: 'till',
      text: {
        en: '`Till` has no interface, so it gets a class proxy: a generated subclass of `Till`. The original object stays behind it, as its target.',
        zh: '`Till` 没有接口，所以得到的是类代理：一个生成出来的 `Till` 子类。原来的对象留在代理背后，称为目标对象。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'a Card: false' } },
      panel: 'output',
      predict: {
        ask: {
          en: 'Is the object that `getBean` gives for `card` an instance of `Card`?',
          zh: '`getBean` 返回的 `card` 是 `Card` 的实例吗？',
        },
        choices: [
          { en: 'Yes, it is a subclass of `Card`', zh: '是，它是 `Card` 的子类' },
          { en: 'No, it only implements `Payment`', zh: '不是，它只实现了 `Payment`' },
          { en: 'Yes, it is the original object', zh: '是，它就是原来的对象' },
        ],
        answer: 1,
      },
      text: {
        en: 'A JDK proxy shares only the interfaces of its target. Ask for such a bean by its interface, not by its class.',
        zh: 'JDK 代理与目标对象只有接口是相同的。获取这样的 Bean 时要用接口，而不是类。',
      },
    },
    {
      at: { step: { kind: 'advice', bean: 'till' } },
      panel: 'graph',
      bean: 'till',
      text: {
        en: '`till.pay()` is called from outside, so it reaches the proxy first. The proxy runs the advice, and then calls its target.',
        zh: '`till.pay()` 是从外部调用的，所以先到达代理。代理先执行通知，再调用目标对象。',
      },
    },
    {
      at: { step: { kind: 'selfCall', bean: 'till' } },
      panel: 'graph',
      bean: 'till',
      predict: {
        ask: {
          en: '`checkout()` calls `this.pay()`. Is that payment audited?',
          zh: '`checkout()` 调用了 `this.pay()`。这次付款会被审计吗？',
        },
        choices: [
          { en: 'Yes, every `pay()` is', zh: '会，每次 `pay()` 都会' },
          {
            en: 'Yes, because a class proxy overrides `pay()`',
            zh: '会，因为类代理重写了 `pay()`',
          },
          { en: 'No', zh: '不会' },
        ],
        answer: 2,
      },
      text: {
        en: 'Inside `checkout()`, `this` is the target and not the proxy, even with a class proxy. The call goes straight to `pay()`, and the advice is skipped.',
        zh: '在 `checkout()` 里，`this` 是目标对象而不是代理，类代理也不例外。调用直接到达 `pay()`，通知被跳过了。',
      },
    },
  ],
  takeaway: {
    en: 'Advice runs only for calls that pass through the proxy. `@Transactional`, `@Cacheable` and `@Async` use proxies too by default, so a self-call skips them as well.',
    zh: '只有经过代理的调用才会执行通知。`@Transactional`、`@Cacheable` 和 `@Async` 默认也靠代理实现，所以自调用同样会绕过它们。',
  },
  exercise: {
    task: {
      en: 'Have the payment inside `checkout()` audited, without changing the aspect.',
      zh: '不修改切面，让 `checkout()` 里的那次付款也被审计。',
    },
    hint: {
      en: 'A bean can be injected with itself. What it gets is what everyone else gets: the proxy.',
      zh: 'Bean 可以注入它自己。它得到的和别人得到的一样，都是代理。',
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: {
          en: 'The advice runs for `pay()` during `checkout()`',
          zh: '在 `checkout()` 执行期间，通知作用于 `pay()`',
        },
        check: {
          happens: {
            step: { kind: 'advice', method: 'pay()' },
            within: { kind: 'targetCall', method: 'checkout()' },
          },
        },
      },
      {
        text: { en: 'No self-call skips the advice', zh: '没有自调用绕过通知' },
        check: { happens: { step: { kind: 'selfCall' } }, times: 0 },
      },
    ],
    answer: {
      java: [
        { file: 'Main.java', from: 'class Till {', to: 'class Till {\n  @Autowired Till self;\n' },
        { file: 'Main.java', from: 'this.pay()', to: 'self.pay()' },
      ],
      xml: [
        {
          file: 'beans.xml',
          from: 'class="Till"/>',
          to: 'class="Till">\n    <property name="self" ref="till"/>\n  </bean>',
        },
        {
          file: 'Main.java',
          from: 'class Till {',
          to: 'class Till {\n  Till self;\n\n  public void setSelf(Till self) { this.self = self; }\n',
        },
        { file: 'Main.java', from: 'this.pay()', to: 'self.pay()' },
      ],
      typescript: [
        {
          file: 'main.ts',
          from: 'AnnotationConfigApplicationContext,',
          to: 'AnnotationConfigApplicationContext, Autowired,',
        },
        { file: 'main.ts', from: 'class Till {', to: 'class Till {\n  @Autowired self!: Till;\n' },
        { file: 'main.ts', from: 'this.pay()', to: 'this.self.pay()' },
      ],
    },
  },
};
