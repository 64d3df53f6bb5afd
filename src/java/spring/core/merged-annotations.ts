import { attributesOf } from '../../../container/metadata/annotation-values';
import { attributeMap, programValue } from '../../../container/metadata/attribute-map';
import {
  MergedAnnotation,
  MergedAnnotations,
  type SearchStrategy,
} from '../../../container/metadata/merged-annotations';
import { Annotation, EnumConstant, type AnnotationValue } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import type { Annotated } from '../../../reflect/declaration';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { erase } from '../../../reflect/types';
import { classNamed, classOf, collectionOf, elementsOf, isA, mapOf } from '../../../reflect/values';
import { collector } from '../../jdk/stream/collector';
import type { JArray } from '../../values/array';
import { type Adapters, methods } from '../../values/bind';
import { type JFunction, lambda, type Predicate } from '../../values/functional';
import { callJava } from '../../values/objects';
import { CORE, hostMethods, hostStatics, javaList, javaOptional, javaStream } from '../tables';
import { adaptation, annotationAttributes } from './annotation-attributes';

const ANNOTATION = `${CORE}annotation.`;

type Named = { name(): string };
type AnnotationType = JClass | string;

export class Search {
  static readonly javaName: string = `${ANNOTATION}MergedAnnotations$Search`;

  constructor(private readonly strategy: Named) {}

  from(element: Annotated): MergedAnnotations {
    return MergedAnnotations.from(element, this.strategy.name() as SearchStrategy);
  }
}

/** An annotation from attribute values as the program has them. */
export function annotationOf(type: JClass, values: ReadonlyMap<string, Value> | null): Annotation {
  const declared = new Map<string, AnnotationValue>();
  for (const [name, value] of values ?? []) {
    const attribute = attributesOf(type).get(name);
    if (attribute && value != null) declared.set(name, written(value, erase(attribute.returnType)));
  }
  return new Annotation(type, declared);
}

function written(value: Value, type: JClass): AnnotationValue {
  const item = type.componentType;
  if (item) return (elementsOf(value) ?? [value]).map((each) => written(each, item));
  if (type.isEnum) return new EnumConstant(type, (value as Named).name());
  if (type.name === 'java.lang.Class' && typeof value === 'string') return classNamed(value);
  if (!isA(value, 'java.util.Map')) return runtime().toHost(value, type) as AnnotationValue;
  return annotationOf(
    type,
    runtime().toHost(value, classNamed('java.util.Map')) as Map<string, Value>,
  );
}

function adaptationOf(adapts: readonly Named[]) {
  const names = adapts.map((each) => each.name());
  return adaptation(names.includes('CLASS_TO_STRING'), names.includes('ANNOTATION_TO_MAP'));
}

function converted(
  self: MergedAnnotation,
  name: string,
  value: AnnotationValue | undefined,
  type?: JClass,
): Value {
  if (value === undefined) return null;
  const declared = erase(attributesOf(self.type).get(name)!.returnType);
  const classesAsStrings = (type?.componentType ?? type)?.name === 'java.lang.String';
  return programValue(value, declared, { classesAsStrings });
}

const attribute = (self: MergedAnnotation, name: string) => converted(self, name, self.value(name));

const TYPED_GETTERS = ['Byte', 'Char', 'Short', 'Long', 'Double', 'Float', 'Enum']
  .flatMap((kind) => [`get${kind}`, `get${kind}Array`])
  .concat('getBooleanArray', 'getIntArray');

const predicate = (test: (annotation: MergedAnnotation) => boolean) =>
  lambda('java.util.function.Predicate', test);

const gathering = (finish: (all: Annotation[]) => Value) =>
  collector<Annotation[]>({
    start: () => [],
    add: (all, each) => all.push((each as MergedAnnotation).synthesize()),
    finish,
  });

export const adapters: Adapters = {
  [`${ANNOTATION}MergedAnnotations`]: hostStatics({
    'from(Annotation[])': (annotations: Annotation[]) => MergedAnnotations.of(annotations),
    from: (element: Annotated, second?: Named | Annotation[]) =>
      Array.isArray(second)
        ? MergedAnnotations.of(second, element)
        : MergedAnnotations.from(element, second?.name() as SearchStrategy | undefined),
    of: (annotations: Iterable<MergedAnnotation>) =>
      MergedAnnotations.of([...annotations].map((each) => each.written)),
    search: (strategy: Named) => new Search(strategy),
  }),
  [MergedAnnotations.javaName]: hostMethods<MergedAnnotations>({
    get: (self, type: AnnotationType, test?: Predicate | null) =>
      test
        ? (self.visible(type).find((each) => test.test(each)) ?? MergedAnnotation.missing())
        : self.get(type),
    stream: (self, type?: AnnotationType) => javaStream(self.visible(type)),
    iterator: (self) => callJava(javaList(self.visible()), 'iterator'),
    spliterator: (self) => callJava(javaList(self.visible()), 'spliterator'),
  }),
  [`${ANNOTATION}MergedAnnotation`]: hostStatics({
    missing: () => MergedAnnotation.missing(),
    'from(Annotation)': (annotation: Annotation) => MergedAnnotation.from(annotation),
    from: (source: Value, annotation: Annotation) => MergedAnnotation.from(annotation, source),
    'of(Class)': (type: JClass) => MergedAnnotation.from(annotationOf(type, null)),
    of: (...args: Value[]) => {
      const [values, type, source] = args.toReversed() as [Map<string, Value>, JClass, Value];
      return MergedAnnotation.from(annotationOf(type, values), source);
    },
  }),
  [MergedAnnotation.javaName]: {
    ...methods<MergedAnnotation>({
      ...Object.fromEntries(TYPED_GETTERS.map((name) => [name, attribute])),
      'getClass()': (self) => classOf(self),
    }),
    ...hostMethods<MergedAnnotation>({
      getValue: (self, name: string, type?: JClass) =>
        javaOptional(converted(self, name, self.find(name), type)),
      getDefaultValue: (self, name: string, type?: JClass) => {
        const value = self.attributes.find((each) => each.name === name)?.defaultValue;
        return javaOptional(converted(self, name, value, type));
      },
      'synthesize()': (self) => self.synthesize(),
      synthesize: (self, test: Predicate) =>
        javaOptional(self.isPresent() && test.test(self) ? self.synthesize() : null),
      asAnnotationAttributes: (self, adapts: Named[]) =>
        annotationAttributes(self, adaptationOf(adapts)) ??
        classNamed(`${ANNOTATION}AnnotationAttributes`).declaredConstructors[0]!.newInstance([]),
      'asMap(Adapt[])': (self, adapts: Named[]) =>
        mapOf('java.util.LinkedHashMap', attributeMap(self, adaptationOf(adapts))),
      asMap: (self, factory: JFunction, adapts: Named[]) => {
        const map = factory.apply(self);
        for (const entry of attributeMap(self, adaptationOf(adapts)))
          callJava(map, 'put', ...entry);
        return map;
      },
      toString: (self: MergedAnnotation) =>
        self.isPresent() ? runtime().show(self.synthesize()) : '(missing)',
    }),
  },
  [`${ANNOTATION}MergedAnnotationCollectors`]: hostStatics({
    toAnnotationSet: () => gathering((all) => collectionOf('java.util.LinkedHashSet', all)),
    toAnnotationArray: (generator?: JFunction<JArray>) =>
      gathering((all) =>
        collectionOf(
          generator ? classOf(generator.apply(0)) : 'java.lang.annotation.Annotation[]',
          all,
        ),
      ),
  }),
  [`${ANNOTATION}MergedAnnotationPredicates`]: hostStatics({
    typeIn: (types: Iterable<AnnotationType>) =>
      predicate(({ type }) => [...types].some((each) => each === type || each === type.name)),
    unique: (keyOf: JFunction) => {
      const seen = collectionOf('java.util.HashSet', []);
      return predicate((each) => callJava(seen, 'add', keyOf.apply(each)) === true);
    },
    firstRunOf: (keyOf: JFunction) => {
      let first: { key: Value } | undefined;
      return predicate((each) => {
        const key = keyOf.apply(each);
        return runtime().equal((first ??= { key }).key, key);
      });
    },
  }),
};
