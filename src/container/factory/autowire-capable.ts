import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import { Autowire, DependencyCheck } from '../definition/bean-definition';
import { RootBeanDefinition } from '../definition/kinds';
import { userClass } from './creation/factory-method-choice';
import { BeanLookups } from './lookups';
import { DisposableBeanAdapter } from './registry/disposable';

/** The factory's services for objects that it does not keep. */
export abstract class AutowireCapableBeanFactory extends BeanLookups {
  createBean(type: JClass, mode: number = Autowire.NO, dependencyCheck = false): Value {
    const definition = this.adHoc(type, mode, dependencyCheck);
    return this.parts.creator.createBean(type.name, definition, { reason: 'lookup' });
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
