import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import type { ResolvableType } from '../../reflect/resolvable-type';
import { tracer } from '../../trace/tracer';
import { NoSuchBeanDefinitionException } from '../errors/lookup';
import { markLookup } from '../faults/marks';
import { isProgramComplete } from '../io/files';
import { project } from '../io/project';
import { annotationsOnBean } from './bean-annotations';
import { TypeProvider } from './dependency/provider';
import { unseenCandidate } from './dependency/unseen-candidate';
import { FACTORY_PREFIX, isDereference } from './names';
import { NullBean } from './null-bean';
import type { Parts } from './parts';
import { resolvable } from './types/finder';
import { hooks } from './hooks';

/** The questions that both a bean factory and a context answer: Spring's ListableBeanFactory. */
export abstract class BeanLookups {
  /** The factory's insides. A context checks here that it has been refreshed. */
  abstract get parts(): Parts;

  getBean(wanted: string | JClass, typeOrArgs?: JClass | readonly Value[] | null): Value {
    const args = Array.isArray(typeOrArgs) ? (typeOrArgs as readonly Value[]) : null;
    if (wanted === null) throw new IllegalArgumentException("'name' must not be null");
    const { parts } = this;
    try {
      if (typeof wanted !== 'string') return this.beanOfType(wanted, args);
      return this.beanNamed(wanted, args ? null : (typeOrArgs as JClass | undefined), args);
    } catch (error) {
      throw markLookup(error, parts);
    }
  }

  getBeanProvider(type: JClass | ResolvableType): TypeProvider {
    return new TypeProvider(this.parts, resolvable(type));
  }

  containsBean(name: string): boolean {
    const { aliases, parent } = this.parts;
    const beanName = aliases.beanName(name);
    if (this.containsLocalBean(beanName)) return this.containsLocalBean(name);
    return (
      parent?.factory.containsBean(isDereference(name) ? FACTORY_PREFIX + beanName : beanName) ??
      false
    );
  }

  containsLocalBean(name: string): boolean {
    const { aliases, singletons, definitions, matcher } = this.parts;
    const beanName = aliases.beanName(name);
    const exists = singletons.has(beanName) || definitions.has(beanName);
    return exists && (!isDereference(name) || matcher.isFactoryBean(beanName));
  }

  isSingleton(name: string): boolean {
    return this.parts.matcher.isSingleton(name);
  }

  isPrototype(name: string): boolean {
    return this.parts.matcher.isPrototype(name);
  }

  isTypeMatch(name: string, type: JClass | ResolvableType): boolean {
    return this.parts.matcher.isTypeMatch(name, resolvable(type));
  }

  getType(name: string, allowFactoryBeanInit = true): JClass | null {
    return this.parts.matcher.getType(name, allowFactoryBeanInit);
  }

  /** Every other name of the bean. Asked with an alias, it gives the real name first. */
  getAliases(name: string): string[] {
    const { aliases, singletons } = this.parts;
    const beanName = aliases.beanName(name);
    const prefix = isDereference(name) ? FACTORY_PREFIX : '';
    const names = [beanName, ...aliases.of(beanName)].map((each) => prefix + each);
    const parent = singletons.has(beanName) ? null : this.parts.parentFor(beanName);
    return [
      ...names.filter((each) => each !== name),
      ...(parent?.factory.getAliases(prefix + beanName) ?? []),
    ];
  }

  containsBeanDefinition(name: string): boolean {
    return this.definitions.has(name);
  }

  getBeanDefinitionCount(): number {
    return this.definitions.size;
  }

  getBeanDefinitionNames(): string[] {
    return this.definitions.names();
  }

  getBeanNamesForType(
    type: JClass | ResolvableType | null,
    includeNonSingletons = true,
    allowEagerInit = true,
  ): string[] {
    return [
      ...this.parts.finder.names(type ?? 'java.lang.Object', {
        includeNonSingletons,
        allowEagerInit,
      }),
    ];
  }

  getBeansOfType(
    type: JClass | null,
    includeNonSingletons = true,
    allowEagerInit = true,
  ): Map<string, Value> {
    return this.parts.finder.beans(type ?? 'java.lang.Object', {
      includeNonSingletons,
      allowEagerInit,
    });
  }

  getBeanNamesForAnnotation(type: JClass): string[] {
    const { definitions, singletons } = this.parts;
    const concrete = definitions.names().filter((name) => !definitions.get(name).abstract);
    return [...concrete, ...singletons.manualNames].filter(
      (name) => this.findAnnotationOnBean(name, type) !== null,
    );
  }

  getBeansWithAnnotation(type: JClass): Map<string, Value> {
    const beans = this.getBeanNamesForAnnotation(type).map(
      (name) => [name, this.getBean(name)] as const,
    );
    return new Map(beans.filter(([, bean]) => !(bean instanceof NullBean)));
  }

  findAnnotationOnBean(name: string, type: JClass, allowFactoryBeanInit = true): Annotation | null {
    return annotationsOnBean(this.parts, name, type, allowFactoryBeanInit)[0] ?? null;
  }

  findAllAnnotationsOnBean(
    name: string,
    type: JClass,
    allowFactoryBeanInit: boolean,
  ): Set<Annotation> {
    return new Set(annotationsOnBean(this.parts, name, type, allowFactoryBeanInit));
  }

  private beanNamed(
    wanted: string,
    type: JClass | null | undefined,
    args: readonly Value[] | null,
  ): Value {
    if ((!isProgramComplete() || project().isWhole) && !this.containsBean(wanted))
      this.parts.getter.assume(wanted, tracer().position);
    else if (!this.containsBean(wanted))
      hooks().supplyBean?.(this.parts, { name: wanted, isRequired: true });
    return this.parts.getter.doGetBean(wanted, { reason: 'lookup', type, args });
  }

  private beanOfType(type: JClass, args: readonly Value[] | null): Value {
    const { parts } = this;
    const bean = parts.finder.findBean(resolvable(type), args);
    if (bean !== null) return bean;
    const name =
      hooks().supplyBean?.(parts, { type, isRequired: true }) ??
      unseenCandidate(parts, { dependencyType: type, dependencyName: null }, null);
    if (name === null) throw new NoSuchBeanDefinitionException(resolvable(type));
    return parts.getter.doGetBean(name, { reason: 'lookup' });
  }

  /** Definitions can be read before a context is refreshed. */
  protected get definitions(): Parts['definitions'] {
    return this.parts.definitions;
  }
}
