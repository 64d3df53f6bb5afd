import type { Lesson } from '../lesson';

const annotatedHint = {
  en: 'Two things are missing: `Oven` in the call to `register`, and an `@Autowired` field for it in `Cafe`.',
  zh: '还缺两样东西：`register` 调用里的 `Oven`，以及 `Cafe` 里一个带 `@Autowired` 的对应字段。',
};

export const lesson: Lesson = {
  id: 'definition-to-object',
  title: { en: 'From definition to object', zh: '从定义到对象' },
  intro: {
    en: 'A cafe needs a grinder, yet this program never creates either. It describes them, and Spring’s container builds and connects them. Such objects are called beans. The whole run is recorded, so you can step forwards and back as you like.',
    zh: '咖啡馆需要一台磨豆机，可这个程序自己并没有创建它们。它只负责描述，由 Spring 容器来创建并把它们连接起来。这样的对象叫作 Bean。整个运行过程都已录下，你可以随意前进和后退。',
  },
  tour: [
    {
      at: { step: { kind: 'registerDefinition', bean: 'grinder' } },
      panel: 'definitions',
      bean: 'grinder',
      text: {
        en: 'The container starts from definitions: recipes that give a bean’s name and class. This panel lists them. `cafe` and `grinder` have one each, but neither object exists yet.',
        zh: '容器从 Bean 定义开始：它像一份配方，写明 Bean 的名称和类。这个面板列出了所有定义。`cafe` 和 `grinder` 各有一份，但两个对象都还不存在。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'cafe' } },
      panel: 'graph',
      bean: 'cafe',
      predict: {
        ask: {
          en: '`refresh()` turns definitions into objects. The cafe needs the grinder. Whose constructor runs first?',
          zh: '`refresh()` 把定义变成对象。咖啡馆需要磨豆机，谁的构造器先执行？',
        },
        choices: [
          { en: 'The grinder’s, because it is needed', zh: '磨豆机的，因为它被依赖' },
          { en: 'The cafe’s, because it was defined first', zh: '咖啡馆的，因为它先定义' },
          { en: 'Neither, until `getBean` is called', zh: '都不执行，直到调用 `getBean`' },
        ],
        answer: 1,
      },
      text: {
        en: 'Spring takes the definitions in order, and the cafe’s constructor asks for nothing, so it runs first, with no grinder yet. The graph shows each bean’s state. An arrow points from a bean to what it needs.',
        zh: 'Spring 按顺序处理定义，而咖啡馆的构造器不需要任何参数，所以先构造咖啡馆，此时它还没有磨豆机。依赖图显示每个 Bean 的状态，箭头从一个 Bean 指向它所需要的 Bean。',
      },
    },
    {
      at: { step: { kind: 'instantiate', bean: 'grinder' } },
      panel: 'timeline',
      bean: 'grinder',
      text: {
        en: 'The cafe needs its grinder now, so Spring leaves it half built and makes one. The timeline nests these steps inside the cafe’s. Click any row to go there: every panel follows.',
        zh: '咖啡馆现在需要磨豆机，于是 Spring 先把它放在一边，转去创建磨豆机。时间线把这些步骤嵌套在咖啡馆的步骤之内。点击任意一行即可跳过去，所有面板都会跟着变化。',
      },
    },
    {
      at: { step: { kind: 'inject', bean: 'cafe' } },
      panel: 'bean',
      bean: 'cafe',
      text: {
        en: 'Spring puts the finished grinder into the cafe. This is dependency injection. The bean’s details show its fields at this step, and the number after `#` tells one object from another.',
        zh: 'Spring 把创建好的磨豆机放进咖啡馆，这就是依赖注入。Bean 详情显示它在这一步的字段值，`#` 后面的编号用来区分不同的对象。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'cafe' } },
      panel: 'tiers',
      bean: 'cafe',
      text: {
        en: 'The finished cafe joins the grinder in tier 1, the cache where the container keeps its shared objects, the singletons. Tiers 2 and 3 are for unfinished beans, and have a later lesson.',
        zh: '创建完成的咖啡馆和磨豆机一样进入一级缓存，容器把共享的对象（即单例）都保存在这里。二级和三级缓存用于尚未完成的 Bean，后面的课程会讲到。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'coffee' } }, nth: -1 },
      panel: 'output',
      predict: {
        ask: {
          en: 'The program asks for the cafe twice with `getBean`. How many cafes are built in all?',
          zh: '程序用 `getBean` 获取了两次咖啡馆。总共会创建几个咖啡馆？',
        },
        choices: [
          { en: 'One', zh: '一个' },
          { en: 'Two, one for each call', zh: '两个，每次调用一个' },
          { en: 'Three, with the one from `refresh()`', zh: '三个，加上 `refresh()` 创建的那个' },
        ],
        answer: 0,
      },
      text: {
        en: 'The output has two coffees but one `new Cafe`: both calls got the object in tier 1. There is no `new Oven`, because a class with no definition is not a bean.',
        zh: '输出里有两杯咖啡，却只有一次 `new Cafe`：两次调用拿到的都是一级缓存里的那个对象。输出里没有 `new Oven`，因为没有定义的类不是 Bean。',
      },
    },
  ],
  takeaway: {
    en: 'You give the container definitions. It constructs each bean, injects what the bean needs, and by default keeps one object to share.',
    zh: '你把定义交给容器。容器构造每个 Bean，注入它所需的依赖，并且默认只保留一个对象供大家共享。',
  },
  exercise: {
    task: {
      en: 'The cafe wants to bake. Make a bean `oven`, and have Spring inject it into the cafe. Type in the editor: the program runs again after each change.',
      zh: '咖啡馆想做烘焙。添加一个名为 `oven` 的 Bean，并让 Spring 把它注入咖啡馆。直接在编辑器里修改，每次改动后程序都会重新运行。',
    },
    hint: {
      by: {
        java: annotatedHint,
        typescript: annotatedHint,
        xml: {
          en: 'Add a `<bean>` for `Oven`, and a second `<property>` in the cafe that refers to it. `Cafe` already has the setter.',
          zh: '为 `Oven` 添加一个 `<bean>`，再在咖啡馆里加一个引用它的 `<property>`。`Cafe` 已经有对应的 setter。',
        },
      },
    },
    goals: [
      {
        text: { en: 'Spring constructs an `Oven`', zh: 'Spring 构造了 `Oven`' },
        check: { happens: { step: { kind: 'instantiate', call: 'new Oven()' } } },
      },
      {
        text: {
          en: 'The cafe gets the oven as well as the grinder',
          zh: '咖啡馆同时得到烤箱和磨豆机',
        },
        check: {
          all: [
            { happens: { step: { kind: 'registerDependent', bean: 'oven', dependent: 'cafe' } } },
            {
              happens: { step: { kind: 'registerDependent', bean: 'grinder', dependent: 'cafe' } },
            },
          ],
        },
      },
      { text: { en: 'The program starts', zh: '程序能启动' }, check: { verdict: 'starts' } },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: 'Grinder grinder;',
          to: 'Grinder grinder;\n  @Autowired Oven oven;',
        },
        { file: 'Main.java', from: 'Grinder.class', to: 'Grinder.class, Oven.class' },
      ],
      typescript: [
        {
          file: 'main.ts',
          from: 'grinder!: Grinder;',
          to: 'grinder!: Grinder;\n  @Autowired oven!: Oven;',
        },
        { file: 'main.ts', from: '(Cafe, Grinder)', to: '(Cafe, Grinder, Oven)' },
      ],
      xml: [
        {
          file: 'beans.xml',
          from: '  </bean>',
          to: '    <property name="oven" ref="oven"/>\n  </bean>\n\n  <bean id="oven" class="Oven"/>',
        },
      ],
    },
  },
};
