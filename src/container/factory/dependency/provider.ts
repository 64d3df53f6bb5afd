import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import type { ResolvableType } from '../../../reflect/resolvable-type';
import { collectionOf } from '../../../reflect/values';
import { ScopeNotActiveException } from '../../errors/creation';
import {
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../../errors/lookup';
import { call } from '../../io/jdk';
import { NullBean } from '../null-bean';
import { OrderComparator } from '../order';
import type { Parts } from '../parts';
import type { DependencyDescriptor } from './descriptor';
import { sortBeans } from './ordering';
import { type Options, Resolution } from './resolution';

const FACTORY = 'org.springframework.beans.factory.support.DefaultListableBeanFactory';

type NameFilter = (name: string) => boolean;
type ClassFilter = { test(type: JClass | null): boolean };

/** `ObjectProvider`: looks a bean up each time that it is asked. */
abstract class Provider {
  constructor(protected readonly parts: Parts) {}

  /** Null if there is none. */
  protected abstract find(options: Options): Value;
  protected abstract all(wanted: NameFilter, includeNonSingletons: boolean): Map<string, Value>;
  abstract getObject(args?: readonly Value[]): Value;

  getIfAvailable(otherwise?: { get(): Value }): Value {
    return this.quietly({}) ?? otherwise?.get() ?? null;
  }

  getIfUnique(otherwise?: { get(): Value }): Value {
    return this.quietly({ onlyIfUnique: true }) ?? otherwise?.get() ?? null;
  }

  ifAvailable(consumer: { accept(bean: Value): void }): void {
    const bean = this.getIfAvailable();
    if (bean !== null) consumer.accept(bean);
  }

  ifUnique(consumer: { accept(bean: Value): void }): void {
    const bean = this.getIfUnique();
    if (bean !== null) consumer.accept(bean);
  }

  stream(filter?: ClassFilter, includeNonSingletons = true): Value {
    return call(listOf(this.matching(filter, includeNonSingletons).values()), 'stream()');
  }

  orderedStream(filter?: ClassFilter, includeNonSingletons = true): Value {
    const comparator = this.parts.settings.dependencyComparator ?? OrderComparator.INSTANCE;
    return call(
      listOf(sortBeans(this.parts, this.matching(filter, includeNonSingletons), comparator)),
      'stream()',
    );
  }

  iterator(): Value {
    return call(listOf(this.matching(undefined, true).values()), 'iterator()');
  }

  /** The filter sees each bean's type before the bean is made. */
  private matching(filter: ClassFilter | undefined, includeNonSingletons: boolean) {
    const wanted = (name: string) => filter?.test(this.parts.matcher.getType(name)) ?? true;
    return this.all(wanted, includeNonSingletons);
  }

  private quietly(options: Options): Value {
    try {
      return this.find(options);
    } catch (error) {
      if (error instanceof ScopeNotActiveException) return null;
      throw error;
    }
  }
}

function listOf(beans: Iterable<Value>): Value {
  return collectionOf('java.util.ArrayList', [...beans]);
}

/** One that was injected, and so follows the qualifiers of its injection point. */
export class DependencyProvider extends Provider {
  static readonly javaName: string = `${FACTORY}$DependencyObjectProvider`;

  constructor(
    parts: Parts,
    private readonly descriptor: DependencyDescriptor,
    private readonly requester: string | null,
  ) {
    super(parts);
  }

  getObject(args?: readonly Value[]): Value {
    const bean = new Resolution(this.parts, this.descriptor, this.requester, { args }).resolve();
    if (bean === null) throw new NoSuchBeanDefinitionException(this.descriptor.resolvableType);
    return bean;
  }

  protected find(options: Options): Value {
    const optional = Object.assign(this.descriptor.copy(), { required: false });
    return new Resolution(this.parts, optional, this.requester, options).resolve();
  }

  protected all(wanted: NameFilter, includeNonSingletons: boolean): Map<string, Value> {
    const { parts, descriptor } = this;
    return new Resolution(parts, descriptor, this.requester).all(
      descriptor,
      (name) => (includeNonSingletons || parts.matcher.isSingleton(name)) && wanted(name),
    );
  }
}

export class Jsr330Provider extends DependencyProvider {
  static override readonly javaName: string = `${FACTORY}$Jsr330Factory$Jsr330Provider`;

  get(): Value {
    return this.getObject();
  }
}

/** What `getBeanProvider` returns. */
export class TypeProvider extends Provider {
  static readonly javaName: string = 'org.springframework.beans.factory.ObjectProvider';

  constructor(
    parts: Parts,
    private readonly type: ResolvableType,
  ) {
    super(parts);
  }

  getObject(args?: readonly Value[]): Value {
    return this.parts.finder.requireBean(this.type, args ?? null);
  }

  protected find({ onlyIfUnique }: Options): Value {
    try {
      return this.parts.finder.findBean(this.type, null);
    } catch (error) {
      if (onlyIfUnique && error instanceof NoUniqueBeanDefinitionException) return null;
      throw error;
    }
  }

  protected all(wanted: NameFilter, includeNonSingletons: boolean): Map<string, Value> {
    const { finder, getter } = this.parts;
    const beans = finder
      .namesIncludingAncestors(this.type, { includeNonSingletons, allowEagerInit: true })
      .filter(wanted)
      .map((name) => [name, getter.doGetBean(name, { reason: 'lookup' })] as const);
    return new Map(beans.filter(([, bean]) => !(bean instanceof NullBean)));
  }
}
