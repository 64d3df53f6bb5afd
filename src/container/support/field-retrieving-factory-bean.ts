import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, NoSuchFieldException } from '../../reflect/exceptions';
import { findField } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';
import { erase } from '../../reflect/types';
import { classNamed, classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { FactoryBeanNotInitializedException } from '../errors/creation';
import { CONFIG } from './abstract-factory-bean';
import { originalBeanName, splitMember, unseenValue } from './members';

/** Behind `<util:constant>`: its object is the value of a public field. */
export class FieldRetrievingFactoryBean {
  static readonly javaName: string = `${CONFIG}FieldRetrievingFactoryBean`;
  targetClass: JClass | null = null;
  targetObject: Value = null;
  targetField: string | null = null;
  staticField: string | null = null;
  beanClassLoader: Value = null;
  private beanName: string | null = null;
  private field: { type: JClass | null; read(): Value } | undefined;

  setBeanName(name: string): void {
    this.beanName = originalBeanName(name);
  }

  setBeanClassLoader(loader: Value): void {
    this.beanClassLoader = loader;
  }

  afterPropertiesSet(): void {
    const [owner, name] = this.target();
    const field = findField(owner, name);
    if (field?.isPublic) {
      this.field = { type: erase(field.type), read: () => field.get(this.targetObject) };
    } else if (owner.hasUnknownAncestry) {
      const subject = `${owner.name}.${name}`;
      const message = `The constant ${subject} is assumed to exist. Its value is unknown.`;
      tracer().assume({ kind: 'value', subject, message });
      const value = unseenValue(owner, name);
      this.field = { type: classOf(value), read: () => value };
    } else {
      throw new NoSuchFieldException(name);
    }
  }

  getObject(): Value {
    if (!this.field) throw new FactoryBeanNotInitializedException();
    return this.field.read();
  }

  getObjectType(): JClass | null {
    return this.field?.type ?? null;
  }

  isSingleton(): boolean {
    return false;
  }

  private target(): [owner: JClass, field: string] {
    const { targetClass, targetObject, targetField } = this;
    if (targetClass && targetObject != null) {
      throw new IllegalArgumentException('Specify either targetClass or targetObject, not both');
    }
    if (targetClass || targetObject != null) {
      if (targetField === null) throw new IllegalArgumentException('targetField is required');
      return [targetClass ?? classOf(targetObject), targetField.replace(/\s/g, '')];
    }
    if (targetField !== null) {
      throw new IllegalArgumentException(
        'Specify targetClass or targetObject in combination with targetField',
      );
    }
    const parts = splitMember((this.staticField ?? this.beanName ?? '').replace(/\s/g, ''));
    if (parts) return [classNamed(parts[0]), parts[1]];
    throw new IllegalArgumentException(
      "staticField must be a fully qualified class plus static field name: for example, 'example.MyExampleClass.MY_EXAMPLE_FIELD'",
    );
  }
}
