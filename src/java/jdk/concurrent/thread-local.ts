import type { Value } from '../../../reflect/members';
import { scheduler } from '../../../reflect/threads/scheduler';
import type { Supplier } from '../../values/functional';
import { required } from '../reflect/arguments';

export class ThreadLocal {
  static readonly javaName: string = 'java.lang.ThreadLocal';
  #supplier: Supplier | undefined;

  static withInitial(supplier: Supplier): ThreadLocal {
    const variable = new ThreadLocal();
    variable.#supplier = required(supplier);
    return variable;
  }

  initialValue(): Value {
    return this.#supplier?.get() ?? null;
  }

  get(): Value {
    const { locals } = scheduler().current;
    if (!locals.has(this)) locals.set(this, this.initialValue());
    return locals.get(this);
  }

  set(value: Value): void {
    scheduler().current.locals.set(this, value);
  }

  remove(): void {
    scheduler().current.locals.delete(this);
  }
}

export class InheritableThreadLocal extends ThreadLocal {
  static override readonly javaName: string = 'java.lang.InheritableThreadLocal';

  childValue(parentValue: Value): Value {
    return parentValue;
  }
}
