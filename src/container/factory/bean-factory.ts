import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { isAssignableValue } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { identityString, isA } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { ObjectFactory, type Scope } from '../api/lifecycle';
import type { BeanPostProcessor } from '../api/processors';
import type { StringValueResolver } from '../api/values';
import type { ConversionService } from '../convert/conversion-service';
import type { SimpleTypeConverter } from '../convert/type-converter';
import type { BeanDefinition } from '../definition/bean-definition';
import type { RootBeanDefinition } from '../definition/kinds';
import type { BeanDefinitionRegistry } from '../definition/registry';
import { ConfigurableBeanFactory } from './configurable';
import { Journal } from './journal';
import type { BeanLookups } from './lookups';
import type { BeanExpressionResolver } from '../expression/bean-expressions';
import { Parts } from './parts';
import type { PropertyEditorRegistrar } from './settings';

/** Spring's API for a bean factory. The work is done in its `Parts`. */
export class DefaultListableBeanFactory
  extends ConfigurableBeanFactory
  implements BeanDefinitionRegistry
{
  static readonly javaName: string =
    'org.springframework.beans.factory.support.DefaultListableBeanFactory';
  private readonly insides: Parts;
  private parent: BeanLookups | null = null;

  /** A context passes the journal that it has been writing to. */
  constructor(
    parent: BeanLookups | null = null,
    journal = new Journal('DefaultListableBeanFactory'),
  ) {
    super();
    this.insides = new Parts(this, journal);
    this.setParentBeanFactory(parent);
  }

  get parts(): Parts {
    return this.insides;
  }

  getParentBeanFactory(): BeanLookups | null {
    return this.parent;
  }

  setParentBeanFactory(parent: BeanLookups | null): void {
    if (this.parent && this.parent !== parent) {
      throw new IllegalStateException(
        `Already associated with parent BeanFactory: ${runtime().show(this.parent)}`,
      );
    }
    if (parent === this) throw new IllegalStateException('Cannot set parent bean factory to self');
    this.parent = parent;
    this.parts.parent = parent?.parts ?? null;
    this.parts.journal.info.parent = parent?.parts.journal.context ?? null;
  }

  registerBeanDefinition(name: string, definition: BeanDefinition): void {
    this.parts.definitions.register(name, definition);
  }

  removeBeanDefinition(name: string): void {
    this.parts.definitions.remove(name);
  }

  getBeanDefinition(name: string): BeanDefinition {
    return this.parts.definitions.get(name);
  }

  getMergedBeanDefinition(name: string): RootBeanDefinition {
    return this.parts.merged.get(name);
  }

  isBeanNameInUse(name: string): boolean {
    return this.isAlias(name) || this.containsLocalBean(name) || this.parts.dependents.has(name);
  }

  isBeanDefinitionOverridable(): boolean {
    return this.isAllowBeanDefinitionOverriding();
  }

  registerAlias(name: string, alias: string, at?: SourcePosition): void {
    this.parts.aliases.register(name, alias, at);
  }

  removeAlias(alias: string): void {
    this.parts.aliases.remove(alias);
  }

  isAlias(name: string): boolean {
    return this.parts.aliases.has(name);
  }

  canonicalName(name: string): string {
    return this.parts.aliases.canonical(name);
  }

  resolveAliases(resolver: StringValueResolver): void {
    this.parts.aliases.resolve(resolver);
  }

  clearMetadataCache(): void {
    this.parts.merged.clearMetadataCache();
  }

  freezeConfiguration(): void {
    this.clearMetadataCache();
    this.parts.definitions.frozen = true;
  }

  isConfigurationFrozen(): boolean {
    return this.parts.definitions.frozen;
  }

  preInstantiateSingletons(): void {
    this.parts.getter.preInstantiateSingletons();
  }

  registerSingleton(name: string, object: Value): void {
    if (object == null) throw new IllegalArgumentException('Singleton object must not be null');
    this.parts.singletons.register(name, object, false);
  }

  getSingleton(name: string): Value {
    return this.parts.singletons.get(name);
  }

  containsSingleton(name: string): boolean {
    return this.parts.singletons.has(name);
  }

  getSingletonNames(): string[] {
    return this.parts.singletons.names();
  }

  getSingletonCount(): number {
    return this.getSingletonNames().length;
  }

  isCurrentlyInCreation(name: string): boolean {
    return this.parts.getter.isInCreation(name);
  }

  isSingletonCurrentlyInCreation(name: string): boolean {
    return this.parts.singletons.isInCreation(name);
  }

  isFactoryBean(name: string): boolean {
    return this.parts.matcher.isFactoryBean(name);
  }

  registerDependentBean(name: string, dependent: string): void {
    this.parts.dependents.register(name, dependent);
  }

  getDependentBeans(name: string): string[] {
    return this.parts.dependents.dependentsOf(name);
  }

  getDependenciesForBean(name: string): string[] {
    return this.parts.dependents.dependenciesOf(name);
  }

  destroySingleton(name: string): void {
    this.parts.disposal.destroySingleton(name);
  }

  destroySingletons(): void {
    this.parts.disposal.destroySingletons();
  }

  addBeanPostProcessor(processor: BeanPostProcessor): void {
    this.parts.processors.add(processor);
  }

  addBeanPostProcessors(processors: Iterable<BeanPostProcessor>): void {
    for (const processor of processors) this.addBeanPostProcessor(processor);
  }

  getBeanPostProcessors(): readonly BeanPostProcessor[] {
    return this.parts.processors.all;
  }

  getBeanPostProcessorCount(): number {
    return this.parts.processors.all.length;
  }

  registerScope(name: string, scope: Scope): void {
    if (name === 'singleton' || name === 'prototype') {
      throw new IllegalArgumentException(
        "Cannot replace existing scopes 'singleton' and 'prototype'",
      );
    }
    this.parts.settings.scopes.set(name, scope);
  }

  getRegisteredScope(name: string): Scope | null {
    return this.parts.settings.scopes.get(name) ?? null;
  }

  getRegisteredScopeNames(): string[] {
    return [...this.parts.settings.scopes.keys()];
  }

  isAllowBeanDefinitionOverriding(): boolean {
    return this.parts.settings.allowBeanDefinitionOverriding !== false;
  }

  setAllowBeanDefinitionOverriding(allow: boolean): void {
    this.parts.settings.allowBeanDefinitionOverriding = allow;
    this.parts.journal.info.refusesOverriding = !this.isAllowBeanDefinitionOverriding();
  }

  isAllowCircularReferences(): boolean {
    return this.parts.settings.allowCircularReferences;
  }

  setAllowCircularReferences(allow: boolean): void {
    this.parts.settings.allowCircularReferences = allow;
    this.parts.journal.info.refusesCycles = !this.isAllowCircularReferences();
  }

  setAllowRawInjectionDespiteWrapping(allow: boolean): void {
    this.parts.settings.allowRawInjectionDespiteWrapping = allow;
  }

  addEmbeddedValueResolver(resolver: StringValueResolver): void {
    this.parts.settings.embeddedValueResolvers.push(resolver);
  }

  getBeanExpressionResolver(): BeanExpressionResolver | null {
    return this.parts.settings.expressionResolver;
  }

  setBeanExpressionResolver(resolver: BeanExpressionResolver | null): void {
    this.parts.settings.expressionResolver = resolver;
  }

  hasEmbeddedValueResolver(): boolean {
    return this.parts.settings.embeddedValueResolvers.length > 0;
  }

  resolveEmbeddedValue(value: string | null): string | null {
    return this.parts.settings.resolveEmbeddedValue(value);
  }

  getConversionService(): ConversionService | null {
    return this.parts.settings.conversionService;
  }

  setConversionService(service: ConversionService | null): void {
    this.parts.settings.conversionService = service;
  }

  addPropertyEditorRegistrar(registrar: PropertyEditorRegistrar): void {
    this.parts.settings.editorRegistrars.add(registrar);
  }

  registerCustomEditor(type: JClass, editor: JClass): void {
    this.parts.settings.customEditors.set(type, editor);
  }

  getTypeConverter(): SimpleTypeConverter {
    return this.parts.settings.newConverter();
  }

  ignoreDependencyType(type: JClass): void {
    this.parts.settings.ignoredTypes.add(type.name);
  }

  ignoreDependencyInterface(type: JClass): void {
    this.parts.settings.ignoredInterfaces.add(type.name);
  }

  registerResolvableDependency(type: JClass, value: Value): void {
    if (value == null) return;
    if (!isA(value, ObjectFactory) && !isAssignableValue(type, value)) {
      throw new IllegalArgumentException(
        `Value [${runtime().show(value)}] does not implement specified dependency type [${type.name}]`,
      );
    }
    this.parts.settings.resolvableDependencies.set(type, value);
  }

  override toString(): string {
    const place = this.parent
      ? `parent: ${identityString(this.parent)}`
      : 'root of factory hierarchy';
    return `${identityString(this)}: defining beans [${this.getBeanDefinitionNames().join(',')}]; ${place}`;
  }
}
