import type { experiments as english } from '../en/experiments';
import { name } from '../markup';

export const experiments: typeof english = {
  tab: '如果……',
  names: {
    'no-circular-references': '禁止循环依赖',
    'circular-references': '允许循环依赖',
    'no-overriding': '禁止覆盖',
    overriding: '允许覆盖',
    'no-tier-2': '去掉二级缓存',
    'no-tier-3': '去掉三级缓存',
  },
  springs: 'Spring 的设置',
  notSpring: '实验，并非 Spring 的行为',
  marked: '实验，并非 Spring 的行为',
  intro:
    '选择一个开关。同样的文件会带着它再运行一次，并从两者出现分歧的第一步起，与正常运行并排显示。',
  running: '正在重新运行…',
  notRun: '另一次运行没有结果。',
  normal: '正常运行',
  starts: '能启动',
  fails: (exception) => `启动失败 · ${exception}`,
  unknown: '无法判断',
  earlier: '往前一步',
  later: '往后一步',
  parting: '分歧点',
  after: (steps) => `${steps} 步之后`,
  before: (steps) => `${steps} 步之前`,
  noTier: '已去掉',
  gets: (bean, object) => `${bean === undefined ? '调用者' : `${name(bean)} `}得到 ${object}`,
  goThere: '跳到这一步',
  open: '单步查看这次运行',
  openOrder: '单步查看那种顺序',
  back: '回到正常运行',
  banner: {
    setting: (title) => `如果${title}：这不是程序原本的样子。`,
    experiment: (title) => `如果${title}：这次运行是实验，并非 Spring 的行为。`,
    order: (when) => `另一种顺序：${when}。`,
  },
};
