import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'cycle',
  title: { en: 'A cycle', zh: '循环依赖' },
  intro: {
    en: 'The hen needs the egg and the egg needs the hen, so neither can be finished first. The barn needs nothing. Watch the three singleton caches, called tiers: tier 1 holds the finished beans.',
    zh: '母鸡需要鸡蛋，鸡蛋也需要母鸡，谁都没法等对方先完成。谷仓则什么都不需要。请留意三级单例缓存：一级缓存存放已完成的 Bean。',
  },
  tour: [
    {
      at: { step: { kind: 'addSingletonFactory', bean: 'barn' } },
      panel: 'tiers',
      bean: 'barn',
      predict: {
        ask: {
          en: '`barn` is in no cycle. Does it enter tier 3?',
          zh: '`barn` 不在任何循环依赖中。它会进入三级缓存吗？',
        },
        choices: [
          {
            en: 'No: a bean enters only once a cycle is found',
            zh: '不会：发现循环依赖后 Bean 才会进入',
          },
          { en: 'No: only beans with dependencies enter', zh: '不会：只有带依赖的 Bean 才会进入' },
          { en: 'Yes', zh: '会' },
        ],
        answer: 2,
      },
      text: {
        en: 'It does. Right after its constructor, every singleton leaves a small factory in tier 3 that can hand it out unfinished. Spring does not look for cycles first: it prepares for one every time.',
        zh: '会。每个单例在构造器执行完之后，都会在三级缓存里留下一个小工厂，用来交出尚未完成的自己。Spring 并不先检测循环依赖，而是每次都做好准备。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'barn' } },
      panel: 'tiers',
      bean: 'barn',
      text: {
        en: 'Nobody asked for `barn` meanwhile. It goes straight to tier 1, and its factory is thrown away unused.',
        zh: '这期间没有人获取 `barn`。它直接进入一级缓存，那个工厂没用过就被丢弃了。',
      },
    },
    {
      at: { step: { kind: 'addSingletonFactory', bean: 'egg' } },
      panel: 'tiers',
      bean: 'egg',
      text: {
        en: '`hen` is constructed and waits for its egg, so `egg` is made inside the making of `hen`. Both are in tier 3, and no cycle has been noticed yet.',
        zh: '`hen` 已经实例化，正等着鸡蛋，所以 `egg` 的创建嵌套在 `hen` 的创建之中。两者都在三级缓存里，而此时循环依赖还没被察觉。',
      },
    },
    {
      at: { step: { kind: 'earlyReference', bean: 'hen' } },
      panel: 'tiers',
      bean: 'hen',
      predict: {
        ask: {
          en: 'Now `egg` asks for `hen`. What does it get?',
          zh: '现在 `egg` 要获取 `hen`。它会得到什么？',
        },
        choices: [
          { en: 'A second `Hen`', zh: '第二个 `Hen`' },
          { en: 'The unfinished hen', zh: '尚未完成的母鸡' },
          { en: '`null`, to be filled in later', zh: '`null`，稍后再补上' },
        ],
        answer: 1,
      },
      text: {
        en: '`hen` is not in tier 1 or 2, so its factory in tier 3 runs. The result, an early reference to the unfinished hen, moves to tier 2 and goes to `egg`.',
        zh: '`hen` 不在一级或二级缓存中，于是它在三级缓存里的工厂被调用。得到的早期引用指向尚未完成的母鸡，它被移入二级缓存，并交给 `egg`。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'hen is wired' } } },
      panel: 'bean',
      bean: 'hen',
      text: {
        en: 'This is the price. The egg’s init method runs while its hen still has no egg.',
        zh: '这就是代价：鸡蛋的初始化方法执行时，它持有的母鸡还没有鸡蛋。',
      },
    },
    {
      at: { step: { kind: 'addSingleton', bean: 'hen' } },
      panel: 'tiers',
      bean: 'hen',
      text: {
        en: '`hen` gets the finished egg and moves from tier 2 to tier 1. It is the very object that `egg` already holds, so the circle is closed.',
        zh: '`hen` 拿到已完成的鸡蛋，从二级缓存移入一级缓存。它正是 `egg` 早已持有的那个对象，循环就此闭合。',
      },
    },
  ],
  takeaway: {
    en: 'Every singleton that Spring creates enters tier 3, cycle or not, unless circular references are switched off. Only one that is asked for while unfinished reaches tier 2.',
    zh: '只要没有禁用循环引用，无论有没有循环依赖，Spring 创建的每个单例都会进入三级缓存。只有在完成之前就被获取的单例才会进入二级缓存。',
  },
  exercise: {
    task: {
      en: 'Make the egg’s `check` see a finished hen. Keep the cycle.',
      zh: '让鸡蛋的 `check` 看到一只已完成的母鸡，同时保留循环依赖。',
    },
    hint: {
      en: 'In this cycle, the bean that is begun first is finished last.',
      zh: '在这个循环里，最先开始创建的 Bean 最后完成。',
    },
    goals: [
      {
        text: {
          en: '`hen` is in tier 1 before `check` prints `true`',
          zh: '`hen` 进入一级缓存之后，`check` 才打印 `true`',
        },
        check: {
          all: [
            {
              inOrder: [
                { step: { kind: 'addSingleton', bean: 'hen' } },
                { step: { kind: 'output', text: 'hen is wired: true' } },
              ],
            },
            { verdict: 'starts' },
          ],
        },
      },
      {
        text: { en: 'Each is still injected into the other', zh: '两者仍然互相注入' },
        check: {
          all: [
            { happens: { step: { kind: 'registerDependent', bean: 'hen', dependent: 'egg' } } },
            { happens: { step: { kind: 'registerDependent', bean: 'egg', dependent: 'hen' } } },
          ],
        },
      },
    ],
    answer: {
      java: [{ file: 'Main.java', from: 'Hen.class, Egg.class', to: 'Egg.class, Hen.class' }],
      typescript: [{ file: 'main.ts', from: '  Hen,\n  Egg,', to: '  Egg,\n  Hen,' }],
      xml: [
        {
          file: 'beans.xml',
          from: '  <bean id="hen" class="Hen">\n    <property name="egg" ref="egg"/>\n  </bean>\n\n',
          to: '',
        },
        {
          file: 'beans.xml',
          from: '</beans>',
          to: '\n  <bean id="hen" class="Hen">\n    <property name="egg" ref="egg"/>\n  </bean>\n</beans>',
        },
      ],
    },
  },
};
