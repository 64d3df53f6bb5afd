import { scheduler } from '../../reflect/threads/scheduler';

/** A value for each thread, which the threads that it starts may inherit. */
export class ThreadBound<T> {
  private readonly inheritable = { childValue: (value: T) => value };

  get(): T | null {
    const { locals } = scheduler().current;
    return (locals.get(this) ?? locals.get(this.inheritable) ?? null) as T | null;
  }

  set(value: T | null, isInheritable = false): void {
    const { locals } = scheduler().current;
    locals.delete(isInheritable ? this : this.inheritable);
    locals.set(isInheritable ? this.inheritable : this, value);
  }
}
