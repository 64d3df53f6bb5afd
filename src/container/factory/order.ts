import type { Value } from '../../reflect/members';
import { isA } from '../../reflect/values';
import { LOWEST_PRECEDENCE, Ordered, PriorityOrdered } from '../api/ordered';

/** For an object, the other things that may carry its order, such as its factory method. */
export type OrderSources = (object: Value) => readonly Value[];

/** Orders by the `Ordered` interface alone. It does not read annotations. */
export class OrderComparator {
  static readonly javaName: string = 'org.springframework.core.OrderComparator';
  static readonly INSTANCE: OrderComparator = new OrderComparator();

  compare(a: Value, b: Value, sources?: OrderSources): number {
    const priority = Number(isA(b, PriorityOrdered)) - Number(isA(a, PriorityOrdered));
    return priority || Math.sign(this.orderOf(a, sources) - this.orderOf(b, sources));
  }

  sorted<T>(objects: readonly T[], sources?: OrderSources): T[] {
    return objects.toSorted((a, b) => this.compare(a, b, sources));
  }

  /** The value of `@Priority`, for a comparator that reads it. */
  getPriority(_object: Value): number | null {
    return null;
  }

  orderOf(object: Value, sources?: OrderSources): number {
    if (object == null) return LOWEST_PRECEDENCE;
    for (const source of [...(sources?.(object) ?? []), object]) {
      const order = this.findOrder(source);
      if (order !== null) return order;
    }
    return LOWEST_PRECEDENCE;
  }

  protected findOrder(object: Value): number | null {
    return isA(object, Ordered) ? object.getOrder() : null;
  }
}

export interface Comparator {
  compare(a: Value, b: Value): number;
}

/** Any other comparator, as a factory's dependency comparator. It sees only the beans themselves. */
export class AdaptedComparator extends OrderComparator {
  constructor(readonly original: Comparator) {
    super();
  }

  override compare(a: Value, b: Value): number {
    return this.original.compare(a, b);
  }
}
