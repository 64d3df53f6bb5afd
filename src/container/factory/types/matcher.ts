import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { FactoryBean, SmartFactoryBean } from '../../api/lifecycle';
import type { RootBeanDefinition } from '../../definition/kinds';
import { userClass } from '../creation/factory-method-choice';
import { FACTORY_PREFIX, isDereference } from '../names';
import { NullBean } from '../null-bean';
import type { Parts } from '../parts';

/** Answers questions about one bean's type and scope, making no bean if it can help it. */
export class TypeMatcher {
  constructor(private readonly parts: Parts) {}

  /** `mayInitFactories` lets it make a FactoryBean to ask what that produces. */
  isTypeMatch(name: string, type: ResolvableType, mayInitFactories = true): boolean {
    const { aliases, singletons, merged, predictor } = this.parts;
    const beanName = aliases.beanName(name);
    const instance = singletons.peek(beanName);
    if (instance !== null && !(instance instanceof NullBean))
      return this.instanceMatches(name, beanName, instance, type);
    const parent = this.parts.parentFor(beanName);
    if (parent) return parent.matcher.isTypeMatch(this.original(name), type);

    const definition = merged.local(beanName);
    const mayLook = !definition.isLazyInit() || mayInitFactories;
    const predicted =
      (!isDereference(name) &&
      mayLook &&
      definition.decoratedDefinition &&
      predictor.isFactoryBean(beanName, definition)
        ? this.decoratedType(definition)
        : null) ?? predictor.predict(beanName, definition);
    if (!predicted) return false;
    const isFactory = predicted.isSubtypeOf(FactoryBean);
    if (isFactory && !isDereference(name) && instance === null) {
      const product = predictor.productType(beanName, definition, mayInitFactories);
      return product.resolve() !== null && type.isAssignableFrom(product);
    }
    if (!isFactory && isDereference(name)) return false;
    const stated = statedType(definition);
    return type.isAssignableFrom(stated?.resolve() === predicted ? stated : predicted);
  }

  getType(name: string, mayInitFactories = true): JClass | null {
    const { aliases, singletons, merged, predictor, products } = this.parts;
    const beanName = aliases.beanName(name);
    const instance = singletons.peek(beanName);
    if (instance !== null && !(instance instanceof NullBean)) {
      return isA(instance, FactoryBean) && !isDereference(name)
        ? products.typeOfProduct(instance)
        : classOf(instance);
    }
    const parent = this.parts.parentFor(beanName);
    if (parent) return parent.matcher.getType(this.original(name));
    const definition = merged.local(beanName);
    let type = predictor.predict(beanName, definition);
    if (type?.isSubtypeOf(FactoryBean)) {
      if (!isDereference(name))
        type = predictor.productType(beanName, definition, mayInitFactories).resolve();
    } else if (isDereference(name)) {
      return null;
    }
    return type ?? (isDereference(name) ? null : this.decoratedType(definition));
  }

  isFactoryBean(name: string): boolean {
    const { aliases, singletons, merged, predictor } = this.parts;
    const beanName = aliases.beanName(name);
    const instance = singletons.peek(beanName);
    if (instance !== null) return isA(instance, FactoryBean);
    return (
      this.parts.parentFor(beanName)?.matcher.isFactoryBean(name) ??
      predictor.isFactoryBean(beanName, merged.local(beanName))
    );
  }

  isSingleton(name: string): boolean {
    const { aliases, singletons, merged } = this.parts;
    const beanName = aliases.beanName(name);
    const exists = singletons.peek(beanName) !== null;
    const parent = exists ? null : this.parts.parentFor(beanName);
    if (parent) return parent.matcher.isSingleton(this.original(name));
    if (!exists && !merged.local(beanName).isSingleton()) return false;
    if (!this.isFactoryBean(beanName)) return !isDereference(name);
    return isDereference(name) || this.factoryNamed(beanName).isSingleton();
  }

  isPrototype(name: string): boolean {
    const { aliases, merged, predictor } = this.parts;
    const beanName = aliases.beanName(name);
    const parent = this.parts.parentFor(beanName);
    if (parent) return parent.matcher.isPrototype(this.original(name));
    const definition = merged.local(beanName);
    if (definition.isPrototype())
      return !isDereference(name) || predictor.isFactoryBean(beanName, definition);
    if (isDereference(name) || !predictor.isFactoryBean(beanName, definition)) return false;
    const factory = this.factoryNamed(beanName);
    return (isA(factory, SmartFactoryBean) && factory.isPrototype()) || !factory.isSingleton();
  }

  private instanceMatches(
    name: string,
    beanName: string,
    instance: Value,
    type: ResolvableType,
  ): boolean {
    const { definitions, merged, products } = this.parts;
    const isFactory = isA(instance, FactoryBean);
    if (isDereference(name)) return isFactory && type.isAssignableFrom(classOf(instance));
    if (isA(instance, SmartFactoryBean) && instance.supportsType?.(type.toClass())) return true;
    const actual = isFactory ? products.typeOfProduct(instance) : classOf(instance);
    if (!actual) return false;
    if (type.isAssignableFrom(actual)) return true;
    // The object's class has lost its generics, but the definition may still have them.
    if (
      !type.hasGenerics() ||
      !definitions.has(beanName) ||
      !type.resolve()?.isAssignableFrom(actual)
    )
      return false;
    const definition = merged.local(beanName);
    const target = definition.getTargetType();
    if (!isFactory && target && target !== userClass(actual) && type.isAssignableFrom(target))
      return true;
    const stated = statedType(definition);
    if (!stated) return false;
    const ofFactory =
      isFactory &&
      !type.resolve()?.isSubtypeOf(FactoryBean) &&
      stated.resolve()?.isSubtypeOf(FactoryBean);
    return type.isAssignableFrom(ofFactory ? stated.as(FactoryBean).getGeneric() : stated);
  }

  /** The type behind a scoped proxy. */
  private decoratedType(definition: RootBeanDefinition): JClass | null {
    const holder = definition.decoratedDefinition;
    if (!holder) return null;
    const target = this.parts.merged.inner(holder.beanName, holder.beanDefinition, definition);
    const type = this.parts.predictor.predict(holder.beanName, target);
    return type?.isSubtypeOf(FactoryBean) ? null : type;
  }

  private factoryNamed(beanName: string): FactoryBean {
    const instance = this.parts.singletons.peek(beanName);
    const request = { reason: 'lookup', type: classNamed(FactoryBean) } as const;
    return (instance ??
      this.parts.getter.doGetBean(FACTORY_PREFIX + beanName, request)) as FactoryBean;
  }

  private original(name: string): string {
    return (isDereference(name) ? FACTORY_PREFIX : '') + this.parts.aliases.beanName(name);
  }
}

function statedType(definition: RootBeanDefinition): ResolvableType | null {
  return definition.declaredType ?? definition.resolved.factoryMethodReturnType;
}
