import { declaredAnnotation, type Annotation } from '../../reflect/annotation';
import { JClass } from '../../reflect/class';
import type { Annotated } from '../../reflect/declaration';
import { classChain } from '../../reflect/lookup';
import { JMethod, type Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';

export type SearchStrategy = 'DIRECT' | 'INHERITED_ANNOTATIONS' | 'SUPERCLASS' | 'TYPE_HIERARCHY';

/** The annotations of one element of a searched hierarchy. */
export interface Aggregate {
  readonly source: Value;
  readonly annotations: readonly Annotation[];
}

/** What a search visits, in order. */
export function aggregatesOf(element: Annotated, strategy: SearchStrategy): Aggregate[] {
  const own = (source: Annotated) => ({ source, annotations: source.annotations });
  if (strategy === 'DIRECT') return [own(element)];
  if (element instanceof JClass) {
    if (strategy === 'INHERITED_ANNOTATIONS') return inherited(element);
    return hierarchy(element, strategy).map(own);
  }
  if (!(element instanceof JMethod) || element.isPrivate || strategy === 'INHERITED_ANNOTATIONS') {
    return [own(element)];
  }
  const overridden = hierarchy(element.declaringClass, strategy)
    .slice(1)
    .flatMap((type) => type.declaredMethodsNamed(element.name))
    .filter((candidate) => overrides(element, candidate));
  return [element, ...overridden].map(own);
}

export function overrides(method: JMethod, candidate: JMethod): boolean {
  if (candidate.isPrivate || candidate.name !== method.name) return false;
  const seen = candidate.parameters.map(({ type }) =>
    ResolvableType.forType(type, method.declaringClass).toClass(),
  );
  return method.hasParameterTypes(candidate.parameterTypes) || method.hasParameterTypes(seen);
}

/** The type, then its interfaces, then its superclass, each in depth. The JDK's have nothing to find. */
function hierarchy(type: JClass, strategy: SearchStrategy): JClass[] {
  const parents = [...(strategy === 'TYPE_HIERARCHY' ? type.interfaces : []), type.superclass];
  return [
    type,
    ...parents.flatMap((parent) => (isSearched(parent) ? hierarchy(parent, strategy) : [])),
  ];
}

function inherited(type: JClass): Aggregate[] {
  const seen = new Set<JClass>();
  return classChain(type)
    .filter(isSearched)
    .map((source) => {
      const annotations = source.annotations.filter(
        (each) =>
          source === type ||
          (!seen.has(each.type) && declaredAnnotation(each.type, 'java.lang.annotation.Inherited')),
      );
      for (const each of annotations) seen.add(each.type);
      return { source, annotations };
    });
}

function isSearched(type: JClass | null): type is JClass {
  return type !== null && !type.name.startsWith('java.');
}
