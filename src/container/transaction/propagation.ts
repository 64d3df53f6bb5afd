import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { caught } from '../../reflect/throwable';
import { withFault } from '../../trace/faults';
import type { TransactionAction } from '../../trace/steps';
import { DEFAULT, isolationName, propagationOf, type TransactionDefinition } from './definition';
import {
  IllegalTransactionStateException,
  InvalidTimeoutException,
  NestedTransactionNotSupportedException,
} from './errors';
import { type ManagerHooks, SYNCHRONIZATION_MODES } from './hooks';
import { DefaultTransactionStatus } from './status';
import { transactionStep } from './steps';
import { Suspended } from './suspension';
import { threadState } from './synchronization';

/** Begins, joins or avoids a transaction, as the definition's propagation asks. */
export function enter(
  manager: ManagerHooks,
  definition: TransactionDefinition,
): DefaultTransactionStatus {
  const transaction = manager.doGetTransaction();
  const entry = new Entry(manager, definition, transaction);
  return manager.isExistingTransaction(transaction) ? entry.inside() : entry.outside();
}

class Entry {
  constructor(
    private readonly manager: ManagerHooks,
    private readonly definition: TransactionDefinition,
    private readonly transaction: Value,
  ) {}

  outside(): DefaultTransactionStatus {
    const timeout = this.definition.getTimeout();
    if (timeout < DEFAULT)
      throw new InvalidTimeoutException('Invalid transaction timeout', timeout);
    switch (propagationOf(this.definition)) {
      case 'MANDATORY':
        throw withFault(
          new IllegalTransactionStateException(
            "No existing transaction found for transaction marked with propagation 'mandatory'",
          ),
          { kind: 'transaction', problem: 'mandatory' },
        );
      case 'REQUIRED':
      case 'REQUIRES_NEW':
      case 'NESTED':
        return this.beginInPlaceOf(null);
      default:
        return this.goWithout(null);
    }
  }

  inside(): DefaultTransactionStatus {
    switch (propagationOf(this.definition)) {
      case 'NEVER':
        throw withFault(
          new IllegalTransactionStateException(
            "Existing transaction found for transaction marked with propagation 'never'",
          ),
          { kind: 'transaction', problem: 'never' },
        );
      case 'NOT_SUPPORTED':
        return this.goWithout(Suspended.of(this.manager, this.transaction));
      case 'REQUIRES_NEW':
        return this.beginInPlaceOf(this.transaction);
      case 'NESTED':
        return this.nest();
      default:
        return this.join();
    }
  }

  private beginInPlaceOf(outer: Value): DefaultTransactionStatus {
    const suspended = Suspended.of(this.manager, outer);
    try {
      return this.begin(false, suspended);
    } catch (error) {
      caught(error);
      suspended?.resume(this.manager, outer);
      throw error;
    }
  }

  private begin(nested: boolean, suspended: Suspended | null): DefaultTransactionStatus {
    const { manager, definition, transaction } = this;
    const status = this.status({
      isNew: true,
      nested,
      suspended,
      synchronizes: this.mode !== 'NEVER',
    });
    return this.announced('begin', status, () => {
      manager.doBegin(transaction, definition);
      manager.prepareSynchronization(status, definition);
    });
  }

  private nest(): DefaultTransactionStatus {
    if (!this.manager.nestedTransactionAllowed) {
      throw new NestedTransactionNotSupportedException(
        "Transaction manager does not allow nested transactions by default - specify 'nestedTransactionAllowed' property with value 'true'",
      );
    }
    if (!this.manager.useSavepointForNestedTransaction()) return this.begin(true, null);
    const status = this.status({ nested: true, synchronizes: false });
    return this.announced('savepoint', status, () => status.createAndHoldSavepoint());
  }

  private join(): DefaultTransactionStatus {
    if (this.manager.validateExistingTransaction) this.validate();
    return this.prepared('join', this.status({ synchronizes: this.mode !== 'NEVER' }));
  }

  private goWithout(suspended: Suspended | null): DefaultTransactionStatus {
    return this.prepared(
      'none',
      this.status({ suspended, synchronizes: this.mode === 'ALWAYS' }, null),
    );
  }

  private validate(): void {
    const { definition } = this;
    const { isolation, readOnly } = threadState().current;
    const refuse = (problem: string) =>
      new IllegalTransactionStateException(
        `Participating transaction with definition [${runtime().show(definition)}] ${problem}`,
      );
    const wanted = definition.getIsolationLevel();
    if (wanted !== DEFAULT && wanted !== isolation) {
      const existing = isolation === null ? '(unknown)' : isolationName(isolation);
      throw refuse(
        `specifies isolation level which is incompatible with existing transaction: ${existing}`,
      );
    }
    if (readOnly && !definition.isReadOnly())
      throw refuse('is not marked as read-only but existing transaction is');
  }

  private get mode() {
    return SYNCHRONIZATION_MODES[this.manager.transactionSynchronization];
  }

  private status(
    kind: {
      isNew?: boolean;
      nested?: boolean;
      synchronizes: boolean;
      suspended?: Suspended | null;
    },
    transaction = this.transaction,
  ): DefaultTransactionStatus {
    return new DefaultTransactionStatus(
      this.definition.getName(),
      transaction,
      kind.isNew ?? false,
      kind.synchronizes && !threadState().current.synchronizations,
      kind.nested ?? false,
      this.definition.isReadOnly(),
      false,
      kind.suspended ?? null,
    );
  }

  private prepared(action: TransactionAction, status: DefaultTransactionStatus) {
    this.step(action, () => this.manager.prepareSynchronization(status, this.definition));
    return status;
  }

  private announced(action: TransactionAction, status: DefaultTransactionStatus, body: () => void) {
    const listeners = this.manager.transactionExecutionListeners;
    this.step(action, () => {
      for (const listener of listeners) listener.beforeBegin(status);
      try {
        body();
      } catch (error) {
        const failure = caught(error);
        for (const listener of listeners) listener.afterBegin(status, failure);
        throw failure;
      }
      for (const listener of listeners) listener.afterBegin(status, null);
    });
    return status;
  }

  private step(action: TransactionAction, body: () => void): void {
    const { definition } = this;
    transactionStep(
      action,
      { name: definition.getName(), propagation: propagationOf(definition) },
      body,
    );
  }
}
