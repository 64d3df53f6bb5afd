import type { Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'lifecycle-and-destruction',
  title: { en: 'Starting, stopping and destroying', zh: '启动、停止与销毁' },
  intro: {
    en: 'A bakery has an oven and a door. Both are `SmartLifecycle` beans, which the context starts and stops. `tray` is a prototype: a new one is made each time it is asked for. All three have a `destroy` method.',
    zh: '面包店有一个烤箱和一扇门。两者都是 `SmartLifecycle` Bean，由上下文负责启动和停止。`tray` 是原型：每次获取都会新建一个。三者都有 `destroy` 方法。',
  },
  tour: [
    {
      at: { step: { kind: 'phase', phase: 'finishRefresh' } },
      panel: 'phases',
      text: {
        en: 'Both singletons are made, but neither runs yet. Starting is left to the last phase of `refresh()`, when everything is wired.',
        zh: '两个单例都已创建，但都还没运行。启动被留到 `refresh()` 的最后一个阶段，那时一切都已装配完毕。',
      },
    },
    {
      at: { step: { kind: 'callback', bean: 'door', role: 'start' } },
      panel: 'step',
      bean: 'door',
      predict: {
        ask: {
          en: 'The oven was made first, and its `getPhase()` returns 2. The door’s returns 1. Which starts first?',
          zh: '烤箱先创建，它的 `getPhase()` 返回 2；门的返回 1。谁先启动？',
        },
        choices: [
          { en: 'The oven', zh: '烤箱' },
          { en: 'The door', zh: '门' },
        ],
        answer: 1,
      },
      text: {
        en: 'The door starts first. The number from `getPhase()` decides, lowest first. It has nothing to do with the twelve phases of `refresh()`.',
        zh: '门先启动。顺序由 `getPhase()` 返回的数字决定，小的在前。它与 `refresh()` 的十二个阶段无关。',
      },
    },
    {
      at: { step: { kind: 'callback', bean: 'oven', role: 'stop' } },
      panel: 'timeline',
      bean: 'oven',
      text: {
        en: '`close()` first stops whatever is running, highest phase first. No bean is destroyed yet, so a `stop` method can still use the others.',
        zh: '`close()` 先停止所有正在运行的 Bean，phase 大的在前。此时还没有 Bean 被销毁，所以 `stop` 方法仍可使用其他 Bean。',
      },
    },
    {
      at: { step: { kind: 'destroy', bean: 'door' } },
      panel: 'step',
      bean: 'door',
      text: {
        en: 'Destruction ignores `getPhase()`. It goes in reverse order of creation, but never takes a bean before those that need it. So the door is stopped last and destroyed first.',
        zh: '销毁不看 `getPhase()`，而是按创建的相反顺序进行，但依赖方总是先于被依赖方销毁。所以门最后停止，却最先销毁。',
      },
    },
    {
      at: 'end',
      panel: 'output',
      predict: {
        ask: {
          en: 'One tray was made. When is it destroyed?',
          zh: '程序创建了一个托盘。它什么时候被销毁？',
        },
        choices: [
          { en: 'Right after the singletons', zh: '紧接在单例之后' },
          { en: 'When it is garbage collected', zh: '被垃圾回收时' },
          { en: 'The container never destroys it', zh: '容器永远不会销毁它' },
        ],
        answer: 2,
      },
      text: {
        en: '`destroy Tray` is never printed. The container hands a prototype over and forgets it, so cleaning up is your job.',
        zh: '`destroy Tray` 始终没有打印。容器交出原型之后就不再管它，清理工作要你自己来做。',
      },
    },
  ],
  takeaway: {
    en: 'Beans start from the lowest phase up, and stop from the highest down. Then the singletons are destroyed, newest first. Prototypes are not.',
    zh: 'Bean 按 phase 从小到大启动，从大到小停止。随后单例被销毁，后创建的先销毁。原型不会被销毁。',
  },
  exercise: {
    task: {
      en: 'Customers come in before the oven is hot. Start the oven before the door opens, and shut the door before the oven stops.',
      zh: '烤箱还没热，顾客就进门了。请让烤箱先于门启动，并让门先于烤箱停止。',
    },
    hint: {
      en: 'Change a phase. Or make the door depend on the oven: a dependency starts first, whatever its phase.',
      zh: '改一下 phase。或者让门依赖烤箱：无论 phase 是多少，被依赖的一方总是先启动。',
    },
    goals: [
      {
        text: { en: '`oven` starts before `door`', zh: '`oven` 先于 `door` 启动' },
        check: {
          all: [
            {
              inOrder: [
                { step: { kind: 'callback', bean: 'oven', role: 'start' } },
                { step: { kind: 'callback', bean: 'door', role: 'start' } },
              ],
            },
            { verdict: 'starts' },
          ],
        },
      },
      {
        text: { en: '`door` stops before `oven`', zh: '`door` 先于 `oven` 停止' },
        check: {
          inOrder: [
            { step: { kind: 'callback', bean: 'door', role: 'stop' } },
            { step: { kind: 'callback', bean: 'oven', role: 'stop' } },
          ],
        },
      },
    ],
    answer: {
      java: [{ file: 'Main.java', from: 'return 2;', to: 'return 0;' }],
      xml: [{ file: 'Main.java', from: 'return 2;', to: 'return 0;' }],
      typescript: [{ file: 'main.ts', from: 'return 2;', to: 'return 0;' }],
    },
  },
};
