import { type Annotation, declaredAnnotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import { JField, type Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import { thrownAt } from '../../../trace/tracer';
import { lazyProxy } from '../../aop/framework/lazy-proxy';
import { LOWEST_PRECEDENCE } from '../../api/ordered';
import type { InstantiationAware } from '../../api/processors';
import { EmbeddedValueResolver } from '../../context/built-in-processors';
import type { RootBeanDefinition } from '../../definition/kinds';
import type { MutablePropertyValues } from '../../definition/property-values';
import { NoSuchBeanDefinitionException } from '../../errors/lookup';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import type { DependencyDescriptor } from '../../factory/dependency/descriptor';
import { standInAfter } from '../../factory/run-on';
import { markLookup } from '../../faults/marks';
import { ANNOTATION_PACKAGE } from '../names';
import { isLazy } from './lazy';
import { InitDestroyAnnotationBeanPostProcessor } from './lifecycle';
import {
  annotatedMembers,
  claim,
  descriptorsOf,
  type Injectable,
  injectInto,
  injectionFailure,
  isSetByDefinition,
  propertyOf,
} from './members';
import { injectPersistence } from './persistence';

/** `@PostConstruct`, `@PreDestroy` and `@Resource`. It also does the work of JPA's post-processor. */
export class CommonAnnotationBeanPostProcessor
  extends InitDestroyAnnotationBeanPostProcessor
  implements InstantiationAware
{
  static override readonly javaName: string = `${ANNOTATION_PACKAGE}CommonAnnotationBeanPostProcessor`;
  override order = LOWEST_PRECEDENCE - 3;
  fallbackToDefaultTypeMatch = true;
  protected override readonly marks = {
    init: ['jakarta.annotation.PostConstruct'],
    destroy: ['jakarta.annotation.PreDestroy'],
  };
  private factory!: DefaultListableBeanFactory;
  private readonly resources = new Map<JClass, Map<Injectable, Annotation>>();

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.factory = factory;
  }

  override postProcessMergedBeanDefinition(
    definition: RootBeanDefinition,
    type: JClass,
    name: string,
  ): void {
    super.postProcessMergedBeanDefinition(definition, type, name);
    for (const member of this.resourcesOf(type).keys()) claim(definition, member, this);
  }

  postProcessProperties(
    values: MutablePropertyValues,
    bean: Value,
    name: string,
  ): MutablePropertyValues {
    const type = classOf(bean);
    try {
      for (const [member, resource] of this.resourcesOf(type)) {
        if (isSetByDefinition(member, values)) continue;
        const [descriptor] = descriptorsOf(member, type, true) as [DependencyDescriptor];
        const find = () =>
          this.lookUp(name, resource, descriptor, propertyOf(member) ?? member.name);
        const value = isLazy(descriptor) ? lazyProxy(descriptor.dependencyType, find) : find();
        injectInto(this.factory.parts.journal, name, bean, member, [value]);
      }
    } catch (error) {
      throw injectionFailure(name, 'resource', error);
    }
    injectPersistence(this.factory, name, bean, values);
    return values;
  }

  /** By name. Only if no name is given, and no bean has the member's, by type. */
  private lookUp(
    bean: string,
    resource: Annotation,
    descriptor: DependencyDescriptor,
    memberName: string,
  ): Value {
    const { factory } = this;
    const { dependencies, settings, journal, getter } = factory.parts;
    const given = resource.get('name') as string;
    const name =
      given === '' ? memberName : new EmbeddedValueResolver(factory).resolveStringValue(given)!;
    const stated = resource.get('type') as JClass;
    const wanted =
      stated.name === 'java.lang.Object' ? descriptor : descriptor.narrowToClass(stated);
    const used = new Set<string>();
    let value: Value;
    if (given === '' && this.fallbackToDefaultTypeMatch && !factory.containsBean(name)) {
      try {
        value = dependencies.inject(wanted, bean, used, settings.newConverter());
      } finally {
        if (wanted.step) wanted.step.via ??= 'resourceByType';
      }
      if (value === null)
        throw new NoSuchBeanDefinitionException(
          wanted.resolvableType,
          'No resolvable resource object',
        );
    } else {
      used.add(name);
      try {
        value = journal.resolve(
          { bean, point: wanted.point, via: 'resource' },
          name,
          wanted.at,
          () => {
            if (!factory.containsBean(name) && wanted.dependencyType.isAssumed)
              getter.assumeOfType(name, wanted.dependencyType);
            return getter.follow(name, { type: wanted.dependencyType });
          },
        );
      } catch (error) {
        return standInAfter(markLookup(error, factory.parts, wanted), wanted.dependencyType);
      }
    }
    for (const each of used)
      if (factory.containsBean(each)) factory.registerDependentBean(each, bean);
    return value;
  }

  private resourcesOf(type: JClass): Map<Injectable, Annotation> {
    let found = this.resources.get(type);
    if (found) return found;
    found = new Map();
    for (const member of annotatedMembers(type)) {
      const resource = declaredAnnotation(member, 'jakarta.annotation.Resource');
      if (!resource) continue;
      const refuse = (problem: string) =>
        thrownAt(new IllegalStateException(`@Resource annotation ${problem}`), member.at);
      const isField = member instanceof JField;
      if (member.isStatic)
        throw refuse(`is not supported on static ${isField ? 'fields' : 'methods'}`);
      if (!isField && member.parameters.length !== 1)
        throw refuse(`requires a single-arg method: ${member.toString()}`);
      found.set(member, resource);
    }
    this.resources.set(type, found);
    return found;
  }
}
