import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'conditions-and-profiles',
  title: { en: 'Conditions and profiles', zh: '条件与 Profile' },
  intro: {
    by: {
      java: {
        en: 'A profile is a named switch for definitions. A room gets a fan or a heater, by profile. It should get a candle only if there is no lamp, which a condition of our own checks. The active profile is `summer`.',
        zh: 'profile 是控制 Bean 定义的具名开关。房间根据 profile 配风扇或暖气。只有在没有电灯时才该配蜡烛，这由我们自己写的条件来检查。当前激活的 profile 是 `summer`。',
      },
      typescript: {
        en: 'A profile is a named switch for definitions. A room gets a fan or a heater, by profile. It should get a candle only if there is no lamp, which a condition of our own checks. The active profile is `summer`.',
        zh: 'profile 是控制 Bean 定义的具名开关。房间根据 profile 配风扇或暖气。只有在没有电灯时才该配蜡烛，这由我们自己写的条件来检查。当前激活的 profile 是 `summer`。',
      },
      xml: {
        en: 'A profile is a named switch for definitions. A room gets a fan, a heater or a candle, by profile. The active profile is `summer`. XML has profiles only: the Java and TypeScript versions also show `@Conditional`.',
        zh: 'profile 是控制 Bean 定义的具名开关。房间根据 profile 配风扇、暖气或蜡烛。当前激活的 profile 是 `summer`。XML 只有 profile；Java 和 TypeScript 版本还演示了 `@Conditional`。',
      },
    },
  },
  tour: [
    {
      at: {
        by: {
          java: { step: { kind: 'condition', subject: 'fan()' } },
          typescript: { step: { kind: 'condition', subject: 'fan()' } },
          xml: { step: { kind: 'profile', expression: 'summer' } },
        },
      },
      panel: 'step',
      text: {
        by: {
          java: {
            en: '`@Profile` is a ready-made condition. It is checked while definitions are registered, long before these beans are made. `summer` is active, so `fan` is in.',
            zh: '`@Profile` 是一个现成的条件。它在注册 Bean 定义时检查，远早于这些 Bean 的创建。`summer` 已激活，所以 `fan` 被保留。',
          },
          typescript: {
            en: '`@Profile` is a ready-made condition. It is checked while definitions are registered, long before these beans are made. `summer` is active, so `fan` is in.',
            zh: '`@Profile` 是一个现成的条件。它在注册 Bean 定义时检查，远早于这些 Bean 的创建。`summer` 已激活，所以 `fan` 被保留。',
          },
          xml: {
            en: 'A profile is checked while the file is read, so it must be set before that. `summer` is active, so this block is read.',
            zh: 'profile 在读取文件时检查，所以必须在此之前设置。`summer` 已激活，因此这一段会被读取。',
          },
        },
      },
    },
    {
      at: {
        by: {
          java: { step: { kind: 'condition', subject: 'heater()' } },
          typescript: { step: { kind: 'condition', subject: 'heater()' } },
          xml: { step: { kind: 'profile', expression: '!summer' } },
        },
      },
      panel: 'definitions',
      predict: {
        ask: {
          en: '`heater` has the profile `!summer`. What becomes of it?',
          zh: '`heater` 的 profile 是 `!summer`。它会怎样？',
        },
        choices: [
          { en: 'It is defined, but lazy', zh: '有定义，但懒加载' },
          { en: 'It is made, but never injected', zh: '会被创建，但不会被注入' },
          { en: 'It is never defined', zh: '根本不会被定义' },
        ],
        answer: 2,
      },
      text: {
        en: '`heater` gets no definition at all. For the container it does not exist, and activating another profile later will not bring it back.',
        zh: '`heater` 根本不会得到 Bean 定义。对容器来说它不存在，之后再激活别的 profile 也不会让它回来。',
      },
    },
    {
      at: {
        by: {
          java: { step: { kind: 'condition', subject: 'candle()' } },
          typescript: { step: { kind: 'condition', subject: 'candle()' } },
        },
      },
      panel: 'definitions',
      predict: {
        ask: {
          en: '`Wiring` defines a lamp. Does `NoLamp` match?',
          zh: '`Wiring` 定义了一盏电灯。`NoLamp` 成立吗？',
        },
        choices: [
          { en: 'No, so there is no candle', zh: '不成立，所以没有蜡烛' },
          { en: 'Yes, so there is a candle', zh: '成立，所以有蜡烛' },
        ],
        answer: 1,
      },
      text: {
        en: 'It matches. A condition sees only the definitions registered so far, and the `@Bean` methods of `Wiring` come after those of `Room`.',
        zh: '条件成立。条件只能看到目前已注册的定义，而 `Wiring` 的 `@Bean` 方法排在 `Room` 的后面。',
      },
    },
    {
      at: { by: { xml: { step: { kind: 'profile', expression: 'winter,!mains' } } } },
      panel: 'step',
      predict: {
        ask: {
          en: 'Is the block for `winter,!mains` read in summer?',
          zh: '夏天时，`winter,!mains` 这一段会被读取吗？',
        },
        choices: [
          { en: 'Yes: one of the two is enough', zh: '会：满足其中一个即可' },
          { en: 'No: both must hold', zh: '不会：两个都必须满足' },
        ],
        answer: 0,
      },
      text: {
        en: 'It is read. A comma means “or”, and `!mains` holds because `mains` is not active.',
        zh: '会被读取。逗号表示“或”，而 `mains` 没有激活，所以 `!mains` 成立。',
      },
    },
    {
      at: {
        by: {
          java: { step: { kind: 'registerDefinition', bean: 'lamp' } },
          typescript: { step: { kind: 'registerDefinition', bean: 'lamp' } },
        },
      },
      panel: 'definitions',
      bean: 'lamp',
      text: {
        en: 'The lamp arrives one step too late. The condition is not asked again, so the candle stays.',
        zh: '电灯晚到了一步。条件不会再次检查，所以蜡烛留了下来。',
      },
    },
    {
      at: 'end',
      panel: 'output',
      text: {
        en: 'The room has a fan, a lamp and a candle. The heater’s constructor never ran.',
        zh: '房间里有风扇、电灯和蜡烛。暖气的构造器从未执行。',
      },
    },
  ],
  takeaway: {
    en: 'Profiles and conditions decide whether a definition is registered at all. A condition that looks at other definitions depends on their order.',
    zh: 'profile 和条件决定的是 Bean 定义要不要注册。如果条件要查看其他定义，结果就取决于注册顺序。',
  },
  exercise: {
    task: {
      by: {
        java: {
          en: 'Get rid of the candle without touching `Room` or `NoLamp`.',
          zh: '不改动 `Room` 和 `NoLamp`，去掉蜡烛。',
        },
        typescript: {
          en: 'Get rid of the candle without touching `Room` or `NoLamp`.',
          zh: '不改动 `Room` 和 `NoLamp`，去掉蜡烛。',
        },
        xml: {
          en: 'Get rid of the candle without touching `beans.xml`. Keep the fan.',
          zh: '不改动 `beans.xml`，去掉蜡烛，并保留风扇。',
        },
      },
    },
    hint: {
      by: {
        java: {
          en: 'Which class has its `@Bean` methods registered first, and who decides that?',
          zh: '哪个类的 `@Bean` 方法先注册？这个顺序是由谁决定的？',
        },
        typescript: {
          en: 'Which class has its `@Bean` methods registered first, and who decides that?',
          zh: '哪个类的 `@Bean` 方法先注册？这个顺序是由谁决定的？',
        },
        xml: { en: 'Several profiles can be active at once.', zh: '可以同时激活多个 profile。' },
      },
    },
    goals: [
      {
        text: { en: 'The candle is considered and turned down', zh: '蜡烛经过检查后被排除' },
        check: {
          by: {
            java: {
              all: [
                { happens: { step: { kind: 'condition', subject: 'candle()', matched: false } } },
                { happens: { step: { kind: 'registerDefinition', bean: 'candle' } }, times: 0 },
              ],
            },
            typescript: {
              all: [
                { happens: { step: { kind: 'condition', subject: 'candle()', matched: false } } },
                { happens: { step: { kind: 'registerDefinition', bean: 'candle' } }, times: 0 },
              ],
            },
            xml: {
              all: [
                {
                  happens: {
                    step: { kind: 'profile', expression: { contains: 'mains' }, accepted: false },
                  },
                },
                { happens: { step: { kind: 'registerDefinition', bean: 'candle' } }, times: 0 },
              ],
            },
          },
        },
      },
      {
        text: { en: '`lamp` and `fan` are still made', zh: '`lamp` 和 `fan` 仍被创建' },
        check: {
          all: [
            { happens: { step: { kind: 'addSingleton', bean: 'lamp' } } },
            { happens: { step: { kind: 'addSingleton', bean: 'fan' } } },
            { verdict: 'starts' },
          ],
        },
      },
    ],
    answer: {
      java: [
        { file: 'Main.java', from: 'Room.class, Wiring.class', to: 'Wiring.class, Room.class' },
      ],
      xml: [{ file: 'Main.java', from: '("summer")', to: '("summer", "mains")' }],
      typescript: [{ file: 'main.ts', from: 'Room, Wiring', to: 'Wiring, Room' }],
    },
  },
};
