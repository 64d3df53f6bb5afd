import type { ScannedGenericBeanDefinition } from '../../container/annotation/definitions';
import type { Surroundings } from '../../container/annotation/surroundings';
import type { BeanDefinition } from '../../container/definition/bean-definition';
import { BeansException } from '../../container/errors/beans';
import { UnsatisfiedDependencyException } from '../../container/errors/creation';
import { NoUniqueBeanDefinitionException } from '../../container/errors/lookup';
import { PropertyValue } from '../../container/definition/property-values';
import { RuntimeBeanReference } from '../../container/definition/values';
import type { DefaultListableBeanFactory } from '../../container/factory/bean-factory';
import { WITHOUT_INIT } from '../../container/factory/types/finder';
import type { JClass } from '../../reflect/class';
import { ResolvableType } from '../../reflect/resolvable-type';
import { runtime } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { thrownAt, tracer } from '../../trace/tracer';

export interface Generator {
  /** Such as `MyBatis`. */
  readonly library: string;
  /** Such as `mappers`. */
  readonly products: string;
}

/** A library bean that a generated one works with. It is no fault if there is none here. */
export interface Need {
  readonly property: string;
  /** The name that it has unless the configuration says otherwise. */
  readonly usualName: string;
  /** Set if it is really found by type. */
  readonly type?: string;
}

/** Makes a scanned interface's definition that of an object whose methods give opaque values. */
export function implement(
  name: string,
  definition: ScannedGenericBeanDefinition,
  around: Surroundings,
  generator: Generator,
  need?: Need,
): void {
  const { type } = definition.metadata;
  const factory = around.beanFactory;
  definition.setBeanClass(type);
  definition.instanceSupplier = {
    get() {
      if (need && factory) fetchNeeded(factory, name, definition, need);
      return runtime().unknownValue(type);
    },
  };
  assumeGenerated(name, type, around, generator);
}

export function assumeGenerated(
  name: string,
  type: JClass,
  around: Surroundings,
  { library, products }: Generator,
): void {
  if (around.beanFactory) around.beanFactory.parts.journal.bean(name).assumed = true;
  tracer().assume({
    kind: 'bean',
    subject: name,
    message: `${library} implements ${type.simpleName} as the bean '${name}'. That code was not run, so what its methods return is not known.`,
    at: type.at,
    group: `${products} that ${library} implements`,
  });
}

/** A bean that must exist. It is fetched with the properties, and the object need have no setter. */
export function refer(
  definition: BeanDefinition,
  property: string,
  bean: string,
  at: SourcePosition | undefined,
): void {
  const value = new PropertyValue(property, new RuntimeBeanReference(bean).locatedAt(at));
  value.optional = true;
  definition.propertyValues.addPropertyValue(value.locatedAt(at));
}

function fetchNeeded(
  factory: DefaultListableBeanFactory,
  bean: string,
  definition: BeanDefinition,
  need: Need,
): void {
  const { journal, getter } = factory.parts;
  try {
    const target = chosenFor(factory, need);
    if (target === undefined) return;
    const point = { kind: 'property', name: need.property } as const;
    journal.resolve({ bean, point, via: 'generated' }, target, definition.at, () =>
      getter.follow(target),
    );
    factory.registerDependentBean(target, bean);
  } catch (error) {
    if (!(error instanceof BeansException)) throw error;
    const { resourceDescription, at } = definition;
    throw thrownAt(
      new UnsatisfiedDependencyException(resourceDescription, bean, need.property, error),
      at,
    );
  }
}

function chosenFor(
  factory: DefaultListableBeanFactory,
  { type, usualName }: Need,
): string | undefined {
  const { finder, definitions, merged, journal } = factory.parts;
  const wanted = type === undefined ? null : runtime().findClass(type);
  const names = (wanted ? finder.names(wanted, WITHOUT_INIT) : []).filter(
    (name) => definitions.has(name) && merged.local(name).autowireCandidate,
  );
  if (names.length === 0) return factory.containsBean(usualName) ? usualName : undefined;
  const primary = names.find((name) => merged.local(name).primary);
  const own = names.filter((name) => !journal.bean(name).assumed);
  if (primary === undefined && own.length > 1)
    throw new NoUniqueBeanDefinitionException(ResolvableType.forClass(wanted), own);
  return primary ?? own[0] ?? names[0];
}
