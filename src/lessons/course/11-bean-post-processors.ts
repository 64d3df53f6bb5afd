import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'bean-post-processors',
  title: { en: 'Bean post-processors', zh: 'Bean 后置处理器' },
  intro: {
    en: 'A bean post-processor is a bean that sees other beans as they are made, and may swap them for something else. `Sugar` wraps every `Drink` that it sees in a `Sweet`. There are two drinks.',
    zh: 'Bean 后置处理器本身也是 Bean：其他 Bean 创建时都会经过它，它还可以把这些 Bean 换成别的对象。`Sugar` 会把见到的每个 `Drink` 包进一个 `Sweet`。这里有两种饮料。',
  },
  tour: [
    {
      at: { step: { kind: 'createBean', bean: 'sugar' } },
      panel: 'phases',
      bean: 'sugar',
      text: {
        en: '`sugar` is defined last but made first. Post-processors have a phase of their own, `registerBeanPostProcessors`, so that they are ready for the ordinary beans.',
        zh: '`sugar` 最后定义，却最先创建。后置处理器有专门的阶段 `registerBeanPostProcessors`，这样创建普通 Bean 时它们已经就绪。',
      },
    },
    {
      at: { step: { kind: 'createBean', bean: 'cocoa' } },
      panel: 'graph',
      bean: 'cocoa',
      text: {
        en: '`sugar` needs `cocoa` as a sample, so `cocoa` is made now, while `sugar` is still unfinished.',
        zh: '`sugar` 需要 `cocoa` 当样品，所以 `cocoa` 现在就被创建，而此时 `sugar` 还没完成。',
      },
    },
    {
      at: { step: { kind: 'addProcessor', processor: 'Sugar' } },
      panel: 'step',
      text: {
        en: 'Only now does `Sugar` join the chain, which the Post-processors tab lists. Each bean made from here on passes through it, before and after its init methods.',
        zh: '直到现在 `Sugar` 才加入处理器链（见“后置处理器”标签页）。此后创建的每个 Bean，在初始化方法前后都会经过它。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'tea' } },
      panel: 'tiers',
      bean: 'tea',
      predict: {
        ask: {
          en: 'Next the container calls `new Tea()`. What does it keep under the name `tea`?',
          zh: '接下来容器会调用 `new Tea()`。它在 `tea` 这个名字下保存什么？',
        },
        choices: [
          { en: 'The `Tea`', zh: '那个 `Tea`' },
          { en: 'A `Sweet` around the `Tea`', zh: '包着 `Tea` 的 `Sweet`' },
          { en: 'Both, as two beans', zh: '两个都保存，成为两个 Bean' },
        ],
        answer: 1,
      },
      text: {
        en: '`Sugar` returned a `Sweet`, and what the last processor returns is the bean. Whoever asks for `tea` gets the wrapper. Spring’s own wrappers, called proxies, get in the same way.',
        zh: '`Sugar` 返回了一个 `Sweet`，而最后一个处理器返回什么，Bean 就是什么。获取 `tea` 得到的都是这个包装对象。Spring 自己的包装对象（称为代理）也是这样换进去的。',
      },
    },
    {
      at: { step: { kind: 'output', stream: 'out' }, nth: -1 },
      panel: 'output',
      predict: {
        ask: {
          en: 'The program prints each drink’s name. What does it print for `cocoa`?',
          zh: '程序会打印每种饮料的名字。轮到 `cocoa` 时会打印什么？',
        },
        choices: [
          { en: '`sweet cocoa`', zh: '`sweet cocoa`' },
          { en: 'Nothing: the lookup fails', zh: '什么都不打印：查找失败' },
          { en: '`cocoa`', zh: '`cocoa`' },
        ],
        answer: 2,
      },
      text: {
        en: '`cocoa` was finished before `Sugar` joined the chain, and the container never goes back. All you get is the warning that it is “not eligible for getting processed by all BeanPostProcessors”.',
        zh: '`cocoa` 在 `Sugar` 加入处理器链之前就已完成，容器不会回头补做。你只会看到一条警告：“not eligible for getting processed by all BeanPostProcessors”。',
      },
    },
  ],
  takeaway: {
    en: 'A post-processor’s return value becomes the bean. It only sees beans made after it is registered, so whatever it depends on escapes it.',
    zh: '后置处理器的返回值就是最终的 Bean。它只能见到在它注册之后创建的 Bean，所以它所依赖的 Bean 不会被它处理。',
  },
  exercise: {
    task: {
      en: 'Make the cocoa sweet too, and let `Sugar` do it.',
      zh: '让可可也变甜，而且要由 `Sugar` 来完成。',
    },
    hint: {
      en: 'Why is `cocoa` made so early? Does `Sugar` ever use its sample?',
      zh: '`cocoa` 为什么这么早就被创建？`Sugar` 真的用到那份样品了吗？',
    },
    goals: [
      {
        text: { en: '`Sugar` wraps `cocoa`', zh: '`Sugar` 包装了 `cocoa`' },
        check: {
          happens: {
            step: {
              kind: 'processor',
              processor: 'Sugar',
              callback: 'postProcessAfterInitialization',
              bean: 'cocoa',
              outcome: { kind: 'replaced' },
            },
          },
        },
      },
      {
        text: {
          en: 'It still wraps `tea`, and the program starts',
          zh: '它仍然包装 `tea`，且程序能启动',
        },
        check: {
          all: [
            {
              happens: {
                step: {
                  kind: 'processor',
                  processor: 'Sugar',
                  callback: 'postProcessAfterInitialization',
                  bean: 'tea',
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
      java: [{ file: 'Main.java', from: '  @Autowired Cocoa sample;\n\n', to: '' }],
      xml: [{ file: 'beans.xml', from: '    <property name="sample" ref="cocoa"/>\n', to: '' }],
      typescript: [{ file: 'main.ts', from: '  @Autowired sample!: Cocoa;\n\n', to: '' }],
    },
  },
};
