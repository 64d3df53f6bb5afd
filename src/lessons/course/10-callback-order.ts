import type { Lesson } from '../lesson';
import type { StepMoment } from '../moment';

const call = (method: string): StepMoment => ({ step: { kind: 'callback', bean: 'cafe', method } });

const javaAnswer = [
  { file: 'Main.java', from: 'void open()', to: '@PostConstruct void open()' },
  { file: 'Main.java', from: 'void lock()', to: '@PreDestroy void lock()' },
];

export const lesson: Lesson = {
  id: 'callback-order',
  title: { en: 'The order of callbacks', zh: '回调的顺序' },
  intro: {
    en: 'A callback is a method of your bean that Spring calls at a fixed point in its life. This cafe has callbacks of each main kind, written in no useful order. Each prints a line.',
    zh: '回调是 Bean 的方法，Spring 会在它生命周期的固定时刻调用。这家咖啡馆用上了各种主要的回调，书写顺序是随意的。每个回调都会打印一行。',
  },
  tour: [
    {
      at: call('setBeanName'),
      panel: 'timeline',
      bean: 'cafe',
      text: {
        en: 'The constructor has run and the grinder is injected. Initialisation now begins with the `Aware` interfaces, which tell a bean about its surroundings: first its name, then its context.',
        zh: '构造器已经执行，磨豆机也已注入。初始化从各个 `Aware` 接口开始，它们让 Bean 了解自己所处的环境：先是名称，再是上下文。',
      },
    },
    {
      at: call('warmUp'),
      panel: 'step',
      bean: 'cafe',
      predict: {
        ask: {
          en: 'There are three ways to say “call me when I am wired”. Which runs first?',
          zh: '有三种方式可以表达“装配好之后调用我”。哪一种最先执行？',
        },
        choices: [
          { en: 'The definition’s init method', zh: '定义里指定的初始化方法' },
          { en: '`afterPropertiesSet()`', zh: '`afterPropertiesSet()`' },
          { en: 'The `@PostConstruct` method', zh: '`@PostConstruct` 方法' },
        ],
        answer: 2,
      },
      text: {
        en: '`@PostConstruct` is run by a post-processor, in the round that comes before the factory’s own init calls. Unlike the constructor, it can use the injected grinder.',
        zh: '`@PostConstruct` 由后置处理器执行，这一轮排在工厂自己的初始化调用之前。与构造器不同，它可以使用已注入的磨豆机。',
      },
    },
    {
      at: { ...call('open'), done: true },
      panel: 'output',
      bean: 'cafe',
      text: {
        en: 'The factory itself then calls `afterPropertiesSet()`, and last the init method that the definition names. After one more round of post-processors the cafe is finished.',
        zh: '随后工厂亲自调用 `afterPropertiesSet()`，最后调用定义里指定的初始化方法。再经过一轮后置处理器，咖啡馆就创建完成了。',
      },
    },
    {
      at: call('afterSingletonsInstantiated'),
      panel: 'tiers',
      bean: 'cafe',
      text: {
        en: 'This callback is no part of the cafe’s creation. It comes at the end of phase 11, when every singleton that is not lazy is in tier 1.',
        zh: '这个回调不属于咖啡馆的创建过程。它发生在阶段 11 的末尾，此时所有非懒加载的单例都已进入一级缓存。',
      },
    },
    {
      at: { ...call('lock'), done: true },
      panel: 'output',
      bean: 'cafe',
      predict: {
        ask: {
          en: 'Start-up went annotation, interface, named method. In which order does `close()` call their three counterparts?',
          zh: '启动时的顺序是注解、接口、指定的方法。`close()` 会按什么顺序调用与之对应的三个回调？',
        },
        choices: [
          { en: 'In the same order', zh: '同样的顺序' },
          { en: 'In reverse', zh: '相反的顺序' },
          { en: 'In the order of the source code', zh: '按源代码中的顺序' },
        ],
        answer: 0,
      },
      text: {
        en: 'The order is the same, not mirrored: `@PreDestroy`, then `DisposableBean`, then the named destroy method. They run because the program closes the context.',
        zh: '顺序相同，并不是反过来：先 `@PreDestroy`，再 `DisposableBean`，最后是指定的销毁方法。它们之所以执行，是因为程序关闭了上下文。',
      },
    },
  ],
  takeaway: {
    en: 'Construct, inject, `Aware`, then annotation, interface, named method. Destruction repeats those last three in the same order.',
    zh: '先构造、注入、`Aware`，然后依次是注解、接口、指定的方法。销毁时，后三者按同样的顺序再来一遍。',
  },
  exercise: {
    task: {
      en: 'Have Spring call `open()` before `afterPropertiesSet()`, and `lock()` before `destroy()`. Then count how often each runs.',
      zh: '让 Spring 在 `afterPropertiesSet()` 之前调用 `open()`，在 `destroy()` 之前调用 `lock()`。然后数一数它们各执行了几次。',
    },
    hint: {
      en: 'Moving a method in the file changes nothing. Which kind of callback comes before the interface? A class may have several of that kind.',
      zh: '在文件里挪动方法的位置没有用。哪一种回调排在接口之前？一个类可以有多个这种回调。',
    },
    goals: [
      {
        text: {
          en: 'Spring calls `open()` before `afterPropertiesSet()`',
          zh: 'Spring 先调用 `open()`，再调用 `afterPropertiesSet()`',
        },
        check: { inOrder: [call('open'), call('afterPropertiesSet')] },
      },
      {
        text: {
          en: 'Spring calls `lock()` before `destroy()`',
          zh: 'Spring 先调用 `lock()`，再调用 `destroy()`',
        },
        check: { inOrder: [call('lock'), call('destroy')] },
      },
    ],
    answer: {
      java: javaAnswer,
      xml: javaAnswer,
      typescript: [
        { file: 'main.ts', from: 'open()', to: '@PostConstruct open()' },
        { file: 'main.ts', from: 'lock()', to: '@PreDestroy lock()' },
      ],
    },
  },
};
