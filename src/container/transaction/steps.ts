import type { TransactionAction } from '../../trace/steps';
import { tracer } from '../../trace/tracer';

/** Records what happens to a transaction, with whatever the manager does for it nested below. */
export function transactionStep<T>(
  action: TransactionAction,
  { name, propagation }: { name: string | null; propagation?: string | undefined },
  body: () => T,
): T {
  const { context, position: at } = tracer();
  return tracer().span(
    { kind: 'transaction', action, name: name ?? '', propagation, context, at },
    body,
  );
}
