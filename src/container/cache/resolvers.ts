import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import type { Throwable } from '../../reflect/throwable';
import { withFault } from '../../trace/faults';
import { log } from '../factory/log';
import {
  CACHE,
  type Cache,
  type CacheErrorHandler,
  type CacheResolver,
  type InvocationContext,
} from './api';
import { keyText } from './keys';
import { workingManager } from './managers';

export abstract class AbstractCacheResolver implements CacheResolver {
  static readonly javaName: string = `${CACHE}interceptor.AbstractCacheResolver`;

  constructor(public cacheManager: Value = null) {}

  protected abstract getCacheNames(context: InvocationContext): Iterable<string> | null;

  afterPropertiesSet(): void {
    if (this.cacheManager === null) throw new IllegalArgumentException('CacheManager is required');
  }

  resolveCaches(context: InvocationContext): Cache[] {
    return [...(this.getCacheNames(context) ?? [])].map((name) => {
      const cache = workingManager(this.cacheManager).getCache(name);
      if (cache) return cache;
      throw withFault(
        new IllegalArgumentException(
          `Cannot find cache named '${name}' for ${context.getOperation().toString()}`,
        ),
        () => ({
          kind: 'missingCache',
          name,
          known: [...workingManager(this.cacheManager).getCacheNames()],
        }),
      );
    });
  }
}

export class SimpleCacheResolver extends AbstractCacheResolver {
  static override readonly javaName: string = `${CACHE}interceptor.SimpleCacheResolver`;

  protected getCacheNames(context: InvocationContext): Iterable<string> {
    return context.getOperation().getCacheNames();
  }
}

export class NamedCacheResolver extends AbstractCacheResolver {
  static override readonly javaName: string = `${CACHE}interceptor.NamedCacheResolver`;

  constructor(
    manager: Value = null,
    public cacheNames: readonly string[] | null = null,
  ) {
    super(manager);
  }

  protected getCacheNames(): Iterable<string> | null {
    return this.cacheNames;
  }
}

export class SimpleCacheErrorHandler implements CacheErrorHandler {
  static readonly javaName: string = `${CACHE}interceptor.SimpleCacheErrorHandler`;

  handleCacheGetError(error: Throwable): void {
    throw error;
  }

  handleCachePutError(error: Throwable): void {
    throw error;
  }

  handleCacheEvictError(error: Throwable): void {
    throw error;
  }

  handleCacheClearError(error: Throwable): void {
    throw error;
  }
}

export class LoggingCacheErrorHandler implements CacheErrorHandler {
  static readonly javaName: string = `${CACHE}interceptor.LoggingCacheErrorHandler`;

  handleCacheGetError(error: Throwable, cache: Cache, key: Value): void {
    log(
      'WARNING',
      `Cache '${cache.getName()}' failed to get entry with key ${keyText(key)}`,
      error,
    );
  }

  handleCachePutError(error: Throwable, cache: Cache, key: Value): void {
    log(
      'WARNING',
      `Cache '${cache.getName()}' failed to put entry with key ${keyText(key)}`,
      error,
    );
  }

  handleCacheEvictError(error: Throwable, cache: Cache, key: Value): void {
    log(
      'WARNING',
      `Cache '${cache.getName()}' failed to evict entry with key ${keyText(key)}`,
      error,
    );
  }

  handleCacheClearError(error: Throwable, cache: Cache): void {
    log('WARNING', `Cache '${cache.getName()}' failed to clear entries`, error);
  }
}
