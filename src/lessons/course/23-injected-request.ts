import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'injected-request',
  title: { en: 'The injected request', zh: '注入的 request' },
  intro: {
    en: 'The singleton `clerk` takes an `HttpServletRequest` in its constructor, long before any request arrives. A small stand-in for a web server then sends two requests.',
    zh: '单例 `clerk` 在构造器中接收一个 `HttpServletRequest`，而那时还没有任何请求到来。随后，一个模拟 Web 服务器的小程序发来两个请求。',
  },
  tour: [
    {
      at: { step: { kind: 'instantiate', bean: 'clerk' } },
      panel: 'bean',
      bean: 'clerk',
      predict: {
        ask: {
          en: 'There is no request yet, and no bean of that type. What does the constructor get?',
          zh: '现在既没有请求，也没有这个类型的 Bean。构造器会得到什么？',
        },
        choices: [
          { en: '`null`', zh: '`null`' },
          { en: 'A proxy', zh: '一个代理' },
          { en: 'Nothing: start-up fails', zh: '什么也得不到：启动失败' },
        ],
        answer: 1,
      },
      text: {
        en: 'It gets a proxy. A web context has a ready-made value for this type, which is not a bean. The proxy holds no request: it looks for one at each call.',
        zh: '得到的是一个代理。Web 上下文为这个类型准备了一个现成的值，它并不是 Bean。代理本身不持有请求，而是在每次调用时去查找。',
      },
    },
    {
      at: { step: { kind: 'scope', action: 'start', scope: 'request' } },
      panel: 'step',
      text: {
        en: 'A request arrives. The server binds it to the current thread through `RequestContextHolder`, as Spring’s `DispatcherServlet` does in a real application.',
        zh: '请求到来了。服务器通过 `RequestContextHolder` 把它绑定到当前线程；在真实应用中，这件事由 Spring 的 `DispatcherServlet` 来做。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'serving /cake' } },
      panel: 'output',
      predict: {
        ask: {
          en: 'After `/tea`, the same `clerk` serves `/cake`, and its field has not changed. Which URI does it read?',
          zh: '处理完 `/tea`，同一个 `clerk` 接着处理 `/cake`，它的字段没有变过。它读到的是哪个 URI？',
        },
        choices: [
          { en: '`/cake`', zh: '`/cake`' },
          { en: '`/tea`, from the first request', zh: '第一个请求的 `/tea`' },
          { en: '`null`', zh: '`null`' },
        ],
        answer: 0,
      },
      text: {
        en: 'The proxy forwards each call to the request of the calling thread. That is why one singleton can serve many requests, even at the same time.',
        zh: '代理把每次调用转发给调用线程上的那个请求。正因如此，一个单例可以处理许多请求，甚至同时处理。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'notes: [/tea, /cake]' } },
      panel: 'output',
      bean: 'notes',
      text: {
        en: '`notes` has no such protection. It is an ordinary singleton, so the second request sees what the first one wrote.',
        zh: '`notes` 没有这层保护。它是普通的单例，所以第二个请求看到了第一个请求写下的内容。',
      },
    },
    {
      at: { step: { kind: 'output', text: 'no request on this thread' } },
      panel: 'output',
      text: {
        en: 'Outside a request the proxy has nothing to forward to, and throws `IllegalStateException`. The same happens on a background thread with no request bound to it.',
        zh: '在请求之外，代理没有可转发的对象，于是抛出 `IllegalStateException`。在没有绑定请求的后台线程上也是如此。',
      },
    },
  ],
  takeaway: {
    en: 'The injected request is a proxy that finds the current thread’s request at each call. A proxy can do the same for a short-lived bean of your own: it is called a scoped proxy.',
    zh: '注入的 request 是一个代理，每次调用时查找当前线程的请求。代理也能为你自己的短生命周期 Bean 做同样的事，这叫作用域代理。',
  },
  exercise: {
    task: {
      en: 'Give each request its own `notes`. `clerk` must stay a singleton.',
      zh: '让每个请求拥有自己的 `notes`。`clerk` 必须仍是单例。',
    },
    hint: {
      by: {
        java: {
          en: 'The `request` scope alone fails at start-up, when there is no request. `clerk` needs a proxy too: look at `proxyMode` of `@Scope`, or at `@RequestScope`.',
          zh: '只改成 `request` 作用域会启动失败，因为那时还没有请求。`clerk` 还需要一个代理：看看 `@Scope` 的 `proxyMode`，或者 `@RequestScope`。',
        },
        xml: {
          en: '`scope="request"` alone fails at start-up, when there is no request. `clerk` needs a proxy too: look at `<aop:scoped-proxy/>`.',
          zh: '只写 `scope="request"` 会启动失败，因为那时还没有请求。`clerk` 还需要一个代理：看看 `<aop:scoped-proxy/>`。',
        },
        typescript: {
          en: 'The `request` scope alone fails at start-up, when there is no request. `clerk` needs a proxy too: look at `proxyMode` of `@Scope`, or at `@RequestScope`.',
          zh: '只改成 `request` 作用域会启动失败，因为那时还没有请求。`clerk` 还需要一个代理：看看 `@Scope` 的 `proxyMode`，或者 `@RequestScope`。',
        },
      },
    },
    goals: [
      {
        text: { en: 'The program runs to its end', zh: '程序正常运行到结束' },
        check: { verdict: 'starts' },
      },
      {
        text: { en: 'One singleton `clerk` is made', zh: '只创建一个单例 `clerk`' },
        check: {
          happens: { step: { kind: 'createBean', bean: 'clerk', scope: 'singleton' } },
          times: 1,
        },
      },
      {
        text: { en: 'Each request stores its own `notes`', zh: '每个请求保存自己的 `notes`' },
        check: {
          all: [
            {
              happens: {
                step: {
                  kind: 'scoped',
                  action: 'store',
                  bean: { contains: 'notes' },
                  store: 'request 1',
                },
              },
            },
            {
              happens: {
                step: {
                  kind: 'scoped',
                  action: 'store',
                  bean: { contains: 'notes' },
                  store: 'request 2',
                },
              },
            },
          ],
        },
      },
    ],
    answer: {
      java: [{ file: 'Main.java', from: 'class Notes', to: '@RequestScope\nclass Notes' }],
      xml: [
        {
          file: 'beans.xml',
          from: 'class="Notes"/>',
          to: 'class="Notes" scope="request">\n    <aop:scoped-proxy/>\n  </bean>',
        },
      ],
      typescript: [
        {
          file: 'main.ts',
          from: 'GenericWebApplicationContext,',
          to: 'GenericWebApplicationContext, RequestScope,',
        },
        { file: 'main.ts', from: 'class Notes', to: '@RequestScope\nclass Notes' },
      ],
    },
  },
};
