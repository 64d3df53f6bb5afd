import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import { commit, rollback } from './completion';
import { DEFAULT, DefaultTransactionDefinition, type TransactionDefinition } from './definition';
import {
  IllegalTransactionStateException,
  InvalidTimeoutException,
  TransactionSuspensionNotSupportedException,
  TX,
} from './errors';
import { type ExecutionListener, type ManagerHooks, SYNCHRONIZATION_MODES } from './hooks';
import { enter } from './propagation';
import type { DefaultTransactionStatus, TransactionStatus } from './status';
import {
  callQuietly,
  Completion,
  threadState,
  type TransactionSynchronization,
} from './synchronization';

export interface PlatformTransactionManager {
  getTransaction(definition: TransactionDefinition | null): TransactionStatus;
  commit(status: TransactionStatus): void;
  rollback(status: TransactionStatus): void;
}

/** The settings, and the hooks that a subclass fills. The rules are in `propagation` and `completion`. */
export abstract class AbstractPlatformTransactionManager
  implements PlatformTransactionManager, ManagerHooks
{
  static readonly javaName: string = `${TX}support.AbstractPlatformTransactionManager`;
  transactionSynchronization = 0;
  defaultTimeout = DEFAULT;
  nestedTransactionAllowed = false;
  validateExistingTransaction = false;
  globalRollbackOnParticipationFailure = true;
  failEarlyOnGlobalRollbackOnly = false;
  rollbackOnCommitFailure = false;
  transactionExecutionListeners: ExecutionListener[] = [];

  abstract doGetTransaction(): Value;
  abstract doBegin(transaction: Value, definition: TransactionDefinition): void;
  abstract doCommit(status: DefaultTransactionStatus): void;
  abstract doRollback(status: DefaultTransactionStatus): void;

  getTransaction(definition: TransactionDefinition | null): TransactionStatus {
    return enter(this, definition ?? new DefaultTransactionDefinition());
  }

  commit(status: TransactionStatus): void {
    commit(this, status as DefaultTransactionStatus);
  }

  rollback(status: TransactionStatus): void {
    rollback(this, status as DefaultTransactionStatus);
  }

  setTransactionSynchronizationName(name: string): void {
    const mode = SYNCHRONIZATION_MODES.findIndex((each) => `SYNCHRONIZATION_${each}` === name);
    if (mode < 0)
      throw new IllegalArgumentException('Only transaction synchronization constants allowed');
    this.transactionSynchronization = mode;
  }

  setDefaultTimeout(seconds: number): void {
    if (seconds < DEFAULT) throw new InvalidTimeoutException('Invalid default timeout', seconds);
    this.defaultTimeout = seconds;
  }

  addListener(listener: ExecutionListener): void {
    this.transactionExecutionListeners.push(listener);
  }

  determineTimeout(definition: TransactionDefinition): number {
    return definition.getTimeout() === DEFAULT ? this.defaultTimeout : definition.getTimeout();
  }

  prepareSynchronization(
    status: DefaultTransactionStatus,
    definition: TransactionDefinition,
  ): void {
    if (!status.newSynchronization) return;
    const level = definition.getIsolationLevel();
    threadState().current = {
      isActual: status.hasTransaction(),
      isolation: level === DEFAULT ? null : level,
      readOnly: definition.isReadOnly(),
      name: definition.getName(),
      synchronizations: new Set(),
    };
  }

  isExistingTransaction(_transaction: Value): boolean {
    return false;
  }

  useSavepointForNestedTransaction(): boolean {
    return true;
  }

  shouldCommitOnGlobalRollbackOnly(): boolean {
    return false;
  }

  doSuspend(_transaction: Value): Value {
    throw cannotSuspend(this);
  }

  doResume(_transaction: Value, _resources: Value): void {
    throw cannotSuspend(this);
  }

  prepareForCommit(_status: DefaultTransactionStatus): void {}

  doSetRollbackOnly(_status: DefaultTransactionStatus): void {
    throw new IllegalTransactionStateException(
      "Participating in existing transactions is not supported - when 'isExistingTransaction' returns true, appropriate 'doSetRollbackOnly' behavior must be provided",
    );
  }

  registerAfterCompletionWithExistingTransaction(
    _: Value,
    all: TransactionSynchronization[],
  ): void {
    this.invokeAfterCompletion(all, Completion.UNKNOWN);
  }

  invokeAfterCompletion(all: TransactionSynchronization[], status: number): void {
    callQuietly(all, 'afterCompletion', status);
  }

  doCleanupAfterCompletion(_transaction: Value): void {}
}

function cannotSuspend(manager: Value) {
  return new TransactionSuspensionNotSupportedException(
    `Transaction manager [${classOf(manager).name}] does not support transaction suspension`,
  );
}
