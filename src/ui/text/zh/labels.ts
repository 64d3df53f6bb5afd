import type { labels as english } from '../en/labels';

export const labels: typeof english = {
  unknownObject: '未知对象',
  unknownValue: '未知值',
  enhanced: (type) => `${type}（增强）`,
  argument: (name) => `参数 ${name}`,
  proxy: { advice: '代理', scoped: '作用域代理', lazy: '懒加载代理' },
};
