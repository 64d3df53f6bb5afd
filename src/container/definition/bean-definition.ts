import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import { methodsNamed } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { classOf } from '../../reflect/values';
import { withFault } from '../../trace/faults';
import type { SourcePosition } from '../../trace/position';
import type { Resource } from '../api/resource';
import { BeanDefinitionValidationException } from '../errors/creation';
import { withMissingMethod } from '../errors/facts';
import { AttributeAccessor } from './attributes';
import { ConstructorArgumentValues } from './constructor-arguments';
import { MethodOverrides } from './method-overrides';
import { MutablePropertyValues } from './property-values';
import type { AutowireCandidateQualifier } from './qualifier';

export const Autowire = { NO: 0, BY_NAME: 1, BY_TYPE: 2, CONSTRUCTOR: 3, AUTODETECT: 4 } as const;
export const DependencyCheck = { NONE: 0, OBJECTS: 1, SIMPLE: 2, ALL: 3 } as const;
export const Role = { APPLICATION: 0, SUPPORT: 1, INFRASTRUCTURE: 2 } as const;

/** As a destroy method: use a public `close()` or `shutdown()`, if there is one. */
export const INFER_METHOD = '(inferred)';

/** A child always has its own value for these, even where it says nothing. */
const NEVER_INHERITED = [
  'abstract',
  'autowireMode',
  'dependencyCheck',
  'dependsOn',
  'backgroundInit',
  'autowireCandidate',
  'defaultCandidate',
  'primary',
  'fallback',
  'instanceSupplier',
  'nonPublicAccessAllowed',
  'lenientConstructorResolution',
  'synthetic',
  'role',
  'source',
  'at',
] as const;

/** The recipe for a bean. */
export abstract class BeanDefinition extends AttributeAccessor {
  static readonly javaName: string =
    'org.springframework.beans.factory.support.AbstractBeanDefinition';

  /** Empty means singleton, unless a parent says otherwise. */
  scope: string | null = '';
  abstract = false;
  backgroundInit = false;
  /** Null while it may still be inherited. */
  lazyInit: boolean | null = null;
  autowireMode: number = Autowire.NO;
  dependencyCheck: number = DependencyCheck.NONE;
  dependsOn: string[] | null = null;
  autowireCandidate = true;
  defaultCandidate = true;
  primary = false;
  fallback = false;
  instanceSupplier: { get(): Value } | null = null;
  nonPublicAccessAllowed = true;
  lenientConstructorResolution = true;
  factoryBeanName: string | null = null;
  factoryMethodName: string | null = null;
  constructorArgumentValues = new ConstructorArgumentValues();
  propertyValues = new MutablePropertyValues();
  methodOverrides = new MethodOverrides();
  initMethodNames: string[] | null = null;
  destroyMethodNames: string[] | null = null;
  enforceInitMethod = true;
  enforceDestroyMethod = true;
  synthetic = false;
  role: number = Role.APPLICATION;
  description: string | null = null;
  resourceDescription: string | null = null;
  originatingBeanDefinition: BeanDefinition | null = null;
  /** Where single attributes were written, by their names here, such as `initMethodNames`. */
  positions: Partial<Record<string, SourcePosition>> = {};
  private qualifierMap: Map<string, AutowireCandidateQualifier> | undefined;
  private type: JClass | string | null = null;
  private origin: Resource | null = null;

  abstract getParentName(): string | null;
  abstract setParentName(name: string | null): void;
  abstract cloneBeanDefinition(): BeanDefinition;

  get beanClassName(): string | null {
    return typeof this.type === 'string' ? this.type : (this.type?.name ?? null);
  }

  set beanClassName(name: string | null) {
    this.type = name;
  }

  /** Null until the class is loaded. */
  get loadedClass(): JClass | null {
    return typeof this.type === 'string' ? null : this.type;
  }

  hasBeanClass(): boolean {
    return this.loadedClass !== null;
  }

  getBeanClass(): JClass {
    if (this.loadedClass) return this.loadedClass;
    throw withFault(
      new IllegalStateException(
        this.type === null
          ? 'No bean class specified on bean definition'
          : `Bean class name [${this.beanClassName}] has not been resolved into an actual Class`,
      ),
      () => (this.type === null ? { kind: 'classless' } : undefined),
    );
  }

  setBeanClass(type: JClass | null): void {
    this.type = type;
  }

  getResolvableType(): ResolvableType {
    return ResolvableType.forClass(this.loadedClass);
  }

  get resource(): Resource | null {
    return this.origin;
  }

  set resource(resource: Resource | null) {
    this.origin = resource;
    this.resourceDescription = resource?.getDescription() ?? null;
  }

  get initMethodName(): string | null {
    return this.initMethodNames?.[0] ?? null;
  }

  set initMethodName(name: string | null) {
    this.initMethodNames = name === null ? null : [name];
  }

  get destroyMethodName(): string | null {
    return this.destroyMethodNames?.[0] ?? null;
  }

  set destroyMethodName(name: string | null) {
    this.destroyMethodNames = name === null ? null : [name];
  }

  isSingleton(): boolean {
    return this.scope === 'singleton' || this.scope === '';
  }

  isPrototype(): boolean {
    return this.scope === 'prototype';
  }

  isLazyInit(): boolean {
    return this.lazyInit === true;
  }

  getResolvedAutowireMode(): number {
    if (this.autowireMode !== Autowire.AUTODETECT) return this.autowireMode;
    const hasDefault = this.getBeanClass().declaredConstructors.some(
      (constructor) => constructor.isPublic && constructor.parameters.length === 0,
    );
    return hasDefault ? Autowire.BY_TYPE : Autowire.CONSTRUCTOR;
  }

  addQualifier(qualifier: AutowireCandidateQualifier): void {
    (this.qualifierMap ??= new Map()).set(qualifier.typeName, qualifier);
  }

  getQualifier(typeName: string): AutowireCandidateQualifier | null {
    return this.qualifierMap?.get(typeName) ?? null;
  }

  hasQualifier(typeName: string): boolean {
    return this.getQualifier(typeName) !== null;
  }

  getQualifiers(): AutowireCandidateQualifier[] {
    return this.qualifierMap ? [...this.qualifierMap.values()] : [];
  }

  hasConstructorArgumentValues(): boolean {
    return !this.constructorArgumentValues.isEmpty();
  }

  hasPropertyValues(): boolean {
    return !this.propertyValues.isEmpty();
  }

  hasMethodOverrides(): boolean {
    return !this.methodOverrides.isEmpty();
  }

  /** Lays a child definition over this one. */
  overrideFrom(child: BeanDefinition): void {
    for (const key of NEVER_INHERITED) Object.assign(this, { [key]: child[key] });
    this.origin = child.origin;
    this.resourceDescription = child.resourceDescription;
    this.positions = { ...this.positions, ...child.positions };
    if (child.beanClassName) this.type = child.type;
    if (child.scope) this.scope = child.scope;
    if (child.factoryBeanName) this.factoryBeanName = child.factoryBeanName;
    if (child.factoryMethodName) this.factoryMethodName = child.factoryMethodName;
    if (child.lazyInit !== null) this.lazyInit = child.lazyInit;
    if (child.initMethodNames) {
      this.initMethodNames = child.initMethodNames;
      this.enforceInitMethod = child.enforceInitMethod;
    }
    if (child.destroyMethodNames) {
      this.destroyMethodNames = child.destroyMethodNames;
      this.enforceDestroyMethod = child.enforceDestroyMethod;
    }
    this.constructorArgumentValues.addArgumentValues(child.constructorArgumentValues);
    this.propertyValues.addPropertyValues(child.propertyValues);
    this.methodOverrides.addOverrides(child.methodOverrides);
    for (const qualifier of child.getQualifiers()) this.addQualifier(qualifier);
    this.copyAttributesFrom(child);
  }

  /** Makes a fresh definition a copy of `original`, with value lists of its own. */
  protected copyFrom(original: BeanDefinition): void {
    this.overrideFrom(original);
    this.scope = original.scope;
    this.enforceInitMethod = original.enforceInitMethod;
    this.enforceDestroyMethod = original.enforceDestroyMethod;
    this.originatingBeanDefinition = original.originatingBeanDefinition;
  }

  validate(): void {
    if (this.hasMethodOverrides() && this.factoryMethodName !== null) {
      const problem =
        'Cannot combine factory method with container-generated method overrides: the factory method must create the concrete bean instance.';
      throw withFault(new BeanDefinitionValidationException(problem), { kind: 'refused', problem });
    }
    this.prepareMethodOverrides();
  }

  prepareMethodOverrides(): void {
    const type = this.loadedClass;
    if (!type) return;
    for (const override of this.methodOverrides.overrides) {
      const count = methodsNamed(type, override.methodName).length;
      if (count === 1) override.overloaded = false;
      if (count === 0 && !type.hasUnknownAncestry) {
        throw withMissingMethod(
          new BeanDefinitionValidationException(
            `Invalid method override: no method with name '${override.methodName}' on class [${type.name}]`,
          ),
          'override',
          type,
          override.methodName,
        );
      }
    }
  }

  /** The simple name of its kind, such as `GenericBeanDefinition`. */
  get kindName(): string {
    return classOf(this).simpleName;
  }

  override toString(): string {
    const list = (names: string[] | null) => (names ? `[${names.join(', ')}]` : null);
    const shown = {
      class: this.beanClassName,
      scope: this.scope,
      abstract: this.abstract,
      lazyInit: this.lazyInit,
      autowireMode: this.autowireMode,
      dependencyCheck: this.dependencyCheck,
      autowireCandidate: this.autowireCandidate,
      primary: this.primary,
      fallback: this.fallback,
      factoryBeanName: this.factoryBeanName,
      factoryMethodName: this.factoryMethodName,
      initMethodNames: list(this.initMethodNames),
      destroyMethodNames: list(this.destroyMethodNames),
    };
    const parts = Object.entries(shown).map(([name, value]) => `${name}=${value}`);
    if (this.resourceDescription !== null) parts.push(`defined in ${this.resourceDescription}`);
    return parts.join('; ');
  }
}

export class BeanDefinitionHolder {
  static readonly javaName: string =
    'org.springframework.beans.factory.config.BeanDefinitionHolder';

  constructor(
    readonly beanDefinition: BeanDefinition,
    readonly beanName: string,
    readonly aliases: string[] | null = null,
  ) {}

  matchesName(name: string | null): boolean {
    if (name === null) return false;
    return name.replace(/^&+/, '') === this.beanName || (this.aliases?.includes(name) ?? false);
  }

  getShortDescription(): string {
    const aliases = this.aliases ? ` and aliases [${this.aliases.join(',')}]` : '';
    return `Bean definition with name '${this.beanName}'${aliases}`;
  }

  toString(): string {
    return `${this.getShortDescription()}: ${this.beanDefinition.toString()}`;
  }
}
