import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { classOf, isA } from '../../../reflect/values';
import type { StepDetail } from '../../../trace/steps';
import { FactoryBean, SmartFactoryBean } from '../../api/lifecycle';
import type { RootBeanDefinition } from '../../definition/kinds';
import {
  BeanCreationException,
  BeanCurrentlyInCreationException,
  FactoryBeanNotInitializedException,
  UnsatisfiedDependencyException,
} from '../../errors/creation';
import { BeanIsNotAFactoryException } from '../../errors/lookup';
import { markCycle } from '../../faults/marks';
import { log } from '../log';
import { isDereference } from '../names';
import { NullBean } from '../null-bean';
import type { Parts } from '../parts';
import { creationFailure } from './failure';

/** FactoryBeans: the step from a factory to its product, and the cache of products. */
export class Products {
  private readonly factoryBeanObjectCache = new Map<string, Value>();
  /** Instantiated only to ask their product's type, and not yet populated. */
  private readonly unfinishedFactories = new Map<string, Value>();

  constructor(private readonly parts: Parts) {}

  /** What a request for `name` gets, given the instance that stands under that bean's name. */
  objectFor(
    instance: Value,
    name: string,
    beanName: string,
    definition: RootBeanDefinition | null,
    wanted: JClass | null = null,
  ): Value {
    const { instantiator, dependents, definitions, merged } = this.parts;
    if (instantiator.supplying !== null) dependents.register(beanName, instantiator.supplying);
    if (!isA(instance, FactoryBean)) {
      const mayBeOne = instance instanceof NullBean || classOf(instance).hasUnknownAncestry;
      if (isDereference(name) && !mayBeOne)
        throw new BeanIsNotAFactoryException(beanName, classOf(instance));
      return instance;
    }
    if (definition) definition.resolved.isFactoryBean = true;
    if (isDereference(name)) return instance;
    const synthetic = (definition ?? (definitions.has(beanName) ? merged.local(beanName) : null))
      ?.synthetic;
    return this.productOf(instance, beanName, !synthetic, wanted);
  }

  productOf(
    factory: FactoryBean,
    name: string,
    postProcess: boolean,
    wanted: JClass | null = null,
  ): Value {
    const { singletons, journal } = this.parts;
    const shared = factory.isSingleton() && singletons.has(name);
    const cached = shared ? this.factoryBeanObjectCache.get(name) : undefined;
    if (cached !== undefined) return cached;
    const step: StepDetail = { kind: 'factoryProduct', bean: name };
    return journal.span(step, journal.bean(name).at, () => {
      const product = shared
        ? this.makeShared(factory, name, postProcess, wanted)
        : this.make(factory, name, wanted);
      const result =
        shared || !postProcess ? product : this.postProcess(product, name, "FactoryBean's object");
      step.object = journal.idOf(name, result);
      if (this.factoryBeanObjectCache.has(name))
        journal.change({ kind: 'product', bean: name, object: step.object });
      return result;
    });
  }

  forget(name: string): void {
    if (this.factoryBeanObjectCache.delete(name))
      this.parts.journal.change({ kind: 'product', bean: name, object: null });
    this.unfinishedFactories.delete(name);
  }

  takeUnfinishedFactory(name: string): Value {
    const factory = this.unfinishedFactories.get(name);
    this.unfinishedFactories.delete(name);
    return factory;
  }

  typeOfProduct(factory: FactoryBean): JClass | null {
    try {
      return factory.getObjectType();
    } catch (error) {
      const message =
        'FactoryBean threw exception from getObjectType, despite the contract saying that it should return null if the type of its object cannot be determined yet';
      log('INFO', message, caught(error));
      return null;
    }
  }

  /** An instance of a FactoryBean that is just good enough to be asked its product's type. */
  factoryForTypeCheck(name: string, definition: RootBeanDefinition): FactoryBean | null {
    const { singletons, getter, creator, instantiator } = this.parts;
    const shared = definition.isSingleton();
    const known = shared ? (this.unfinishedFactories.get(name) ?? singletons.peek(name)) : null;
    if (isA(known, FactoryBean)) return known;
    const { factoryBeanName } = definition;
    if (
      getter.isInCreation(name) ||
      (shared && factoryBeanName !== null && singletons.isInCreation(factoryBeanName))
    ) {
      return null;
    }
    const make = () => {
      const substitute = creator.resolveBeforeInstantiation(name, definition);
      if (substitute !== null) return substitute;
      const raw = instantiator.createBeanInstance(name, definition, null);
      if (shared) this.unfinishedFactories.set(name, raw);
      return raw;
    };
    try {
      const instance = shared
        ? singletons.whileInCreation(name, make)
        : getter.asPrototype(name, make);
      return isA(instance, FactoryBean) ? instance : null;
    } catch (error) {
      if (
        !(error instanceof BeanCreationException) ||
        error instanceof UnsatisfiedDependencyException
      )
        throw error;
      singletons.suppress(error);
      return null;
    }
  }

  private makeShared(
    factory: FactoryBean,
    name: string,
    postProcess: boolean,
    wanted: JClass | null,
  ): Value {
    const { singletons } = this.parts;
    let product = this.make(factory, name, wanted);
    // getObject() may have come round to this very product through a cycle.
    const madeMeanwhile = this.factoryBeanObjectCache.get(name);
    if (madeMeanwhile !== undefined) return madeMeanwhile;
    if (postProcess) {
      if (singletons.isInCreation(name)) return product;
      const raw = product;
      product = singletons.whileInCreation(name, () =>
        this.postProcess(raw, name, "FactoryBean's singleton object"),
      );
    }
    // A smart one may have products of several types, so it is asked every time.
    if (singletons.has(name) && !isA(factory, SmartFactoryBean))
      this.factoryBeanObjectCache.set(name, product);
    return product;
  }

  private make(factory: FactoryBean, name: string, wanted: JClass | null): Value {
    let product: Value;
    try {
      product =
        wanted && isA(factory, SmartFactoryBean) ? factory.getObject(wanted) : factory.getObject();
    } catch (error) {
      if (error instanceof FactoryBeanNotInitializedException) {
        const unready = new BeanCurrentlyInCreationException(name, error.toString());
        throw markCycle(unready, this.parts, name, 'product');
      }
      throw creationFailure(name, null, error, 'FactoryBean threw exception on object creation');
    }
    if (product != null) return product;
    if (!this.parts.singletons.isInCreation(name)) return new NullBean();
    const unready = new BeanCurrentlyInCreationException(
      name,
      'FactoryBean which is currently in creation returned null from getObject',
    );
    throw markCycle(unready, this.parts, name, 'product');
  }

  private postProcess(product: Value, name: string, what: string): Value {
    try {
      return this.parts.processors.initialization('After', product, name);
    } catch (error) {
      throw creationFailure(name, null, error, `Post-processing of ${what} failed`);
    }
  }
}
