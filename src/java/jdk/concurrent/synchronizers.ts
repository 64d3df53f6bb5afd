import { identityString } from '../../../reflect/values';
import type { Runnable } from '../../values/functional';
import { attempt } from './future';
import { timeoutOf, type TimeUnit } from './time-unit';
import { block, checkArgument, failure, threads } from './waiting';

export class CountDownLatch {
  static readonly javaName: string = 'java.util.concurrent.CountDownLatch';
  #count: number;

  constructor(count: number) {
    checkArgument(count >= 0, 'count < 0');
    this.#count = count;
  }

  countDown(): void {
    threads().effect(() => (this.#count = Math.max(0, this.#count - 1)));
  }

  await(timeout?: bigint, unit?: TimeUnit): boolean {
    return block(() => this.#count === 0, timeoutOf(timeout, unit));
  }

  getCount(): bigint {
    threads().poll(() => this.#count === 0);
    return BigInt(this.#count);
  }

  toString(): string {
    return `${identityString(this)}[Count = ${this.#count}]`;
  }
}

export class Semaphore {
  static readonly javaName: string = 'java.util.concurrent.Semaphore';
  readonly #isFair: boolean;
  #permits: number;

  constructor(permits: number, isFair = false) {
    this.#permits = permits;
    this.#isFair = isFair;
  }

  acquire(count = 1): void {
    this.#take(count, (isFree) => block(isFree));
  }

  acquireUninterruptibly(count = 1): void {
    this.#take(count, (isFree) => threads().waitUntil(isFree, undefined, false) === 'ready');
  }

  tryAcquire(...args: unknown[]): boolean {
    const count = typeof args[0] === 'number' ? (args.shift() as number) : 1;
    const nanos = timeoutOf(...(args as [bigint?, TimeUnit?]));
    return this.#take(count, (isFree) =>
      nanos === undefined ? threads().poll(isFree) : block(isFree, nanos),
    );
  }

  release(count = 1): void {
    checkArgument(count >= 0);
    threads().effect(() => (this.#permits += count));
  }

  availablePermits(): number {
    threads().catchUp();
    return this.#permits;
  }

  drainPermits(): number {
    const count = this.availablePermits();
    this.#permits = 0;
    return count;
  }

  reducePermits(count: number): void {
    this.#permits -= count;
  }

  isFair(): boolean {
    return this.#isFair;
  }

  toString(): string {
    return `${identityString(this)}[Permits = ${this.#permits}]`;
  }

  #take(count: number, wait: (isFree: () => boolean) => boolean): boolean {
    checkArgument(count >= 0);
    const isTaken = wait(() => this.#permits >= count);
    if (isTaken) this.#permits -= count;
    return isTaken;
  }
}

const newRound = () => ({ arrived: 0, state: 'open' as 'open' | 'tripped' | 'broken' });

export class CyclicBarrier {
  static readonly javaName: string = 'java.util.concurrent.CyclicBarrier';
  readonly #parties: number;
  readonly #action: Runnable | null;
  #round = newRound();

  constructor(parties: number, action: Runnable | null = null) {
    checkArgument(parties > 0);
    this.#parties = parties;
    this.#action = action;
  }

  await(timeout?: bigint, unit?: TimeUnit): number {
    const round = this.#round;
    if (this.isBroken()) throw failure('BrokenBarrierException');
    const index = this.#parties - ++round.arrived;
    const { error } = attempt(() => {
      if (index === 0) this.#action?.run();
      else if (!block(() => round.state !== 'open', timeoutOf(timeout, unit)))
        throw failure('TimeoutException');
    });
    if (error) round.state = 'broken';
    if (round.state === 'broken') throw error ?? failure('BrokenBarrierException');
    if (index === 0) {
      this.#round = newRound();
      threads().effect(() => (round.state = 'tripped'));
    }
    return index;
  }

  reset(): void {
    this.#round.state = 'broken';
    this.#round = newRound();
  }

  isBroken(): boolean {
    return this.#round.state === 'broken';
  }

  getParties(): number {
    return this.#parties;
  }

  getNumberWaiting(): number {
    return this.isBroken() ? 0 : this.#round.arrived;
  }
}
