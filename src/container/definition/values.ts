import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';

const CONFIG = 'org.springframework.beans.factory.config.';

/** A part of a definition that remembers where it was written. */
export class MetadataElement {
  source: Value = null;
  at: SourcePosition | undefined;

  locatedAt(at: SourcePosition | undefined): this {
    this.at = at;
    return this;
  }
}

export class RuntimeBeanReference extends MetadataElement {
  static readonly javaName: string = `${CONFIG}RuntimeBeanReference`;
  readonly beanName: string;
  readonly beanType: JClass | null;

  constructor(
    target: string | JClass,
    readonly toParent = false,
  ) {
    super();
    this.beanName = typeof target === 'string' ? target : target.name;
    this.beanType = typeof target === 'string' ? null : target;
  }

  override toString(): string {
    return `<${this.beanName}>`;
  }
}

/** `<idref>`: the name of a bean that must exist, and not the bean. */
export class RuntimeBeanNameReference extends MetadataElement {
  static readonly javaName: string = `${CONFIG}RuntimeBeanNameReference`;

  constructor(readonly beanName: string) {
    super();
  }

  override toString(): string {
    return `<${this.beanName}>`;
  }
}

export class TypedStringValue extends MetadataElement {
  static readonly javaName: string = `${CONFIG}TypedStringValue`;
  specifiedTypeName: string | null = null;
  /** Set, beside its name, when code gave the class itself. */
  loadedType: JClass | null = null;

  constructor(
    public value: string | null,
    public targetTypeName: string | null = null,
  ) {
    super();
  }

  override toString(): string {
    return `TypedStringValue: value [${this.value}], target type [${this.loadedType?.toString() ?? this.targetTypeName}]`;
  }
}

/** Whether two values of definitions say the same, as a set or a map's keys need to know. */
export function sameValue(a: Value, b: Value): boolean {
  if (a instanceof TypedStringValue && b instanceof TypedStringValue) {
    return a.value === b.value && a.targetTypeName === b.targetTypeName;
  }
  if (a instanceof RuntimeBeanReference && b instanceof RuntimeBeanReference) {
    return a.beanName === b.beanName && a.toParent === b.toParent;
  }
  // Their own `equals` would come back here.
  if (a instanceof TypedStringValue || a instanceof RuntimeBeanReference) return false;
  return runtime().equal(a, b);
}
