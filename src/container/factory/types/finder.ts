import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { classNamed, classOf } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  CannotLoadBeanClassException,
} from '../../errors/creation';
import {
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../../errors/lookup';
import { BeanDefinitionStoreException } from '../../errors/store';
import { Candidates } from '../dependency/candidates';
import { FACTORY_PREFIX } from '../names';
import { NullBean, orNull } from '../null-bean';
import type { Parts } from '../parts';
import { TypeIndex } from './type-index';
import { certainCandidate } from '../undecided';

export interface Search {
  includeNonSingletons: boolean;
  /** Whether FactoryBeans, and beans with factory methods on them, may be made to learn a type. */
  allowEagerInit: boolean;
}

export const EVERY_BEAN: Search = { includeNonSingletons: true, allowEagerInit: true };
export const WITHOUT_INIT: Search = { includeNonSingletons: true, allowEagerInit: false };

/** Finds beans by type. */
export class TypeFinder {
  private readonly allBeanNamesByType = new Map<JClass, readonly string[]>();
  private index: TypeIndex | null = null;

  constructor(private readonly parts: Parts) {}

  forget(): void {
    this.allBeanNamesByType.clear();
    this.index = null;
  }

  /** An object that stands for a bean, even for a while, may be of more types than its definition told. */
  noticeObject(name: string, object: Value): void {
    this.index?.add(name, classOf(object));
  }

  /** A finished singleton may turn out to have more types than its definition told. */
  forgetTypesOf(bean: Value): void {
    if (this.allBeanNamesByType.size === 0) return;
    for (const type of classOf(bean).supertypes.values()) {
      if (type.name !== 'java.lang.Object') this.allBeanNamesByType.delete(type);
    }
  }

  /** In the order of registration, then the singletons that were registered as objects. */
  names(wanted: ResolvableType | JClass | string, search: Search = EVERY_BEAN): readonly string[] {
    const type = resolvable(wanted);
    const { definitions, singletons, aliases } = this.parts;
    const plain = type.hasGenerics() ? null : type.resolve();
    const key =
      definitions.frozen && search.allowEagerInit && search.includeNonSingletons ? plain : null;
    const cached = key && this.allBeanNamesByType.get(key);
    if (cached) return cached;
    const found: string[] = [];
    const collect = (match: string | null) => match !== null && found.push(match);
    const indexed = TypeIndex.suits(this.parts);
    for (const name of (indexed && this.index?.candidates(type.toClass())) || definitions.names()) {
      if (!aliases.has(name)) collect(this.matchQuietly(name, type, search));
    }
    if (indexed && search.allowEagerInit) this.index ??= new TypeIndex(this.parts);
    for (const name of singletons.manualNames) collect(this.matchSingleton(name, type, search));
    if (key) this.allBeanNamesByType.set(key, found);
    return found;
  }

  /** Also those of parent factories that no bean here hides. */
  namesIncludingAncestors(
    type: ResolvableType | JClass,
    search: Search = EVERY_BEAN,
  ): readonly string[] {
    const own = this.names(type, search);
    const inherited = this.parts.parent?.finder.namesIncludingAncestors(type, search) ?? [];
    const visible = inherited.filter(
      (name) => !own.includes(name) && !this.parts.factory.containsLocalBean(name),
    );
    return visible.length === 0 ? own : [...own, ...visible];
  }

  /** Leaves out a bean that cannot be had only because it is being made. */
  beans(type: JClass | string, search: Search = EVERY_BEAN): Map<string, Value> {
    const { getter } = this.parts;
    const beans = new Map<string, Value>();
    for (const name of this.names(type, search)) {
      try {
        const product = resolvable(type).toClass();
        const bean = getter.doGetBean(name, { reason: 'lookup', product });
        if (!(bean instanceof NullBean)) beans.set(name, bean);
      } catch (error) {
        const root = error instanceof BeanCreationException ? error.getMostSpecificCause() : null;
        if (!(
          root instanceof BeanCurrentlyInCreationException && getter.isInCreation(root.beanName!)
        ))
          throw error;
        this.parts.singletons.suppress(error as BeanCreationException);
      }
    }
    return beans;
  }

  /** The one bean of a type in this factory, by the rules of `getBean(Class)`; null if there is none. */
  uniqueName(type: ResolvableType, args: readonly Value[] | null = null): string | null {
    const { definitions, singletons, matcher } = this.parts;
    let names = this.names(type);
    if (names.length > 1) {
      const eligible = names.filter(
        (name) => !definitions.has(name) || definitions.get(name).autowireCandidate,
      );
      if (eligible.length > 0) names = eligible;
    }
    if (names.length <= 1) return names[0] ?? null;
    const candidates = new Candidates(this.parts, names, ResolvableType.forClass(type.toClass()));
    const subject = (name: string) =>
      (args ? null : singletons.peek(name)) ?? matcher.getType(name);
    const chosen =
      candidates.primary() ??
      candidates.highestPriority(subject) ??
      candidates.onlyDefault() ??
      certainCandidate(this.parts, names);
    if (chosen === null) throw new NoUniqueBeanDefinitionException(type, names);
    return chosen;
  }

  requireName(type: ResolvableType): string {
    const name = this.uniqueName(type) ?? this.parts.parent?.finder.requireName(type);
    if (name === undefined) throw new NoSuchBeanDefinitionException(type);
    return name;
  }

  findBean(type: ResolvableType, args: readonly Value[] | null): Value {
    const name = this.uniqueName(type, args);
    const bean =
      name === null
        ? null
        : orNull(
            this.parts.getter.doGetBean(name, {
              reason: 'lookup',
              args,
              type: type.resolve(),
              nullable: true,
            }),
          );
    return bean ?? this.parts.parent?.finder.findBean(type, args) ?? null;
  }

  requireBean(type: ResolvableType, args: readonly Value[] | null): Value {
    const bean = this.findBean(type, args);
    if (bean === null) throw new NoSuchBeanDefinitionException(type);
    return bean;
  }

  /** A broken definition is passed over while nothing may be made: a placeholder may yet mend it. */
  private matchQuietly(name: string, type: ResolvableType, search: Search): string | null {
    const mark = tracer().trace.steps.length;
    try {
      return this.matchDefinition(name, type, search);
    } catch (error) {
      const broken =
        error instanceof CannotLoadBeanClassException ||
        error instanceof BeanDefinitionStoreException;
      if (!(broken && !search.allowEagerInit) && !(error instanceof NoSuchBeanDefinitionException))
        throw error;
      if (broken) this.parts.singletons.suppress(error);
      tracer().dropThrow(mark);
      return null;
    }
  }

  private matchDefinition(
    name: string,
    type: ResolvableType,
    { includeNonSingletons, allowEagerInit }: Search,
  ) {
    const { merged, predictor, matcher, singletons } = this.parts;
    const definition = merged.local(name);
    if (definition.abstract) return null;
    const owner = definition.factoryBeanName;
    if (!allowEagerInit && owner !== null && matcher.isFactoryBean(owner) && !singletons.has(owner))
      return null;
    const mayInit = allowEagerInit || singletons.has(name);
    const isShared = (each: string) =>
      definition.decoratedDefinition ? definition.isSingleton() : matcher.isSingleton(each);
    const matches = (each: string) =>
      (includeNonSingletons || isShared(each)) && matcher.isTypeMatch(each, type, mayInit);
    if (!predictor.isFactoryBean(name, definition)) return matches(name) ? name : null;
    const anyScope =
      includeNonSingletons || (definition.decoratedDefinition !== null && !definition.isLazyInit());
    // Asking a FactoryBean for its scope makes it, so its type is checked first.
    if (
      (anyScope || mayInit) &&
      matcher.isTypeMatch(name, type, mayInit) &&
      (anyScope || isShared(name))
    )
      return name;
    return matches(FACTORY_PREFIX + name) ? FACTORY_PREFIX + name : null;
  }

  private matchSingleton(
    name: string,
    type: ResolvableType,
    { includeNonSingletons }: Search,
  ): string | null {
    const { matcher } = this.parts;
    if (!matcher.isFactoryBean(name)) return matcher.isTypeMatch(name, type) ? name : null;
    if ((includeNonSingletons || matcher.isSingleton(name)) && matcher.isTypeMatch(name, type))
      return name;
    return matcher.isTypeMatch(FACTORY_PREFIX + name, type) ? FACTORY_PREFIX + name : null;
  }
}

export function resolvable(type: ResolvableType | JClass | string): ResolvableType {
  if (type instanceof ResolvableType) return type;
  return ResolvableType.forRawClass(typeof type === 'string' ? classNamed(type) : type);
}
