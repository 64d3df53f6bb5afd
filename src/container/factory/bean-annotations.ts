import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { Annotated } from '../../reflect/declaration';
import { MergedAnnotations } from '../metadata/merged-annotations';
import type { Parts } from './parts';

/** The annotations of one type on a bean: those of its class first, then its factory method's. */
export function annotationsOnBean(
  parts: Parts,
  name: string,
  type: JClass,
  allowFactoryBeanInit: boolean,
): Annotation[] {
  const carriers = new Set<Annotated | null>([parts.matcher.getType(name, allowFactoryBeanInit)]);
  if (parts.definitions.has(name)) {
    const definition = parts.merged.local(name);
    // The bean's type may be a proxy's, which has lost the annotations of the defined class.
    if (definition.factoryMethodName === null) carriers.add(definition.loadedClass);
    carriers.add(definition.getResolvedFactoryMethod());
  }
  return [...carriers]
    .flatMap((each) => (each ? MergedAnnotations.from(each, 'TYPE_HIERARCHY').all(type) : []))
    .map((annotation) => annotation.synthesize());
}
