import { define, isObject, parts } from '../parts';

type Handler = ((value: unknown) => unknown) | null | undefined;
type Settle = (value: unknown) => void;

/** The script's `Promise`. JavaScript's own would call back only when the run was over. */
export class ScriptPromise {
  #state: 'pending' | 'fulfilled' | 'rejected' = 'pending';
  #value: unknown;
  #waiting: (() => void)[] = [];
  readonly #parts = parts();

  constructor(executor: (resolve: Settle, reject: Settle) => void) {
    this.#resolveBy(executor);
  }

  static resolve(value?: unknown): ScriptPromise {
    return value instanceof ScriptPromise ? value : new ScriptPromise((resolve) => resolve(value));
  }

  static reject(reason?: unknown): ScriptPromise {
    return new ScriptPromise((_, reject) => reject(reason));
  }

  static all(items: Iterable<unknown>): ScriptPromise {
    return new ScriptPromise((resolve, reject) => {
      const results = [...items];
      let left = results.length;
      if (left === 0) resolve(results);
      results.forEach((item, index) => {
        void ScriptPromise.resolve(item).then((value) => {
          results[index] = value;
          if (--left === 0) resolve(results);
        }, reject);
      });
    });
  }

  static allSettled(items: Iterable<unknown>): ScriptPromise {
    const outcome = (item: unknown) =>
      ScriptPromise.resolve(item).then(
        (value) => ({ status: 'fulfilled', value }),
        (reason) => ({ status: 'rejected', reason }),
      );
    return ScriptPromise.all(Array.from(items, outcome));
  }

  static race(items: Iterable<unknown>): ScriptPromise {
    return new ScriptPromise((resolve, reject) => {
      for (const item of items) void ScriptPromise.resolve(item).then(resolve, reject);
    });
  }

  static any(items: Iterable<unknown>): ScriptPromise {
    return new ScriptPromise((resolve, reject) => {
      const failure = (item: unknown) =>
        ScriptPromise.resolve(item).then(resolve, (error) => error);
      void ScriptPromise.all(Array.from(items, failure)).then((errors) =>
        reject(new AggregateError(errors as unknown[], 'All promises were rejected')),
      );
    });
  }

  // oxlint-disable-next-line unicorn/no-thenable -- It is a promise.
  then(onValue?: Handler, onError?: Handler): ScriptPromise {
    const { machine, modules } = this.#parts;
    modules.loop.unhandled.delete(this);
    return new ScriptPromise((resolve, reject) => {
      const react = () => {
        const [handler, pass] =
          this.#state === 'fulfilled' ? [onValue, resolve] : [onError, reject];
        try {
          if (typeof handler === 'function') resolve(handler(this.#value));
          else pass(this.#value);
        } catch (error) {
          reject(machine.catchable(error));
        }
      };
      if (this.#state === 'pending') this.#waiting.push(react);
      else modules.loop.enqueue(react);
    });
  }

  catch(onError?: Handler): ScriptPromise {
    return this.then(undefined, onError);
  }

  finally(action?: () => unknown): ScriptPromise {
    const after = (next: () => unknown) => ScriptPromise.resolve(action?.()).then(next);
    return this.then(
      (value) => after(() => value),
      (error) => after(() => ScriptPromise.reject(error)),
    );
  }

  #resolveBy(executor: (resolve: Settle, reject: Settle) => void): void {
    const { machine, modules } = this.#parts;
    let isDone = false;
    const reject: Settle = (reason) => {
      machine.catchable(reason);
      if (!isDone) this.#settle('rejected', reason);
      isDone = true;
    };
    const resolve: Settle = (value) => {
      if (isDone) return;
      const then: unknown = isObject(value) && Reflect.get(value, 'then');
      isDone = true;
      if (typeof then !== 'function') this.#settle('fulfilled', value);
      else modules.loop.enqueue(() => this.#resolveBy((...both) => void then.apply(value, both)));
    };
    try {
      executor(resolve, reject);
    } catch (error) {
      reject(error);
    }
  }

  #settle(state: 'fulfilled' | 'rejected', value: unknown): void {
    const { machine, modules } = this.#parts;
    const { node } = machine;
    this.#state = state;
    this.#value = value;
    if (state === 'rejected' && this.#waiting.length === 0) {
      modules.loop.unhandled.set(this, () => {
        machine.node = node;
        throw value;
      });
    }
    for (const react of this.#waiting.splice(0)) modules.loop.enqueue(react);
  }
}

define(ScriptPromise, 'name', 'Promise');
