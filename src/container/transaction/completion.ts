import { caught, type Throwable } from '../../reflect/throwable';
import { withFault } from '../../trace/faults';
import type { TransactionAction } from '../../trace/steps';
import { ensuring } from '../infrastructure/ensuring';
import {
  IllegalTransactionStateException,
  TransactionException,
  UnexpectedRollbackException,
} from './errors';
import type { ManagerHooks } from './hooks';
import type { DefaultTransactionStatus } from './status';
import { transactionStep } from './steps';
import type { Suspended } from './suspension';
import {
  callQuietly,
  Completion,
  synchronizations,
  threadState,
  TransactionSynchronizationManager,
} from './synchronization';

/** Commits, unless this method or one that joined it has asked for a rollback. */
export function commit(manager: ManagerHooks, status: DefaultTransactionStatus): void {
  const ending = new Ending(manager, status);
  ending.run(() => {
    if (status.isLocalRollbackOnly()) ending.rollBack(false);
    else if (!manager.shouldCommitOnGlobalRollbackOnly() && status.isGlobalRollbackOnly())
      ending.rollBack(true);
    else ending.commit();
  });
}

export function rollback(manager: ManagerHooks, status: DefaultTransactionStatus): void {
  const ending = new Ending(manager, status);
  ending.run(() => ending.rollBack(false));
}

/** Only the method that began a transaction, or set a savepoint, really ends it. */
class Ending {
  private hasWarnedCallbacks = false;
  /** What the execution listeners have been told is coming. */
  private announced: 'Commit' | 'Rollback' | null = null;

  constructor(
    private readonly manager: ManagerHooks,
    private readonly status: DefaultTransactionStatus,
  ) {}

  run(body: () => void): void {
    if (this.status.isCompleted()) {
      throw new IllegalTransactionStateException(
        'Transaction is already completed - do not call commit or rollback more than once per transaction',
      );
    }
    ensuring(body, () => this.cleanUp());
  }

  commit(): void {
    try {
      this.tryCommit();
    } catch (error) {
      this.recover(caught(error));
      throw error;
    }
    ensuring(
      () => this.callbacks().forEach((each) => each.afterCommit?.()),
      () => this.complete(Completion.COMMITTED),
    );
  }

  /** `isUnexpected` if the caller asked for a commit. */
  rollBack(isUnexpected: boolean): void {
    const { manager, status } = this;
    const isOwner = status.hasSavepoint() || status.isNewTransaction();
    try {
      this.warnCallbacks();
      if (isOwner) this.announce('Rollback');
      if (status.hasSavepoint())
        this.step('rollbackToSavepoint', () => status.rollbackToHeldSavepoint());
      else this.undo(status.isLocalRollbackOnly());
    } catch (error) {
      this.complete(Completion.UNKNOWN, caught(error));
      throw error;
    }
    this.complete(Completion.ROLLED_BACK);
    if (isUnexpected && (isOwner || manager.failEarlyOnGlobalRollbackOnly)) {
      throw withFault(
        new UnexpectedRollbackException(
          'Transaction rolled back because it has been marked as rollback-only',
        ),
        { kind: 'transaction', problem: 'rollbackOnly' },
      );
    }
  }

  private tryCommit(): void {
    const { manager, status } = this;
    manager.prepareForCommit(status);
    for (const each of this.callbacks()) each.beforeCommit?.(status.isReadOnly());
    this.warnCallbacks();
    const isOwner = status.hasSavepoint() || status.isNewTransaction();
    const isDoomed =
      (isOwner || manager.failEarlyOnGlobalRollbackOnly) && status.isGlobalRollbackOnly();
    if (isOwner) this.announce('Commit');
    if (status.hasSavepoint()) status.releaseHeldSavepoint();
    else if (isOwner) this.step('commit', () => manager.doCommit(status));
    if (isDoomed) {
      throw withFault(
        new UnexpectedRollbackException(
          'Transaction silently rolled back because it has been marked as rollback-only',
        ),
        { kind: 'transaction', problem: 'rollbackOnly' },
      );
    }
  }

  /** After a failure on the way to a commit. */
  private recover(failure: Throwable): void {
    if (failure instanceof UnexpectedRollbackException) {
      this.announced = 'Rollback';
      return this.complete(Completion.ROLLED_BACK);
    }
    if (failure instanceof TransactionException && !this.manager.rollbackOnCommitFailure)
      return this.complete(Completion.UNKNOWN, failure);
    this.warnCallbacks();
    this.announced = 'Rollback';
    try {
      this.undo(false);
    } catch (error) {
      this.complete(Completion.UNKNOWN, caught(error));
      throw error;
    }
    this.complete(Completion.ROLLED_BACK);
  }

  /** A method that only joined cannot roll back: it leaves a mark for the one that began. */
  private undo(wasAskedFor: boolean): void {
    const { manager, status } = this;
    if (status.isNewTransaction()) this.step('rollback', () => manager.doRollback(status));
    else if (
      status.hasTransaction() &&
      (wasAskedFor || manager.globalRollbackOnParticipationFailure)
    )
      this.step('markRollbackOnly', () => manager.doSetRollbackOnly(status));
  }

  private callbacks() {
    return this.status.newSynchronization ? synchronizations() : [];
  }

  private warnCallbacks(): void {
    if (!this.hasWarnedCallbacks) callQuietly(this.callbacks(), 'beforeCompletion');
    this.hasWarnedCallbacks = true;
  }

  private announce(outcome: 'Commit' | 'Rollback'): void {
    for (const each of this.manager.transactionExecutionListeners)
      each[`before${outcome}`](this.status);
    this.announced = outcome;
  }

  private complete(outcome: number, failure: Throwable | null = null): void {
    const { manager, status, announced } = this;
    const all = this.callbacks();
    if (status.newSynchronization) threadState().current.synchronizations = null;
    if (!status.hasTransaction() || status.isNewTransaction())
      callQuietly(all, 'afterCompletion', outcome);
    else if (all.length > 0)
      manager.registerAfterCompletionWithExistingTransaction(status.transaction, all);
    if (!announced) return;
    for (const each of manager.transactionExecutionListeners)
      each[`after${announced}`](status, failure);
  }

  private cleanUp(): void {
    const { manager, status } = this;
    status.setCompleted();
    if (status.newSynchronization) TransactionSynchronizationManager.clear();
    if (status.isNewTransaction()) manager.doCleanupAfterCompletion(status.transaction);
    (status.suspendedResources as Suspended | null)?.resume(manager, status.transaction);
  }

  private step(action: TransactionAction, body: () => void): void {
    transactionStep(action, { name: this.status.getTransactionName() }, body);
  }
}
