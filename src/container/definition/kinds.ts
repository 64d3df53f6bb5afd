import type { JClass } from '../../reflect/class';
import type { Annotated } from '../../reflect/declaration';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Executable, JConstructor, JMethod, Member } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { elementsOf } from '../../reflect/values';
import { BeanDefinitionValidationException } from '../errors/creation';
import { BeanDefinition, type BeanDefinitionHolder } from './bean-definition';

const SUPPORT = 'org.springframework.beans.factory.support.';

/** What XML and most readers make: it may be given a parent at any time. */
export class GenericBeanDefinition extends BeanDefinition {
  static override readonly javaName: string = `${SUPPORT}GenericBeanDefinition`;
  protected parentName: string | null = null;

  constructor(original?: BeanDefinition) {
    super();
    if (!original) return;
    this.copyFrom(original);
    this.parentName = original.getParentName();
  }

  getParentName(): string | null {
    return this.parentName;
  }

  setParentName(name: string | null): void {
    this.parentName = name;
  }

  cloneBeanDefinition(): BeanDefinition {
    return new GenericBeanDefinition(this);
  }

  override toString(): string {
    const parent = this.parentName === null ? '' : ` with parent '${this.parentName}'`;
    return `Generic bean${parent}: ${super.toString()}`;
  }
}

export class ChildBeanDefinition extends BeanDefinition {
  static override readonly javaName: string = `${SUPPORT}ChildBeanDefinition`;
  private parentName: string | null;

  constructor(parent: string | ChildBeanDefinition | null) {
    super();
    this.parentName = parent instanceof ChildBeanDefinition ? parent.parentName : parent;
    if (parent instanceof ChildBeanDefinition) this.copyFrom(parent);
  }

  getParentName(): string | null {
    return this.parentName;
  }

  setParentName(name: string | null): void {
    this.parentName = name;
  }

  cloneBeanDefinition(): BeanDefinition {
    return new ChildBeanDefinition(this);
  }

  override validate(): void {
    super.validate();
    if (this.parentName !== null) return;
    throw new BeanDefinitionValidationException("'parentName' must be set in ChildBeanDefinition");
  }

  override toString(): string {
    return `Child bean with parent '${this.parentName}': ${super.toString()}`;
  }
}

/** What the factory has worked out about a merged definition, so as not to do it twice. */
export class Resolved {
  type: JClass | null = null;
  isFactoryBean: boolean | undefined;
  /** The factory method whose annotations and return type describe the bean. */
  factoryMethod: JMethod | null = null;
  factoryMethodReturnType: ResolvableType | null = null;
  /** The constructor or factory method that made the last instance. */
  executable: Executable | null = null;
  /** Whether that call went through argument resolution. */
  withArguments = false;
  /** Whether a post-processor supplied the instance; undefined until they have been asked. */
  shortCircuited: boolean | undefined;
  postProcessed = false;
  /** Callbacks that a post-processor makes, and that the factory must not make again. */
  readonly externalInitMethods = new Set<string>();
  readonly externalDestroyMethods = new Set<string>();
  readonly externalMembers = new Set<Member>();
}

/** A definition with no parent. Every merged definition is one. */
export class RootBeanDefinition extends BeanDefinition {
  static override readonly javaName: string = `${SUPPORT}RootBeanDefinition`;
  decoratedDefinition: BeanDefinitionHolder | null = null;
  qualifiedElement: Annotated | null = null;
  /** The bean's type with its generics, where the definition states it. */
  declaredType: ResolvableType | null = null;
  isFactoryMethodUnique = false;
  /** A merged definition that must be merged again before it is next used. */
  stale = false;
  readonly resolved = new Resolved();

  constructor(from?: JClass | string | BeanDefinition | null) {
    super();
    if (typeof from === 'string') this.beanClassName = from;
    else if (from instanceof BeanDefinition) this.copyFrom(from);
    else if (from) this.setBeanClass(from);
    if (from instanceof RootBeanDefinition) {
      this.decoratedDefinition = from.decoratedDefinition;
      this.qualifiedElement = from.qualifiedElement;
      this.declaredType = from.declaredType;
      this.isFactoryMethodUnique = from.isFactoryMethodUnique;
      this.resolved.factoryMethod = from.resolved.factoryMethod;
    }
  }

  getParentName(): null {
    return null;
  }

  setParentName(name: string | null): void {
    if (name === null) return;
    throw new IllegalArgumentException(
      'Root bean cannot be changed into a child bean with parent reference',
    );
  }

  cloneBeanDefinition(): RootBeanDefinition {
    return new RootBeanDefinition(this);
  }

  setTargetType(type: JClass | ResolvableType | null): void {
    this.declaredType =
      type instanceof ResolvableType ? type : type && ResolvableType.forClass(type);
  }

  getTargetType(): JClass | null {
    return this.resolved.type ?? this.declaredType?.resolve() ?? null;
  }

  override getResolvableType(): ResolvableType {
    const { factoryMethod, factoryMethodReturnType } = this.resolved;
    return (
      this.declaredType ??
      factoryMethodReturnType ??
      (factoryMethod ? ResolvableType.forType(factoryMethod.returnType) : super.getResolvableType())
    );
  }

  /** Constructors to autowire when no post-processor offers any. */
  getPreferredConstructors(): readonly JConstructor[] | null {
    const stated = this.getAttribute('preferredConstructors');
    return stated === null ? null : ((elementsOf(stated) ?? [stated]) as JConstructor[]);
  }

  getResolvedFactoryMethod(): JMethod | null {
    return this.resolved.factoryMethod;
  }

  setResolvedFactoryMethod(method: JMethod | null): void {
    this.resolved.factoryMethod = method;
    if (method) this.setUniqueFactoryMethodName(method.name);
  }

  setNonUniqueFactoryMethodName(name: string): void {
    this.factoryMethodName = name;
    this.isFactoryMethodUnique = false;
  }

  setUniqueFactoryMethodName(name: string): void {
    this.factoryMethodName = name;
    this.isFactoryMethodUnique = true;
  }

  isFactoryMethod(candidate: JMethod): boolean {
    return candidate.name === this.factoryMethodName;
  }

  override toString(): string {
    return `Root bean: ${super.toString()}`;
  }
}
