import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'constructor-inference',
  title: { en: 'Which constructor?', zh: '推断构造器' },
  intro: {
    en: 'When a class has several constructors, Spring must pick one. It is often said that the one with no arguments always wins. The cafe, the bar and the bistro each have such a constructor. `Grinder` is a bean here, and `Oven` is not.',
    zh: '一个类有多个构造器时，Spring 必须选出一个。常有人说无参构造器总是胜出。`Cafe`、`Bar` 和 `Bistro` 都有无参构造器。这里 `Grinder` 是 Bean，而 `Oven` 不是。',
  },
  tour: [
    {
      at: { by: { java: { step: { kind: 'instantiate', bean: 'kiosk' } } } },
      panel: 'graph',
      bean: 'kiosk',
      text: {
        en: 'The kiosk has only one constructor. Where annotations are processed, Spring uses it and autowires its parameters, even without `@Autowired`.',
        zh: '`Kiosk` 只有一个构造器。只要启用了注解处理，即使没有 `@Autowired`，Spring 也会使用它并自动装配它的参数。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'cafe' } },
      panel: 'step',
      bean: 'cafe',
      predict: {
        ask: {
          en: 'Nothing points to either of the cafe’s constructors, and a grinder is ready. Which is called?',
          zh: '没有任何配置指定 `Cafe` 该用哪个构造器，而磨豆机已经就绪。哪个会被调用？',
        },
        choices: [
          { en: '`Cafe()`', zh: '`Cafe()`' },
          { en: '`Cafe(Grinder)`', zh: '`Cafe(Grinder)`' },
          { en: 'Neither: it is ambiguous', zh: '都不会：存在歧义' },
        ],
        answer: 0,
      },
      text: {
        en: 'With several constructors and no hint, Spring falls back on the one with no arguments. It does not look at which beans it could pass.',
        zh: '有多个构造器又没有任何提示时，Spring 退而使用无参构造器，并不考虑有哪些 Bean 可以传入。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'bar' } },
      panel: 'step',
      bean: 'bar',
      text: {
        by: {
          java: {
            en: '`@Autowired` on a constructor settles it. `Bar()` is not even considered.',
            zh: '构造器上的 `@Autowired` 直接决定了结果，`Bar()` 根本不在考虑之列。',
          },
          xml: {
            en: 'The definition gives one `<constructor-arg>`, so Spring needs a constructor that takes it. `Bar()` cannot.',
            zh: '定义里给出了一个 `<constructor-arg>`，所以 Spring 需要能接收它的构造器，而 `Bar()` 做不到。',
          },
        },
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'bistro' } },
      panel: 'bean',
      bean: 'bistro',
      predict: {
        ask: {
          en: 'For the bistro, Spring is free to choose among all three constructors. There is no oven bean. What happens?',
          zh: '对于 `Bistro`，Spring 可以在三个构造器中自由选择。容器里没有烤箱 Bean。结果会怎样？',
        },
        choices: [
          { en: 'It calls `Bistro()`', zh: '调用 `Bistro()`' },
          { en: 'It fails for want of an oven', zh: '因为缺少烤箱而失败' },
          { en: 'It calls `Bistro(Grinder)`', zh: '调用 `Bistro(Grinder)`' },
        ],
        answer: 2,
      },
      text: {
        by: {
          java: {
            en: '`required = false` offers several constructors, and Spring tries the longest first. That one lacks an oven, so the next is taken. `Bistro()` is only the last resort.',
            zh: '`required = false` 提供了多个候选构造器，Spring 从参数最多的开始尝试。它缺少烤箱，于是改用下一个。`Bistro()` 只是最后的退路。',
          },
          xml: {
            en: '`autowire="constructor"` offers every constructor, and Spring tries the longest first. That one lacks an oven, so the next is taken. `Bistro()` is only the last resort.',
            zh: '`autowire="constructor"` 让所有构造器都成为候选，Spring 从参数最多的开始尝试。它缺少烤箱，于是改用下一个。`Bistro()` 只是最后的退路。',
          },
        },
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'bistro' } } },
      panel: 'output',
      text: {
        en: 'Three classes had a constructor with no arguments, and only the cafe serves instant coffee.',
        zh: '三个类都有无参构造器，却只有 `cafe` 端出了速溶咖啡（instant）。',
      },
    },
  ],
  takeaway: {
    en: 'The no-argument constructor is a fallback. An annotation or given arguments come first, and when Spring may choose, it prefers the longest constructor that it can satisfy.',
    zh: '无参构造器只是退路。注解或给定的参数优先；可以自由选择时，Spring 倾向于它能满足的、参数最多的构造器。',
  },
  exercise: {
    task: {
      en: 'Make the cafe grind its coffee, and get the bistro to serve cake without changing the class `Bistro`.',
      zh: '让 `cafe` 改用现磨咖啡，并在不修改 `Bistro` 类的前提下让 `bistro` 供应蛋糕。',
    },
    hint: {
      en: 'Give the cafe the hint that the bar has. The bistro’s choice depends on which beans exist.',
      zh: '给 `cafe` 加上 `bar` 那样的提示。`bistro` 的选择取决于容器里有哪些 Bean。',
    },
    goals: [
      {
        text: { en: 'Spring calls `Cafe(Grinder)`', zh: 'Spring 调用 `Cafe(Grinder)`' },
        check: { happens: { step: { kind: 'instantiate', call: 'new Cafe(Grinder)' } } },
      },
      {
        text: {
          en: 'Spring calls `Bistro(Grinder, Oven)`',
          zh: 'Spring 调用 `Bistro(Grinder, Oven)`',
        },
        check: { happens: { step: { kind: 'instantiate', call: 'new Bistro(Grinder, Oven)' } } },
      },
    ],
    answer: {
      java: [
        { file: 'Main.java', from: 'Cafe(Grinder g)', to: '@Autowired\n  Cafe(Grinder g)' },
        { file: 'Main.java', from: 'Bistro.class', to: 'Bistro.class,\n        Oven.class' },
      ],
      xml: [
        {
          file: 'beans.xml',
          from: 'class="Cafe"/>',
          to: 'class="Cafe">\n    <constructor-arg ref="grinder"/>\n  </bean>',
        },
        {
          file: 'beans.xml',
          from: 'class="Grinder"/>',
          to: 'class="Grinder"/>\n  <bean id="oven" class="Oven"/>',
        },
      ],
    },
  },
};
