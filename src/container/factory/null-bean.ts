import type { Value } from '../../reflect/members';

/** Stands in the caches for a bean whose factory returned null. */
export class NullBean {
  static readonly javaName: string = 'org.springframework.beans.factory.support.NullBean';

  equals(other: Value): boolean {
    return other === this || other === null;
  }

  toString(): string {
    return 'null';
  }
}

export function orNull(bean: Value): Value {
  return bean instanceof NullBean ? null : bean;
}
