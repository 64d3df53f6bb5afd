import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { classOf } from '../../reflect/values';
import type { SimpleTypeConverter } from '../convert/type-converter';
import { Autowire, DependencyCheck } from '../definition/bean-definition';
import { RootBeanDefinition } from '../definition/kinds';
import { userClass } from './creation/factory-method-choice';
import type { DependencyDescriptor } from './dependency/descriptor';
import { CandidateSearch } from './dependency/search';
import { BeanLookups } from './lookups';
import { DisposableBeanAdapter } from './registry/disposable';

export class NamedBeanHolder {
  static readonly javaName: string = 'org.springframework.beans.factory.config.NamedBeanHolder';

  constructor(
    readonly beanName: string,
    readonly beanInstance: Value,
  ) {}
}

/** The factory's services for objects that it does not keep. */
export abstract class AutowireCapableBeanFactory extends BeanLookups {
  createBean(type: JClass, mode: number = Autowire.NO, dependencyCheck = false): Value {
    const definition = this.adHoc(type, mode, dependencyCheck);
    return this.parts.creator.createBean(type.name, definition, { reason: 'lookup' });
  }

  /** Makes and populates an object, but runs none of its initialisation callbacks. */
  autowire(type: JClass, mode: number, dependencyCheck: boolean): Value {
    const definition = this.adHoc(type, mode, dependencyCheck);
    const bean = this.parts.instantiator.instantiateUnasked(type.name, definition);
    if (definition.getResolvedAutowireMode() !== Autowire.CONSTRUCTOR)
      this.parts.populator.populateBean(type.name, definition, bean);
    return bean;
  }

  resolveNamedBean(type: JClass): NamedBeanHolder {
    const name = this.parts.finder.requireName(ResolvableType.forRawClass(type));
    return new NamedBeanHolder(name, this.getBean(name, type));
  }

  resolveBeanByName(name: string, descriptor: DependencyDescriptor): Value {
    return this.getBean(name, descriptor.dependencyType);
  }

  /** `autowired` receives the names of the beans that were used. */
  resolveDependency(
    descriptor: DependencyDescriptor,
    requester: string | null,
    autowired: Set<string> | null = null,
    converter: SimpleTypeConverter | null = null,
  ): Value {
    return this.parts.dependencies.resolveDependency(descriptor, requester, autowired, converter);
  }

  isAutowireCandidate(name: string, descriptor: DependencyDescriptor): boolean {
    return new CandidateSearch(this.parts, null).isCandidate(name, descriptor);
  }

  autowireBean(bean: Value): void {
    const type = userClass(classOf(bean));
    this.parts.populator.populateBean(type.name, this.adHoc(type, Autowire.NO, false), bean);
  }

  autowireBeanProperties(bean: Value, mode: number, dependencyCheck: boolean): void {
    if (mode === Autowire.CONSTRUCTOR) {
      throw new IllegalArgumentException(
        'AUTOWIRE_CONSTRUCTOR not supported for existing bean instance',
      );
    }
    const type = userClass(classOf(bean));
    this.parts.populator.populateBean(type.name, this.adHoc(type, mode, dependencyCheck), bean);
  }

  configureBean(bean: Value, name: string): Value {
    const { merged, populator, initializer } = this.parts;
    merged.markCreated(name);
    const definition = merged.get(name).cloneBeanDefinition();
    definition.scope = 'prototype';
    populator.populateBean(name, definition, bean);
    return initializer.initializeBean(name, bean, definition);
  }

  applyBeanPropertyValues(bean: Value, name: string): void {
    const { merged, populator } = this.parts;
    merged.markCreated(name);
    const definition = merged.get(name);
    populator.applyPropertyValues(name, definition, bean, definition.propertyValues);
  }

  initializeBean(bean: Value, name: string): Value {
    return this.parts.initializer.initializeBean(name, bean, null);
  }

  applyBeanPostProcessorsBeforeInitialization(bean: Value, name: string): Value {
    return this.parts.processors.initialization('Before', bean, name);
  }

  applyBeanPostProcessorsAfterInitialization(bean: Value, name: string): Value {
    return this.parts.processors.initialization('After', bean, name);
  }

  /** With a name, the bean's definition supplies its destroy method. */
  destroyBean(nameOrBean: Value, bean?: Value): void {
    const name = bean === undefined ? classOf(nameOrBean).name : (nameOrBean as string);
    const definition = bean === undefined ? null : this.parts.merged.local(name);
    new DisposableBeanAdapter(this.parts, name, bean ?? nameOrBean, definition).destroy();
  }

  private adHoc(type: JClass, mode: number, dependencyCheck: boolean): RootBeanDefinition {
    const definition = new RootBeanDefinition(type).locatedAt(type.at);
    definition.scope = 'prototype';
    definition.autowireMode = mode;
    if (dependencyCheck && mode !== Autowire.CONSTRUCTOR)
      definition.dependencyCheck = DependencyCheck.OBJECTS;
    this.parts.definitions.summarise(type.name, definition, 'inner');
    return definition;
  }
}
