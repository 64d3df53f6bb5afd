import type { explore as english } from '../en/explore';
import { number } from './words';

const beans = (n: number) => `${number(n)} 个 Bean`;
const share = (shown: number, all: number) => `${number(shown)} / ${number(all)}`;

export const explore: typeof english = {
  count: number,
  beans,
  toolbar: '依赖图视图',
  views: {
    package: '按包',
    file: '按文件',
    all: '全部 Bean',
    failure: '通向失败的路径',
    around: '相邻 Bean',
  },
  back: '返回上一个视图（Backspace）',
  trail: '已展开的分组',
  top: (n) => `全部 ${number(n)} 个`,
  shown: share,
  depth: '深度',
  enlarge: '放大依赖图',
  showAround: (bean) => `显示与 ${bean} 相邻的 Bean（n）`,
  notShown: '不在此视图中',
  more: (n) => `还有 ${number(n)} 个`,
  moreHint: (n, bean) => `${bean} 还有 ${number(n)} 个相邻的 Bean。点击显示`,

  group: {
    open: (title, n) => `${title}\n${beans(n)}。点击展开`,
    progress: (done, all) => `已创建 ${share(done, all)}`,
    failed: (n) => `${number(n)} 个失败`,
    others: (n) => `${number(n)} 个较小的分组`,
    range: (first, last) => `${first} … ${last}`,
    noPackage: '（没有包）',
    noFile: '（没有文件）',
    internals: 'Spring 内置',
    assumed: '假设的 Bean',
    needs: (from, to, n) => `${from} → ${to}：${number(n)} 个依赖`,
  },
  suppliedHint: '这些文件没有定义这个 Bean。Beanscope 假设它由某个库提供。',

  find: {
    button: '查找',
    title: '按名称或类型查找 Bean',
    none: '没有这种名称或类型的 Bean。',
    inTier: (n) => `列出全部 ${number(n)} 个`,
    filter: '按名称或类型筛选',
    matches: share,
  },
  needs: '还需要',
  stack: (n) => `${number(n)} 层`,

  keys: {
    find: '在依赖图中查找 Bean',
    around: '显示与当前 Bean 相邻的 Bean',
    back: '返回依赖图的上一个视图',
  },
};
