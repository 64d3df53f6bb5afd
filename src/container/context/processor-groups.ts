import { isA, type TypeName } from '../../reflect/values';
import { Ordered, PriorityOrdered } from '../api/ordered';
import { OrderComparator } from '../factory/order';
import type { Parts } from '../factory/parts';
import type { Placement } from '../factory/processor-chain';
import { resolvable } from '../factory/types/finder';

export interface Placed<T> extends Placement {
  processor: T;
}

interface Made<T> {
  processor: T;
  bean?: string | undefined;
}

/** Goes by the definition's type, so that the bean need not be made to tell. */
export function implementsOrder(parts: Parts, name: string, type: TypeName<Ordered>): boolean {
  return parts.matcher.isTypeMatch(name, resolvable(type));
}

export function inOrder<T>(parts: Parts, group: readonly Made<T>[]): Placed<T>[] {
  const comparator = parts.settings.dependencyComparator ?? OrderComparator.INSTANCE;
  return group
    .toSorted((a, b) => comparator.compare(a.processor, b.processor))
    .map((made): Placed<T> => {
      if (!isA(made.processor, Ordered)) return { ...made, reason: 'unordered' };
      const reason = isA(made.processor, PriorityOrdered) ? 'priorityOrdered' : 'ordered';
      return { ...made, reason, order: made.processor.getOrder() };
    });
}

/**
 * The PriorityOrdered processors, then the Ordered ones, then the rest, which are not sorted.
 * A group's beans are made only after the caller has dealt with the group before.
 */
export function* byOrderGroup<T>(
  parts: Parts,
  names: readonly string[],
  make: (name: string) => Made<T>,
): Generator<Placed<T>[]> {
  const first: Made<T>[] = [];
  const [ordered, rest]: [string[], string[]] = [[], []];
  for (const name of names) {
    if (implementsOrder(parts, name, PriorityOrdered)) first.push(make(name));
    else (implementsOrder(parts, name, Ordered) ? ordered : rest).push(name);
  }
  yield inOrder(parts, first);
  yield inOrder(parts, ordered.map(make));
  yield rest.map((name) => ({ ...make(name), reason: 'unordered' }));
}
