import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { LinkedHashMap } from '../../jdk/collections/hash-map';
import { named } from '../../jdk/collections/dispatch';
import { InheritableThreadLocal, ThreadLocal } from '../../jdk/concurrent/thread-local';
import { type Adapters, statics } from '../../values/bind';
import type { Supplier } from '../../values/functional';
import { CORE, UTIL } from '../tables';

/** The release that the recordings were made with. */
const SPRING_VERSION = '7.0.9';

export class NamedThreadLocal extends ThreadLocal {
  static override readonly javaName: string = `${CORE}NamedThreadLocal`;
  readonly #name: string;
  readonly #initial: Supplier | undefined;

  constructor(name: string, initial?: Supplier) {
    super();
    this.#name = name;
    this.#initial = initial;
  }

  override initialValue(): Value {
    return this.#initial?.get() ?? null;
  }

  override toString(): string {
    return this.#name;
  }
}

export class NamedInheritableThreadLocal extends InheritableThreadLocal {
  static override readonly javaName: string = `${CORE}NamedInheritableThreadLocal`;
  readonly #name: string;

  constructor(name: string) {
    super();
    this.#name = name;
  }

  override toString(): string {
    return this.#name;
  }
}

export const adapters: Adapters = {
  [NamedThreadLocal.javaName]: statics({
    'withInitial(java.lang.String,java.util.function.Supplier)': (
      name: string,
      initial: Supplier,
    ) => new NamedThreadLocal(name, initial),
  }),
  [`${CORE}SpringVersion`]: statics({ getVersion: () => SPRING_VERSION }),
  [`${CORE}Conventions`]: statics({
    getQualifiedAttributeName: (type: JClass, name: string) => `${type.name}.${name}`,
    attributeNameToPropertyName: (name: string) =>
      name.replace(/-+(.?)/g, (_, next: string) => next.toUpperCase()),
  }),
  // Nothing is garbage-collected here. It iterates in order of insertion, which Spring's does not.
  [`${UTIL}ConcurrentReferenceHashMap`]: statics({
    '<init>': () => named(new LinkedHashMap(), `${UTIL}ConcurrentReferenceHashMap`),
  }),
};
