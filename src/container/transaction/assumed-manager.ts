import type { Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { proxyClass } from '../../reflect/proxy';
import { classNamed } from '../../reflect/values';
import { TX } from './errors';
import { AbstractPlatformTransactionManager } from './manager';
import type { DefaultTransactionStatus } from './status';
import { ResourceHolderSupport, TransactionSynchronizationManager } from './synchronization';

class AssumedTransaction {
  readonly [CLASS] = proxyClass(
    [`${TX}support.SmartTransactionObject`, `${TX}SavepointManager`].map(classNamed),
  );
  private savepoints = 0;

  constructor(public holder: ResourceHolderSupport | null) {}

  isRollbackOnly(): boolean {
    return this.holder?.isRollbackOnly() ?? false;
  }

  flush(): void {}

  createSavepoint(): Value {
    return `SAVEPOINT_${++this.savepoints}`;
  }

  rollbackToSavepoint(): void {
    this.holder?.resetRollbackOnly();
  }

  releaseSavepoint(): void {}
}

/** Stands in for a manager whose code is not here. It acts as a JDBC one would, on no database. */
export class AssumedManager extends AbstractPlatformTransactionManager {
  override nestedTransactionAllowed = true;

  doGetTransaction(): AssumedTransaction {
    const holder = TransactionSynchronizationManager.getResource(this);
    return new AssumedTransaction(holder as ResourceHolderSupport | null);
  }

  override isExistingTransaction(transaction: AssumedTransaction): boolean {
    return transaction.holder !== null;
  }

  doBegin(transaction: AssumedTransaction): void {
    transaction.holder = new ResourceHolderSupport();
    TransactionSynchronizationManager.bindResource(this, transaction.holder);
  }

  override doSuspend(): Value {
    return TransactionSynchronizationManager.unbindResource(this);
  }

  override doResume(_: Value, holder: Value): void {
    TransactionSynchronizationManager.bindResource(this, holder);
  }

  doCommit(): void {}

  doRollback(): void {}

  override doSetRollbackOnly(status: DefaultTransactionStatus): void {
    (status.transaction as AssumedTransaction).holder?.setRollbackOnly();
  }

  override doCleanupAfterCompletion(): void {
    TransactionSynchronizationManager.unbindResource(this);
  }
}
