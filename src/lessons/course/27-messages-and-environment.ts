import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'messages-and-environment',
  title: { en: 'Properties, resources and messages', zh: '属性、资源与国际化消息' },
  intro: {
    en: 'A context also finds settings, files and translated text. `shop.city` is set twice: to Paris in a file, and to Lyon as a system property. `menu.txt` does not exist.',
    zh: '上下文还负责查找配置、文件和翻译文本。`shop.city` 被设置了两次：文件里是 Paris，系统属性里是 Lyon。`menu.txt` 并不存在。',
  },
  tour: [
    {
      at: { step: { kind: 'property', key: 'shop.city' } },
      panel: 'step',
      predict: {
        ask: { en: 'Which value does `${shop.city}` get?', zh: '`${shop.city}` 会得到哪个值？' },
        choices: [
          { en: 'Paris: the file is loaded later', zh: 'Paris：文件加载得更晚' },
          { en: 'Lyon: system properties come first', zh: 'Lyon：系统属性排在前面' },
          { en: 'Neither: the clash is an error', zh: '都不是：冲突会导致报错' },
        ],
        answer: 1,
      },
      text: {
        en: 'Property sources are asked in order, and the first that has the key wins. The context’s `Environment` starts with system properties and environment variables, and they are asked before the file.',
        zh: '各个属性源按顺序查询，第一个含有该键的胜出。上下文的 `Environment` 一开始就有系统属性和环境变量，它们先于文件被查询。',
      },
    },
    {
      at: { step: { kind: 'inject', bean: 'shop', point: { name: 'menu' } } },
      panel: 'bean',
      bean: 'shop',
      text: {
        en: 'The text `classpath:menu.txt` becomes a `Resource`. That is only a handle to a location, so the missing file is no error here. Later, `exists()` says `false`.',
        zh: '文本 `classpath:menu.txt` 被转换成 `Resource`。它只是指向某个位置的句柄，所以文件不存在也不会在这里报错。稍后 `exists()` 会返回 `false`。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'bean: Bonjour, Ann' } },
      panel: 'output',
      bean: 'texts',
      text: {
        en: 'The bean `texts` is asked for `hello` in French. It reads `texts_fr.properties`, and puts the argument in place of `{0}`.',
        zh: '程序向 `texts` 这个 Bean 请求法语的 `hello`。它读取 `texts_fr.properties`，并用参数替换 `{0}`。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'context: ???' } },
      panel: 'output',
      predict: {
        ask: {
          en: 'The context is a `MessageSource` too. What does it answer to the same question?',
          zh: '上下文本身也是 `MessageSource`。对同样的请求，它会返回什么？',
        },
        choices: [
          { en: '`Bonjour, Ann`', zh: '`Bonjour, Ann`' },
          { en: '`Hello, Ann`', zh: '`Hello, Ann`' },
          { en: 'The default text, `???`', zh: '默认文本 `???`' },
        ],
        answer: 2,
      },
      text: {
        en: 'In `initMessageSource` the context looked for a bean named `messageSource`, found none, and registered an empty one. That is the one it asks now. Having the right type did not help `texts`.',
        zh: '在 `initMessageSource` 阶段，上下文查找名为 `messageSource` 的 Bean，没有找到，于是注册了一个空的消息源，现在问的正是它。`texts` 光有正确的类型也没用。',
      },
    },
  ],
  takeaway: {
    en: 'The first property source with a key wins. A `Resource` need not exist. The context takes its messages from the bean named `messageSource`.',
    zh: '第一个含有该键的属性源胜出。`Resource` 指向的东西不一定存在。上下文的消息来自名为 `messageSource` 的 Bean。',
  },
  exercise: {
    task: {
      en: 'Make the context itself greet Ann in French, from the same files.',
      zh: '使用同样的文件，让上下文自己用法语问候 Ann。',
    },
    hint: {
      en: 'Go back to `initMessageSource`. What was the context looking for?',
      zh: '回到 `initMessageSource` 阶段。上下文当时在找什么？',
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: {
          en: 'The context creates your bean in `initMessageSource`',
          zh: '上下文在 `initMessageSource` 阶段创建你的 Bean',
        },
        check: {
          happens: {
            step: { kind: 'createBean' },
            within: { kind: 'phase', phase: 'initMessageSource' },
          },
        },
      },
      {
        text: { en: 'The context answers `Bonjour, Ann`', zh: '上下文返回 `Bonjour, Ann`' },
        check: { happens: { step: { kind: 'output', text: 'context: Bonjour, Ann' } } },
      },
    ],
    answer: {
      java: [{ file: 'Main.java', from: 'texts()', to: 'messageSource()' }],
      xml: [{ file: 'beans.xml', from: 'id="texts"', to: 'id="messageSource"' }],
      typescript: [{ file: 'main.ts', from: 'texts()', to: 'messageSource()' }],
    },
  },
};
