import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { clock, MILLISECOND } from '../../../reflect/threads/clock';
import type { Strand } from '../../../reflect/threads/strand';
import { UnsupportedOperationException } from '../../../reflect/exceptions';
import { classNamed, identityString } from '../../../reflect/values';
import { callJava, exception } from '../../values/objects';
import { Waiters } from './monitors';
import { timeoutOf, type TimeUnit } from './time-unit';
import { block, threads } from './waiting';

const notOwner = (message: string | null = null) =>
  exception('java.lang.IllegalMonitorStateException', message);

/** Who holds a lock. A thread that has released it may still hold it as the others see it. */
class Holds {
  private readonly counts = new Map<Strand, number>();
  private readonly seen: Strand[] = [];

  get own(): number {
    return this.countOf(threads().current);
  }

  countOf(strand: Strand): number {
    return this.counts.get(strand) ?? 0;
  }

  get holders(): readonly Strand[] {
    threads().catchUp();
    return this.seen;
  }

  isFreeFor(strand: Strand): boolean {
    return this.seen.every((holder) => holder === strand);
  }

  take(): void {
    this.counts.set(threads().current, this.own + 1);
    this.seen.push(threads().current);
  }

  release(): void {
    const strand = threads().current;
    this.counts.set(strand, this.own - 1);
    threads().effect(() => this.seen.splice(this.seen.indexOf(strand), 1));
  }
}

const HOLDS = Symbol('holds');

class Lock {
  readonly [HOLDS]: Holds;
  readonly #isFreeFor: (strand: Strand) => boolean;

  constructor(holds: Holds, isFreeFor: (strand: Strand) => boolean) {
    this[HOLDS] = holds;
    this.#isFreeFor = isFreeFor;
  }

  lock(): void {
    this.#take((isFree) => threads().waitUntil(isFree, undefined, false) === 'ready');
  }

  lockInterruptibly(): void {
    this.#take((isFree) => block(isFree));
  }

  tryLock(timeout?: bigint, unit?: TimeUnit): boolean {
    return this.#take((isFree) =>
      timeout === undefined ? threads().poll(isFree) : block(isFree, timeoutOf(timeout, unit)),
    );
  }

  unlock(): void {
    if (!this.isHeldByCurrentThread()) throw notOwner();
    this[HOLDS].release();
  }

  newCondition(): Condition {
    return new Condition(this);
  }

  getHoldCount(): number {
    return this[HOLDS].own;
  }

  isHeldByCurrentThread(): boolean {
    return this[HOLDS].own > 0;
  }

  toString(): string {
    const [owner] = this[HOLDS].holders;
    return `${identityString(this)}[${owner ? `Locked by thread ${owner.name}` : 'Unlocked'}]`;
  }

  #take(wait: (isFree: () => boolean) => boolean): boolean {
    const strand = threads().current;
    const isTaken = wait(() => this.#isFreeFor(strand));
    if (isTaken) this[HOLDS].take();
    return isTaken;
  }
}

class Condition {
  readonly [CLASS] = classNamed('java.util.concurrent.locks.Condition');
  private readonly waiters = new Waiters();

  constructor(private readonly lock: Lock) {}

  await(timeout?: bigint, unit?: TimeUnit): boolean {
    return this.released(timeoutOf(timeout, unit));
  }

  awaitUninterruptibly(): void {
    this.released(undefined);
  }

  awaitNanos(nanos: bigint): bigint {
    const deadline = threads().now + nanos;
    this.released(nanos);
    return deadline - threads().now;
  }

  awaitUntil(date: Value): boolean {
    return this.released(((callJava(date, 'getTime') as bigint) - clock().millis()) * MILLISECOND);
  }

  signal(): void {
    this.held();
    this.waiters.signal(1);
  }

  signalAll(): void {
    this.held();
    this.waiters.signal(Infinity);
  }

  private held(): number {
    if (!this.lock.isHeldByCurrentThread()) throw notOwner();
    return this.lock.getHoldCount();
  }

  private released(nanos: bigint | undefined): boolean {
    const count = this.held();
    for (let i = 0; i < count; i++) this.lock.unlock();
    try {
      return this.waiters.wait(nanos);
    } finally {
      for (let i = 0; i < count; i++) this.lock[HOLDS].take();
    }
  }
}

export class ReentrantLock extends Lock {
  static readonly javaName: string = 'java.util.concurrent.locks.ReentrantLock';
  readonly #isFair: boolean;

  constructor(isFair = false) {
    const holds = new Holds();
    super(holds, (strand) => holds.isFreeFor(strand));
    this.#isFair = isFair;
  }

  isLocked(): boolean {
    return this[HOLDS].holders.length > 0;
  }

  isFair(): boolean {
    return this.#isFair;
  }
}

export class ReadLock extends Lock {
  static readonly javaName: string = 'java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock';

  override unlock(): void {
    if (!this.isHeldByCurrentThread())
      throw notOwner('attempt to unlock read lock, not locked by current thread');
    super.unlock();
  }

  override newCondition(): never {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return `${identityString(this)}[Read locks = ${this[HOLDS].holders.length}]`;
  }
}

export class WriteLock extends Lock {
  static readonly javaName: string = 'java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock';
}

export class ReentrantReadWriteLock {
  static readonly javaName: string = 'java.util.concurrent.locks.ReentrantReadWriteLock';
  readonly #reads = new Holds();
  readonly #writes = new Holds();
  readonly #read = new ReadLock(this.#reads, (strand) => this.#writes.isFreeFor(strand));
  /** A reader cannot become a writer, but a writer that also reads can lock again. */
  readonly #write = new WriteLock(
    this.#writes,
    (strand) =>
      this.#writes.isFreeFor(strand) &&
      this.#reads.isFreeFor(strand) &&
      (this.#reads.countOf(strand) === 0 || this.#writes.countOf(strand) > 0),
  );

  constructor(readonly fair = false) {}

  readLock(): ReadLock {
    return this.#read;
  }

  writeLock(): WriteLock {
    return this.#write;
  }

  getReadLockCount(): number {
    return this.#reads.holders.length;
  }

  getReadHoldCount(): number {
    return this.#reads.own;
  }

  getWriteHoldCount(): number {
    return this.#writes.own;
  }

  isWriteLocked(): boolean {
    return this.#writes.holders.length > 0;
  }

  isWriteLockedByCurrentThread(): boolean {
    return this.#writes.own > 0;
  }

  toString(): string {
    const counts = `Write locks = ${this.#writes.holders.length}, Read locks = ${this.getReadLockCount()}`;
    return `${identityString(this)}[${counts}]`;
  }
}
