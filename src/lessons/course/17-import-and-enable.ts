import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'import-and-enable',
  title: { en: '@Import and your own @Enable', zh: '@Import 与自制的 @Enable' },
  intro: {
    en: 'Only `Party` is given to the context, and nothing is scanned. The rest comes in through `@Import`, part of it hidden in a home-made `@EnableMusic`.',
    zh: '交给上下文的只有 `Party`，也没有任何扫描。其余的都通过 `@Import` 引入，其中一部分藏在自制的 `@EnableMusic` 里。',
  },
  tour: [
    {
      at: { step: { kind: 'import', type: 'MusicSelector' } },
      panel: 'step',
      text: {
        en: 'Spring knows nothing of `@EnableMusic`. It looks for `@Import` on the class and on the class’s annotations, and finds one there. `@EnableAsync` and its kin work the same way.',
        zh: 'Spring 并不认识 `@EnableMusic`。它只是在类上、以及类的注解上寻找 `@Import`，并在那里找到了一个。`@EnableAsync` 等注解也是同样的原理。',
      },
    },
    {
      at: { step: { kind: 'import', type: 'Radio', selector: 'MusicSelector' } },
      panel: 'editor',
      text: {
        en: 'An `ImportSelector` is asked what to import. It gets the metadata of `Party`, reads that `live` is false, and answers with a class name.',
        zh: 'Spring 询问 `ImportSelector` 该导入什么。它拿到 `Party` 的元数据，读到 `live` 为 false，然后返回一个类名。',
      },
    },
    {
      at: { step: { kind: 'registerDefinition', bean: 'Lights' } },
      panel: 'definitions',
      predict: {
        ask: {
          en: 'Which classes get a definition, besides `Party`?',
          zh: '除了 `Party`，哪些类会得到 Bean 定义？',
        },
        choices: [
          {
            en: '`MusicSelector`, `Radio` and `Lights`',
            zh: '`MusicSelector`、`Radio` 和 `Lights`',
          },
          { en: '`Radio` and `Lights`', zh: '`Radio` 和 `Lights`' },
          { en: 'None, since none has `@Component`', zh: '都不会，因为它们都没有 `@Component`' },
        ],
        answer: 1,
      },
      text: {
        en: '`Radio` and `Lights` are beans, with no `@Component`. The selector is not: Spring made one, asked it, and did not register it.',
        zh: '`Radio` 和 `Lights` 没有 `@Component`，也成了 Bean。选择器则不是：Spring 创建了它、询问了它，但没有注册它。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'Radio' } },
      panel: 'tiers',
      bean: 'Radio',
      text: {
        en: 'The bean is `Radio`, not `radio`. An imported class is named by its full class name, so in a package it would be `party.Radio`.',
        zh: '这个 Bean 叫 `Radio`，而不是 `radio`。被导入的类以全限定类名命名，如果放在包里，就会是 `party.Radio` 这样的名字。',
      },
    },
  ],
  takeaway: {
    en: 'An `@Enable…` annotation is an `@Import` with a friendly name. A selector reads its attributes and picks the classes.',
    zh: '`@Enable…` 注解就是换了个好记名字的 `@Import`。选择器读取它的属性，再挑选要导入的类。',
  },
  exercise: {
    task: {
      en: 'Switch the party to live music, and make the selector bring `Earplugs` along with the band.',
      zh: '把派对改成现场音乐，并让选择器在导入乐队的同时带上 `Earplugs`。',
    },
    hint: {
      en: 'It takes two edits: an attribute on `@EnableMusic`, and one more name in the selector’s answer.',
      zh: '需要改两处：给 `@EnableMusic` 设置一个属性，再在选择器的返回值里多加一个名字。',
    },
    goals: [
      {
        text: {
          en: 'The selector imports `Band`, and there is no `Radio`',
          zh: '选择器导入了 `Band`，且没有 `Radio`',
        },
        check: {
          all: [
            { happens: { step: { kind: 'import', type: 'Band', selector: 'MusicSelector' } } },
            { happens: { step: { kind: 'registerDefinition', bean: 'Radio' } }, times: 0 },
            { verdict: 'starts' },
          ],
        },
      },
      {
        text: { en: 'The selector imports `Earplugs`', zh: '选择器导入了 `Earplugs`' },
        check: {
          happens: { step: { kind: 'import', type: 'Earplugs', selector: 'MusicSelector' } },
        },
      },
    ],
    answer: {
      java: [
        { file: 'Main.java', from: '@EnableMusic\n', to: '@EnableMusic(live = true)\n' },
        { file: 'Main.java', from: '{"Band"}', to: '{"Band", "Earplugs"}' },
      ],
      typescript: [
        { file: 'main.ts', from: '@EnableMusic\n', to: '@EnableMusic({ live: true })\n' },
        { file: 'main.ts', from: "['Band']", to: "['Band', 'Earplugs']" },
      ],
    },
  },
};
