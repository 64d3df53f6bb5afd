import type { Lesson, Text } from './lesson';

const modules = import.meta.glob<Lesson>('./course/*.ts', { import: 'lesson', eager: true });

/** In the order of their files' names. */
export const LESSONS: readonly Lesson[] = Object.entries(modules)
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([, lesson]) => lesson);

/** Each runs from its `first` lesson up to the next chapter's. */
export const CHAPTERS: readonly { first: string; title: Text }[] = [
  { first: 'definition-to-object', title: { en: 'Definitions', zh: 'Bean 定义' } },
  { first: 'instantiation', title: { en: 'Making and wiring', zh: '实例化与装配' } },
  { first: 'callback-order', title: { en: 'Lifecycle and extension', zh: '生命周期与扩展点' } },
  { first: 'full-and-lite', title: { en: 'Configuration classes', zh: '配置类' } },
  { first: 'cycle', title: { en: 'Cycles', zh: '循环依赖' } },
  { first: 'scopes', title: { en: 'Scopes and proxies', zh: '作用域与代理' } },
  { first: 'events', title: { en: 'The context’s services', zh: '上下文的服务' } },
];
