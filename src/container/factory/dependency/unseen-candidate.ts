import { type JClass, UNKNOWN_CLASS } from '../../../reflect/class';
import { ClassNotFoundException } from '../../../reflect/exceptions';
import { runtime } from '../../../reflect/runtime';
import { classNamed } from '../../../reflect/values';
import { EngineLimit } from '../../../trace/limit';
import { tracer } from '../../../trace/tracer';
import { TypedStringValue } from '../../definition/values';
import { GenericBeanDefinition } from '../../definition/kinds';
import { isProgramComplete } from '../../io/files';
import { project } from '../../io/project';
import { MergedAnnotations } from '../../metadata/merged-annotations';
import type { Parts } from '../parts';
import { implementationsOf, isProjectsOwn, maySupply } from '../plausible';
import { unseenSources } from '../unseen';
import { definedNames, definitionOf } from './candidates';
import type { DependencyDescriptor } from './descriptor';
import { isMultiple } from './search';

type Wanted = Pick<DependencyDescriptor, 'dependencyType' | 'dependencyName'>;

const ENTITY_MANAGER = 'jakarta.persistence.EntityManager';

/** Annotations for which MyBatis, Feign and the like make an object of an interface. */
const IMPLEMENTS = /(Mapper|Client|Gateway|Repository|RepositoryDefinition|Dao|Service)$/;

/** By its name, an annotation that may be marked with `@Component`. */
const STEREOTYPE =
  /(?<!Web)(Service|Component|Controller|Repository|Configuration|Bean|Endpoint)$|^(Named|Singleton|Stateless)$/;

/**
 * For a type that no bean is known to have: a bean that may have it, by what we cannot see of its
 * class, or else one that is assumed. Null if the bean is really missing.
 */
export function unseenCandidate(
  parts: Parts,
  descriptor: Wanted,
  requester: string | null,
  qualifier: string | null = null,
): string | null {
  const type = descriptor.dependencyType;
  if (type.isPrimitive || type.name.startsWith('java.lang.') || isMultiple(type)) return null;
  const isMisspelt = qualifier !== null && project().isWhole && isProjectsOwn(parts, qualifier);
  if (isMisspelt && !parts.factory.containsBean(qualifier) && !hasOwnCodeUnread()) return null;
  const likely = likelyBean(parts, descriptor, requester);
  if (likely !== null) {
    const message = `'${likely}' is taken to have the type ${type.simpleName}: part of its class has no source here.`;
    tracer().assume({ kind: 'bean', subject: `${likely} as ${type.name}`, message });
    return likely;
  }
  const unmarked = project().isWhole ? implementationsOf(type) : [];
  const marked = unmarked.find(unknownStereotypeOf);
  if (marked && parts.factory.getBeanNamesForType(marked).length === 0)
    return defineComponent(parts, marked);
  if (hasForgottenBean(type)) return null;
  const why = suppliedByJpa(parts, type) ?? whyLeftOut(type);
  if (why === null) return null;
  const name = freeName(parts, qualifier ?? type.simpleName);
  parts.getter.assumeOfType(name, type, why);
  return name;
}

/** Neither beans that were only assumed, nor a module that is missing, may make an injection point ambiguous. */
export function meantAmong(
  parts: Parts,
  names: readonly string[],
  { dependencyName: name, dependencyType: type }: Wanted,
): string | undefined {
  const real = names.filter((name) => !isStandIn(parts, name));
  if (real.length < 2) return real[0] ?? names[0];
  if (name !== null && isStandIn(parts, name) && parts.factory.getType(name)?.isAssumed)
    return name;
  if (name === null || parts.factory.containsBean(name)) return undefined;
  const module = project().missingModules?.find((each) =>
    each.replaceAll('-', '').includes(name.toLowerCase()),
  );
  if (module === undefined) return undefined;
  parts.getter.assumeOfType(name, type, `the module ${module} may define one of that name`);
  return name;
}

function isStandIn(parts: Parts | null, name: string): boolean {
  if (!parts) return false;
  if (!parts.definitions.has(name)) return isStandIn(parts.parent, name);
  return parts.journal.bean(name).assumed && parts.merged.local(name).synthetic;
}

function hasOwnCodeUnread(): boolean {
  return [...unseenSources()].some(({ isOwnCode }) => isOwnCode);
}

function freeName({ factory }: Parts, stem: string): string {
  let name = stem.charAt(0).toLowerCase() + stem.slice(1);
  while (factory.containsBean(name)) name += '_';
  return name;
}

function unknownStereotypeOf(type: JClass): JClass | undefined {
  return type.annotations
    .map((each) => each.type)
    .find((each) => each.isAssumed && STEREOTYPE.test(each.simpleName));
}

function defineComponent(parts: Parts, type: JClass): string {
  const name = freeName(parts, type.simpleName);
  const message = `@${unknownStereotypeOf(type)!.simpleName} has no source here. It is taken to make a bean of ${type.simpleName}, as @Component does.`;
  const group = 'classes whose unknown annotation is taken for a stereotype';
  tracer().assume({ kind: 'bean', subject: name, message, at: type.at, group });
  const definition = new GenericBeanDefinition().locatedAt(type.at);
  definition.setBeanClass(type);
  parts.definitions.put(name, definition);
  parts.finder.forget();
  return name;
}

export function hasForgottenBean(type: JClass): boolean {
  const own = project().isWhole && !hasOwnCodeUnread() ? implementationsOf(type) : [];
  return own.some((each) => isForgottenBean(each, type));
}

/** The user's own implementation of a library's interface, written to be injected into but never made a bean. */
function isForgottenBean(type: JClass, wanted: JClass): boolean {
  return (
    type !== wanted &&
    type.simpleName.includes(wanted.simpleName) &&
    !MergedAnnotations.from(type).isPresent('org.springframework.stereotype.Component') &&
    type.declaredFields.some(({ annotations }) =>
      annotations.some((each) => /^(Autowired|Resource|Inject)$/.test(each.type.simpleName)),
    )
  );
}

/** A class of the project's own that is not there is no library's bean. */
function refuseIfAbsent({ name }: JClass): void {
  try {
    runtime().loadClass(name);
  } catch (error) {
    if (!(error instanceof ClassNotFoundException)) throw error;
    throw new EngineLimit(`This does not compile: there is no class ${name}.`, tracer().position);
  }
}

function suppliedByJpa({ factory }: Parts, type: JClass): string | null {
  if (type.name !== ENTITY_MANAGER) return null;
  const [name] = factory.getBeanNamesForType(classNamed(`${ENTITY_MANAGER}Factory`));
  return name === undefined ? null : `the entity manager factory '${name}' supplies one`;
}

function whyLeftOut(type: JClass): string | null {
  if (type.isAssumed && project().isWhole) refuseIfAbsent(type);
  if (type.isAssumed) return 'that type has no source here';
  if (type.isLibrary && !isProgramComplete() && !project().isWhole)
    return "it is a library's, and its configuration may be elsewhere";
  const isOpen = project().isWhole
    ? !!type.at && implementationsOf(type).length === 0
    : !isProgramComplete();
  if (type.isInterface && isOpen) {
    if (type.hasUnknownAncestry) return 'what it extends has no source here';
    const mark = type.annotations.find(
      (each) => each.type.isAssumed && IMPLEMENTS.test(each.type.simpleName),
    );
    if (mark) return `@${mark.type.simpleName} may have it implemented`;
  }
  const source = [...unseenSources()].find((each) => !type.at || maySupply(each, type));
  return source ? `${source.description} may define one` : null;
}

/** Among beans with an unseen supertype, the one whose own or class's name suggests the type. */
export function likelyBean(
  parts: Parts,
  { dependencyType: type, dependencyName }: Wanted,
  requester: string | null,
) {
  // No library's class extends a project's, though a factory may make a proxy of its interface.
  const isBeyondLibraries = project().isWhole && !type.isInterface;
  const couldBe = (actual: JClass | null) =>
    actual?.hasUnknownAncestry && (!type.at || (actual.isAssumed && !isBeyondLibraries));
  const possible = definedNames(parts).filter(
    (name) =>
      name !== requester &&
      definitionOf(parts, name)?.abstract === false &&
      couldBe(parts.matcher.getType(name, false)),
  );
  const suggests = (text: string) => text.toLowerCase().includes(type.simpleName.toLowerCase());
  const namesType = (name: string) =>
    definitionOf(parts, name)!.propertyValues.propertyValueList.some(
      ({ value }) => value instanceof TypedStringValue && value.value === type.name,
    );
  const isLookedUp = (name: string) =>
    parts.matcher.getType(name, false)!.name === UNKNOWN_CLASS &&
    /Jndi/.test(definitionOf(parts, name)!.beanClassName ?? '');
  return (
    possible.find(namesType) ??
    possible.find((name) => name === dependencyName) ??
    possible.find(
      (name) => suggests(name) || suggests(parts.matcher.getType(name, false)!.simpleName),
    ) ??
    // An object from JNDI may be of any library's type, whatever it is called.
    possible.find((name) => !type.at && !type.isAssumed && isLookedUp(name)) ??
    null
  );
}
