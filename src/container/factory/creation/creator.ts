import type { Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { classOf } from '../../../reflect/values';
import { InstantiationAware } from '../../api/processors';
import type { RootBeanDefinition } from '../../definition/kinds';
import { BeansException } from '../../errors/beans';
import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  BeanDefinitionValidationException,
} from '../../errors/creation';
import { markCycle } from '../../faults/marks';
import { whatIf } from '../experiment';
import { assumeMentioned } from '../mentioned';
import { NullBean } from '../null-bean';
import type { Parts } from '../parts';
import { creationFailure, ImplicitlyAppearedSingletonException } from './failure';
import type { Request } from './getter';
import { noteCreation, noteLapse } from '../../lapses/record';
import { tracer } from '../../../trace/tracer';

/** `createBean`: instantiate, expose early, populate, initialise, and register for destruction. */
export class Creator {
  constructor(private readonly parts: Parts) {}

  /** The bean's move into tier 1, or its clean-up, shows as the end of its `createBean` step. */
  createSingleton(name: string, definition: RootBeanDefinition, request: Request): Value {
    const { singletons, disposal } = this.parts;
    singletons.refuseCreation(name);
    const existing = singletons.has(name) ? singletons.peek(name) : null;
    return (
      existing ??
      this.asStep(name, definition, request, () =>
        singletons.create(name, () => {
          try {
            return this.create(name, definition, request);
          } catch (error) {
            this.parts.journal.failed(name, error);
            if (error instanceof BeansException) disposal.destroySingleton(name);
            throw error;
          }
        }),
      )
    );
  }

  /** For a bean that no cache will hold. */
  createBean(name: string, definition: RootBeanDefinition, request: Request): Value {
    const { journal } = this.parts;
    return this.asStep(name, definition, request, () => {
      let bean: Value;
      try {
        bean = this.create(name, definition, request);
      } catch (error) {
        journal.failed(name, error);
        throw error;
      }
      const [object, scope] = [journal.idOf(name, bean), definition.scope!];
      journal.step({
        kind: 'handOver',
        bean: name,
        object,
        scope,
        inner: request.reason === 'inner',
      });
      this.parts.finder.noticeObject(name, bean);
      journal.instance(name, bean);
      journal.state(name, 'ready');
      return bean;
    });
  }

  /** Lets a post-processor supply the bean instead. Of the usual steps, only after-initialisation runs. */
  resolveBeforeInstantiation(name: string, definition: RootBeanDefinition): Value {
    const { processors, predictor } = this.parts;
    if (definition.resolved.shortCircuited === false) return null;
    const asked = !definition.synthetic && processors.implementing(InstantiationAware).length > 0;
    const type = asked ? predictor.targetType(name, definition) : null;
    const bean = type && processors.beforeInstantiation(type, name);
    definition.resolved.shortCircuited = bean !== null;
    return bean === null ? null : processors.initialization('After', bean, name);
  }

  private asStep(
    name: string,
    definition: RootBeanDefinition,
    { reason }: Request,
    body: () => Value,
  ) {
    const step = {
      kind: 'createBean',
      bean: name,
      reason,
      scope: definition.scope || 'singleton',
    } as const;
    return this.parts.journal.create(step, definition.at, body);
  }

  private create(name: string, definition: RootBeanDefinition, request: Request): Value {
    this.parts.predictor.beanClass(name, definition);
    try {
      const substitute = this.resolveBeforeInstantiation(name, definition);
      if (substitute !== null) return substitute;
    } catch (error) {
      throw creationFailure(
        name,
        definition,
        error,
        'BeanPostProcessor before instantiation of bean failed',
      );
    }
    try {
      return this.doCreateBean(name, definition, request);
    } catch (error) {
      if (error instanceof BeanCreationException) throw error;
      if (error instanceof ImplicitlyAppearedSingletonException) throw error;
      throw creationFailure(name, definition, error, 'Unexpected exception during bean creation');
    }
  }

  private doCreateBean(name: string, definition: RootBeanDefinition, { args }: Request): Value {
    const { products, instantiator, singletons, settings, processors } = this.parts;
    const made = noteCreation(this.parts, name, definition);
    const raw =
      (definition.isSingleton() ? products.takeUnfinishedFactory(name) : undefined) ??
      instantiator.createBeanInstance(name, definition, args ?? null);
    made.raw = raw;
    if (!definition.synthetic) assumeMentioned(classOf(raw));
    this.postProcessDefinition(name, definition, raw);

    // Every singleton goes into tier 3: nobody knows yet whether a cycle will ask for it.
    const exposedEarly =
      definition.isSingleton() && settings.allowCircularReferences && singletons.isInCreation(name);
    let lastEarly: Value = null;
    if (exposedEarly) {
      singletons.addFactory(name, raw, () => {
        lastEarly = definition.synthetic ? raw : processors.earlyReference(raw, name);
        return lastEarly;
      });
    }

    let bean: Value;
    try {
      this.parts.populator.populateBean(name, definition, raw);
      bean = this.parts.initializer.initializeBean(name, raw, definition);
    } catch (error) {
      if (error instanceof BeanCreationException && error.beanName === name) throw error;
      throw creationFailure(name, definition, error);
    }
    if (exposedEarly) {
      // Without tier 2 the last early reference becomes the bean, so that only a second request shows.
      const early = whatIf('no-tier-2') ? lastEarly : singletons.peek(name);
      bean = this.reconcile(name, raw, early, bean);
    }

    try {
      this.parts.disposal.registerIfNecessary(name, raw, definition);
    } catch (error) {
      if (!(error instanceof BeanDefinitionValidationException)) throw error;
      throw creationFailure(name, definition, error, 'Invalid destruction signature');
    }
    return bean;
  }

  private postProcessDefinition(name: string, definition: RootBeanDefinition, raw: Value): void {
    const type = classOf(raw);
    if (!(raw instanceof NullBean)) definition.resolved.type = type;
    this.parts.finder.noticeObject(name, raw);
    if (definition.resolved.postProcessed) return;
    try {
      this.parts.processors.mergedDefinition(definition, type, name);
    } catch (error) {
      throw creationFailure(
        name,
        definition,
        caught(error),
        'Post-processing of merged bean definition failed',
      );
    }
    definition.resolved.postProcessed = true;
  }

  /** Whoever took an early reference must end up holding the same object as everybody else. */
  private reconcile(name: string, raw: Value, early: Value, bean: Value): Value {
    const { singletons, settings, dependents, merged } = this.parts;
    if (early === null) return bean;
    if (bean === raw) return early;
    if (settings.allowRawInjectionDespiteWrapping) return bean;
    const holders = dependents.dependentsOf(name).filter((other) => {
      // One that was made only to check its type can simply be dropped.
      if (!merged.wasCreated(other)) singletons.remove(other);
      return merged.wasCreated(other);
    });
    if (holders.length === 0) return bean;
    const { context, currentIndex: step } = tracer();
    noteLapse({ kind: 'wrappedInCycle', context, bean: name, holders, step });
    const wrapped = new BeanCurrentlyInCreationException(
      name,
      `Bean with name '${name}' has been injected into other beans [${holders.join(',')}] in its raw version as part of a circular reference, but has eventually been wrapped. This means that said other beans do not use the final version of the bean. This is often the result of over-eager type matching - consider using 'getBeanNamesForType' with the 'allowEagerInit' flag turned off, for example.`,
    );
    throw markCycle(wrapped, this.parts, name, 'wrapped', holders);
  }
}
