import type { Value } from '../../reflect/members';
import type { Throwable } from '../../reflect/throwable';
import type { TransactionDefinition } from './definition';
import type { DefaultTransactionStatus } from './status';
import type { TransactionSynchronization } from './synchronization';

/** A mode's number is its index. */
export const SYNCHRONIZATION_MODES = ['ALWAYS', 'ON_ACTUAL_TRANSACTION', 'NEVER'] as const;

export type ExecutionListener = Record<
  `before${'Begin' | 'Commit' | 'Rollback'}`,
  (status: DefaultTransactionStatus) => void
> &
  Record<
    `after${'Begin' | 'Commit' | 'Rollback'}`,
    (status: DefaultTransactionStatus, failure: Throwable | null) => void
  >;

/** What the rules of propagation and completion ask of a manager. */
export interface ManagerHooks {
  readonly transactionSynchronization: number;
  readonly nestedTransactionAllowed: boolean;
  readonly validateExistingTransaction: boolean;
  readonly globalRollbackOnParticipationFailure: boolean;
  readonly failEarlyOnGlobalRollbackOnly: boolean;
  readonly rollbackOnCommitFailure: boolean;
  readonly transactionExecutionListeners: readonly ExecutionListener[];
  doGetTransaction(): Value;
  isExistingTransaction(transaction: Value): boolean;
  useSavepointForNestedTransaction(): boolean;
  shouldCommitOnGlobalRollbackOnly(): boolean;
  doBegin(transaction: Value, definition: TransactionDefinition): void;
  prepareSynchronization(status: DefaultTransactionStatus, definition: TransactionDefinition): void;
  doSuspend(transaction: Value): Value;
  doResume(transaction: Value, resources: Value): void;
  prepareForCommit(status: DefaultTransactionStatus): void;
  doCommit(status: DefaultTransactionStatus): void;
  doRollback(status: DefaultTransactionStatus): void;
  doSetRollbackOnly(status: DefaultTransactionStatus): void;
  registerAfterCompletionWithExistingTransaction(
    transaction: Value,
    all: TransactionSynchronization[],
  ): void;
  doCleanupAfterCompletion(transaction: Value): void;
}
