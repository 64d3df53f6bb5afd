import type { StepOf, TransactionAction } from '../../../trace/steps';
import type { Run } from '../../model/run';
import { name } from '../markup';
import { transactionReason, type TransactionReason } from '../step-facts';
import type { StepText } from '../step-text';

const TRANSACTIONS: Record<TransactionAction, [label: string, what: string, why: string]> = {
  begin: [
    'begin',
    'A transaction begins',
    'Its propagation asks for one, and there is none to join.',
  ],
  join: [
    'join',
    'The running transaction is joined',
    'Only the call that began a transaction commits it.',
  ],
  none: ['no transaction', 'No transaction is used', 'Its propagation lets it run without one.'],
  suspend: [
    'suspend',
    'The running transaction is suspended',
    'A call with REQUIRES_NEW or NOT_SUPPORTED never joins it. It waits, still open, until that call is over.',
  ],
  resume: ['resume', 'The suspended transaction is resumed', 'The call that set it aside is over.'],
  savepoint: [
    'savepoint',
    'A savepoint is set',
    'A nested transaction can be rolled back without the one around it.',
  ],
  commit: ['commit', 'The transaction is committed', 'Nothing asked for a rollback.'],
  rollback: [
    'rollback',
    'The transaction is rolled back',
    'An exception matched its rollback rules (by default, any RuntimeException or Error), or it was marked rollback-only.',
  ],
  rollbackToSavepoint: [
    'rollback to savepoint',
    'The work since the savepoint is rolled back',
    'The transaction around it may still commit.',
  ],
  markRollbackOnly: [
    'mark rollback-only',
    'The transaction is marked rollback-only',
    'It can no longer commit, even if the exception is caught.',
  ],
};

const REASONS: Record<TransactionReason, string> = {
  requiresNew:
    'REQUIRES_NEW always gets a transaction of its own, which commits or rolls back whatever becomes of the caller’s.',
  threwButCommits:
    'The method threw, but no rollback rule asks for a rollback. By default only a RuntimeException or an Error does; rollbackFor adds others.',
  returned: 'The method returned, and the transaction manager reports no rollback-only mark.',
  returnedButRollsBack:
    'The method returned normally, but the transaction was marked rollback-only or could not be committed.',
};

export function describeTransaction(step: StepOf<'transaction'>, run: Run): StepText {
  const { action, name: owner, propagation } = step;
  const [label, what, why] = TRANSACTIONS[action];
  const reason = transactionReason(step, run);
  // A call that joins has a name of its own, which is not the transaction's.
  const link = action === 'join' || action === 'markRollbackOnly' ? ' by' : ':';
  return {
    label,
    note: propagation,
    what: owner === '' ? `${what}.` : `${what}${link} ${name(owner)}.`,
    why: reason ? REASONS[reason] : why,
  };
}
