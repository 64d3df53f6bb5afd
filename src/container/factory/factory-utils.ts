import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { NoSuchBeanDefinitionException, NoUniqueBeanDefinitionException } from '../errors/lookup';
import type { BeanLookups } from './lookups';
import { isDereference, withoutPrefix } from './names';

type Flags = [includeNonSingletons?: boolean, allowEagerInit?: boolean];

/** Lookups that also reach into parent factories. */
export class BeanFactoryUtils {
  static readonly javaName: string = 'org.springframework.beans.factory.BeanFactoryUtils';

  static isFactoryDereference(name: string | null): boolean {
    return name !== null && isDereference(name);
  }

  static transformedBeanName(name: string): string {
    return withoutPrefix(name);
  }

  static isGeneratedBeanName(name: string | null): boolean {
    return name?.includes('#') ?? false;
  }

  static originalBeanName(name: string): string {
    return name.split('#')[0]!;
  }

  static countBeansIncludingAncestors(factory: BeanLookups): number {
    return BeanFactoryUtils.beanNamesIncludingAncestors(factory).length;
  }

  static beanNamesIncludingAncestors(factory: BeanLookups): string[] {
    return namesUpwards(factory, (each) => each.getBeanNamesForType(null));
  }

  static beanNamesForTypeIncludingAncestors(
    factory: BeanLookups,
    type: JClass | ResolvableType,
    ...flags: Flags
  ): string[] {
    return namesUpwards(factory, (each) => each.getBeanNamesForType(type, ...flags));
  }

  static beanNamesForAnnotationIncludingAncestors(factory: BeanLookups, type: JClass): string[] {
    return namesUpwards(factory, (each) => each.getBeanNamesForAnnotation(type));
  }

  static beansOfTypeIncludingAncestors(
    factory: BeanLookups,
    type: JClass,
    ...flags: Flags
  ): Map<string, Value> {
    return upwards(factory, (each) => each.getBeansOfType(type, ...flags));
  }

  static beanOfTypeIncludingAncestors(factory: BeanLookups, type: JClass, ...flags: Flags): Value {
    return only(type, BeanFactoryUtils.beansOfTypeIncludingAncestors(factory, type, ...flags));
  }

  static beanOfType(factory: BeanLookups, type: JClass, ...flags: Flags): Value {
    return only(type, factory.getBeansOfType(type, ...flags));
  }
}

/** What the factory finds, then what its ancestors find under names that it does not hide. */
function upwards(
  factory: BeanLookups,
  find: (factory: BeanLookups) => Map<string, Value>,
): Map<string, Value> {
  const found = find(factory);
  const parent = factory.parts.parent?.factory;
  for (const [name, bean] of parent ? upwards(parent, find) : []) {
    if (!found.has(name) && !factory.containsLocalBean(name)) found.set(name, bean);
  }
  return found;
}

function namesUpwards(factory: BeanLookups, find: (factory: BeanLookups) => string[]): string[] {
  return [...upwards(factory, (each) => new Map(find(each).map((name) => [name, null]))).keys()];
}

function only(type: JClass, beans: Map<string, Value>): Value {
  if (beans.size === 1) return [...beans.values()][0];
  const wanted = ResolvableType.forClass(type);
  if (beans.size === 0) throw new NoSuchBeanDefinitionException(wanted);
  throw new NoUniqueBeanDefinitionException(wanted, [...beans.keys()]);
}
