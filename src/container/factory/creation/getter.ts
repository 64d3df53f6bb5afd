import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classOf, isA } from '../../../reflect/values';
import { withFault } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import type { CreationReason } from '../../../trace/steps';
import { tracer } from '../../../trace/tracer';
import { SmartFactoryBean, SmartInitializingSingleton } from '../../api/lifecycle';
import { TypeMismatchException } from '../../convert/errors';
import { GenericBeanDefinition, type RootBeanDefinition } from '../../definition/kinds';
import { BeansException } from '../../errors/beans';
import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  BeanIsAbstractException,
  ScopeNotActiveException,
} from '../../errors/creation';
import { BeanNotOfRequiredTypeException, NoSuchBeanDefinitionException } from '../../errors/lookup';
import { markCycle } from '../../faults/marks';
import { hooks } from '../hooks';
import { log } from '../log';
import { FACTORY_PREFIX, isDereference } from '../names';
import { NullBean } from '../null-bean';
import { overflow } from '../overflow';
import type { Parts } from '../parts';
import { unseenSourceOf } from '../plausible';
import { goesPast, stopIfPassed } from '../run-on';
import { beansElsewhere } from '../unseen';
import { markUndecided, mayNotExist, standInFor } from '../undecided';

export interface Request {
  reason: CreationReason;
  type?: JClass | null | undefined;
  /** Arguments for the constructor or factory method, instead of the definition's. */
  args?: readonly Value[] | null | undefined;
  /** Whether a null bean passes for any type. */
  nullable?: boolean;
  /** What a SmartFactoryBean is asked for, where the result is not to be converted to `type`. */
  product?: JClass | undefined;
}

const WEB_SCOPES = new Set(['request', 'session', 'application']);

/** `getBean`: finds a bean in its cache or scope, or has it made. */
export class Getter {
  private readonly prototypesInCreation = new Set<string>();

  constructor(private readonly parts: Parts) {}

  /** Gets a bean for the need being resolved, and draws that edge. */
  follow(name: string, request: Omit<Request, 'reason'> = {}): Value {
    const { aliases, journal, singletons } = this.parts;
    const target = aliases.beanName(name);
    if (!this.parts.factory.containsBean(target))
      this.assume(target, tracer().position, request.type);
    if (!this.parts.parentFor(target)) journal.bean(target);
    const get = () => this.doGetBean(name, { ...request, reason: 'dependency' });
    return journal.following(target, get, () => singletons.isInCreation(target));
  }

  doGetBean(name: string, request: Request): Value {
    const { aliases, singletons, products, merged } = this.parts;
    const beanName = aliases.beanName(name);
    const wanted = request.type ?? request.product;
    const cached = singletons.get(beanName);
    if (cached !== null && !request.args) {
      return this.adapt(name, products.objectFor(cached, name, beanName, null, wanted), request);
    }
    if (this.prototypesInCreation.has(beanName))
      throw markCycle(new BeanCurrentlyInCreationException(beanName), this.parts, beanName);
    const parent = this.parts.parentFor(beanName);
    if (parent) {
      return parent.getter.doGetBean(
        isDereference(name) ? FACTORY_PREFIX + beanName : beanName,
        request,
      );
    }
    if (request.reason !== 'typeCheck') merged.markCreated(beanName);
    let bean: Value;
    try {
      const definition = merged.local(beanName);
      if (definition.abstract) throw new BeanIsAbstractException(beanName);
      for (const other of definition.dependsOn ?? [])
        this.dependOn(beanName, definition, other, request);
      bean = products.objectFor(
        this.inScope(beanName, definition, request),
        name,
        beanName,
        definition,
        wanted,
      );
    } catch (error) {
      if (error instanceof BeansException) merged.unmarkCreated(beanName);
      throw error;
    }
    return this.adapt(name, bean, request);
  }

  isInCreation(beanName: string): boolean {
    return this.parts.singletons.isInCreation(beanName) || this.prototypesInCreation.has(beanName);
  }

  asPrototype<T>(beanName: string, create: () => T): T {
    this.prototypesInCreation.add(beanName);
    try {
      return create();
    } finally {
      this.prototypesInCreation.delete(beanName);
    }
  }

  preInstantiateSingletons(): void {
    const { definitions, merged, singletons, journal } = this.parts;
    const names = definitions.names();
    for (const name of names) {
      const definition = merged.local(name);
      if (definition.abstract || !definition.isSingleton() || definition.isLazyInit()) continue;
      try {
        this.instantiateSingleton(name);
      } catch (error) {
        if (goesPast(error)) continue;
        // Spring takes this to mean that another thread is making the bean, whatever the cause.
        if (!(error instanceof BeanCurrentlyInCreationException)) throw error;
        log(
          'INFO',
          `Bean '${name}' marked for pre-instantiation (not lazy-init) but currently initialized by other thread - skipping it in mainline thread`,
        );
      }
    }
    stopIfPassed();
    for (const name of names) {
      const bean = singletons.peek(name);
      if (!isA(bean, SmartInitializingSingleton)) continue;
      const method = 'afterSingletonsInstantiated';
      const step = { kind: 'callback', bean: name, role: 'afterSingletons', method } as const;
      journal.span(step, journal.bean(name).at, () => bean.afterSingletonsInstantiated());
    }
  }

  /** Defines a missing bean, if something that we could not read may have. */
  assume(name: string, at: SourcePosition | undefined, type?: JClass | null): boolean {
    if (!type?.at && hooks().supplyBean?.(this.parts, { name, isRequired: true })) return true;
    const source = unseenSourceOf(this.parts, name, type);
    const said = beansElsewhere().has(name);
    if (!source && !said) return false;
    const why = said
      ? 'you said that it lives in another file'
      : `${source!.description} may define it`;
    const message = `Nothing here defines the bean '${name}'. It is assumed to exist, since ${why}.`;
    tracer().assume({ kind: 'bean', subject: name, message, at });
    this.defineUnseen(name, type ?? null, at);
    return true;
  }

  /** Defines a bean of a type that no bean has, for a place where the files as given cannot be all there is. */
  assumeOfType(name: string, type: JClass, why = `${type.simpleName} has no source here`): void {
    const message = `No bean here has the type ${type.simpleName}. One is assumed to exist, since ${why}.`;
    const at = tracer().position;
    const group = type.at ? undefined : 'beans that libraries are taken to define';
    tracer().assume({ kind: 'bean', subject: name, message, at, group });
    this.defineUnseen(name, type, at);
  }

  defineUnseen(name: string, type: JClass | null, at: SourcePosition | undefined): void {
    const bean = runtime().unknownValue(type ?? undefined);
    const definition = new GenericBeanDefinition().locatedAt(at);
    definition.setBeanClass(classOf(bean));
    definition.instanceSupplier = { get: () => bean };
    // Nothing is known that could be injected into it, or called on it.
    definition.lazyInit = definition.synthetic = true;
    markUndecided(definition);
    this.parts.definitions.put(name, definition);
    this.parts.finder.forget();
    Object.assign(this.parts.journal.bean(name), { assumed: true, type: type?.name ?? null });
  }

  private instantiateSingleton(name: string): void {
    const request = { reason: 'eager' } as const;
    if (this.parts.matcher.isFactoryBean(name)) {
      const factory = this.doGetBean(FACTORY_PREFIX + name, request);
      if (!isA(factory, SmartFactoryBean) || !factory.isEagerInit()) return;
    }
    this.doGetBean(name, request);
  }

  private dependOn(
    beanName: string,
    definition: RootBeanDefinition,
    other: string,
    { product, type = product }: Request,
  ) {
    const { journal, dependents } = this.parts;
    const fail = (message: string, cause?: BeansException) =>
      new BeanCreationException(definition.resourceDescription, beanName, message, cause);
    const need = { bean: beanName, point: { kind: 'dependsOn', name: other } } as const;
    journal.resolve(need, other, definition.positions.dependsOn ?? definition.at, () => {
      if (dependents.isDependent(beanName, other)) {
        journal.edge(this.parts.aliases.beanName(other), 'failed');
        const circle = fail(
          `Circular depends-on relationship between '${beanName}' and '${other}'`,
        );
        throw markCycle(circle, this.parts, this.parts.aliases.beanName(other), 'dependsOn');
      }
      dependents.register(other, beanName);
      // Spring's check above misses a circle whose names are aliases.
      if (comesRound(beanName)) {
        const error = overflow(
          'depends-on-cycle',
          `'${beanName}' depends on itself through an alias`,
          tracer().position,
        );
        throw markCycle(error, this.parts, beanName, 'dependsOn');
      }
      try {
        this.follow(other);
      } catch (error) {
        if (error instanceof NoSuchBeanDefinitionException) {
          throw fail(`'${beanName}' depends on missing bean '${other}'`, error);
        }
        if (!(error instanceof BeanCreationException) || !type) throw error;
        const owner = `${type.simpleName} bean '${beanName}'`;
        throw fail(
          `Failed to initialize dependency '${error.beanName}' of ${owner}: ${error.getMessage()}`,
          error,
        );
      }
    });
  }

  private inScope(beanName: string, definition: RootBeanDefinition, request: Request): Value {
    const { creator, settings } = this.parts;
    if (definition.isSingleton()) return this.singleton(beanName, definition, request);
    const create = () =>
      this.asPrototype(beanName, () => creator.createBean(beanName, definition, request));
    if (definition.isPrototype()) return create();
    const scopeName = definition.scope!;
    if (!settings.scopes.has(scopeName) && WEB_SCOPES.has(scopeName))
      hooks().needsWeb?.(this.parts.factory);
    const scope = settings.scopes.get(scopeName);
    if (!scope)
      throw withFault(
        new IllegalStateException(`No Scope registered for scope name '${scopeName}'`),
        {
          kind: 'unknownScope',
          bean: beanName,
          scope: scopeName,
          known: [...settings.scopes.keys()],
          at: definition.positions.scope ?? definition.at,
        },
      );
    try {
      return this.parts.stores.get(beanName, scopeName, scope, create);
    } catch (error) {
      throw error instanceof IllegalStateException
        ? new ScopeNotActiveException(beanName, scopeName, error)
        : error;
    }
  }

  private singleton(name: string, definition: RootBeanDefinition, request: Request): Value {
    const { parts } = this;
    const isNested = parts.singletons.isInCreation(name);
    try {
      return parts.creator.createSingleton(name, definition, request);
    } catch (error) {
      if (isNested || !(error instanceof BeansException) || !mayNotExist(parts, name)) throw error;
      const standIn = standInFor(parts, name, error);
      parts.singletons.register(name, standIn, false);
      return standIn;
    }
  }

  private adapt(name: string, bean: Value, { type, nullable }: Request): Value {
    if (!type || type.isInstance(bean) || (nullable && bean instanceof NullBean)) return bean;
    try {
      const converted = this.parts.settings.newConverter().convertIfNecessary(bean, type);
      if (converted != null) return converted;
    } catch (error) {
      if (!(error instanceof TypeMismatchException)) throw error;
    }
    throw new BeanNotOfRequiredTypeException(name, type, classOf(bean));
  }
}

/** Whether the open steps have come back to this bean through nothing but `depends-on`. */
function comesRound(beanName: string): boolean {
  const { steps } = tracer().trace;
  let step = steps[tracer().current!.parent];
  for (; step?.kind === 'resolve' && step.point.kind === 'dependsOn'; step = steps[step.parent]) {
    if (step.bean === beanName) return true;
  }
  return false;
}
