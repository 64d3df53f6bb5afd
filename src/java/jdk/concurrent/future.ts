import { IllegalStateException } from '../../../reflect/exceptions';
import { findField } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import type { Strand } from '../../../reflect/threads/strand';
import { caught, type Throwable } from '../../../reflect/throwable';
import { classNamed, identityString, isA } from '../../../reflect/values';
import { methods, type Adapters } from '../../values/bind';
import type { Runnable } from '../../values/functional';
import { stringOf } from '../../values/objects';
import { required } from '../reflect/arguments';
import { timeoutOf, type TimeUnit } from './time-unit';
import { block, failure, threads } from './waiting';

export interface Callable {
  call(): Value;
}

export interface Future {
  get(timeout?: bigint, unit?: TimeUnit): Value;
  cancel(mayInterrupt: boolean): boolean;
  isDone(): boolean;
  isCancelled(): boolean;
}

export type Outcome = { value: Value; error?: undefined } | { value?: undefined; error: Throwable };

export function attempt(body: () => Value): Outcome {
  try {
    return { value: body() ?? null };
  } catch (error) {
    return { error: caught(error) };
  }
}

/** A Callable as it is; a Runnable as one that gives `result`. */
export function callableOf(task: Value, result?: Value): Callable {
  if (result === undefined && isA<Callable>(required(task), 'java.util.concurrent.Callable'))
    return task as Callable;
  required(task);
  const adapter = {
    [CLASS]: classNamed('java.util.concurrent.Executors$RunnableAdapter'),
    call() {
      (task as Runnable).run();
      return result ?? null;
    },
    toString: (): string => `${identityString(adapter)}[Wrapped task = ${stringOf(task)}]`,
  };
  return adapter;
}

/** Whether a task is done, asked without letting time pass. */
export const SETTLED = Symbol('settled');

export class FutureTask implements Future {
  static readonly javaName: string = 'java.util.concurrent.FutureTask';
  readonly #callable: Callable;
  #outcome: Outcome | 'cancelled' | undefined;
  #runner: Strand | undefined;

  constructor(task: Value, result?: Value) {
    this.#callable = callableOf(task, result);
  }

  get [SETTLED](): boolean {
    return this.#outcome !== undefined;
  }

  run(): void {
    this.#execute((value) => this.set(value));
  }

  runAndReset(): boolean {
    let succeeded = false;
    this.#execute(() => {
      succeeded = true;
      threads().effect(() => (this.#runner = undefined));
    });
    return succeeded && !this.#outcome;
  }

  set(value: Value): void {
    threads().effect(() => this.#settle({ value }));
  }

  setException(error: Throwable): void {
    threads().effect(() => this.#settle({ error }));
  }

  done(): void {}

  cancel(mayInterrupt: boolean): boolean {
    if (this.#outcome) return false;
    if (mayInterrupt && this.#runner) threads().abort(this.#runner);
    this.#settle('cancelled');
    return true;
  }

  isCancelled(): boolean {
    return this.#outcome === 'cancelled';
  }

  isDone(): boolean {
    return threads().poll(() => this[SETTLED]);
  }

  get(timeout?: bigint, unit?: TimeUnit): Value {
    if (!this[SETTLED] && !block(() => this[SETTLED], timeoutOf(timeout, unit)))
      throw failure('TimeoutException');
    const outcome = this.#outcome!;
    if (outcome === 'cancelled') throw failure('CancellationException');
    if (outcome.error) throw failure('ExecutionException', outcome.error);
    return outcome.value;
  }

  toString(): string {
    const outcome = this.#outcome;
    if (outcome === 'cancelled') return `${identityString(this)}[Cancelled]`;
    const status = !outcome
      ? `Not completed, task = ${stringOf(this.#callable)}`
      : outcome.error
        ? `Completed exceptionally: ${stringOf(outcome.error)}`
        : 'Completed normally';
    return `${identityString(this)}[${status}]`;
  }

  #execute(succeed: (value: Value) => void): void {
    if (this.#outcome || this.#runner) return;
    this.#runner = threads().current;
    const { value, error } = attempt(() => this.#callable.call());
    if (error) this.setException(error);
    else succeed(value);
  }

  #settle(outcome: Outcome | 'cancelled'): void {
    if (this.#outcome) return;
    this.#outcome = outcome;
    this.done();
  }
}

/** A task that tells when it is done. */
export class WatchedTask extends FutureTask {
  constructor(
    callable: Callable,
    private readonly listener: (task: WatchedTask) => void,
  ) {
    super(callable);
  }

  override done(): void {
    this.listener(this);
  }
}

function stateOf(future: Future): string {
  if (!future.isDone()) return 'RUNNING';
  if (future.isCancelled()) return 'CANCELLED';
  return attempt(() => future.get()).error ? 'FAILED' : 'SUCCESS';
}

function expectState(future: Future, wanted: string): void {
  const state = stateOf(future);
  if (state === wanted) return;
  const endings: Record<string, string> = {
    RUNNING: 'has not completed',
    CANCELLED: 'was cancelled',
    FAILED: 'completed with exception',
    SUCCESS: 'completed with a result',
  };
  throw new IllegalStateException(`Task ${endings[state]}`);
}

export const adapters: Adapters = {
  'java.util.concurrent.Future': methods<Future>({
    state: (self) =>
      findField(classNamed('java.util.concurrent.Future$State'), stateOf(self))!.get(null),
    resultNow(self) {
      expectState(self, 'SUCCESS');
      return self.get();
    },
    exceptionNow(self) {
      expectState(self, 'FAILED');
      return attempt(() => self.get()).error!.getCause();
    },
  }),
};
