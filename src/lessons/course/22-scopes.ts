import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'scopes',
  title: { en: 'Scopes, and one of your own', zh: '作用域与自定义作用域' },
  intro: {
    en: 'A scope decides when a bean is made and who keeps it. Here `desk` is a singleton, `ticket` is a prototype, and `cart` lives in a home-made scope called `guest`.',
    zh: '作用域决定 Bean 何时创建、由谁保存。这里 `desk` 是单例，`ticket` 是原型，`cart` 则属于一个名为 `guest` 的自定义作用域。',
  },
  tour: [
    {
      at: { step: { kind: 'handOver', bean: 'ticket' } },
      panel: 'tiers',
      text: {
        en: '`ticket` is made only because `desk` needs one. It is handed over and enters no tier: the container does not keep a prototype.',
        zh: '`ticket` 之所以被创建，只是因为 `desk` 需要它。它被直接交出，不进入任何一级缓存：容器不保存原型 Bean。',
      },
    },
    {
      at: { step: { kind: 'output', text: { contains: 'serving' } }, nth: 2 },
      panel: 'output',
      bean: 'desk',
      predict: {
        ask: {
          en: '`serve()` is called twice, and first serves ticket 1. Which ticket does the second call serve?',
          zh: '`serve()` 会被调用两次，第一次处理 1 号票。第二次调用处理的是几号票？',
        },
        choices: [
          { en: 'Ticket 2: a prototype is new at each use', zh: '2 号：原型每次使用都是新的' },
          { en: 'Ticket 1 again', zh: '还是 1 号' },
          { en: 'None: the ticket has been destroyed', zh: '没有票：那张票已被销毁' },
        ],
        answer: 1,
      },
      text: {
        en: 'Ticket 1 again. `desk` was injected once, and reading its field does not ask the container for anything. The prototype lives as long as the singleton that holds it.',
        zh: '还是 1 号。`desk` 只被注入过一次，读取字段并不会向容器要任何东西。这个原型对象会和持有它的单例活得一样久。',
      },
    },
    {
      at: { step: { kind: 'createBean', bean: 'ticket', reason: 'lookup' } },
      panel: 'step',
      text: {
        en: 'This time the program calls `getBean`, and a second ticket is made. A prototype is new each time the container is asked for it.',
        zh: '这一次程序调用了 `getBean`，于是创建了第二张票。每向容器请求一次，才会得到一个新的原型对象。',
      },
    },
    {
      at: { step: { kind: 'scoped', action: 'store', bean: 'cart' } },
      panel: 'tiers',
      text: {
        en: 'For `cart`, Spring calls `GuestScope.get` and passes it a factory. The scope has no cart for Ann, so it runs the factory and keeps the result in its own map.',
        zh: '对于 `cart`，Spring 调用 `GuestScope.get` 并传入一个工厂。作用域里还没有 Ann 的购物车，于是它调用工厂，并把结果存进自己的 Map。',
      },
    },
    {
      at: { step: { kind: 'scoped', action: 'hit', bean: 'cart' } },
      panel: 'tiers',
      predict: {
        ask: {
          en: 'Bo gets a cart too. Then Ann comes back: where does her cart come from?',
          zh: 'Bo 也会得到一个购物车。随后 Ann 又来了，她的购物车从哪里来？',
        },
        choices: [
          { en: 'From tier 1', zh: '来自一级缓存' },
          { en: 'It is made again', zh: '重新创建' },
          { en: 'From the map in `GuestScope`', zh: '来自 `GuestScope` 的 Map' },
        ],
        answer: 2,
      },
      text: {
        en: 'The scope finds her cart and does not run the factory. Spring knows how to make the bean, but the scope alone decides when.',
        zh: '作用域找到了她的购物车，没有调用工厂。Spring 知道怎样创建这个 Bean，但何时创建完全由作用域决定。',
      },
    },
  ],
  takeaway: {
    en: 'A scope is consulted when the container is asked for a bean, not when you use an object that you already hold. A custom scope is little more than a map and a rule for its keys.',
    zh: '作用域只在向容器请求 Bean 时起作用，使用已经拿到的对象时并不起作用。自定义作用域不过是一个 Map 加上一条决定键的规则。',
  },
  exercise: {
    task: {
      en: 'Make each `serve()` get a new ticket from the container. `desk` must stay a singleton.',
      zh: '让每次 `serve()` 都从容器得到一张新票。`desk` 必须仍是单例。',
    },
    hint: {
      by: {
        java: {
          en: 'Inject a way to ask for a ticket: `ObjectProvider<Ticket>` has `getObject()`.',
          zh: '改为注入一种“要票的办法”：`ObjectProvider<Ticket>` 提供了 `getObject()`。',
        },
        xml: {
          en: 'With `<lookup-method name="…" bean="…"/>`, Spring overrides a method so that each call asks the container.',
          zh: '使用 `<lookup-method name="…" bean="…"/>`，Spring 会重写该方法，使每次调用都向容器请求 Bean。',
        },
        typescript: {
          en: 'Inject a way to ask for a ticket: `ObjectProvider<Ticket>` has `getObject()`.',
          zh: '改为注入一种“要票的办法”：`ObjectProvider<Ticket>` 提供了 `getObject()`。',
        },
      },
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: { en: 'One singleton `desk` is made', zh: '只创建一个单例 `desk`' },
        check: {
          happens: { step: { kind: 'createBean', bean: 'desk', scope: 'singleton' } },
          times: 1,
        },
      },
      {
        text: {
          en: 'The container makes a new ticket for each call',
          zh: '容器为每次调用创建一张新票',
        },
        check: {
          inOrder: [
            { step: { kind: 'instantiate', bean: { contains: 'ticket' } } },
            { step: { kind: 'output', text: { contains: 'serving' } } },
            { step: { kind: 'instantiate', bean: { contains: 'ticket' } } },
            { step: { kind: 'output', text: { contains: 'serving' } } },
          ],
        },
      },
    ],
    answer: {
      java: [
        {
          file: 'Main.java',
          from: '@Autowired Ticket ticket;',
          to: '@Autowired ObjectProvider<Ticket> tickets;',
        },
        { file: 'Main.java', from: 'ticket.number()', to: 'tickets.getObject().number()' },
      ],
      xml: [
        {
          file: 'beans.xml',
          from: '<property name="ticket" ref="ticket"/>',
          to: '<lookup-method name="getTicket" bean="ticket"/>',
        },
      ],
      typescript: [
        {
          file: 'main.ts',
          from: 'AnnotationConfigApplicationContext,',
          to: 'AnnotationConfigApplicationContext, type ObjectProvider,',
        },
        { file: 'main.ts', from: 'ticket!: Ticket;', to: 'tickets!: ObjectProvider<Ticket>;' },
        { file: 'main.ts', from: 'this.ticket.number()', to: 'this.tickets.getObject().number()' },
      ],
    },
  },
};
