import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { isProxyClass } from '../../reflect/proxy';
import { runtime } from '../../reflect/runtime';
import { caught, type Throwable } from '../../reflect/throwable';
import { classOf, isA } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { log } from '../factory/log';
import { AssumedManager } from './assumed-manager';
import { propagationOf, type TransactionDefinition } from './definition';
import { TransactionSystemException, TX } from './errors';
import { AbstractPlatformTransactionManager, type PlatformTransactionManager } from './manager';
import type { TransactionStatus } from './status';
import { transactionStep } from './steps';

const standIns = new WeakMap<object, AssumedManager>();

/** Runs `work` between the start and the end of a transaction. */
export function inTransaction<T>(
  given: Value,
  definition: TransactionDefinition,
  work: (status: TransactionStatus) => T,
  rollsBack: (failure: Throwable, status: TransactionStatus) => boolean,
): T {
  const manager = workingManager(given);
  // Spring's own base class records its steps, which it knows better.
  const recorded = <R>(action: 'begin' | 'commit' | 'rollback', body: () => R): R =>
    manager instanceof AbstractPlatformTransactionManager
      ? body()
      : transactionStep(
          action,
          { name: definition.getName(), propagation: propagationOf(definition) },
          body,
        );
  const status = recorded('begin', () => manager.getTransaction(definition));
  const end = (action: 'commit' | 'rollback') => recorded(action, () => manager[action](status));
  let result: T;
  try {
    result = work(status);
  } catch (error) {
    const failure = caught(error);
    tracer().threw(failure);
    const action = rollsBack(failure, status) ? 'rollback' : 'commit';
    try {
      end(action);
    } catch (later) {
      caught(later);
      log('SEVERE', `Application exception overridden by ${action} exception`, failure);
      if (later instanceof TransactionSystemException) later.initApplicationException(failure);
      throw later;
    }
    throw failure;
  }
  end('commit');
  return result;
}

function workingManager(manager: Value): PlatformTransactionManager {
  const type = classOf(manager);
  if (!type.hasUnknownAncestry && !isA(manager, `${TX}PlatformTransactionManager`)) {
    throw new IllegalStateException(
      `Specified transaction manager is not a PlatformTransactionManager: ${runtime().show(manager)}`,
    );
  }
  const isWritten = [...type.supertypes.values()].some(
    (owner) =>
      owner.at && owner.declaredMethods.some(({ name }) => /^(doGet|get)Transaction$/.test(name)),
  );
  if (isWritten || isProxyClass(type)) return manager as PlatformTransactionManager;
  const message = `The code of ${type.simpleName} is not here. It is taken to be a working transaction manager that can suspend and set savepoints.`;
  tracer().assume({ kind: 'call', subject: `${type.name} as a transaction manager`, message });
  if (!standIns.has(manager as object)) standIns.set(manager as object, new AssumedManager());
  return standIns.get(manager as object)!;
}
