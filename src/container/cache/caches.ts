import { JClass } from '../../reflect/class';
import {
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { perRun, runtime } from '../../reflect/runtime';
import { caught, type Throwable } from '../../reflect/throwable';
import { isA, mapOf } from '../../reflect/values';
import { hasJdk } from '../infrastructure/objects';
import { ask, call, construct } from '../io/jdk';
import { CACHE, type Cache, type Loader, type ValueWrapper } from './api';

export class ValueRetrievalException extends RuntimeException {
  static override readonly javaName: string = `${CACHE}Cache$ValueRetrievalException`;

  constructor(
    readonly key: Value,
    loader: Value,
    cause: Throwable | null,
  ) {
    const [name, how] = [key, loader].map((each) => runtime().show(each));
    super(`Value for key '${name}' could not be loaded using '${how}'`, cause);
  }
}

export class SimpleValueWrapper implements ValueWrapper {
  static readonly javaName: string = `${CACHE}support.SimpleValueWrapper`;

  constructor(private readonly value: Value) {}

  get(): Value {
    return this.value;
  }

  equals(other: Value): boolean {
    return (
      isA<ValueWrapper>(other, `${CACHE}Cache$ValueWrapper`) &&
      runtime().equal(this.value, other.get())
    );
  }

  toString(): string {
    return `ValueWrapper for [${runtime().show(this.value)}]`;
  }
}

/** What a store that takes no nulls holds in place of one. */
export class NullValue {
  static readonly javaName: string = `${CACHE}support.NullValue`;
  private static readonly instance = perRun(() => new NullValue());

  static get INSTANCE(): NullValue {
    return NullValue.instance();
  }

  toString(): string {
    return 'null';
  }
}

function load(key: Value, loader: Loader): Value {
  try {
    return loader.call();
  } catch (error) {
    throw new ValueRetrievalException(key, loader, caught(error));
  }
}

export abstract class AbstractValueAdaptingCache {
  static readonly javaName: string = `${CACHE}support.AbstractValueAdaptingCache`;

  constructor(readonly allowNullValues: boolean) {}

  abstract getName(): string;
  protected abstract lookup(key: Value): Value;

  get(key: Value, type?: JClass | Loader | null): Value {
    if (type === undefined) return this.toValueWrapper(this.lookup(key));
    const value = this.fromStoreValue(this.lookup(key));
    if (value === null || !(type instanceof JClass) || type.isInstance(value)) return value;
    throw new IllegalStateException(
      `Cached value is not of required type [${type.name}]: ${runtime().show(value)}`,
    );
  }

  protected fromStoreValue(stored: Value): Value {
    return stored instanceof NullValue ? null : stored;
  }

  protected toStoreValue(value: Value): Value {
    if (value != null || this.allowNullValues) return value ?? NullValue.INSTANCE;
    throw new IllegalArgumentException(
      `Cache '${this.getName()}' is configured to not allow null values but null was provided`,
    );
  }

  protected toValueWrapper(stored: Value): ValueWrapper | null {
    return stored == null ? null : new SimpleValueWrapper(this.fromStoreValue(stored));
  }
}

const STORE = 'java.util.concurrent.ConcurrentHashMap';

export class ConcurrentMapCache extends AbstractValueAdaptingCache implements Cache {
  static override readonly javaName: string = `${CACHE}concurrent.ConcurrentMapCache`;
  readonly storeByValue = false;
  /** The program's own kind of map, which it may look into. */
  private readonly store: Value;

  constructor(
    private readonly name: string,
    ...rest: [] | [allowsNull: boolean] | [store: Map<Value, Value>, allowsNull: boolean]
  ) {
    super(rest.at(-1) !== false);
    if (rest.length === 2) this.store = runtime().fromHost(rest[0], runtime().loadClass(STORE));
    else this.store = hasJdk() ? construct(STORE, 'int', 256) : mapOf('java.util.Map', []);
  }

  getName(): string {
    return this.name;
  }

  getNativeCache(): Value {
    return this.store;
  }

  override get(key: Value, how?: JClass | Loader | null): Value {
    if (!how || how instanceof JClass) return super.get(key, how);
    const stored = this.lookup(key);
    if (stored !== null) return this.fromStoreValue(stored);
    const value = load(key, how);
    this.put(key, value);
    return value;
  }

  put(key: Value, value: Value): void {
    call(this.store, 'put(Object,Object)', key, this.toStoreValue(value));
  }

  putIfAbsent(key: Value, value: Value): ValueWrapper | null {
    const existing = this.toValueWrapper(this.lookup(key));
    if (!existing) this.put(key, value);
    return existing;
  }

  evict(key: Value): void {
    call(this.store, 'remove(Object)', key);
  }

  evictIfPresent(key: Value): boolean {
    return call(this.store, 'remove(Object)', key) !== null;
  }

  clear(): void {
    call(this.store, 'clear()');
  }

  invalidate(): boolean {
    const hadAny = !ask(this.store, 'isEmpty()');
    call(this.store, 'clear()');
    return hadAny;
  }

  protected lookup(key: Value): Value {
    return call(this.store, 'get(Object)', key);
  }
}

export class NoOpCache implements Cache {
  static readonly javaName: string = `${CACHE}support.NoOpCache`;

  constructor(private readonly name: string) {}

  getName(): string {
    return this.name;
  }

  getNativeCache(): Value {
    return this;
  }

  get(key: Value, how?: JClass | Loader | null): Value {
    return !how || how instanceof JClass ? null : load(key, how);
  }

  put(): void {}

  putIfAbsent(): null {
    return null;
  }

  evict(): void {}

  evictIfPresent(): boolean {
    return false;
  }

  clear(): void {}

  invalidate(): boolean {
    return false;
  }
}

export class ConcurrentMapCacheFactoryBean {
  static readonly javaName: string = `${CACHE}concurrent.ConcurrentMapCacheFactoryBean`;
  name = '';
  store: Map<Value, Value> | null = null;
  allowNullValues = true;
  private cache: Cache | null = null;

  setBeanName(name: string): void {
    this.name ||= name;
  }

  afterPropertiesSet(): void {
    const { name, store, allowNullValues } = this;
    this.cache = store
      ? new ConcurrentMapCache(name, store, allowNullValues)
      : new ConcurrentMapCache(name, allowNullValues);
  }

  getObject(): Value {
    return this.cache;
  }

  getObjectType(): JClass {
    return runtime().loadClass(ConcurrentMapCache.javaName);
  }

  isSingleton(): boolean {
    return true;
  }
}
