import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import type { Ordered } from '../../api/ordered';
import type { OrderComparator } from '../order';
import type { Parts } from '../parts';
import { definitionOf } from './candidates';

class FixedOrder implements Ordered {
  static readonly javaName: string = 'org.springframework.core.Ordered';

  constructor(private readonly order: number) {}

  getOrder(): number {
    return this.order;
  }
}

/** A bean's order may stand on its definition, its factory method or its class, before the object's own. */
export function sortBeans(
  parts: Parts,
  beans: Map<string, Value>,
  comparator: OrderComparator,
): Value[] {
  const names = new Map([...beans].map(([name, bean]) => [bean, name]));
  return comparator.sorted([...beans.values()], (bean) => {
    const definition = definitionOf(parts, names.get(bean)!);
    if (!definition) return [];
    const stated = definition.getAttribute('order');
    const target = definition.getTargetType();
    return [
      typeof stated === 'number' ? new FixedOrder(stated) : null,
      definition.resolved.factoryMethod,
      target === classOf(bean) ? null : target,
    ].filter((source) => source !== null);
  });
}
