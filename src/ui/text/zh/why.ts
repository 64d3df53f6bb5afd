import type { why as english } from '../en/why';

export const why: typeof english = {
  toggle: '为什么',
  toggleHint: '这个 Bean 为什么存在，又为什么这样创建、装配和代理',
  goToStep: '跳到这一步',
  step: '步骤',
  status: { chosen: '选中', dropped: '排除', tied: '并列', absent: '不是 Bean' },
  candidates: (count) => (count > 1 ? `为什么？${count} 个候选者` : '为什么？'),
  candidatesHint: '为什么这样注入',
  more: (count) => `还有 ${count} 个`,
  defined: '已定义',
  notBeans: '未成为 Bean',
  filter: '按名称或包筛选',
  leftOut: '未纳入',
};
