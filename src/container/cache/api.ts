import type { JClass } from '../../reflect/class';
import type { JMethod, Value } from '../../reflect/members';
import type { Throwable } from '../../reflect/throwable';

export const CACHE = 'org.springframework.cache.';

export interface Loader {
  call(): Value;
}

/** Tells a cached null from nothing cached. */
export interface ValueWrapper {
  get(): Value;
}

export interface Cache {
  getName(): string;
  /** With only a key it gives a `ValueWrapper` or null; otherwise the value itself. */
  get(key: Value, typeOrLoader?: JClass | Loader | null): Value;
  put(key: Value, value: Value): void;
  evict(key: Value): void;
  evictIfPresent(key: Value): boolean;
  clear(): void;
  invalidate(): boolean;
}

export interface CacheManager {
  getCache(name: string): Cache | null;
  getCacheNames(): Iterable<string>;
}

export interface KeyGenerator {
  generate(target: Value, method: JMethod, args: readonly Value[]): Value;
}

export interface InvocationContext {
  getOperation(): { getCacheNames(): Iterable<string>; toString(): string };
}

export interface CacheResolver {
  resolveCaches(context: InvocationContext): Iterable<Cache>;
}

export interface CacheErrorHandler {
  handleCacheGetError(error: Throwable, cache: Cache, key: Value): void;
  handleCachePutError(error: Throwable, cache: Cache, key: Value, value: Value): void;
  handleCacheEvictError(error: Throwable, cache: Cache, key: Value): void;
  handleCacheClearError(error: Throwable, cache: Cache): void;
}
