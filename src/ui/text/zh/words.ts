import type { InjectionPoint } from '../../../trace/steps';

export { asCall, clip } from '../en/words';

export function number(n: number): string {
  return n.toLocaleString('zh-CN');
}

export function list(items: string[], most = 4): string {
  if (items.length <= most) return items.join('、');
  return `${items.slice(0, most - 1).join('、')} 等 ${number(items.length)} 项`;
}

export function tierName(tier: number): string {
  return `${'一二三'[tier - 1]}级缓存`;
}

const POINTS = { property: '属性', argument: '参数', field: '字段', parameter: '参数' };

export function pointName({ kind, name }: InjectionPoint): string {
  if (kind === 'dependsOn') return 'depends-on';
  if (kind === 'factoryBean') return '工厂 Bean';
  if (kind === 'call') return `方法调用 ${name}`;
  return `${kind === 'parameter' && name.endsWith(')') ? '方法' : POINTS[kind]} ${name}`;
}
