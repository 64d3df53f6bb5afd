import type { Check, Lesson } from '../lesson';

const getsMilk = (dependent: string): Check => ({
  happens: { step: { kind: 'registerDependent', bean: 'milk', dependent } },
});
const codeHint = {
  en: 'Taking away primary only leaves `typed` with a tie. Withdraw `oatMilk` from searches by type, with `setAutowireCandidate` on its definition.',
  zh: '只去掉 primary 的话，`typed` 的两个候选会不分胜负。在 `oatMilk` 的定义上调用 `setAutowireCandidate`，让它退出按类型的查找。',
};

export const lesson: Lesson = {
  id: 'autowire-modes',
  title: { en: 'Autowire modes and candidates', zh: '自动装配模式与候选 Bean' },
  intro: {
    en: 'A definition’s autowire mode lets Spring find its dependencies with no annotation and no explicit reference. There are two milks here, with `oatMilk` marked primary (preferred when several fit), and one customer for each of the four modes.',
    zh: '定义上的自动装配模式能让 Spring 自己寻找依赖，既不用注解，也不用显式引用。这里有两种奶，其中 `oatMilk` 标记为 primary（有多个符合时优先选它）；四种模式各有一个 Bean 来演示。',
  },
  tour: [
    {
      at: { step: { kind: 'addSingleton', bean: 'plain' } },
      panel: 'bean',
      bean: 'plain',
      text: {
        en: 'The default mode is “no”. `plain` has a `milk` property, but nothing asks Spring to fill it, so it stays empty.',
        zh: '默认模式是“no”。`plain` 有 `milk` 属性，但没有人要求 Spring 填充它，所以它仍然是空的。',
      },
    },
    {
      at: { step: { kind: 'inject', bean: 'named' } },
      panel: 'graph',
      bean: 'named',
      predict: {
        ask: {
          en: '`named` is autowired by name, and its property is `milk`. But `oatMilk` is primary. Which does it get?',
          zh: '`named` 按名称自动装配，它的属性叫 `milk`，而 `oatMilk` 是 primary。它会得到哪一个？',
        },
        choices: [
          { en: '`oatMilk`', zh: '`oatMilk`' },
          { en: '`milk`', zh: '`milk`' },
          { en: 'Neither, since two beans fit', zh: '都得不到，因为有两个 Bean 符合' },
        ],
        answer: 1,
      },
      text: {
        en: 'By name, Spring takes the bean that is called like the property. There is no choice to make, so primary plays no part.',
        zh: '按名称装配时，Spring 直接取与属性同名的 Bean。这里不需要做选择，所以 primary 不起作用。',
      },
    },
    {
      at: { step: { kind: 'resolve', bean: 'typed' } },
      panel: 'step',
      bean: 'typed',
      predict: {
        ask: {
          en: '`typed` has the same property, but is autowired by type. Which does it get?',
          zh: '`typed` 有同样的属性，但按类型自动装配。它会得到哪一个？',
        },
        choices: [
          { en: '`milk`, whose class is exactly `Milk`', zh: '`milk`，因为它的类正好是 `Milk`' },
          { en: 'Neither, since two beans fit', zh: '都得不到，因为有两个 Bean 符合' },
          { en: '`oatMilk`', zh: '`oatMilk`' },
        ],
        answer: 2,
      },
      text: {
        en: 'By type, every bean that is a `Milk` is a candidate, subclasses too. An exact class counts for nothing. Of these two the primary one wins.',
        zh: '按类型装配时，凡是属于 `Milk` 的 Bean 都是候选，子类也算。类完全一致并不占优势。两者之中，标记为 primary 的胜出。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'kiosk' } },
      panel: 'graph',
      bean: 'kiosk',
      text: {
        en: 'The constructor mode searches by type too, for the constructor’s parameters. So the kiosk’s `oatMilk` had to be found before the kiosk could exist.',
        zh: '构造器模式同样按类型查找，只不过针对的是构造器参数。所以必须先找到 `oatMilk`，`kiosk` 才能被创建。',
      },
    },
  ],
  takeaway: {
    en: 'By name is a lookup. By type is a search that collects candidates and then must narrow them to one, for example by primary.',
    zh: '按名称装配是直接取用。按类型装配是一次查找：先收集候选，再缩小到唯一的一个，比如依据 primary。',
  },
  exercise: {
    task: {
      en: 'Make `typed` and `kiosk` get `milk` by changing only the definition of `oatMilk`. It must remain a bean.',
      zh: '只修改 `oatMilk` 的定义，让 `typed` 和 `kiosk` 都得到 `milk`。`oatMilk` 必须仍然是一个 Bean。',
    },
    hint: {
      by: {
        java: codeHint,
        typescript: codeHint,
        xml: {
          en: 'Taking away primary only leaves `typed` with a tie. Withdraw `oatMilk` from searches by type, with the attribute `autowire-candidate`.',
          zh: '只去掉 primary 的话，`typed` 的两个候选会不分胜负。用 `autowire-candidate` 属性让 `oatMilk` 退出按类型的查找。',
        },
      },
    },
    goals: [
      {
        text: { en: '`typed` and `kiosk` get `milk`', zh: '`typed` 和 `kiosk` 得到 `milk`' },
        check: { all: [getsMilk('typed'), getsMilk('kiosk')] },
      },
      {
        text: {
          en: '`milk` is the only candidate for `typed`',
          zh: '`milk` 是 `typed` 唯一的候选',
        },
        check: {
          happens: { step: { kind: 'resolve', bean: 'typed', decision: { rule: 'only' } } },
        },
      },
      {
        text: { en: '`oatMilk` is still created', zh: '`oatMilk` 仍然被创建' },
        check: { happens: { step: { kind: 'addSingleton', bean: 'oatMilk' } } },
      },
    ],
    answer: {
      java: [{ file: 'Main.java', from: 'setPrimary(true)', to: 'setAutowireCandidate(false)' }],
      typescript: [
        { file: 'main.ts', from: 'setPrimary(true)', to: 'setAutowireCandidate(false)' },
      ],
      xml: [{ file: 'beans.xml', from: 'primary="true"', to: 'autowire-candidate="false"' }],
    },
  },
};
