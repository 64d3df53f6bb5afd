import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { scheduler } from '../../reflect/threads/scheduler';
import { caught } from '../../reflect/throwable';
import { log } from '../factory/log';
import { AnnotationAwareOrderComparator } from '../metadata/order';
import { TX } from './errors';

export const Completion = { COMMITTED: 0, ROLLED_BACK: 1, UNKNOWN: 2 } as const;

export interface TransactionSynchronization {
  suspend?(): void;
  resume?(): void;
  flush?(): void;
  savepoint?(savepoint: Value): void;
  savepointRollback?(savepoint: Value): void;
  beforeCommit?(readOnly: boolean): void;
  beforeCompletion?(): void;
  afterCommit?(): void;
  afterCompletion?(status: number): void;
}

/** What a thread knows of its transaction. It is put aside whole while that is suspended. */
export class CurrentTransaction {
  synchronizations: Set<TransactionSynchronization> | null = null;
  name: string | null = null;
  readOnly = false;
  isolation: number | null = null;
  isActual = false;
}

class ThreadState {
  current = new CurrentTransaction();
  readonly resources = new Map<Value, Value>();

  /** The key that is there already, if one equals this. */
  keyFor(key: Value): Value {
    return [...this.resources.keys()].find((each) => runtime().equal(key, each)) ?? key;
  }
}

export function threadState(): ThreadState {
  const { locals } = scheduler().current;
  if (!locals.has(ThreadState)) locals.set(ThreadState, new ThreadState());
  return locals.get(ThreadState) as ThreadState;
}

/** In the order in which they are called; none if synchronization is not active. */
export function synchronizations(): TransactionSynchronization[] {
  const all = threadState().current.synchronizations ?? [];
  return AnnotationAwareOrderComparator.INSTANCE.sorted([...all]);
}

/** The outcome is settled by now, so a callback's failure is only logged. */
export function callQuietly(
  all: readonly TransactionSynchronization[],
  callback: 'beforeCompletion' | 'afterCompletion',
  status: number = Completion.UNKNOWN,
): void {
  for (const each of all) {
    try {
      if (callback === 'afterCompletion') each.afterCompletion?.(status);
      else each.beforeCompletion?.();
    } catch (error) {
      log('SEVERE', `TransactionSynchronization.${callback} threw exception`, caught(error));
    }
  }
}

function active(): Set<TransactionSynchronization> {
  const { synchronizations: all } = threadState().current;
  if (!all) throw new IllegalStateException('Transaction synchronization is not active');
  return all;
}

export class TransactionSynchronizationManager {
  static readonly javaName: string = `${TX}support.TransactionSynchronizationManager`;

  static getResourceMap(): Map<Value, Value> {
    return new Map(threadState().resources);
  }

  static hasResource(key: Value): boolean {
    return TransactionSynchronizationManager.getResource(key) !== null;
  }

  static getResource(key: Value): Value {
    const state = threadState();
    return state.resources.get(state.keyFor(key)) ?? null;
  }

  static bindResource(key: Value, value: Value): void {
    const state = threadState();
    const old = TransactionSynchronizationManager.getResource(key);
    state.resources.set(state.keyFor(key), value);
    if (old === null) return;
    const [was, name] = [old, key].map((each) => runtime().show(each));
    throw new IllegalStateException(`Already value [${was}] for key [${name}] bound to thread`);
  }

  static unbindResource(key: Value): Value {
    const value = TransactionSynchronizationManager.unbindResourceIfPossible(key);
    if (value !== null) return value;
    throw new IllegalStateException(`No value for key [${runtime().show(key)}] bound to thread`);
  }

  static unbindResourceIfPossible(key: Value): Value {
    const state = threadState();
    const value = TransactionSynchronizationManager.getResource(key);
    state.resources.delete(state.keyFor(key));
    return value;
  }

  static isSynchronizationActive(): boolean {
    return threadState().current.synchronizations !== null;
  }

  static initSynchronization(): void {
    const { current } = threadState();
    if (current.synchronizations)
      throw new IllegalStateException(
        'Cannot activate transaction synchronization - already active',
      );
    current.synchronizations = new Set();
  }

  static registerSynchronization(synchronization: TransactionSynchronization): void {
    active().add(synchronization);
  }

  static getSynchronizations(): TransactionSynchronization[] {
    active();
    return synchronizations();
  }

  static clearSynchronization(): void {
    const { current } = threadState();
    if (!current.synchronizations)
      throw new IllegalStateException('Cannot deactivate transaction synchronization - not active');
    current.synchronizations = null;
  }

  static getCurrentTransactionName(): string | null {
    return threadState().current.name;
  }

  static setCurrentTransactionName(name: string | null): void {
    threadState().current.name = name;
  }

  static isCurrentTransactionReadOnly(): boolean {
    return threadState().current.readOnly;
  }

  static setCurrentTransactionReadOnly(readOnly: boolean): void {
    threadState().current.readOnly = readOnly;
  }

  static getCurrentTransactionIsolationLevel(): number | null {
    return threadState().current.isolation;
  }

  static setCurrentTransactionIsolationLevel(level: number | null): void {
    threadState().current.isolation = level;
  }

  static isActualTransactionActive(): boolean {
    return threadState().current.isActual;
  }

  static setActualTransactionActive(isActual: boolean): void {
    threadState().current.isActual = isActual;
  }

  static clear(): void {
    threadState().current = new CurrentTransaction();
  }
}

export class ResourceHolderSupport {
  static readonly javaName: string = `${TX}support.ResourceHolderSupport`;
  synchronizedWithTransaction = false;
  private rollbackOnly = false;
  private references = 0;
  private isUnbound = false;

  setRollbackOnly(): void {
    this.rollbackOnly = true;
  }

  resetRollbackOnly(): void {
    this.rollbackOnly = false;
  }

  isRollbackOnly(): boolean {
    return this.rollbackOnly;
  }

  requested(): void {
    this.references++;
  }

  released(): void {
    this.references--;
  }

  isOpen(): boolean {
    return this.references > 0;
  }

  clear(): void {
    this.synchronizedWithTransaction = false;
    this.rollbackOnly = false;
  }

  reset(): void {
    this.clear();
    this.references = 0;
  }

  unbound(): void {
    this.isUnbound = true;
  }

  isVoid(): boolean {
    return this.isUnbound;
  }
}
