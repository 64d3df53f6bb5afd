import { classFact } from '../../../container/errors/facts';
import type { JClass } from '../../../reflect/class';
import { NullPointerException } from '../../../reflect/exceptions';
import type { JMethod } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { withFault } from '../../../trace/faults';
import { OBJECT } from '../types/static-types';
import type { Expr } from './expr';

// The JVM's helpful messages, as they are for code compiled with variable names.

export function nullPointer(
  action: string,
  of: Pick<Expr, 'source' | 'isCall'>,
): NullPointerException {
  if (of.source === undefined) return new NullPointerException(`Cannot ${action}`);
  const what = of.isCall ? `the return value of "${of.source}"` : `"${of.source}"`;
  const exception = new NullPointerException(`Cannot ${action} because ${what} is null`);
  const { source } = of;
  return withFault(exception, () => {
    // A static field is named in full, and nothing else has a class before its last dot.
    const [, owner, field] = /^([\w$.]+)\.([\w$]+)$/.exec(source) ?? [];
    const type =
      owner &&
      runtime()
        .sourceClasses()
        .find(({ name }) => name === owner);
    return type ? { kind: 'nullStatic', type: classFact(type), field: field! } : undefined;
  });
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
