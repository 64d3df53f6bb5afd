import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { BeanWrapper } from '../convert/bean-wrapper';
import { CONFIG, type OwningFactory } from './abstract-factory-bean';
import { originalBeanName } from './members';

/** Behind `<util:property-path>`: its object is a property of another bean. */
export class PropertyPathFactoryBean {
  static readonly javaName: string = `${CONFIG}PropertyPathFactoryBean`;
  resultType: JClass | null = null;
  targetObject: Value = null;
  private targetName: string | null = null;
  private path: string | null = null;
  private beanName = '';
  private factory: OwningFactory | undefined;

  setTargetBeanName(name: string): void {
    this.targetName = name.replace(/\s/g, '');
  }

  setPropertyPath(path: string): void {
    this.path = path.replace(/\s/g, '');
  }

  setBeanName(name: string): void {
    this.beanName = originalBeanName(name).replace(/\s/g, '');
  }

  /** Spring looks the target up here, before any post-processor sees this bean. */
  setBeanFactory(factory: OwningFactory): void {
    this.factory = factory;
    if (this.targetObject != null && this.targetName !== null) {
      throw new IllegalArgumentException(
        "Specify either 'targetObject' or 'targetBeanName', not both",
      );
    }
    if (this.targetObject == null && this.targetName === null) this.takePathFromName();
    else if (this.path === null) throw new IllegalArgumentException("'propertyPath' is required");
    if (this.targetObject == null && factory.isSingleton(this.targetName!)) {
      this.targetObject = factory.getBean(this.targetName!);
      this.resultType = new BeanWrapper(this.targetObject).getPropertyType(this.path!);
    }
  }

  getObject(): Value {
    const target = this.targetObject ?? this.factory!.getBean(this.targetName!);
    return new BeanWrapper(target).getPropertyValue(this.path!);
  }

  getObjectType(): JClass | null {
    return this.resultType;
  }

  /** Even a singleton's getter may give something new each time. */
  isSingleton(): boolean {
    return false;
  }

  private takePathFromName(): void {
    if (this.path !== null) {
      throw new IllegalArgumentException(
        "Specify 'targetObject' or 'targetBeanName' in combination with 'propertyPath'",
      );
    }
    const dot = this.beanName.indexOf('.');
    if (dot < 0) {
      throw new IllegalArgumentException(
        `Neither 'targetObject' nor 'targetBeanName' specified, and PropertyPathFactoryBean bean name '${this.beanName}' does not follow 'beanName.property' syntax`,
      );
    }
    this.targetName = this.beanName.slice(0, dot);
    this.path = this.beanName.slice(dot + 1);
  }
}
