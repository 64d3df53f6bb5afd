import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import type { Throwable } from '../../../reflect/throwable';
import { classOf } from '../../../reflect/values';
import type { Tier } from '../../../trace/steps';
import { tracer } from '../../../trace/tracer';
import {
  BeanCreationException,
  BeanCreationNotAllowedException,
  BeanCurrentlyInCreationException,
} from '../../errors/creation';
import { markCycle } from '../../faults/marks';
import { whatIf } from '../experiment';
import { overflow } from '../overflow';
import type { Parts } from '../parts';
import { latestStep, noteLapse } from '../../lapses/record';

/** A method that has come back to itself this often is taken never to stop. */
const MAX_REENTRIES = 8;
const MAX_SUPPRESSED = 100;

/** The three cache tiers. A bean is in one of them at most. */
export class Singletons {
  /** Tier 1: finished beans. */
  private readonly singletonObjects = new Map<string, Value>();
  /** Tier 2: unfinished beans that somebody already holds. */
  private readonly earlySingletonObjects = new Map<string, Value>();
  /** Tier 3: for each unfinished bean, a way to make what others should hold. */
  private readonly singletonFactories = new Map<string, () => Value>();
  private readonly registered = new Set<string>();
  private readonly inCreation = new Set<string>();
  /** For each bean that may be made again while it is being made, how deeply that is happening. */
  private readonly reentries = new Map<string, number>();
  /** Registered as objects, with no definition. */
  readonly manualNames = new Set<string>();
  /** Told when their bean is finished. */
  readonly callbacks = new Map<string, { accept(bean: Value): void }>();
  inDestruction = false;
  private suppressed: Set<Throwable> | null = null;

  constructor(private readonly parts: Parts) {}

  has(name: string): boolean {
    return this.singletonObjects.has(name);
  }

  names(): string[] {
    return [...this.registered];
  }

  isInCreation(name: string): boolean {
    return this.inCreation.has(name);
  }

  /** From tier 1 or 2. Runs no factory and records nothing. */
  peek(name: string): Value {
    const early = this.inCreation.has(name) ? this.earlySingletonObjects.get(name) : null;
    return this.singletonObjects.get(name) ?? early ?? null;
  }

  /** From any tier; null if the bean has to be made. */
  get(name: string): Value {
    const { journal } = this.parts;
    const { requester } = journal;
    const cached = this.peek(name);
    if (cached !== null) {
      const tier = this.has(name) ? 1 : 2;
      journal.step({
        kind: 'cacheHit',
        bean: name,
        tier,
        object: journal.idOf(name, cached),
        requester,
      });
      return cached;
    }
    const factory = this.inCreation.has(name) && this.singletonFactories.get(name);
    if (!factory) return null;
    const early = factory();
    // The factory needed this same bean, and that inner lookup has used it up. Spring drops this result.
    if (!this.singletonFactories.has(name)) return this.singletonObjects.get(name) ?? null;
    journal.step({
      kind: 'earlyReference',
      bean: name,
      object: journal.idOf(name, early),
      requester,
    });
    this.parts.finder.noticeObject(name, early);
    if (whatIf('no-tier-2')) return early;
    this.singletonFactories.delete(name);
    this.earlySingletonObjects.set(name, early);
    journal.tier(name, 2, early);
    return early;
  }

  /** Throws if the bean, which is in no cache, cannot be made now. */
  refuseCreation(name: string): void {
    if (this.has(name)) return;
    if (this.inDestruction) {
      const { context } = this.parts.journal;
      noteLapse({ kind: 'madeInDestruction', context, bean: name, step: latestStep() + 1 });
      throw new BeanCreationNotAllowedException(
        null,
        name,
        'Singleton bean creation not allowed while singletons of this factory are in destruction (Do not request a bean from a BeanFactory in a destroy method implementation!)',
      );
    }
    if (this.inCreation.has(name) && !this.reentries.has(name))
      throw markCycle(new BeanCurrentlyInCreationException(name), this.parts, name);
  }

  create(name: string, create: () => Value): Value {
    let bean: Value;
    const suppressed = this.suppressed ? null : (this.suppressed = new Set<Throwable>());
    try {
      bean = this.whileInCreation(name, create);
    } catch (error) {
      if (error instanceof BeanCreationException)
        for (const each of suppressed ?? []) error.addRelatedCause(each);
      // Making its factory bean may have made this bean too.
      if (error instanceof IllegalStateException && this.has(name)) return this.peek(name);
      throw error;
    } finally {
      if (suppressed) this.suppressed = null;
    }
    this.add(name, bean);
    return bean;
  }

  /** A failure that is passed over is reported with that of the outermost singleton being made. */
  suppress(exception: Throwable): void {
    if (this.suppressed && this.suppressed.size < MAX_SUPPRESSED) this.suppressed.add(exception);
  }

  /** A call between `@Bean` methods switches the cycle check off for the bean that it asks for. */
  allowingReentry<T>(name: string, body: () => T): T {
    if (!this.inCreation.has(name)) return body();
    const depth = this.reentries.get(name) ?? 0;
    if (depth > MAX_REENTRIES) {
      const error = overflow(
        'bean-method-cycle',
        `The @Bean method of '${name}' ends up calling itself for ever`,
        tracer().position,
      );
      throw markCycle(error, this.parts, name);
    }
    this.reentries.set(name, depth + 1);
    try {
      return body();
    } finally {
      if (depth === 0) this.reentries.delete(name);
      else this.reentries.set(name, depth);
    }
  }

  whileInCreation<T>(name: string, body: () => T): T {
    if (this.reentries.has(name)) return body();
    if (this.inCreation.has(name))
      throw markCycle(new BeanCurrentlyInCreationException(name), this.parts, name);
    this.inCreation.add(name);
    try {
      return body();
    } finally {
      this.inCreation.delete(name);
    }
  }

  addFactory(name: string, raw: Value, factory: () => Value): void {
    const { journal } = this.parts;
    journal.step({ kind: 'addSingletonFactory', bean: name, object: journal.idOf(name, raw) });
    this.registered.add(name);
    if (whatIf('no-tier-3')) {
      this.earlySingletonObjects.set(name, raw);
      return journal.tier(name, 2, raw);
    }
    this.singletonFactories.set(name, factory);
    this.earlySingletonObjects.delete(name);
    journal.tier(name, 3, raw);
  }

  /** Adds a finished object that the factory did not make. */
  register(name: string, object: Value, internal: boolean): void {
    const { journal, definitions, finder } = this.parts;
    if (!definitions.has(name)) {
      const type = classOf(object).typeName;
      Object.assign(journal.bean(name), { origin: 'singleton', type, internal });
    }
    this.add(name, object);
    if (!definitions.has(name)) this.manualNames.add(name);
    finder.forget();
  }

  remove(name: string): void {
    const from = this.tierOf(name);
    const { journal, products } = this.parts;
    // A FactoryBean that was made only for a type check is in no tier, and goes too.
    if (from === undefined) return products.forget(name);
    journal.step({ kind: 'removeSingleton', bean: name, from });
    for (const cache of this.caches) cache.delete(name);
    products.forget(name);
    journal.tier(name, null);
    journal.state(name, from === 1 ? 'destroyed' : 'failed');
  }

  clear(): void {
    const { journal, products } = this.parts;
    journal.step({ kind: 'clearSingletons', count: this.registered.size });
    for (const name of this.registered) {
      journal.tier(name, null);
      if (this.has(name)) journal.state(name, 'destroyed');
      products.forget(name);
    }
    for (const cache of this.caches) cache.clear();
    this.inDestruction = false;
  }

  tierOf(name: string): Tier | undefined {
    if (this.singletonObjects.has(name)) return 1;
    if (this.earlySingletonObjects.has(name)) return 2;
    return this.singletonFactories.has(name) ? 3 : undefined;
  }

  private get caches() {
    const { singletonObjects, earlySingletonObjects, singletonFactories } = this;
    return [
      singletonObjects,
      earlySingletonObjects,
      singletonFactories,
      this.registered,
      this.manualNames,
    ];
  }

  private add(name: string, object: Value): void {
    const { journal } = this.parts;
    const from = this.tierOf(name);
    const id = journal.idOf(name, object);
    const at = journal.bean(name).at;
    journal.step(
      { kind: 'addSingleton', bean: name, object: id, from: from === 1 ? undefined : from },
      at,
    );
    if (from === 1) {
      const [next, current] = [object, this.peek(name)].map((each) => runtime().show(each));
      throw new IllegalStateException(
        `Could not register object [${next}] under bean name '${name}': there is already object [${current}] bound`,
      );
    }
    this.singletonObjects.set(name, object);
    this.singletonFactories.delete(name);
    this.earlySingletonObjects.delete(name);
    this.registered.add(name);
    this.parts.finder.noticeObject(name, object);
    this.parts.finder.forgetTypesOf(object);
    journal.tier(name, 1, object);
    journal.instance(name, object);
    journal.state(name, 'ready');
    this.callbacks.get(name)?.accept(object);
  }
}
