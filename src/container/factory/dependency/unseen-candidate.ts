import type { JClass } from '../../../reflect/class';
import { tracer } from '../../../trace/tracer';
import { isProgramComplete } from '../../io/files';
import type { Parts } from '../parts';
import { unseenSources } from '../unseen';
import type { DependencyDescriptor } from './descriptor';
import { isMultiple } from './search';

/**
 * For a type that no bean is known to have: a bean that may have it, by what we cannot see of its
 * class, or else one that is assumed. Null if the bean is really missing.
 */
export function unseenCandidate(
  parts: Parts,
  descriptor: DependencyDescriptor,
  requester: string | null,
): string | null {
  const type = descriptor.dependencyType;
  if (type.isPrimitive || type.name.startsWith('java.lang.') || isMultiple(type)) return null;
  const likely = likelyBean(parts, descriptor, requester);
  if (likely !== null) {
    const message = `'${likely}' is taken to be a ${type.simpleName}: part of its class has no source here.`;
    tracer().assume({ kind: 'bean', subject: `${likely} as ${type.name}`, message });
    return likely;
  }
  const [source] = unseenSources();
  const isLeftOut =
    type.isAssumed || (!isProgramComplete() && type.isInterface && type.hasUnknownAncestry);
  // The user's own class can come from nowhere else, but somebody may implement their interface.
  if (!isLeftOut && !(source && (!type.at || type.isInterface))) return null;
  let name = type.simpleName.charAt(0).toLowerCase() + type.simpleName.slice(1);
  while (parts.factory.containsBean(name)) name += '_';
  const why = isLeftOut
    ? `${type.isAssumed ? 'it' : 'what it extends'} has no source here`
    : `${source!.description} may define one`;
  parts.getter.assumeOfType(name, type, why);
  return name;
}

/** Among beans with an unseen supertype, the one whose own or class's name suggests the type. */
function likelyBean(
  parts: Parts,
  { dependencyType: type, dependencyName }: DependencyDescriptor,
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
