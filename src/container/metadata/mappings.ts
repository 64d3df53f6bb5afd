import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { aliasGroups, checkMetaPresent } from './aliases';
import { isPlain, repeatedIn } from './annotation-values';

/** The meta-annotations that lead from an annotation type to one that it carries; empty for itself. */
export type MetaPath = readonly Annotation[];

export interface TypeMappings {
  /** Breadth first. */
  readonly paths: readonly MetaPath[];
  readonly names: ReadonlySet<string>;
}

const mappingsByType = new WeakMap<JClass, TypeMappings>();

/** Everything that writing this annotation implies. Throws if its aliases are misdeclared. */
export function mappingsOf(root: JClass): TypeMappings {
  const known = mappingsByType.get(root);
  if (known) return known;
  const typeOf = (path: MetaPath) => path.at(-1)?.type ?? root;
  const paths: MetaPath[] = [[]];
  for (const path of paths) {
    for (const meta of typeOf(path).annotations.flatMap((each) => repeatedIn(each) ?? each)) {
      const isCycle = meta.type === root || path.some(({ type }) => type === meta.type);
      if (!isCycle && !isPlain(meta.type)) paths.push([...path, meta]);
    }
  }
  const types = new Set(paths.map(typeOf));
  for (const type of types) {
    checkMetaPresent(type, (target) => types.has(target));
    aliasGroups(type);
  }
  const mappings = { paths, names: new Set([...types].map((type) => type.name)) };
  mappingsByType.set(root, mappings);
  return mappings;
}
