import { attributesOf, isPlain } from '../../../container/metadata/annotation-values';
import { programValue } from '../../../container/metadata/attribute-map';
import {
  MergedAnnotation,
  MergedAnnotations,
} from '../../../container/metadata/merged-annotations';
import { SynthesizedAnnotation } from '../../../container/metadata/synthesized';
import { Annotation, type AnnotationValue } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import type { Annotated } from '../../../reflect/declaration';
import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { erase } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import { presentAnnotations } from '../../jdk/reflect/annotations';
import type { Adapters } from '../../values/bind';
import { CORE, hostStatics } from '../tables';
import { adaptation, annotationAttributes } from './annotation-attributes';
import { annotationOf } from './merged-annotations';
import { allAttributes } from './metadata';

type AnnotationType = JClass | string;
type Search = (element: Annotated) => MergedAnnotations;

// Methods named `get…` see the element and what it inherits; `find…` search its whole hierarchy.
const direct: Search = (element) => MergedAnnotations.from(element);
const inherited: Search = (element) => MergedAnnotations.from(element, 'INHERITED_ANNOTATIONS');
const superclasses: Search = (element) => MergedAnnotations.from(element, 'SUPERCLASS');
const hierarchy: Search = (element) => MergedAnnotations.from(element, 'TYPE_HIERARCHY');

const orNull = (found: MergedAnnotation) => (found.isPresent() ? found.synthesize() : null);

/** The language's own annotations are read as they are, since merging ignores them. */
function plain(element: Annotated, type: JClass): Annotation | undefined {
  return element.annotations.find((annotation) => annotation.type === type);
}

const merged = (search: Search) => (element: Annotated, type: JClass) =>
  isPlain(type) ? plain(element, type) : orNull(search(element).get(type));

const unmerged =
  (search: Search, maxDistance: number) => (element: Annotated, type: JClass | null) => {
    if (type === null || isPlain(type)) return type && plain(element, type);
    const found = search(element).get(type);
    return found.distance <= maxDistance ? orNull(found.withNonMergedAttributes()) : null;
  };

const attributes =
  (search: Search) =>
  (element: Annotated, type: AnnotationType, classesAsStrings = false, nestedAsMaps = false) =>
    annotationAttributes(search(element).get(type), adaptation(classesAsStrings, nestedAsMaps));

/** `topDown` puts those of supertypes first. */
const every =
  (search: Search, topDown = false) =>
  (element: Annotated, wanted: JClass | Set<JClass>) => {
    const types = wanted instanceof Set ? wanted : new Set([wanted]);
    const found = search(element)
      .all()
      .filter(({ type }) => types.has(type));
    if (topDown) found.sort((a, b) => b.aggregateIndex - a.aggregateIndex);
    return new Set(found.map((each) => each.synthesize()));
  };

/** From the nearest class that has any. */
const repeatable = (search: Search) => (element: Annotated, type: JClass) => {
  const all = search(element).all(type);
  const nearest = all.filter((each) => each.aggregateIndex === all[0]!.aggregateIndex);
  return new Set(nearest.map((each) => each.withNonMergedAttributes().synthesize()));
};

function declaringClass(types: readonly JClass[], type: JClass | null): Value {
  const found = type && superclasses(type).all();
  return found?.find((each) => each.isDirectlyPresent() && types.includes(each.type))?.source;
}

function shown(type: JClass, name: string, value: AnnotationValue | undefined): Value {
  const attribute = attributesOf(type).get(name);
  return attribute && value !== undefined ? programValue(value, erase(attribute.returnType)) : null;
}

export const adapters: Adapters = {
  [`${CORE}annotation.AnnotationUtils`]: hostStatics({
    isCandidateClass: (type: JClass) => !type.name.startsWith('java.'),
    getAnnotation: (on: Annotated | Annotation, type: JClass) => {
      if (!(on instanceof Annotation)) return unmerged(inherited, 1)(on, type);
      return unmerged(() => MergedAnnotations.of([on]), 1)(on.type, type);
    },
    findAnnotation: unmerged(hierarchy, Infinity),
    'findAnnotation(AnnotatedElement,Class)': unmerged(inherited, Infinity),
    getAnnotations: (element: Annotated) =>
      presentAnnotations(element).map((each) => MergedAnnotation.from(each).synthesize()),
    getRepeatableAnnotations: repeatable(superclasses),
    getDeclaredRepeatableAnnotations: repeatable(direct),
    findAnnotationDeclaringClass: (wanted: JClass, type: JClass) => declaringClass([wanted], type),
    findAnnotationDeclaringClassForTypes: declaringClass,
    isAnnotationDeclaredLocally: (wanted: JClass, type: JClass) =>
      direct(type).isDirectlyPresent(wanted),
    isAnnotationInherited: (wanted: JClass, type: JClass) =>
      inherited(type)
        .all(wanted)
        .some((each) => each.isDirectlyPresent() && each.aggregateIndex > 0),
    isAnnotationMetaPresent: (type: JClass, meta: JClass | null) =>
      meta !== null && (plain(type, meta) !== undefined || inherited(type).isPresent(meta)),
    isInJavaLangAnnotationPackage: (given: Annotation | string | null) =>
      (given instanceof Annotation ? given.type.name : given)?.startsWith(
        'java.lang.annotation.',
      ) ?? false,
    validateAnnotation: () => null,
    getAnnotationAttributes: (...args: Value[]) => {
      const rest = args.slice(args[0] instanceof Annotation ? 0 : 1);
      const [annotation, classesAsStrings, nestedAsMaps] = rest as [Annotation, boolean?, boolean?];
      const how = adaptation(classesAsStrings ?? false, nestedAsMaps ?? false);
      return annotationAttributes(MergedAnnotation.from(annotation), how);
    },
    getValue: (annotation: Annotation | null, name = 'value') =>
      annotation && shown(annotation.type, name, annotation.get(name)),
    getDefaultValue: (of: Annotation | JClass | null, name = 'value') => {
      const type = of instanceof Annotation ? of.type : of;
      return type && shown(type, name, attributesOf(type).get(name)?.defaultValue);
    },
    'synthesizeAnnotation(Class)': (type: JClass) => annotationOf(type, null),
    'synthesizeAnnotation(Map,Class,AnnotatedElement)': (
      values: Map<string, Value>,
      type: JClass,
    ) => MergedAnnotation.from(annotationOf(type, values)).synthesize(),
    synthesizeAnnotation: (annotation: Annotation, element: Value) =>
      MergedAnnotation.from(annotation, element).synthesize(),
    isSynthesizedAnnotation: (annotation: Value) => annotation instanceof SynthesizedAnnotation,
    clearCache: () => null,
  }),
  [`${CORE}annotation.AnnotatedElementUtils`]: hostStatics({
    forAnnotations: (annotations: Annotation[]) => ({
      [CLASS]: classNamed('java.lang.reflect.AnnotatedElement'),
      annotations,
    }),
    getMetaAnnotationTypes: (element: Annotated, type: AnnotationType) => {
      const found = inherited(element).get(type);
      const metas = found.isDirectlyPresent() ? inherited(found.type).all() : [];
      return new Set(metas.map((each) => each.type.name));
    },
    hasMetaAnnotationTypes: (element: Annotated, type: AnnotationType) =>
      inherited(element)
        .all(type)
        .some((each) => each.isMetaPresent()),
    isAnnotated: (element: Annotated, type: AnnotationType) =>
      typeof type === 'string'
        ? inherited(element).isPresent(type)
        : merged(inherited)(element, type) != null,
    hasAnnotation: (element: Annotated, type: JClass) => merged(hierarchy)(element, type) != null,
    getMergedAnnotation: merged(inherited),
    findMergedAnnotation: merged(hierarchy),
    getMergedAnnotationAttributes: attributes(inherited),
    findMergedAnnotationAttributes: attributes(hierarchy),
    getAllMergedAnnotations: every(inherited),
    findAllMergedAnnotations: every(hierarchy, true),
    getMergedRepeatableAnnotations: every(inherited),
    findMergedRepeatableAnnotations: every(hierarchy, true),
    getAllAnnotationAttributes: (
      element: Annotated,
      name: string,
      classesAsStrings = false,
      nestedAsMaps = false,
    ) =>
      allAttributes(
        inherited(element)
          .all(name)
          .map((each) => each.withNonMergedAttributes()),
        adaptation(classesAsStrings, nestedAsMaps),
      ),
  }),
};
