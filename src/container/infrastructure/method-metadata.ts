import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import { AopUtils } from '../aop/support/aop-utils';
import { simpleMatch } from '../aop/support/simple-match';
import { propertiesOrder } from '../io/hash-order';

/** What the annotations say of each method that is called on a class, read once. */
export class MethodMetadata<T> {
  private readonly known = new Map<JClass | null, Map<JMethod, T | null>>();

  constructor(private readonly read: (element: JMethod | JClass) => T | null) {}

  /** The method that runs wins over its class, and both over the interface's method and the interface. */
  of(method: JMethod, targetClass: JClass | null): T | null {
    if (method.declaringClass.name === 'java.lang.Object') return null;
    let byMethod = this.known.get(targetClass);
    if (!byMethod) this.known.set(targetClass, (byMethod = new Map()));
    if (!byMethod.has(method)) {
      const specific = AopUtils.getMostSpecificMethod(method, targetClass);
      let found: T | null = null;
      for (const each of new Set([
        specific,
        specific.declaringClass,
        method,
        method.declaringClass,
      ]))
        found ??= this.read(each);
      byMethod.set(method, found);
    }
    return byMethod.get(method)!;
  }
}

/** Only the program's own classes can carry the annotations that ask for advice. */
export function hasSource(type: JClass): boolean {
  return [...type.supertypes.values()].some((each) => each.at);
}

/** The entry of that very name, or else of the longest pattern that fits. */
export function byMethodName<T>(entries: ReadonlyMap<string, T>, name: string): T | null {
  const fitting = propertiesOrder(entries.keys())
    .filter((pattern) => simpleMatch(pattern, name))
    .sort((a, b) => a.length - b.length);
  const best = entries.has(name) ? name : fitting.at(-1);
  return best === undefined ? null : entries.get(best)!;
}
