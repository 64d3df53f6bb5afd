import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'scanning',
  title: { en: 'Scanning, filters and metadata', zh: '扫描、过滤器与元数据' },
  intro: {
    en: 'The package `shop` has three classes. `Till` and `OldTill` are components, and `Scale` is not. Each prints “wakes up” from a static block. The filter `SkipOld` prints each class that the scan shows it.',
    zh: '`shop` 包里有三个类：`Till` 和 `OldTill` 是组件，`Scale` 不是。每个类都在静态代码块里打印“wakes up”。过滤器 `SkipOld` 会打印扫描交给它的每个类。',
  },
  tour: [
    {
      at: { step: { kind: 'scan', basePackage: 'shop' } },
      panel: 'editor',
      text: {
        by: {
          java: {
            en: '`@ComponentScan` is carried out by a registry post-processor, in phase 5. It goes through every class file in `shop` and below.',
            zh: '`@ComponentScan` 由一个注册表后置处理器在第 5 阶段执行。它会遍历 `shop` 及其子包中的每个类文件。',
          },
          xml: {
            en: '`<context:component-scan>` is carried out while the XML is read, in phase 2. It goes through every class file in `shop` and below.',
            zh: '`<context:component-scan>` 在第 2 阶段读取 XML 时执行。它会遍历 `shop` 及其子包中的每个类文件。',
          },
        },
      },
    },
    {
      at: { step: { kind: 'output', text: 'reading shop.OldTill' } },
      panel: 'output',
      text: {
        en: 'A filter is given a `MetadataReader`, not a `Class`: names and annotations, read from the bytes of the file. Exclude filters are asked first, so `OldTill` is out despite its `@Component`.',
        zh: '过滤器拿到的是 `MetadataReader` 而不是 `Class`：里面是从文件字节中读出的类名和注解。排除过滤器最先被询问，所以 `OldTill` 虽有 `@Component` 仍被排除。',
      },
    },
    {
      at: { step: { kind: 'registerDefinition', bean: 'till' } },
      panel: 'definitions',
      bean: 'till',
      predict: {
        ask: {
          en: 'How many of the three classes does the scan load into the JVM?',
          zh: '扫描会把这三个类中的几个加载进 JVM？',
        },
        choices: [
          { en: 'All three, to read their annotations', zh: '三个都加载，以便读取注解' },
          { en: 'The two components', zh: '两个组件' },
          { en: 'None', zh: '一个也不加载' },
        ],
        answer: 2,
      },
      text: {
        en: 'The scan has loaded none of them: the definition of `till` holds only the name of its class. `Scale` was read too, but the default include filter wants `@Component`.',
        zh: '扫描没有加载其中任何一个类：`till` 的定义里只有类名。`Scale` 也被读取了，但默认的包含过滤器要求有 `@Component`。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'Till wakes up' } },
      panel: 'step',
      bean: 'till',
      text: {
        en: '`Till` is loaded after the scan, when the container needs the type of `till`. Its static block runs later still: now, for the first object.',
        zh: '`Till` 是在扫描之后、容器需要知道 `till` 的类型时才加载的。它的静态代码块执行得更晚：直到现在创建第一个对象时才执行。',
      },
    },
    {
      at: 'end',
      panel: 'output',
      text: {
        en: '`OldTill` and `Scale` never wake up. Spring read their files and left the classes alone.',
        zh: '`OldTill` 和 `Scale` 始终没有醒来。Spring 只读了它们的文件，没有动这两个类。',
      },
    },
  ],
  takeaway: {
    en: 'A scan reads class files as data, and does not load every class. A class becomes a definition if no exclude filter matches it and an include filter does.',
    zh: '扫描把类文件当作数据来读，并不会加载每个类。一个类不被任何排除过滤器匹配、又被某个包含过滤器匹配时，才会成为 Bean 定义。',
  },
  exercise: {
    task: {
      en: 'Suppose that `Scale` comes from a library and you cannot edit it. Make the scan pick it up.',
      zh: '假设 `Scale` 来自第三方库，你不能修改它。请让扫描把它也收进来。',
    },
    hint: {
      by: {
        java: {
          en: 'Add `includeFilters` to the scan. A filter of type `REGEX` has a `pattern` for the full class name.',
          zh: '给扫描加上 `includeFilters`。`REGEX` 类型的过滤器用 `pattern` 匹配类的全名。',
        },
        xml: {
          en: 'Put a `<context:include-filter>` before the exclude filter. Its `type` may be `regex` or `assignable`.',
          zh: '在排除过滤器之前加一个 `<context:include-filter>`，`type` 可以是 `regex` 或 `assignable`。',
        },
      },
    },
    goals: [
      {
        text: { en: 'The scan registers `scale`', zh: '扫描注册了 `scale`' },
        check: {
          all: [
            {
              happens: {
                step: { kind: 'registerDefinition', bean: 'scale' },
                within: { kind: 'scan' },
              },
            },
            { verdict: 'starts' },
          ],
        },
      },
      {
        text: {
          en: '`till` is still in, and `oldTill` still out',
          zh: '`till` 仍被收入，`oldTill` 仍被排除',
        },
        check: {
          all: [
            { happens: { step: { kind: 'addSingleton', bean: 'till' } } },
            { happens: { step: { kind: 'registerDefinition', bean: 'oldTill' } }, times: 0 },
          ],
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: '    excludeFilters =',
          to: '    includeFilters = @ComponentScan.Filter(\n        type = FilterType.REGEX, pattern = ".*Scale"),\n    excludeFilters =',
        },
      ],
      xml: [
        {
          file: 'beans.xml',
          from: '    <context:exclude-filter',
          to: '    <context:include-filter type="regex" expression=".*Scale"/>\n    <context:exclude-filter',
        },
      ],
    },
  },
};
