import { JClass } from '../../../reflect/class';
import { ClassNotFoundException } from '../../../reflect/exceptions';
import type { JMethod } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import { erase } from '../../../reflect/types';
import { classNamed, classOf } from '../../../reflect/values';
import { thrownAt } from '../../../trace/tracer';
import { FactoryBean } from '../../api/lifecycle';
import { SmartInstantiationAware } from '../../api/processors';
import type { RootBeanDefinition } from '../../definition/kinds';
import {
  BeanCreationException,
  BeanDefinitionValidationException,
  CannotLoadBeanClassException,
} from '../../errors/creation';
import { BeanDefinitionStoreException } from '../../errors/store';
import { shapeOf } from '../creation/arguments';
import { factoryMethodCandidates, userClass } from '../creation/factory-method-choice';
import { describeType } from '../creation/instantiator';
import { FACTORY_PREFIX } from '../names';
import type { Parts } from '../parts';
import { noteUnseenSource } from '../unseen';

const OBJECT_TYPE_ATTRIBUTE = 'factoryBeanObjectType';

/** Works out what type a bean will have, from its definition alone where it can. */
export class TypePredictor {
  constructor(private readonly parts: Parts) {}

  /** Loads the class that the definition names, if it names one. */
  beanClass(name: string, definition: RootBeanDefinition): JClass | null {
    const { beanClassName, resourceDescription } = definition;
    if (definition.hasBeanClass() || beanClassName === null) return definition.loadedClass;
    const at = definition.positions.beanClassName ?? definition.at;
    try {
      const evaluated = this.parts.settings.evaluate(beanClassName);
      if (typeof evaluated === 'string')
        definition.setBeanClass(runtime().loadClass(evaluated, at));
      else definition.setBeanClass(evaluated instanceof JClass ? evaluated : classOf(evaluated));
      definition.prepareMethodOverrides();
    } catch (error) {
      if (error instanceof ClassNotFoundException) {
        throw thrownAt(
          new CannotLoadBeanClassException(resourceDescription, name, beanClassName, error),
          at,
        );
      }
      if (!(error instanceof BeanDefinitionValidationException)) throw error;
      throw BeanDefinitionStoreException.invalid(
        resourceDescription,
        name,
        'Validation of method overrides failed',
        error,
      );
    }
    const type = definition.getBeanClass();
    if (type.isAssumed) this.parts.journal.bean(name).assumed = true;
    if (type.mayDefineBeans && !definition.abstract) noteUnseenSource(type, at);
    return type;
  }

  /** The class of the raw object. */
  targetType(name: string, definition: RootBeanDefinition): JClass | null {
    const known = definition.getTargetType();
    if (known) return known;
    const type =
      definition.factoryMethodName === null
        ? this.beanClass(name, definition)
        : this.factoryMethodType(name, definition);
    definition.resolved.type = type;
    const info = this.parts.journal.bean(name);
    if (type) info.type ??= describeType(type).type;
    return type;
  }

  /** The class of the finished bean, which a post-processor may say will be a proxy. */
  predict(name: string, definition: RootBeanDefinition, onlyFactoryBeans = false): JClass | null {
    const type = this.targetType(name, definition);
    if (!type || definition.synthetic) return type;
    for (const processor of this.parts.processors.implementing(SmartInstantiationAware)) {
      const predicted = processor.predictBeanType?.(type, name);
      if (predicted && (!onlyFactoryBeans || predicted.isSubtypeOf(FactoryBean))) return predicted;
    }
    return type;
  }

  isFactoryBean(name: string, definition: RootBeanDefinition): boolean {
    return (definition.resolved.isFactoryBean ??=
      this.predict(name, definition, true)?.isSubtypeOf(FactoryBean) ?? false);
  }

  /** A FactoryBean's product: from generics if they tell, else by making the factory and asking it. */
  productType(
    name: string,
    definition: RootBeanDefinition,
    mayInstantiate: boolean,
  ): ResolvableType {
    const stated = definition.getAttribute(OBJECT_TYPE_ATTRIBUTE) as JClass | ResolvableType | null;
    if (stated) return stated instanceof ResolvableType ? stated : ResolvableType.forClass(stated);
    // Asked again after the attempt to make it, which loads its class.
    const declared = () => definition.getResolvableType().as(FactoryBean).getGeneric();
    const tells = (declared().resolve()?.name ?? 'java.lang.Object') !== 'java.lang.Object';
    const { factoryBeanName, instanceSupplier } = definition;
    if (tells && (instanceSupplier || factoryBeanName !== null)) return declared();
    if (factoryBeanName !== null && !this.parts.merged.isSettled(factoryBeanName))
      return ResolvableType.NONE;
    const factory = mayInstantiate
      ? this.parts.products.factoryForTypeCheck(name, definition)
      : null;
    if (!factory) return declared().resolve() ? declared() : ResolvableType.NONE;
    const type =
      this.parts.products.typeOfProduct(factory) ??
      (definition.isSingleton() ? this.askFinished(name) : null);
    return type ? ResolvableType.forClass(type) : ResolvableType.NONE;
  }

  private askFinished(name: string): JClass | null {
    try {
      const request = { reason: 'typeCheck', type: classNamed(FactoryBean) } as const;
      return this.parts.products.typeOfProduct(
        this.parts.getter.doGetBean(FACTORY_PREFIX + name, request) as FactoryBean,
      );
    } catch (error) {
      if (!(error instanceof BeanCreationException)) throw error;
      this.parts.singletons.suppress(error);
      return null;
    }
  }

  private factoryMethodType(name: string, definition: RootBeanDefinition): JClass | null {
    const { resolved, factoryBeanName } = definition;
    if (resolved.factoryMethodReturnType) return resolved.factoryMethodReturnType.resolve();
    let owner: JClass | null = null;
    if (!resolved.factoryMethod) {
      if (factoryBeanName === name) {
        const problem = 'factory-bean reference points back to the same bean definition';
        throw BeanDefinitionStoreException.invalid(definition.resourceDescription, name, problem);
      }
      owner =
        factoryBeanName === null
          ? this.beanClass(name, definition)
          : this.factoryBeanType(factoryBeanName, definition);
      if (!owner) return null;
      const written = definition.constructorArgumentValues;
      const candidates = factoryMethodCandidates(
        userClass(owner),
        definition,
        shapeOf(written),
      ).filter(
        (method) =>
          method.parameters.length >= written.getArgumentCount() &&
          method.isStatic === (factoryBeanName === null),
      );
      if (candidates.length !== 1) return commonReturnType(candidates);
      resolved.factoryMethod = candidates[0]!;
    }
    resolved.factoryMethodReturnType = ResolvableType.forType(
      resolved.factoryMethod.returnType,
      owner,
    );
    return resolved.factoryMethodReturnType.resolve();
  }

  private factoryBeanType(name: string, definition: RootBeanDefinition): JClass | null {
    const { factory, getter, matcher } = this.parts;
    if (!factory.containsBean(name)) getter.assume(name, definition.positions.factoryBeanName);
    return matcher.getType(name, false);
  }
}

function commonReturnType(methods: readonly JMethod[]): JClass | null {
  const types = methods.map((method) => erase(method.returnType));
  let common = types[0] ?? null;
  while (common && !types.every((type) => common!.isAssignableFrom(type)))
    common = common.superclass;
  return common?.name === 'java.lang.Object' && new Set(types).size > 1 ? null : common;
}
