import type { JClass } from '../../reflect/class';
import { programClassLoader } from '../../reflect/class-loader';
import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { collectionOf } from '../../reflect/values';
import type { DisposableBean } from '../api/lifecycle';
import type { SimpleTypeConverter } from '../convert/type-converter';
import { call } from '../io/jdk';
import { leftScope } from '../scope/stores';
import { AutowireCapableBeanFactory } from './autowire-capable';
import type { SimpleAutowireCandidateResolver } from './dependency/candidate-resolver';
import { AdaptedComparator, OrderComparator, type Comparator } from './order';
import type { PropertyEditorRegistrar } from './settings';

/** The factory's strategies and the settings that only its own infrastructure usually touches. */
export abstract class ConfigurableBeanFactory extends AutowireCapableBeanFactory {
  // Kept and given back. There is one class loader and one thread, so none changes what happens.
  serializationId: string | null = null;
  allowEagerClassLoading = true;
  cacheBeanMetadata = true;
  beanClassLoader: Value = programClassLoader();
  tempClassLoader: Value = null;
  bootstrapExecutor: Value = null;
  applicationStartup: Value = null;

  getDependencyComparator(): Comparator | null {
    const comparator = this.parts.settings.dependencyComparator;
    return comparator instanceof AdaptedComparator ? comparator.original : comparator;
  }

  setDependencyComparator(comparator: Comparator | null): void {
    this.parts.settings.dependencyComparator =
      comparator === null || comparator instanceof OrderComparator
        ? comparator
        : new AdaptedComparator(comparator);
  }

  getAutowireCandidateResolver(): SimpleAutowireCandidateResolver {
    return this.parts.dependencies.candidateResolver;
  }

  setAutowireCandidateResolver(resolver: SimpleAutowireCandidateResolver): void {
    (resolver as { setBeanFactory?(factory: Value): void }).setBeanFactory?.(this);
    this.parts.dependencies.candidateResolver = resolver;
  }

  isAllowRawInjectionDespiteWrapping(): boolean {
    return this.parts.settings.allowRawInjectionDespiteWrapping;
  }

  getPropertyEditorRegistrars(): Set<PropertyEditorRegistrar> {
    return this.parts.settings.editorRegistrars;
  }

  getCustomEditors(): Map<JClass, JClass> {
    return this.parts.settings.customEditors;
  }

  copyRegisteredEditorsTo(registry: SimpleTypeConverter): void {
    this.parts.settings.registerEditors(registry);
  }

  /** Takes over settings, scopes and post-processors, but no definitions or beans. */
  copyConfigurationFrom(other: ConfigurableBeanFactory): void {
    this.parts.settings.copyFrom(other.parts.settings);
    for (const processor of other.parts.processors.all) this.parts.processors.add(processor);
    this.setAutowireCandidateResolver(other.getAutowireCandidateResolver().cloneIfNecessary());
  }

  getBeanNamesIterator(): Value {
    const names = [...this.getBeanDefinitionNames(), ...this.parts.singletons.manualNames];
    return call(collectionOf('java.util.ArrayList', names), 'iterator()');
  }

  hasAlias(name: string, alias: string): boolean {
    return this.parts.aliases.of(name).includes(alias);
  }

  isActuallyInCreation(name: string): boolean {
    return this.parts.getter.isInCreation(name);
  }

  addSingletonCallback(name: string, callback: { accept(bean: Value): void }): void {
    this.parts.singletons.callbacks.set(name, callback);
  }

  registerDisposableBean(name: string, bean: DisposableBean): void {
    this.parts.disposal.register(name, bean);
  }

  registerContainedBean(inner: string, outer: string): void {
    this.parts.dependents.registerContained(inner, outer);
  }

  destroyScopedBean(name: string): void {
    const definition = this.parts.merged.local(name);
    if (definition.isSingleton() || definition.isPrototype()) {
      throw new IllegalArgumentException(
        `Bean name '${name}' does not correspond to an object in a mutable scope`,
      );
    }
    const scope = this.parts.settings.scopes.get(definition.scope!);
    if (!scope) {
      throw new IllegalStateException(
        `No Scope SPI registered for scope name '${definition.scope}'`,
      );
    }
    const bean = scope.remove(name);
    leftScope(bean);
    if (bean != null) this.destroyBean(name, bean);
  }

  getSingletonMutex(): object {
    return this;
  }
}
