import { attributeMap, type Adaptation } from '../../../container/metadata/attribute-map';
import type { MergedAnnotation } from '../../../container/metadata/merged-annotation';
import {
  type AnnotatedTypeMetadata,
  AnnotationMetadata,
  CachingMetadataReaderFactory,
  MethodMetadata,
} from '../../../container/metadata/metadata';
import type { JClass } from '../../../reflect/class';
import type { JMethod, Value } from '../../../reflect/members';
import { LinkedMultiValueMap } from '../../jdk/collections/spring-maps';
import type { Adapters } from '../../values/bind';
import type { Predicate } from '../../values/functional';
import { CORE, hostMethods, hostStatics } from '../tables';
import { adaptation, annotationAttributes } from './annotation-attributes';

const TYPE = `${CORE}type.`;

/** Each attribute with its values in all the annotations; null if there are none. */
export function allAttributes(annotations: readonly MergedAnnotation[], how: Adaptation): Value {
  const entries = annotations.flatMap((annotation) => [...attributeMap(annotation, how)]);
  const all = new LinkedMultiValueMap();
  for (const [name, value] of entries) all.add(name, value);
  return entries.length > 0 ? all : null;
}

function repeated(
  self: AnnotatedTypeMetadata,
  type: JClass,
  test: Predicate | null,
  classesAsStrings: boolean,
  farthestFirst = false,
): Set<Value> {
  const found = self.annotations.all(type).filter((each) => test?.test(each) ?? true);
  if (farthestFirst) found.sort((a, b) => b.distance - a.distance);
  return new Set(
    found.map((each) => annotationAttributes(each, adaptation(classesAsStrings, true))),
  );
}

export const adapters: Adapters = {
  [`${TYPE}AnnotatedTypeMetadata`]: hostMethods<AnnotatedTypeMetadata>({
    getAnnotationAttributes: (self, name: string, classesAsStrings = false) =>
      annotationAttributes(self.annotation(name), adaptation(classesAsStrings, true)),
    getAllAnnotationAttributes: (self, name: string, classesAsStrings = false) =>
      allAttributes(self.everyAnnotation(name), adaptation(classesAsStrings, true)),
    'getMergedRepeatableAnnotationAttributes(Class,Class,Predicate,boolean,boolean)': (
      self,
      type: JClass,
      _: JClass,
      ...rest: [Predicate, boolean, boolean]
    ) => repeated(self, type, ...rest),
    getMergedRepeatableAnnotationAttributes: (
      self,
      type: JClass,
      _: JClass,
      ...rest: [boolean, boolean?]
    ) => repeated(self, type, null, ...rest),
  }),
  [`${TYPE}AnnotationMetadata`]: hostStatics({
    introspect: (type: JClass) => AnnotationMetadata.introspect(type),
  }),
  [`${TYPE}MethodMetadata`]: hostStatics({
    introspect: (method: JMethod) => MethodMetadata.of(method, true),
  }),
  [`${TYPE}classreading.MetadataReaderFactory`]: hostStatics({
    create: () => new CachingMetadataReaderFactory(),
  }),
};
