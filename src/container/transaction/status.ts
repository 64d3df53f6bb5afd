import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { isA, type TypeName } from '../../reflect/values';
import { NestedTransactionNotSupportedException, TransactionUsageException, TX } from './errors';
import { synchronizations } from './synchronization';

export interface TransactionStatus {
  setRollbackOnly(): void;
  isRollbackOnly(): boolean;
  isNewTransaction(): boolean;
}

interface SavepointManager {
  createSavepoint(): Value;
  rollbackToSavepoint(savepoint: Value): void;
  releaseSavepoint(savepoint: Value): void;
}
const SavepointManager: TypeName<SavepointManager> = `${TX}SavepointManager`;

const Smart: TypeName<{ isRollbackOnly(): boolean; flush(): void }> =
  `${TX}support.SmartTransactionObject`;

export abstract class AbstractTransactionStatus implements TransactionStatus {
  static readonly javaName: string = `${TX}support.AbstractTransactionStatus`;
  /** The one that a nested transaction goes back to. */
  savepoint: Value = null;
  private rollbackOnly = false;
  private completed = false;

  abstract isNewTransaction(): boolean;

  setRollbackOnly(): void {
    if (this.completed) throw new IllegalStateException('Transaction completed');
    this.rollbackOnly = true;
  }

  isRollbackOnly(): boolean {
    return this.isLocalRollbackOnly() || this.isGlobalRollbackOnly();
  }

  isLocalRollbackOnly(): boolean {
    return this.rollbackOnly;
  }

  isGlobalRollbackOnly(): boolean {
    return false;
  }

  setCompleted(): void {
    this.completed = true;
  }

  isCompleted(): boolean {
    return this.completed;
  }

  hasSavepoint(): boolean {
    return this.savepoint !== null;
  }

  createAndHoldSavepoint(): void {
    const savepoint = this.getSavepointManager().createSavepoint();
    for (const each of synchronizations()) each.savepoint?.(savepoint);
    this.savepoint = savepoint;
  }

  rollbackToHeldSavepoint(): void {
    this.rollbackToSavepoint(this.held('roll back to'));
    this.releaseHeldSavepoint();
  }

  releaseHeldSavepoint(): void {
    this.releaseSavepoint(this.held('release'));
    this.savepoint = null;
  }

  createSavepoint(): Value {
    const savepoint = this.getSavepointManager().createSavepoint();
    for (const each of synchronizations()) each.savepoint?.(savepoint);
    return savepoint;
  }

  rollbackToSavepoint(savepoint: Value): void {
    for (const each of synchronizations()) each.savepointRollback?.(savepoint);
    this.getSavepointManager().rollbackToSavepoint(savepoint);
  }

  releaseSavepoint(savepoint: Value): void {
    this.getSavepointManager().releaseSavepoint(savepoint);
  }

  protected getSavepointManager(): SavepointManager {
    throw new NestedTransactionNotSupportedException(
      'This transaction does not support savepoints',
    );
  }

  private held(purpose: string): Value {
    if (this.savepoint !== null) return this.savepoint;
    throw new TransactionUsageException(
      `Cannot ${purpose} savepoint - no savepoint associated with current transaction`,
    );
  }
}

export class SimpleTransactionStatus extends AbstractTransactionStatus {
  static override readonly javaName: string = `${TX}support.SimpleTransactionStatus`;

  constructor(private readonly isNew = true) {
    super();
  }

  isNewTransaction(): boolean {
    return this.isNew;
  }
}

/** One method's share in a transaction. */
export class DefaultTransactionStatus extends AbstractTransactionStatus {
  static override readonly javaName: string = `${TX}support.DefaultTransactionStatus`;

  constructor(
    private readonly name: string | null,
    readonly transaction: Value,
    private readonly isNew: boolean,
    readonly newSynchronization: boolean,
    private readonly nested: boolean,
    private readonly readOnly: boolean,
    readonly debug: boolean,
    readonly suspendedResources: Value,
  ) {
    super();
  }

  getTransactionName(): string {
    return this.name ?? '';
  }

  getTransaction(): Value {
    if (this.transaction === null) throw new IllegalStateException('No transaction active');
    return this.transaction;
  }

  hasTransaction(): boolean {
    return this.transaction !== null;
  }

  isNewTransaction(): boolean {
    return this.hasTransaction() && this.isNew;
  }

  isNested(): boolean {
    return this.nested;
  }

  isReadOnly(): boolean {
    return this.readOnly;
  }

  override isGlobalRollbackOnly(): boolean {
    return isA(this.transaction, Smart) && this.transaction.isRollbackOnly();
  }

  isTransactionSavepointManager(): boolean {
    return isA(this.transaction, SavepointManager);
  }

  flush(): void {
    if (isA(this.transaction, Smart)) this.transaction.flush();
  }

  protected override getSavepointManager(): SavepointManager {
    if (isA(this.transaction, SavepointManager)) return this.transaction;
    throw new NestedTransactionNotSupportedException(
      `Transaction object [${runtime().show(this.transaction)}] does not support savepoints`,
    );
  }
}
