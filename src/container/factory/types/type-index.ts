import type { JClass } from '../../../reflect/class';
import { classOf } from '../../../reflect/values';
import { SmartInstantiationAware } from '../../api/processors';
import type { Parts } from '../parts';

/**
 * Narrows a search by type to the definitions that could match, so that wiring n beans does not
 * take n² checks. It only ever says too much: each name that it gives is still checked.
 */
export class TypeIndex {
  private readonly positions = new Map<string, number>();
  private readonly byType = new Map<string, Set<string>>();
  /** Beans whose type may turn out to be anything, such as FactoryBeans. */
  private readonly unsettled: string[] = [];

  /** Reads what an earlier search has worked out, and so loads and makes nothing. */
  constructor({ definitions, merged, singletons, predictor }: Parts) {
    for (const name of definitions.names()) {
      this.positions.set(name, this.positions.size);
      const definition = merged.local(name);
      const type = definition.resolved.isFactoryBean === false ? definition.getTargetType() : null;
      if (!type || !isPlain(type)) {
        if (!definition.abstract) this.unsettled.push(name);
        continue;
      }
      const instance = singletons.peek(name);
      for (const each of [
        type,
        predictor.predict(name, definition),
        instance === null ? null : classOf(instance),
      ]) {
        if (each) this.add(name, each);
      }
    }
  }

  /** The user's own post-processor may predict any type at any time. */
  static suits({ definitions, processors }: Parts): boolean {
    return (
      definitions.frozen &&
      !processors.implementing(SmartInstantiationAware).some((each) => classOf(each).at)
    );
  }

  /** A bean has been seen to have this class. */
  add(name: string, type: JClass): void {
    if (!this.positions.has(name)) return;
    if (!isPlain(type) && !this.unsettled.includes(name)) this.unsettled.push(name);
    for (const supertype of type.supertypes.keys()) {
      const names = this.byType.get(supertype);
      if (names) names.add(name);
      else this.byType.set(supertype, new Set([name]));
    }
  }

  /** In the order of registration; null if every definition must be checked. */
  candidates(wanted: JClass): string[] | null {
    if (wanted.name === 'java.lang.Object' || wanted.isPrimitive || wanted.componentType)
      return null;
    const names = new Set([...(this.byType.get(wanted.name) ?? []), ...this.unsettled]);
    return [...names].sort((a, b) => this.positions.get(a)! - this.positions.get(b)!);
  }
}

function isPlain(type: JClass): boolean {
  return !type.isPrimitive && !type.isSubtypeOf('org.springframework.beans.factory.FactoryBean');
}
