import type { Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { hasNoCode } from '../infrastructure/objects';
import { propertiesOrder } from '../io/hash-order';
import { CACHE, type Cache, type CacheManager } from './api';
import { ConcurrentMapCache, NoOpCache } from './caches';

export class ConcurrentMapCacheManager implements CacheManager {
  static readonly javaName: string = `${CACHE}concurrent.ConcurrentMapCacheManager`;
  storeByValue = false;
  private allowsNull = true;
  /** It makes a cache for any name, until it is given a list of names. */
  private isDynamic = true;
  private readonly caches = new Map<string, Cache>();

  constructor(names?: readonly string[]) {
    if (names) this.setCacheNames(names);
  }

  setCacheNames(names: Iterable<string> | null): void {
    for (const name of names ?? []) this.caches.set(name, this.createConcurrentMapCache(name));
    this.isDynamic = names === null;
  }

  setBeanClassLoader(): void {}

  isAllowNullValues(): boolean {
    return this.allowsNull;
  }

  setAllowNullValues(allowsNull: boolean): void {
    if (allowsNull === this.allowsNull) return;
    this.allowsNull = allowsNull;
    for (const name of this.caches.keys())
      this.caches.set(name, this.createConcurrentMapCache(name));
  }

  getCache(name: string): Cache | null {
    if (this.isDynamic && !this.caches.has(name))
      this.caches.set(name, this.createConcurrentMapCache(name));
    return this.caches.get(name) ?? null;
  }

  getCacheNames(): Set<string> {
    return new Set(propertiesOrder(this.caches.keys(), 32));
  }

  removeCache(name: string): void {
    this.caches.delete(name);
  }

  resetCaches(): void {
    for (const cache of this.caches.values()) cache.clear();
    if (this.isDynamic) this.caches.clear();
  }

  protected createConcurrentMapCache(name: string): Cache {
    return new ConcurrentMapCache(name, this.allowsNull);
  }
}

export abstract class AbstractCacheManager implements CacheManager {
  static readonly javaName: string = `${CACHE}support.AbstractCacheManager`;
  private readonly byName = new Map<string, Cache>();

  protected abstract loadCaches(): Iterable<Cache>;

  afterPropertiesSet(): void {
    this.initializeCaches();
  }

  initializeCaches(): void {
    const caches = [...this.loadCaches()];
    this.byName.clear();
    for (const cache of caches.filter((each) => !hasNoCode(each)))
      this.byName.set(cache.getName(), this.decorateCache(cache));
  }

  getCache(name: string): Cache | null {
    const missing = this.byName.has(name) ? null : this.getMissingCache(name);
    if (missing) this.byName.set(name, this.decorateCache(missing));
    return this.lookupCache(name);
  }

  getCacheNames(): Set<string> {
    return new Set(this.byName.keys());
  }

  protected lookupCache(name: string): Cache | null {
    return this.byName.get(name) ?? null;
  }

  protected decorateCache(cache: Cache): Cache {
    return cache;
  }

  protected getMissingCache(_name: string): Cache | null {
    return null;
  }
}

export class SimpleCacheManager extends AbstractCacheManager {
  static override readonly javaName: string = `${CACHE}support.SimpleCacheManager`;
  caches: readonly Cache[] = [];

  protected loadCaches(): Iterable<Cache> {
    return this.caches;
  }

  /** A cache of an unseen class may have any name. */
  protected override getMissingCache(name: string): Cache | null {
    const unseen = this.caches.find(hasNoCode);
    return unseen ? workingManager(unseen).getCache(name) : null;
  }
}

export class NoOpCacheManager implements CacheManager {
  static readonly javaName: string = `${CACHE}support.NoOpCacheManager`;
  private readonly caches = new Map<string, Cache>();

  getCache(name: string): Cache {
    if (!this.caches.has(name)) this.caches.set(name, new NoOpCache(name));
    return this.caches.get(name)!;
  }

  getCacheNames(): Set<string> {
    return new Set(this.caches.keys());
  }
}

export class CompositeCacheManager implements CacheManager {
  static readonly javaName: string = `${CACHE}support.CompositeCacheManager`;
  fallbackToNoOpCache = false;
  private readonly managers: Value[] = [];

  constructor(managers: readonly Value[] = []) {
    this.setCacheManagers(managers);
  }

  setCacheManagers(managers: readonly Value[]): void {
    this.managers.push(...managers);
  }

  afterPropertiesSet(): void {
    if (this.fallbackToNoOpCache) this.managers.push(new NoOpCacheManager());
  }

  getCache(name: string): Cache | null {
    let found: Cache | null = null;
    for (const manager of this.managers) found ??= workingManager(manager).getCache(name);
    return found;
  }

  getCacheNames(): Set<string> {
    return new Set(this.managers.flatMap((each) => [...workingManager(each).getCacheNames()]));
  }
}

const standIns = new WeakMap<object, CacheManager>();

/** The manager itself, or one that keeps its caches in memory if its code is not here. */
export function workingManager(manager: Value): CacheManager {
  const type = classOf(manager);
  if (type.isSubtypeOf(`${CACHE}CacheManager`) && !hasNoCode(manager))
    return manager as CacheManager;
  const message = `The code of ${type.simpleName} is not here. It is taken to have every cache that is asked for, and to keep all that is put there.`;
  tracer().assume({ kind: 'call', subject: `${type.name} as a cache manager`, message });
  if (!standIns.has(manager as object))
    standIns.set(manager as object, new ConcurrentMapCacheManager());
  return standIns.get(manager as object)!;
}
