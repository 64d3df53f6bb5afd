import type { JClass } from '../../../reflect/class';
import { NullPointerException } from '../../../reflect/exceptions';
import type { JMethod } from '../../../reflect/members';
import { OBJECT } from '../types/static-types';
import type { Expr } from './expr';

// The JVM's helpful messages, as they are for code compiled with variable names.

export function nullPointer(
  action: string,
  of: Pick<Expr, 'source' | 'isCall'>,
): NullPointerException {
  if (of.source === undefined) return new NullPointerException(`Cannot ${action}`);
  const what = of.isCall ? `the return value of "${of.source}"` : `"${of.source}"`;
  return new NullPointerException(`Cannot ${action} because ${what} is null`);
}

/** Such as `java.util.Map.get(Object)`. `through` is the class on which the code calls it. */
export function methodText(method: JMethod, through: JClass): string {
  const owner = method.declaringClass.name === OBJECT ? method.declaringClass : through;
  return `${shortName(owner)}.${method.name}(${method.parameterTypes.map(shortName).join(', ')})`;
}

export function arrayText(component: JClass): string {
  if (!component.isPrimitive) return 'object array';
  return `${['byte', 'boolean'].includes(component.name) ? 'byte/boolean' : component.name} array`;
}

function shortName(type: JClass): string {
  return type.typeName.replace(/^java\.lang\.(?=(Object|String)(\[|$))/, '');
}
