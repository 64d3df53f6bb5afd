import type { Lesson } from '../lesson';

const javaAnswer = [
  { file: 'Main.java', from: '@Autowired Milk', to: '@Autowired @Qualifier("cowMilk") Milk' },
];

export const lesson: Lesson = {
  id: 'autowired-and-resource',
  title: { en: '@Autowired against @Resource', zh: '@Autowired 与 @Resource' },
  intro: {
    en: 'Both annotations ask for a bean, and with one candidate they agree. Here there are two, `cowMilk` and the primary `oatMilk`. The cafe and the kiosk each have a field named `cowMilk`.',
    zh: '这两个注解都用来获取 Bean，只有一个候选时结果相同。这里有两个候选：`cowMilk` 和标记为 primary 的 `oatMilk`。`cafe` 和 `kiosk` 各有一个名为 `cowMilk` 的字段。',
  },
  tour: [
    {
      at: { step: { kind: 'phase', phase: 'registerBeanPostProcessors' }, done: true },
      panel: 'processors',
      text: {
        en: 'Each annotation has its own post-processor, with its own rules. `AutowiredAnnotationBeanPostProcessor` handles `@Autowired`, and `CommonAnnotationBeanPostProcessor` handles `@Resource`.',
        zh: '两个注解各有自己的后置处理器和规则。`AutowiredAnnotationBeanPostProcessor` 处理 `@Autowired`，`CommonAnnotationBeanPostProcessor` 处理 `@Resource`。',
      },
    },
    {
      at: { step: { kind: 'resolve', bean: 'cafe' } },
      panel: 'step',
      bean: 'cafe',
      predict: {
        ask: {
          en: 'What does the cafe’s `@Autowired` field `cowMilk` get?',
          zh: '`cafe` 里带 `@Autowired` 的字段 `cowMilk` 会得到什么？',
        },
        choices: [
          { en: 'The bean `cowMilk`', zh: '`cowMilk` 这个 Bean' },
          { en: 'The bean `oatMilk`', zh: '`oatMilk` 这个 Bean' },
          { en: 'An error, since two beans fit', zh: '报错，因为有两个 Bean 符合' },
        ],
        answer: 1,
      },
      text: {
        en: '`@Autowired` goes by type, and among the candidates primary outranks the field’s name. So a field called `cowMilk` gets oat milk. The name would decide only if neither were primary.',
        zh: '`@Autowired` 按类型查找，而在候选之中，primary 优先于字段名。于是名叫 `cowMilk` 的字段得到了燕麦奶。只有两者都不是 primary 时，名称才起决定作用。',
      },
    },
    {
      at: { step: { kind: 'inject', bean: 'kiosk', point: { name: 'cowMilk' } } },
      panel: 'bean',
      bean: 'kiosk',
      text: {
        en: '`@Resource` starts from the name. A bean called `cowMilk` exists, so the kiosk gets it. There is no search, and primary does not count.',
        zh: '`@Resource` 从名称出发。名为 `cowMilk` 的 Bean 存在，`kiosk` 就直接得到它。这里没有查找过程，primary 也不起作用。',
      },
    },
    {
      at: { step: { kind: 'resolve', bean: 'kiosk', point: { name: 'spare' } } },
      panel: 'step',
      bean: 'kiosk',
      predict: {
        ask: {
          en: 'No bean is called `spare`. What does the `@Resource` field `spare` get?',
          zh: '没有叫 `spare` 的 Bean。带 `@Resource` 的字段 `spare` 会得到什么？',
        },
        choices: [
          { en: 'Nothing: it stays empty', zh: '什么也得不到，保持为空' },
          { en: 'An error, since the name is unknown', zh: '报错，因为找不到这个名称' },
          { en: 'The bean `oatMilk`', zh: '`oatMilk` 这个 Bean' },
        ],
        answer: 2,
      },
      text: {
        en: 'When the field’s name matches no bean, `@Resource` falls back on a search by type, and primary wins again. A name written in the annotation would have no such fallback.',
        zh: '字段名匹配不到任何 Bean 时，`@Resource` 会退回到按类型查找，于是 primary 再次胜出。如果名称是写在注解里的，就没有这条退路。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'kiosk' } },
      panel: 'graph',
      text: {
        en: 'Follow the two arrows called `cowMilk`. The fields have the same name and type, and lead to different beans.',
        zh: '看看两条标着 `cowMilk` 的箭头：字段的名称和类型都相同，却指向不同的 Bean。',
      },
    },
  ],
  takeaway: {
    en: '`@Autowired` goes by type, then primary, then name. `@Resource` goes by name, and by type only if no bean has the field’s name.',
    zh: '`@Autowired` 先看类型，再看 primary，然后才看名称。`@Resource` 先看名称，只有没有 Bean 与字段同名时才按类型查找。',
  },
  exercise: {
    task: {
      en: 'Get cow’s milk into the cafe. Keep `@Autowired`, and keep `oatMilk` primary.',
      zh: '让 `cafe` 得到牛奶。保留 `@Autowired`，并让 `oatMilk` 继续作为 primary。',
    },
    hint: {
      en: '`@Qualifier` with a bean’s name narrows the candidates before primary is looked at.',
      zh: '带上 Bean 名称的 `@Qualifier` 会在考虑 primary 之前先缩小候选范围。',
    },
    goals: [
      {
        text: {
          en: '`@Autowired` gives the cafe `cowMilk`',
          zh: '`@Autowired` 为 `cafe` 注入 `cowMilk`',
        },
        check: {
          happens: {
            step: { kind: 'registerDependent', bean: 'cowMilk', dependent: 'cafe' },
            within: { kind: 'processor', processor: 'AutowiredAnnotationBeanPostProcessor' },
          },
        },
      },
      {
        text: {
          en: 'The kiosk’s spare is still the primary `oatMilk`',
          zh: '`kiosk` 的 `spare` 仍然是作为 primary 的 `oatMilk`',
        },
        check: {
          happens: {
            step: {
              kind: 'resolve',
              bean: 'kiosk',
              decision: { candidates: [{ bean: 'oatMilk', chosen: true, primary: true }] },
            },
          },
        },
      },
    ],
    answer: {
      java: javaAnswer,
      xml: javaAnswer,
      typescript: [
        {
          file: 'main.ts',
          from: '@Autowired cowMilk',
          to: "@Autowired @Qualifier('cowMilk') cowMilk",
        },
      ],
    },
  },
};
