import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import type { Throwable } from '../../../reflect/throwable';
import { classOf } from '../../../reflect/values';
import type { Consumer, JFunction, Predicate, Runnable, Supplier } from '../../values/functional';
import { equal, hashOf, stringOf } from '../../values/objects';
import { send } from '../collections/dispatch';
import { noSuchElement, nonNull } from '../collections/errors';

/** What Optional shares with its primitive kin. */
export abstract class Maybe {
  protected readonly supplierMethod: string = 'get';

  constructor(readonly value: Value) {}

  static of(this: new (value: Value) => Maybe, value: Value): Maybe {
    return new this(nonNull(value));
  }

  static empty(this: new (value: Value) => Maybe): Maybe {
    return new this(null);
  }

  get(): Value {
    if (this.value == null) throw noSuchElement('No value present');
    return this.value;
  }

  isPresent(): boolean {
    return this.value != null;
  }

  isEmpty(): boolean {
    return this.value == null;
  }

  ifPresent(action: Consumer): void {
    if (this.value != null) nonNull(action).accept(this.value);
  }

  ifPresentOrElse(action: Consumer, otherwise: Runnable): void {
    if (this.value == null) otherwise.run();
    else action.accept(this.value);
  }

  orElse(other: Value): Value {
    return this.value ?? other;
  }

  orElseGet(supplier: Value): Value {
    return this.value ?? send(supplier, this.supplierMethod);
  }

  orElseThrow(supplier?: Supplier<Throwable>): Value {
    if (this.value == null && supplier) throw nonNull(supplier.get());
    return this.get();
  }

  equals(other: Value): boolean {
    const isSameKind = other instanceof Maybe && other.constructor === this.constructor;
    return isSameKind && equal(this.value, other.value);
  }

  hashCode(): number {
    return hashOf(this.value);
  }

  toString(): string {
    return classOf(this).simpleName + (this.value == null ? '.empty' : `[${stringOf(this.value)}]`);
  }
}

const empty = perRun(() => new Optional(null));

export class Optional extends Maybe {
  static readonly javaName: string = 'java.util.Optional';

  static override empty(): Optional {
    return empty();
  }

  static ofNullable(value: Value): Optional {
    return value == null ? empty() : new Optional(value);
  }

  filter(predicate: Predicate): Optional {
    nonNull(predicate);
    return this.value == null || predicate.test(this.value) ? this : empty();
  }

  map(mapper: JFunction): Optional {
    nonNull(mapper);
    return this.value == null ? this : Optional.ofNullable(mapper.apply(this.value));
  }

  flatMap(mapper: JFunction<Optional>): Optional {
    nonNull(mapper);
    return this.value == null ? this : nonNull(mapper.apply(this.value));
  }

  or(supplier: Supplier<Optional>): Optional {
    nonNull(supplier);
    return this.value == null ? nonNull(supplier.get()) : this;
  }
}

export class OptionalInt extends Maybe {
  static readonly javaName: string = 'java.util.OptionalInt';
  protected override readonly supplierMethod = 'getAsInt';

  getAsInt(): Value {
    return this.get();
  }
}

export class OptionalLong extends Maybe {
  static readonly javaName: string = 'java.util.OptionalLong';
  protected override readonly supplierMethod = 'getAsLong';

  getAsLong(): Value {
    return this.get();
  }
}

export class OptionalDouble extends Maybe {
  static readonly javaName: string = 'java.util.OptionalDouble';
  protected override readonly supplierMethod = 'getAsDouble';

  getAsDouble(): Value {
    return this.get();
  }
}
