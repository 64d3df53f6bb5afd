import { type Annotation, declaredAnnotation } from '../../../reflect/annotation';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classNamed, classOf } from '../../../reflect/values';
import type { MutablePropertyValues } from '../../definition/property-values';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import type { DependencyDescriptor } from '../../factory/dependency/descriptor';
import {
  annotatedMembers,
  descriptorsOf,
  injectInto,
  injectionFailure,
  isSetByDefinition,
} from './members';

const JPA = 'jakarta.persistence.';

/** `@PersistenceUnit` gets an entity manager factory, and `@PersistenceContext` a manager of one. */
export function injectPersistence(
  factory: DefaultListableBeanFactory,
  name: string,
  bean: Value,
  values: MutablePropertyValues,
): void {
  const type = classOf(bean);
  try {
    for (const member of annotatedMembers(type)) {
      const context = declaredAnnotation(member, `${JPA}PersistenceContext`);
      const mark = context ?? declaredAnnotation(member, `${JPA}PersistenceUnit`);
      const [descriptor] = mark ? descriptorsOf(member, type, true) : [];
      if (!mark || !descriptor || isSetByDefinition(member, values)) continue;
      const unit = factoryFor(factory, name, mark, descriptor);
      const value = context ? runtime().unknownValue(descriptor.dependencyType) : unit;
      injectInto(factory.parts.journal, name, bean, member, [value]);
    }
  } catch (error) {
    throw injectionFailure(name, 'persistence', error);
  }
}

function factoryFor(
  factory: DefaultListableBeanFactory,
  bean: string,
  mark: Annotation,
  descriptor: DependencyDescriptor,
): Value {
  const { dependencies, settings, journal, getter } = factory.parts;
  const wanted = descriptor.narrowToClass(classNamed(`${JPA}EntityManagerFactory`));
  const used = new Set<string>();
  const named = beanOfUnit(factory, mark.get('unitName') as string, wanted);
  if (named !== undefined) used.add(named);
  const value =
    named === undefined
      ? dependencies.inject(wanted, bean, used, settings.newConverter())
      : journal.resolve(
          { bean, point: wanted.point, via: 'persistenceUnit' },
          named,
          wanted.at,
          () => getter.follow(named),
        );
  for (const each of used)
    if (factory.containsBean(each)) factory.registerDependentBean(each, bean);
  return value;
}

/** A unit may also get its name in `persistence.xml` or in library code, so any factory will do. */
function beanOfUnit(
  factory: DefaultListableBeanFactory,
  unit: string,
  { dependencyType }: DependencyDescriptor,
): string | undefined {
  if (unit === '') return undefined;
  const names = factory.getBeanNamesForType(dependencyType);
  const hasUnit = (name: string) => {
    if (!factory.containsBeanDefinition(name)) return false;
    const given = factory.getBeanDefinition(name).propertyValues.get('persistenceUnitName');
    return ((given as { value?: unknown } | null)?.value ?? given) === unit;
  };
  return names.find(hasUnit) ?? names.find((name) => name === unit) ?? names[0];
}
