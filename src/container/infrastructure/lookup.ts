import type { JClass } from '../../reflect/class';
import type { Annotated } from '../../reflect/declaration';
import type { Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { runtime } from '../../reflect/runtime';
import { classNamed } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { QUALIFIER } from '../annotation/names';
import { NoSuchBeanDefinitionException, NoUniqueBeanDefinitionException } from '../errors/lookup';
import { definitionOf } from '../factory/dependency/candidates';
import { BeanFactoryUtils } from '../factory/factory-utils';
import type { BeanLookups } from '../factory/lookups';
import { unseenSources } from '../factory/unseen';
import { MergedAnnotations } from '../metadata/merged-annotations';

// How advice finds the manager or executor that it works with.

export function qualifierOn(element: Annotated | null | undefined): string | undefined {
  const found = element && MergedAnnotations.from(element, 'INHERITED_ANNOTATIONS').get(QUALIFIER);
  return found?.isPresent() ? found.getString('value') : undefined;
}

export function answersTo(factory: BeanLookups, name: string, qualifier: string): boolean {
  const definition = definitionOf(factory.parts, name);
  return [
    name,
    ...factory.getAliases(name),
    definition?.getQualifier(QUALIFIER)?.getAttribute('value'),
    qualifierOn(definition?.getResolvedFactoryMethod()) ?? qualifierOn(factory.getType(name)),
  ].includes(qualifier);
}

/** The bean of that type with that name or qualifier. */
export function qualifiedBean(factory: BeanLookups, typeName: string, qualifier: string): Value {
  const type = classNamed(typeName);
  const names = [...namesOf(factory, type), ...unseenNamed(factory, type)].filter((name) =>
    answersTo(factory, name, qualifier),
  );
  if (names.length > 1)
    throw new NoUniqueBeanDefinitionException(ResolvableType.forClass(type), names.slice(0, 2));
  const [name = qualifier] = names;
  if (factory.containsBean(name))
    return factory.getBean(name, factory.getType(name)?.hasUnknownAncestry ? null : type);
  if (unseenSources().size > 0) return assumedBean(type);
  throw new NoSuchBeanDefinitionException(
    qualifier,
    `No matching ${type.simpleName} bean found for qualifier '${qualifier}' - neither qualifier match nor bean name match!`,
  );
}

/** The one bean of a type that must exist. It may be of a class, or from a source, that we cannot see. */
export function requiredBean(factory: BeanLookups, typeName: string): Value {
  const type = classNamed(typeName);
  if (namesOf(factory, type).length > 0) return factory.getBean(type);
  const unseen = unseenNamed(factory, type);
  const name = unseen.find((each) => definitionOf(factory.parts, each)?.primary) ?? unseen[0];
  if (name !== undefined) return factory.getBean(name);
  return unseenSources().size > 0 ? assumedBean(type) : factory.getBean(type);
}

/** The result, or the exception that says why there is no such bean. The trace shows no failure for it. */
export function tryLookup(find: () => Value): Value {
  const mark = tracer().trace.steps.length;
  try {
    return find();
  } catch (error) {
    if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
    tracer().dropThrow(mark);
    return error;
  }
}

function namesOf(factory: BeanLookups, type: JClass): string[] {
  return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(factory, type);
}

/** Beans of unseen classes whose own or class's name ends as the type's does. */
function unseenNamed(factory: BeanLookups, wanted: JClass): string[] {
  const ending = wanted.simpleName.toLowerCase();
  return BeanFactoryUtils.beanNamesIncludingAncestors(factory).filter((name) => {
    const type = factory.getType(name, false);
    if (!type?.hasUnknownAncestry || wanted.isAssignableFrom(type)) return false;
    return [name, ...type.supertypes.keys()].some((each) => each.toLowerCase().endsWith(ending));
  });
}

function assumedBean(type: JClass): Value {
  const [source] = unseenSources();
  const message = `A ${type.simpleName} is assumed to exist: ${source!.description} may define one.`;
  tracer().assume({ kind: 'bean', subject: type.name, message });
  return runtime().unknownValue();
}
