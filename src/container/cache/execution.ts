import { IllegalStateException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { caught, type Throwable } from '../../reflect/throwable';
import { erase } from '../../reflect/types';
import { isA } from '../../reflect/values';
import type { StepOf } from '../../trace/steps';
import { thrownAt, tracer } from '../../trace/tracer';
import { implementing } from '../infrastructure/objects';
import { call, callStatic } from '../io/jdk';
import type { Cache, CacheErrorHandler, ValueWrapper } from './api';
import { keyText } from './keys';
import type { OperationContext } from './operation-context';
import { CacheableOperation, CacheEvictOperation, CachePutOperation } from './operations';

const OPTIONAL = 'java.util.Optional';
const FUTURE = 'java.util.concurrent.CompletableFuture';

/** One call of a method that has cache operations. */
export class Execution {
  private readonly reads: OperationContext[];
  private readonly puts: OperationContext[];
  private readonly evictions: OperationContext[];

  constructor(
    private readonly contexts: readonly OperationContext[],
    private readonly method: JMethod,
    private readonly proceed: () => Value,
    private readonly errorHandler: () => CacheErrorHandler,
  ) {
    this.reads = contexts.filter(({ operation }) => operation instanceof CacheableOperation);
    this.puts = contexts.filter(({ operation }) => operation instanceof CachePutOperation);
    this.evictions = contexts.filter(({ operation }) => operation instanceof CacheEvictOperation);
  }

  run(): Value {
    const locking = this.reads.find(({ operation }) => (operation as CacheableOperation).sync);
    if (locking) return this.runLocked(locking);
    this.evict(true, null);
    const hit = this.find();
    const mustRun = !hit || this.puts.some((put) => put.needsResult || put.applies());
    const result = mustRun ? this.proceed() : this.asDeclared(hit.get());
    const finish = (value: Value) => {
      for (const context of hit ? this.puts : [...this.reads, ...this.puts])
        this.put(context, value);
      this.evict(false, value);
      return value;
    };
    if (isA(result, FUTURE))
      return call(
        result,
        'thenApply(Function)',
        implementing('java.util.function.Function', { apply: finish }),
      );
    finish(unwrapped(result));
    return result;
  }

  /** With `sync`, the cache itself calls the method, so that it can hold other threads back. */
  private runLocked(context: OperationContext): Value {
    this.checkLocking(context);
    if (!context.applies()) return this.proceed();
    const cache = context.caches[0]!;
    const key = context.key();
    let hasRun = false;
    let failure: Throwable | undefined;
    const load = () => {
      hasRun = true;
      this.record('miss', context, cache, key);
      try {
        const result = this.proceed();
        return isA(result, FUTURE) ? call(result, 'join()') : unwrapped(result);
      } catch (error) {
        throw (failure = caught(error));
      }
    };
    try {
      const value = cache.get(key, implementing('java.util.concurrent.Callable', { call: load }));
      this.record(hasRun ? 'put' : 'hit', context, cache, key);
      return this.asDeclared(value);
    } catch (error) {
      const problem = caught(error);
      if (failure) throw failure;
      this.errorHandler().handleCacheGetError(problem, cache, key);
      return this.proceed();
    }
  }

  private checkLocking({ operation, caches }: OperationContext): void {
    const refuse = (problem: string, subject: { toString(): string }) =>
      thrownAt(new IllegalStateException(`${problem} on '${subject.toString()}'`), operation.at);
    if (this.contexts.length > this.reads.length)
      throw refuse(
        'A sync=true operation cannot be combined with other cache operations',
        this.method,
      );
    if (this.reads.length > 1) throw refuse('Only one sync=true operation is allowed', this.method);
    if (caches.length > 1)
      throw refuse('A sync=true operation is restricted to a single cache', operation);
    if (operation.unless.trim())
      throw refuse('A sync=true operation does not support the unless attribute', operation);
  }

  private find(): ValueWrapper | null {
    for (const context of this.reads) {
      if (!context.applies()) continue;
      const key = context.key();
      for (const cache of context.caches) {
        const found = this.guarded(
          () => cache.get(key) as ValueWrapper | null,
          (handler, error) => handler.handleCacheGetError(error, cache, key),
        );
        this.record(found ? 'hit' : 'miss', context, cache, key);
        if (found) return found;
      }
    }
    return null;
  }

  private put(context: OperationContext, value: Value): void {
    if (!context.applies(value) || context.isVetoed(value)) return;
    const key = context.key(value);
    for (const cache of context.caches) {
      this.record('put', context, cache, key);
      this.guarded(
        () => cache.put(key, value),
        (handler, error) => handler.handleCachePutError(error, cache, key, value),
      );
    }
  }

  /** Before the call, the entry must be gone at once; after it, a cache may take its time. */
  private evict(isEarly: boolean, result: Value): void {
    for (const context of this.evictions) {
      const { beforeInvocation, cacheWide } = context.operation as CacheEvictOperation;
      if (beforeInvocation !== isEarly || !context.applies(result)) continue;
      for (const cache of context.caches) {
        if (cacheWide) {
          this.record('clear', context, cache);
          this.guarded(
            () => (isEarly ? cache.invalidate() : cache.clear()),
            (handler, error) => handler.handleCacheClearError(error, cache),
          );
        } else {
          const key = context.key(result);
          this.record('evict', context, cache, key);
          this.guarded(
            () => (isEarly ? cache.evictIfPresent(key) : cache.evict(key)),
            (handler, error) => handler.handleCacheEvictError(error, cache, key),
          );
        }
      }
    }
  }

  private guarded<T>(
    access: () => T,
    handle: (handler: CacheErrorHandler, error: Throwable) => void,
  ): T | null {
    try {
      return access();
    } catch (error) {
      const failure = caught(error);
      if (!isA(error, 'java.lang.RuntimeException')) throw failure;
      handle(this.errorHandler(), failure);
      return null;
    }
  }

  /** A cache holds what is inside an Optional or a future. */
  private asDeclared(cached: Value): Value {
    const { name } = erase(this.method.returnType);
    if (name === FUTURE) return callStatic(FUTURE, 'completedFuture(Object)', cached);
    return name === OPTIONAL && !isA(cached, OPTIONAL)
      ? callStatic(OPTIONAL, 'ofNullable(Object)', cached)
      : cached;
  }

  private record(
    action: StepOf<'cache'>['action'],
    context: OperationContext,
    cache: Cache,
    key?: Value,
  ): void {
    const { cacheNames, cacheResolver, at } = context.operation;
    // The program's own cache might print when it is asked for its name.
    const listed = cacheResolver ? undefined : cacheNames[context.caches.indexOf(cache)];
    tracer().step({
      kind: 'cache',
      action,
      cache: listed ?? cache.getName(),
      key: key === undefined ? undefined : keyText(key),
      context: tracer().context,
      at,
    });
  }
}

function unwrapped(result: Value): Value {
  return isA(result, OPTIONAL) ? call(result, 'orElse(Object)', null) : result;
}
