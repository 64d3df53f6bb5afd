import type { Value } from '../../reflect/members';
import { caught } from '../../reflect/throwable';
import { TX } from './errors';
import type { ManagerHooks } from './hooks';
import { transactionStep } from './steps';
import { CurrentTransaction, synchronizations, threadState } from './synchronization';

/** A transaction that has been put aside, with the callbacks that were registered for it. */
export class Suspended {
  static readonly javaName: string = `${TX}support.AbstractPlatformTransactionManager$SuspendedResourcesHolder`;

  private constructor(
    private readonly resources: Value,
    private readonly state: CurrentTransaction | null,
  ) {}

  /** With no transaction it puts aside only the callbacks; null if there are none either. */
  static of(manager: ManagerHooks, transaction: Value): Suspended | null {
    const thread = threadState();
    const state = thread.current.synchronizations ? thread.current : null;
    if (transaction === null && !state) return null;
    const suspend = () => {
      const callbacks = synchronizations();
      for (const each of callbacks) each.suspend?.();
      if (state)
        thread.current = Object.assign(new CurrentTransaction(), state, { synchronizations: null });
      try {
        const resources = transaction === null ? null : manager.doSuspend(transaction);
        if (state) thread.current = new CurrentTransaction();
        return new Suspended(resources, state);
      } catch (error) {
        caught(error);
        if (state) restore(state);
        throw error;
      }
    };
    return transaction === null ? suspend() : transactionStep('suspend', thread.current, suspend);
  }

  resume(manager: ManagerHooks, transaction: Value): void {
    const { resources, state } = this;
    const resume = () => {
      if (resources !== null) manager.doResume(transaction, resources);
      if (state) restore(state);
    };
    if (resources === null && !state?.isActual) resume();
    else transactionStep('resume', state ?? { name: null }, resume);
  }
}

function restore(state: CurrentTransaction): void {
  threadState().current = state;
  for (const each of synchronizations()) each.resume?.();
}
