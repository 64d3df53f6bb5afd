import type { JClass } from '../../../reflect/class';
import { valueView } from '../../../reflect/inspect';
import { methodsNamed } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import { thrownAt, tracer } from '../../../trace/tracer';
import { PriorityOrdered } from '../../api/ordered';
import { BeanWrapper } from '../../convert/bean-wrapper';
import {
  isSimpleProperty,
  propertiesOf,
  type PropertyDescriptor,
} from '../../convert/introspection';
import { Autowire, type BeanDefinition, DependencyCheck } from '../../definition/bean-definition';
import { AutowiredPropertyMarker } from '../../definition/builder';
import type { RootBeanDefinition } from '../../definition/kinds';
import { MutablePropertyValues, type PropertyValue } from '../../definition/property-values';
import { BeansException } from '../../errors/beans';
import { BeanCreationException, UnsatisfiedDependencyException } from '../../errors/creation';
import { DependencyDescriptor, MethodParameter } from '../dependency/descriptor';
import { warnOfUnknownProperty } from '../other-version';
import type { Parts } from '../parts';
import { assumeNoAutowiring } from './arguments';
import { creationFailure } from './failure';
import { ValueResolver } from './value-resolver';
import { noticePopulated } from '../../oddities/notice';

/** `populateBean`: autowiring by name or type, the post-processors' injection, then the setters. */
export class Populator {
  constructor(private readonly parts: Parts) {}

  populateBean(name: string, definition: RootBeanDefinition, bean: Value): void {
    const { journal, processors } = this.parts;
    journal.span({ kind: 'populateBean', bean: name }, definition.at, () => {
      journal.state(name, 'populating');
      noticePopulated(this.parts, name, definition, bean);
      if (classOf(bean).isRecord) {
        if (!definition.hasPropertyValues()) return;
        throw new BeanCreationException(
          definition.resourceDescription,
          name,
          'Cannot apply property values to a record',
        );
      }
      // A bean that is only assumed comes ready wired, whatever our version of its class asks for.
      if (definition.synthetic && journal.bean(name).assumed && !definition.hasPropertyValues())
        return;
      if (!definition.synthetic && !processors.afterInstantiation(bean, name)) return;
      const values = processors.properties(this.autowired(name, definition, bean), bean, name);
      if (!values) return;
      this.checkDependencies(name, definition, classOf(bean), values);
      this.applyPropertyValues(name, definition, bean, values);
    });
  }

  /** Every value is resolved before the first setter is called. */
  applyPropertyValues(
    name: string,
    definition: BeanDefinition,
    bean: Value,
    values: MutablePropertyValues,
  ): void {
    if (values.isEmpty()) return;
    const { journal, settings } = this.parts;
    const wrapper = settings.equip(new BeanWrapper(bean));
    const resolver = new ValueResolver(this.parts, name, definition, wrapper);
    const resolved = new MutablePropertyValues();
    for (const property of values.propertyValueList) {
      const point = { kind: 'property', name: property.name } as const;
      if (!property.optional) warnOfUnknownProperty(classOf(bean), property.name, property.at);
      const value =
        property.value instanceof AutowiredPropertyMarker
          ? this.byType(name, definition, bean, wrapper.getPropertyDescriptor(property.name), true)
          : resolver.resolve({ point, at: property.at, what: property.toString() }, property.value);
      resolved.propertyValueList.push(property.withValue(convertEarly(wrapper, property, value)));
    }
    try {
      wrapper.setPropertyValues(resolved, (property, set) => {
        const point = { kind: 'property', name: property.name } as const;
        journal.span(
          { kind: 'inject', bean: name, point, value: valueView(property.value) },
          property.at,
          set,
        );
      });
    } catch (error) {
      throw error instanceof BeansException ? creationFailure(name, definition, error) : error;
    }
  }

  /** The definition's values, and a bean for each other setter if it asks for autowiring. */
  private autowired(
    name: string,
    definition: RootBeanDefinition,
    bean: Value,
  ): MutablePropertyValues {
    const mode = definition.getResolvedAutowireMode();
    const written = definition.propertyValues;
    if (mode !== Autowire.BY_NAME && mode !== Autowire.BY_TYPE) return written;
    assumeNoAutowiring(name, definition, classOf(bean));
    const values = new MutablePropertyValues(written);
    const open = this.settable(classOf(bean))
      .filter(
        (property) => !written.contains(property.name) && !isSimpleProperty(property.propertyType!),
      )
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const property of open) {
      const value =
        mode === Autowire.BY_NAME
          ? this.byName(name, definition, property)
          : this.byType(name, definition, bean, property);
      if (value !== null) values.add(property.name, value);
    }
    return values;
  }

  private byName(bean: string, definition: BeanDefinition, { name }: PropertyDescriptor): Value {
    const { factory, journal, getter, dependents } = this.parts;
    if (!factory.containsBean(name)) {
      const step = tracer().current;
      if (step?.kind === 'populateBean') (step.unmatched ??= []).push(name);
      return null;
    }
    return journal.resolve(
      { bean, point: { kind: 'property', name }, via: 'autowireByName' },
      name,
      definition.at,
      () => {
        const value = getter.follow(name);
        dependents.register(name, bean);
        return value;
      },
    );
  }

  private byType(
    name: string,
    definition: BeanDefinition,
    bean: Value,
    property: PropertyDescriptor,
    required = false,
  ): Value {
    if (!required && property.propertyType!.name === 'java.lang.Object') return null;
    const { dependencies, dependents, settings } = this.parts;
    // A PriorityOrdered bean is made so early that it must not have FactoryBeans made to check their types.
    const descriptor = new DependencyDescriptor(
      new MethodParameter(property.writeMethod!, 0),
      required,
      !isA(bean, PriorityOrdered),
    );
    descriptor.containingClass = classOf(bean);
    descriptor.property = property.name;
    const autowired = new Set<string>();
    try {
      const value = dependencies.inject(descriptor, name, autowired, settings.newConverter());
      for (const each of autowired) dependents.register(each, name);
      return value;
    } catch (error) {
      if (required || !(error instanceof BeansException)) throw error;
      throw new UnsatisfiedDependencyException(
        definition.resourceDescription,
        name,
        property.name,
        error,
      );
    }
  }

  private checkDependencies(
    name: string,
    definition: BeanDefinition,
    type: JClass,
    values: MutablePropertyValues,
  ) {
    const check = definition.dependencyCheck;
    if (check === DependencyCheck.NONE) return;
    for (const property of this.settable(type)) {
      const kind = isSimpleProperty(property.propertyType!)
        ? DependencyCheck.SIMPLE
        : DependencyCheck.OBJECTS;
      if (values.contains(property.name) || (check !== DependencyCheck.ALL && check !== kind))
        continue;
      const problem = 'Set this property value or disable dependency checking for this bean.';
      throw new UnsatisfiedDependencyException(
        definition.resourceDescription,
        name,
        property.name,
        problem,
      );
    }
  }

  /** The writable properties, less those that the container sets in other ways. */
  private settable(type: JClass): PropertyDescriptor[] {
    const { ignoredTypes, ignoredInterfaces } = this.parts.settings;
    const callbacks = [...type.supertypes.values()].filter((each) =>
      ignoredInterfaces.has(each.name),
    );
    return propertiesOf(type).filter(({ writeMethod, propertyType }) => {
      if (!writeMethod || ignoredTypes.has(propertyType!.name)) return false;
      if (writeMethod.declaringClass.name.includes('$$')) return false;
      return !callbacks.some((each) =>
        methodsNamed(each, writeMethod.name).some((method) =>
          method.hasParameterTypes(writeMethod.parameterTypes),
        ),
      );
    });
  }
}

/** A plain property's value is converted at once, so a mismatch stops before any setter runs. */
function convertEarly(wrapper: BeanWrapper, { name, at }: PropertyValue, value: Value): Value {
  if (/[.[]/.test(name) || !wrapper.isWritableProperty(name)) return value;
  // Left to the setter's own step, so that a warning has the property's line.
  if (wrapper.wrappedClass.isLibrary) return value;
  try {
    return wrapper.convertForProperty(value, name);
  } catch (error) {
    throw thrownAt(error, at);
  }
}
