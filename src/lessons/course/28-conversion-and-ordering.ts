import type { Lesson } from '../lesson';

const javaHint = {
  en: 'Define a `ConversionServiceFactoryBean`, from `org.springframework.context.support`. As with `messageSource`, the bean’s name matters.',
  zh: '定义一个 `ConversionServiceFactoryBean`（位于 `org.springframework.context.support`）。和 `messageSource` 一样，Bean 的名字很关键。',
};

export const lesson: Lesson = {
  id: 'conversion-and-ordering',
  title: { en: 'Type conversion and ordering', zh: '类型转换与排序' },
  intro: {
    en: '`laundry` is configured with text, but wants a number and a list. It also collects every `Task` bean. `Dry` is registered before `Wash`, and their `@Order` says the opposite.',
    zh: '`laundry` 的配置是文本，而它需要的是数字和列表。它还会收集所有 `Task` Bean。`Dry` 比 `Wash` 先注册，但它们的 `@Order` 正好相反。',
  },
  tour: [
    {
      at: { step: { kind: 'inject', bean: 'laundry', point: { name: 'degrees' } } },
      panel: 'bean',
      bean: 'laundry',
      text: {
        en: 'The text `40` has become an `int`. With no set-up, Spring converts text with its built-in property editors.',
        zh: '文本 `40` 变成了 `int`。不做任何配置时，Spring 用内置的属性编辑器来转换文本。',
      },
    },
    {
      at: { step: { kind: 'inject', bean: 'laundry', point: { name: 'fabrics' } } },
      panel: 'bean',
      bean: 'laundry',
      predict: {
        ask: {
          en: 'What does `wool,silk` become as a `List` of strings?',
          zh: '把 `wool,silk` 转换成字符串的 `List`，结果是什么？',
        },
        choices: [
          { en: 'Two items', zh: '两个元素' },
          { en: 'One item, comma and all', zh: '一个元素，连逗号一起' },
          { en: 'A conversion error', zh: '转换出错' },
        ],
        answer: 1,
      },
      text: {
        en: 'One item. The editor for lists wraps the text and does not split it. A `ConversionService` would split it, but a plain context has none unless you, or Spring Boot, add one.',
        zh: '只有一个元素。列表的属性编辑器只是把文本包进列表，并不拆分。`ConversionService` 会拆分，但普通的上下文默认没有它，需要你自己提供（Spring Boot 就提供了一个）。',
      },
    },
    {
      at: { step: { kind: 'inject', bean: 'laundry', point: { name: 'tasks' } } },
      panel: 'bean',
      bean: 'laundry',
      text: {
        en: '`dry` was created first, yet `wash` leads the list. `@Order` sorts an injected list, lowest number first. It did not change the order in which these beans were made.',
        zh: '`dry` 先被创建，列表里却是 `wash` 在前。`@Order` 决定注入列表的顺序，数字小的在前；它并没有改变这些 Bean 的创建顺序。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'plain:' } } },
      panel: 'output',
      predict: {
        ask: {
          en: 'The program sorts `[Dry, Wash]` with Spring’s `OrderComparator`. What comes out?',
          zh: '程序用 Spring 的 `OrderComparator` 对 `[Dry, Wash]` 排序。结果是什么？',
        },
        choices: [
          { en: '`[Wash, Dry]`, as `@Order` says', zh: '`[Wash, Dry]`，与 `@Order` 一致' },
          { en: 'An exception: they are not `Ordered`', zh: '抛出异常：它们没有实现 `Ordered`' },
          { en: '`[Dry, Wash]`, unchanged', zh: '`[Dry, Wash]`，保持不变' },
        ],
        answer: 2,
      },
      text: {
        en: '`OrderComparator` does not read `@Order`. It knows only the interfaces `Ordered` and `PriorityOrdered`, so these two tie and stay where they were.',
        zh: '`OrderComparator` 不读取 `@Order`。它只认 `Ordered` 和 `PriorityOrdered` 接口，所以这两个对象不分先后，保持原位。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'annotation-aware:' } } },
      panel: 'output',
      text: {
        en: 'Its subclass `AnnotationAwareOrderComparator` does read the annotation. A context with annotation support uses this one for injected lists.',
        zh: '它的子类 `AnnotationAwareOrderComparator` 才会读取注解。启用了注解支持的上下文正是用它给注入的列表排序。',
      },
    },
  ],
  takeaway: {
    en: 'Built-in property editors convert text, but a bean named `conversionService` is asked before them. `@Order` counts only where the code that sorts reads annotations.',
    zh: '文本由内置的属性编辑器转换，但名为 `conversionService` 的 Bean 会先于它们被询问。只有当负责排序的代码会读取注解时，`@Order` 才起作用。',
  },
  exercise: {
    task: {
      en: 'Give the context a conversion service, so that the same text `wool,silk` becomes two items.',
      zh: '给上下文添加一个转换服务，让同样的文本 `wool,silk` 变成两个元素。',
    },
    hint: {
      by: {
        java: javaHint,
        xml: javaHint,
        typescript: {
          en: 'Define a `ConversionServiceFactoryBean`, imported from `beanscope/spring`. As with `messageSource`, the bean’s name matters.',
          zh: '定义一个 `ConversionServiceFactoryBean`（从 `beanscope/spring` 导入）。和 `messageSource` 一样，Bean 的名字很关键。',
        },
      },
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: {
          en: 'The conversion service is ready before `laundry` is made',
          zh: '转换服务在 `laundry` 创建之前就绪',
        },
        check: {
          inOrder: [
            { step: { kind: 'addSingleton', bean: 'conversionService' } },
            { step: { kind: 'createBean', bean: 'laundry' } },
          ],
        },
      },
      {
        text: {
          en: '`fabrics` is given `wool` and `silk` as separate items',
          zh: '注入 `fabrics` 的是 `wool` 和 `silk` 两个独立元素',
        },
        check: {
          happens: {
            step: {
              kind: 'inject',
              bean: 'laundry',
              point: { name: 'fabrics' },
              value: { kind: 'list', items: [{ text: '"wool"' }, { text: '"silk"' }] },
            },
          },
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: 'public class Main',
          to: '@Configuration\nclass Config {\n  @Bean\n  ConversionServiceFactoryBean conversionService() {\n    return new ConversionServiceFactoryBean();\n  }\n}\n\npublic class Main',
        },
        { file: 'Main.java', from: 'Dry.class,', to: 'Config.class, Dry.class,' },
      ],
      xml: [
        {
          file: 'beans.xml',
          from: '<bean id="dry"',
          to: '<bean id="conversionService"\n    class="org.springframework.context.support.ConversionServiceFactoryBean"/>\n\n  <bean id="dry"',
        },
      ],
      typescript: [
        {
          file: 'main.ts',
          from: 'AnnotationConfigApplicationContext,',
          to: 'AnnotationConfigApplicationContext, Bean, Configuration, ConversionServiceFactoryBean,',
        },
        {
          file: 'main.ts',
          from: 'function show',
          to: '@Configuration\nclass Config {\n  @Bean\n  conversionService(): ConversionServiceFactoryBean {\n    return new ConversionServiceFactoryBean();\n  }\n}\n\nfunction show',
        },
        { file: 'main.ts', from: '  Dry,', to: '  Config,\n  Dry,' },
      ],
    },
  },
};
