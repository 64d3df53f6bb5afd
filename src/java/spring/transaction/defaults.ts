import { LOWEST_PRECEDENCE } from '../../../container/api/ordered';
import {
  DEFAULT,
  DefaultTransactionDefinition,
  ISOLATIONS,
  PROPAGATIONS,
  type Propagation,
} from '../../../container/transaction/definition';
import { TX } from '../../../container/transaction/errors';
import type { TransactionStatus } from '../../../container/transaction/status';
import { synchronizations } from '../../../container/transaction/synchronization';
import {
  type TransactionCallback,
  WithoutTransactionOperations,
} from '../../../container/transaction/template';
import type { Value } from '../../../reflect/members';
import type { Adapters } from '../../values/bind';
import { type Consumer, lambda } from '../../values/functional';
import { defaults, hostMethods, hostStatics } from '../tables';

const nothing = () => null;
const yes = () => true;
const no = () => false;

function doingNothing(names: string) {
  return Object.fromEntries(names.split(' ').map((name) => [name, nothing]));
}

export const adapters: Adapters = {
  [`${TX}annotation.Propagation`]: hostMethods<{ name(): Propagation }>({
    value: (self) => PROPAGATIONS.indexOf(self.name()),
  }),
  [`${TX}annotation.Isolation`]: hostMethods<{ name(): string }>({
    value: (self) => ISOLATIONS.get(self.name()),
  }),
  [`${TX}TransactionDefinition`]: {
    ...defaults({
      getPropagationBehavior: () => 0,
      getIsolationLevel: () => DEFAULT,
      getTimeout: () => DEFAULT,
      isReadOnly: no,
      getName: nothing,
    }),
    ...hostStatics({ withDefaults: () => new DefaultTransactionDefinition() }),
  },
  [`${TX}TransactionExecution`]: defaults({
    getTransactionName: () => '',
    hasTransaction: yes,
    isNewTransaction: yes,
    isNested: no,
    isReadOnly: no,
    isRollbackOnly: no,
    isCompleted: no,
  }),
  [`${TX}TransactionStatus`]: defaults({ hasSavepoint: no, flush: nothing }),
  [`${TX}TransactionExecutionListener`]: defaults(
    doingNothing('beforeBegin afterBegin beforeCommit afterCommit beforeRollback afterRollback'),
  ),
  [`${TX}support.SmartTransactionObject`]: defaults({ isRollbackOnly: no, flush: nothing }),
  [`${TX}support.TransactionSynchronization`]: defaults({
    getOrder: () => LOWEST_PRECEDENCE,
    ...doingNothing('suspend resume flush savepoint savepointRollback'),
    ...doingNothing('beforeCommit beforeCompletion afterCommit afterCompletion'),
  }),
  [`${TX}support.TransactionSynchronizationUtils`]: hostStatics({
    triggerFlush: () => synchronizations().forEach((each) => each.flush?.()),
  }),
  [`${TX}support.TransactionOperations`]: {
    ...defaults<{ execute(callback: TransactionCallback): Value }>({
      executeWithoutResult: (self, action: Consumer) =>
        self.execute(
          lambda(`${TX}support.TransactionCallback`, (status: TransactionStatus) =>
            action.accept(status),
          ),
        ),
    }),
    ...hostStatics({ withoutTransaction: () => new WithoutTransactionOperations() }),
  },
  [`${TX}interceptor.TransactionAttributeSource`]: defaults({ isCandidateClass: yes }),
};
