import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { DefaultTransactionDefinition, type TransactionDefinition } from './definition';
import { inTransaction } from './demarcation';
import { TX } from './errors';
import { SimpleTransactionStatus, type TransactionStatus } from './status';

export interface TransactionCallback {
  doInTransaction(status: TransactionStatus): Value;
}

export class TransactionTemplate extends DefaultTransactionDefinition {
  static override readonly javaName: string = `${TX}support.TransactionTemplate`;

  constructor(
    public transactionManager: Value = null,
    definition?: TransactionDefinition,
  ) {
    super(definition);
  }

  afterPropertiesSet(): void {
    if (this.transactionManager === null)
      throw new IllegalArgumentException("Property 'transactionManager' is required");
  }

  /** Unlike `@Transactional`, it rolls back on any exception. */
  execute(callback: TransactionCallback): Value {
    if (this.transactionManager === null)
      throw new IllegalStateException('No PlatformTransactionManager set');
    return inTransaction(
      this.transactionManager,
      this,
      (status) => callback.doInTransaction(status),
      () => true,
    );
  }

  executeWithoutResult(action: { accept(status: TransactionStatus): void }): void {
    this.execute({ doInTransaction: (status) => action.accept(status) });
  }
}

export abstract class TransactionCallbackWithoutResult implements TransactionCallback {
  static readonly javaName: string = `${TX}support.TransactionCallbackWithoutResult`;

  doInTransaction(status: TransactionStatus): Value {
    this.doInTransactionWithoutResult(status);
    return null;
  }

  protected abstract doInTransactionWithoutResult(status: TransactionStatus): void;
}

export class WithoutTransactionOperations {
  static readonly javaName: string = `${TX}support.WithoutTransactionOperations`;

  execute(callback: TransactionCallback): Value {
    return callback.doInTransaction(new SimpleTransactionStatus(false));
  }
}
