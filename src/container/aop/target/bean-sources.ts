import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { scheduler } from '../../../reflect/threads/scheduler';
import { classOf } from '../../../reflect/values';
import { BeanDefinitionStoreException } from '../../errors/store';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import type { TargetSource } from '../api';
import { TARGET } from './sources';

// Target sources that get their target from a bean factory.

export abstract class AbstractBeanFactoryBasedTargetSource implements TargetSource {
  static readonly javaName: string = `${TARGET}AbstractBeanFactoryBasedTargetSource`;
  targetBeanName!: string;
  beanFactory!: DefaultListableBeanFactory;
  private type: JClass | null = null;

  abstract getTarget(): Value;

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    if (this.targetBeanName == null)
      throw new IllegalStateException("Property 'targetBeanName' is required");
    this.beanFactory = factory;
  }

  setTargetClass(type: JClass): void {
    this.type = type;
  }

  getTargetClass(): JClass | null {
    if (this.beanFactory == null) return this.type;
    return (this.type ??= this.beanFactory.getType(this.targetBeanName) ?? classOf(this.lookUp()));
  }

  protected lookUp(): Value {
    return this.beanFactory.getBean(this.targetBeanName);
  }

  toString(): string {
    const type = this.type ? ` of type [${this.type.name}]` : '';
    return `${classOf(this).simpleName} for target bean '${this.targetBeanName}'${type}`;
  }
}

export class SimpleBeanTargetSource extends AbstractBeanFactoryBasedTargetSource {
  static override readonly javaName: string = `${TARGET}SimpleBeanTargetSource`;

  getTarget(): Value {
    return this.lookUp();
  }
}

export class LazyInitTargetSource extends AbstractBeanFactoryBasedTargetSource {
  static override readonly javaName: string = `${TARGET}LazyInitTargetSource`;
  readonly purpose = 'lazy';
  private target: Value = null;

  getTarget(): Value {
    if (this.target === null) this.postProcessTargetObject((this.target = this.lookUp()));
    return this.target;
  }

  protected postProcessTargetObject(_target: Value): void {}
}

export abstract class AbstractPrototypeBasedTargetSource extends AbstractBeanFactoryBasedTargetSource {
  static override readonly javaName: string = `${TARGET}AbstractPrototypeBasedTargetSource`;

  override setBeanFactory(factory: DefaultListableBeanFactory): void {
    super.setBeanFactory(factory);
    if (factory.isPrototype(this.targetBeanName)) return;
    throw new BeanDefinitionStoreException(
      `Cannot use prototype-based TargetSource against non-prototype bean with name '${this.targetBeanName}': instances would not be independent`,
    );
  }

  protected newPrototypeInstance(): Value {
    return this.lookUp();
  }

  protected destroyPrototypeInstance(target: Value): void {
    this.beanFactory.destroyBean(this.targetBeanName, target);
  }
}

export class PrototypeTargetSource extends AbstractPrototypeBasedTargetSource {
  static override readonly javaName: string = `${TARGET}PrototypeTargetSource`;

  getTarget(): Value {
    return this.newPrototypeInstance();
  }

  releaseTarget(target: Value): void {
    this.destroyPrototypeInstance(target);
  }

  override toString(): string {
    return `PrototypeTargetSource for target bean with name '${this.targetBeanName}'`;
  }
}

export class ThreadLocalTargetSource extends AbstractPrototypeBasedTargetSource {
  static override readonly javaName: string = `${TARGET}ThreadLocalTargetSource`;
  invocationCount = 0;
  hitCount = 0;
  private readonly targets = new Map<object, Value>();

  getTarget(): Value {
    const thread = scheduler().current;
    this.invocationCount++;
    if (this.targets.has(thread)) this.hitCount++;
    else this.targets.set(thread, this.newPrototypeInstance());
    return this.targets.get(thread);
  }

  getObjectCount(): number {
    return this.targets.size;
  }

  destroy(): void {
    for (const target of this.targets.values()) this.destroyPrototypeInstance(target);
    this.targets.clear();
  }
}
