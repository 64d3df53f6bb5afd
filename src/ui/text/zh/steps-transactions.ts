import type { TransactionAction } from '../../../trace/steps';
import type { describeTransaction as english } from '../en/steps-transactions';
import { name } from '../markup';
import { transactionReason, type TransactionReason } from '../step-facts';

const TRANSACTIONS: Record<TransactionAction, [label: string, what: string, why: string]> = {
  begin: ['开启事务', '开启一个事务', '它的传播行为要求有事务，而当前没有可加入的事务。'],
  join: ['加入事务', '加入当前事务', '只有开启事务的那次调用才会提交它。'],
  none: ['无事务', '不使用事务', '它的传播行为允许在没有事务的情况下运行。'],
  suspend: [
    '挂起事务',
    '挂起当前事务',
    'REQUIRES_NEW 或 NOT_SUPPORTED 的调用从不加入当前事务。该事务保持开启，一直等到这次调用结束。',
  ],
  resume: ['恢复事务', '恢复被挂起的事务', '挂起它的那次调用已经结束。'],
  savepoint: ['保存点', '设置一个保存点', '嵌套事务可以单独回滚，不影响外层事务。'],
  commit: ['提交', '提交事务', '没有任何一方要求回滚。'],
  rollback: [
    '回滚',
    '回滚事务',
    '有异常符合回滚规则（默认是任何 RuntimeException 或 Error），或事务已被标记为 rollback-only。',
  ],
  rollbackToSavepoint: ['回滚到保存点', '回滚保存点之后的操作', '外层事务仍然可以提交。'],
  markRollbackOnly: [
    '标记 rollback-only',
    '将事务标记为 rollback-only',
    '即使异常被捕获，它也不能再提交了。',
  ],
};

const REASONS: Record<TransactionReason, string> = {
  requiresNew: 'REQUIRES_NEW 总是使用独立的事务，它的提交或回滚与调用者的事务无关。',
  threwButCommits:
    '方法抛出了异常，但没有回滚规则要求回滚。默认只有 RuntimeException 和 Error 会触发回滚；可以用 rollbackFor 添加其他异常。',
  returned: '方法正常返回，事务管理器也没有报告 rollback-only 标记。',
  returnedButRollsBack: '方法正常返回，但事务已被标记为 rollback-only，或者无法提交。',
};

export const describeTransaction: typeof english = (step, run) => {
  const { action, name: owner, propagation } = step;
  const [label, what, why] = TRANSACTIONS[action];
  const reason = transactionReason(step, run);
  // A call that joins has a name of its own, which is not the transaction's.
  const isCaller = action === 'join' || action === 'markRollbackOnly';
  return {
    label,
    note: propagation,
    what:
      owner === ''
        ? `${what}。`
        : isCaller
          ? `${name(owner)} ${what}。`
          : `${what}：${name(owner)}。`,
    why: reason ? REASONS[reason] : why,
  };
};
