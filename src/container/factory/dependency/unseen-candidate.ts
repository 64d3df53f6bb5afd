import type { JClass } from '../../../reflect/class';
import { EngineLimit } from '../../../trace/limit';
import { tracer } from '../../../trace/tracer';
import { isProgramComplete } from '../../io/files';
import type { Parts } from '../parts';
import { unseenSources } from '../unseen';
import type { DependencyDescriptor } from './descriptor';
import { isMultiple } from './search';

type Wanted = Pick<DependencyDescriptor, 'dependencyType' | 'dependencyName'>;

/** Annotations for which MyBatis, Feign and the like make an object of an interface. */
const IMPLEMENTS = /(Mapper|Client|Gateway|Repository|RepositoryDefinition|Dao|Service)$/;

/**
 * For a type that no bean is known to have: a bean that may have it, by what we cannot see of its
 * class, or else one that is assumed. Null if the bean is really missing.
 */
export function unseenCandidate(
  parts: Parts,
  descriptor: Wanted,
  requester: string | null,
): string | null {
  const type = descriptor.dependencyType;
  if (type.isPrimitive || type.name.startsWith('java.lang.') || isMultiple(type)) return null;
  const likely = likelyBean(parts, descriptor, requester);
  if (likely !== null) {
    const message = `'${likely}' is taken to have the type ${type.simpleName}: part of its class has no source here.`;
    tracer().assume({ kind: 'bean', subject: `${likely} as ${type.name}`, message });
    return likely;
  }
  const why = whyLeftOut(type);
  if (why === null) return null;
  let name = type.simpleName.charAt(0).toLowerCase() + type.simpleName.slice(1);
  while (parts.factory.containsBean(name)) name += '_';
  parts.getter.assumeOfType(name, type, why);
  return name;
}

function whyLeftOut(type: JClass): string | null {
  if (type.isAssumed) return 'that type has no source here';
  if (type.isInterface && !isProgramComplete()) {
    if (type.hasUnknownAncestry) return 'what it extends has no source here';
    const mark = type.annotations.find(
      (each) => each.type.isAssumed && IMPLEMENTS.test(each.type.simpleName),
    );
    if (mark) return `@${mark.type.simpleName} may have it implemented`;
  }
  // The user's own class can come from nowhere else, but somebody may implement their interface.
  const source = [...unseenSources()].find(
    ({ isLibraryOnly }) => !type.at || (type.isInterface && !isLibraryOnly),
  );
  return source ? `${source.description} may define one` : null;
}

/** Several candidates are no fault if a condition that was ignored may rule some out. */
export function refuseUnseenConditions(parts: Parts, names: readonly string[]): void {
  for (const name of names.filter((each) => parts.definitions.has(each))) {
    const method = parts.merged.local(name).getResolvedFactoryMethod();
    const elements = method
      ? [method, method.declaringClass]
      : [parts.matcher.getType(name, false)];
    const condition = elements
      .flatMap((element) => element?.annotations ?? [])
      .find(({ type }) => type.isAssumed && type.simpleName.startsWith('Conditional'));
    if (!condition) continue;
    const reason = `Which of ${names.join(', ')} exist depends on @${condition.type.simpleName}, which has no source here.`;
    throw new EngineLimit(reason, condition.at);
  }
}

/** Among beans with an unseen supertype, the one whose own or class's name suggests the type. */
function likelyBean(
  parts: Parts,
  { dependencyType: type, dependencyName }: Wanted,
  requester: string | null,
) {
  const couldBe = (actual: JClass | null) =>
    actual?.hasUnknownAncestry && (!type.at || actual.isAssumed);
  const possible = parts.definitions
    .names()
    .filter(
      (name) =>
        name !== requester &&
        !parts.merged.local(name).abstract &&
        couldBe(parts.matcher.getType(name, false)),
    );
  const suggests = (text: string) => text.toLowerCase().includes(type.simpleName.toLowerCase());
  return (
    possible.find((name) => name === dependencyName) ??
    possible.find(
      (name) => suggests(name) || suggests(parts.matcher.getType(name, false)!.simpleName),
    ) ??
    null
  );
}
