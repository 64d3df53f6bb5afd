import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { Strand } from '../../../reflect/threads/strand';
import type { Throwable } from '../../../reflect/throwable';
import { identityString, isA } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { lambda, type Runnable, type Supplier } from '../../values/functional';
import { stringOf } from '../../values/objects';
import { required } from '../reflect/arguments';
import type { Executor } from './executor-service';
import { ForkJoinPool } from './fork-join';
import { attempt, type Future, type Outcome } from './future';
import { inNanos, timeoutOf, type TimeUnit } from './time-unit';
import { block, failure, threads } from './waiting';

const COMPLETION = 'java.util.concurrent.CompletionException';
const CANCELLATION = 'java.util.concurrent.CancellationException';

const delayer = perRun(() =>
  Object.assign(new Strand('CompletableFutureDelayScheduler'), { daemon: true }),
);

/** A failure as it is passed on to dependent stages. */
export function passedOn(outcome: Outcome): Outcome {
  const { error } = outcome;
  return !error || isA<unknown>(error, COMPLETION)
    ? outcome
    : { error: failure('CompletionException', error) };
}

/** The result of a CompletableFuture, and those that wait for it. */
export class Completion {
  outcome: Outcome | undefined;
  readonly dependents: ((outcome: Outcome) => void)[] = [];
  /** It has an outcome, or is to get one when the other threads catch up. */
  private claimedAt: bigint | undefined;

  settle(outcome: Outcome): boolean {
    const { now } = threads();
    if (this.outcome || (this.claimedAt !== undefined && this.claimedAt <= now)) return false;
    this.claimedAt = now;
    threads().effect(() => {
      if (this.outcome) return;
      this.outcome = outcome;
      // The JDK keeps dependents on a stack.
      for (let next; (next = this.dependents.pop());) next(outcome);
    });
    return true;
  }

  whenSettled(dependent: (outcome: Outcome) => void): void {
    if (this.outcome) dependent(this.outcome);
    else this.dependents.push(dependent);
  }
}

export const RESULT = Symbol('result');

/** The methods that make dependent stages are in `completion-stages.ts`. */
export class CompletableFuture implements Future {
  static readonly javaName: string = 'java.util.concurrent.CompletableFuture';
  readonly [RESULT] = new Completion();

  static completedFuture(value: Value): CompletableFuture {
    return settled({ value });
  }

  static completedStage(value: Value): CompletableFuture {
    return settled({ value });
  }

  static failedFuture(error: Throwable): CompletableFuture {
    return settled({ error: required(error) });
  }

  static failedStage(error: Throwable): CompletableFuture {
    return settled({ error: required(error) });
  }

  static supplyAsync(supplier: Supplier, executor?: Executor): CompletableFuture {
    return new CompletableFuture().completeAsync(supplier, executor);
  }

  static runAsync(task: Runnable, executor?: Executor): CompletableFuture {
    required(task);
    return CompletableFuture.supplyAsync({ get: () => task.run() }, executor);
  }

  static allOf({ items }: JArray<CompletableFuture>): CompletableFuture {
    if (items.length === 0) return settled({ value: null });
    const all = new CompletableFuture();
    const parts = items.map((future) => required(future)[RESULT]);
    const check = () => {
      if (!parts.every(({ outcome }) => outcome)) return;
      const failed = parts.find(({ outcome }) => outcome!.error);
      all[RESULT].settle(passedOn(failed?.outcome ?? { value: null }));
    };
    for (const part of parts) part.whenSettled(check);
    return all;
  }

  static anyOf({ items }: JArray<CompletableFuture>): CompletableFuture {
    const any = new CompletableFuture();
    for (const future of items)
      required(future)[RESULT].whenSettled((outcome) => any[RESULT].settle(passedOn(outcome)));
    return any;
  }

  static delayedExecutor(delay: bigint, unit: TimeUnit, executor?: Executor): Executor {
    const target = executor ?? ForkJoinPool.commonPool();
    return lambda('java.util.concurrent.Executor', (task: Runnable) => {
      threads().start(delayer(), () => target.execute(task), inNanos(delay, unit));
    });
  }

  completeAsync(supplier: Supplier, executor = this.defaultExecutor()): this {
    required(supplier);
    const run = () => {
      if (!this[RESULT].outcome) this[RESULT].settle(passedOn(attempt(() => supplier.get())));
    };
    required(executor).execute(lambda('java.lang.Runnable', run));
    return this;
  }

  complete(value: Value): boolean {
    return this[RESULT].settle({ value });
  }

  completeExceptionally(error: Throwable): boolean {
    return this[RESULT].settle({ error: required(error) });
  }

  cancel(): boolean {
    return this.completeExceptionally(failure('CancellationException')) || this.isCancelled();
  }

  obtrudeValue(value: Value): void {
    if (!this.complete(value)) this[RESULT].outcome = { value };
  }

  obtrudeException(error: Throwable): void {
    if (!this.completeExceptionally(error)) this[RESULT].outcome = { error };
  }

  orTimeout(timeout: bigint, unit: TimeUnit): this {
    return this.#after(inNanos(timeout, unit), () => ({ error: failure('TimeoutException') }));
  }

  completeOnTimeout(value: Value, timeout: bigint, unit: TimeUnit): this {
    return this.#after(inNanos(timeout, unit), () => ({ value }));
  }

  get(timeout?: bigint, unit?: TimeUnit): Value {
    if (!this.#isSettled() && !block(() => this.#isSettled(), timeoutOf(timeout, unit)))
      throw failure('TimeoutException');
    const { value, error } = this[RESULT].outcome!;
    if (!error) return value;
    if (this.isCancelled()) throw error;
    const cause = isA<unknown>(error, COMPLETION) ? (error as Throwable).getCause() : null;
    throw failure('ExecutionException', cause ?? error);
  }

  join(): Value {
    threads().waitUntil(() => this.#isSettled(), undefined, false);
    const outcome = this[RESULT].outcome!;
    if (!outcome.error) return outcome.value;
    throw this.isCancelled() ? outcome.error : passedOn(outcome).error!;
  }

  getNow(fallback: Value): Value {
    return this.isDone() ? this.join() : fallback;
  }

  isDone(): boolean {
    return threads().poll(() => this.#isSettled());
  }

  isCancelled(): boolean {
    return isA(this[RESULT].outcome?.error, CANCELLATION);
  }

  isCompletedExceptionally(): boolean {
    return this.isDone() && this[RESULT].outcome!.error !== undefined;
  }

  getNumberOfDependents(): number {
    return this[RESULT].dependents.length;
  }

  defaultExecutor(): Executor {
    return ForkJoinPool.commonPool();
  }

  newIncompleteFuture(): CompletableFuture {
    return new CompletableFuture();
  }

  toCompletableFuture(): this {
    return this;
  }

  copy(): CompletableFuture {
    const copy = this.newIncompleteFuture();
    this[RESULT].whenSettled((outcome) => copy[RESULT].settle(passedOn(outcome)));
    return copy;
  }

  minimalCompletionStage(): CompletableFuture {
    return this.copy();
  }

  toString(): string {
    const { outcome, dependents } = this[RESULT];
    const status = !outcome
      ? `Not completed${dependents.length > 0 ? `, ${dependents.length} dependents` : ''}`
      : outcome.error
        ? `Completed exceptionally: ${stringOf(outcome.error)}`
        : 'Completed normally';
    return `${identityString(this)}[${status}]`;
  }

  #isSettled(): boolean {
    return this[RESULT].outcome !== undefined;
  }

  #after(nanos: bigint, outcome: () => Outcome): this {
    const alarm = threads().start(delayer(), () => this[RESULT].settle(outcome()), nanos);
    this[RESULT].whenSettled(() => threads().cancel(alarm));
    return this;
  }
}

function settled(outcome: Outcome): CompletableFuture {
  const future = new CompletableFuture();
  future[RESULT].outcome = outcome;
  return future;
}
