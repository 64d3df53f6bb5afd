import {
  Annotation,
  declaredAnnotation,
  EnumConstant,
  type AnnotationValue,
} from '../../../reflect/annotation';
import { JClass } from '../../../reflect/class';
import type { Annotated } from '../../../reflect/declaration';
import { findField } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { stringHash } from '../../../reflect/string-hash';
import { erase } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { methods, type Adapters } from '../../values/bind';
import { equal, exception, hashOf, unsupported } from '../../values/objects';
import { required } from './arguments';

const ANNOTATION = 'java.lang.annotation.Annotation';

/** Runs a method on an annotation object: an attribute, or one that every annotation has. */
export function annotationMember(
  annotation: Annotation,
  method: JMethod,
  args: readonly Value[],
): Value {
  if (method.name === 'equals' && args.length === 1) return isSame(annotation, args[0]);
  switch (method.name) {
    case 'annotationType':
    case 'getClass':
      return annotation.type;
    case 'toString':
      return annotation.toString();
    case 'hashCode':
      return annotationHash(annotation);
  }
  const value = annotation.get(method.name);
  if (value !== undefined) return attributeValue(value, erase(method.returnType));
  if (!method.declaringClass.isAnnotation) throw unsupported(`${method.name} on an annotation`);
  const message = `${annotation.type.name} missing element ${method.name}`;
  throw exception('java.lang.annotation.IncompleteAnnotationException', message);
}

/** An attribute's value as the program sees it. */
export function attributeValue(value: AnnotationValue, type: JClass): Value {
  const component = type.componentType;
  if (component) {
    const items = (Array.isArray(value) ? value : [value]) as AnnotationValue[];
    return new JArray(
      component,
      items.map((item) => attributeValue(item, component)),
    );
  }
  if (value instanceof EnumConstant) {
    const field = findField(value.type, value.name);
    return field ? field.get(null) : runtime().unknownValue();
  }
  return typeof value === 'object' ? value : runtime().fromHost(value, type);
}

function attributesOf(type: JClass): JMethod[] {
  return type.declaredMethods.filter((method) => method.isAbstract);
}

function attributeOf(annotation: Value, attribute: JMethod): Value {
  return annotation instanceof Annotation
    ? annotationMember(annotation, attribute, [])
    : attribute.invoke(annotation, []);
}

function isSame(annotation: Annotation, other: Value): boolean {
  if (!annotation.type.isInstance(other)) return false;
  return attributesOf(annotation.type).every((attribute) => {
    const [a, b] = [attributeOf(annotation, attribute), attributeOf(other, attribute)];
    if (!(a instanceof JArray && b instanceof JArray)) return equal(a, b);
    return a.items.length === b.items.length && a.items.every((x, i) => equal(x, b.items[i]));
  });
}

function annotationHash(annotation: Annotation): number {
  return attributesOf(annotation.type).reduce((sum, attribute) => {
    const value = attributeOf(annotation, attribute);
    const hash =
      value instanceof JArray
        ? (value.items as Value[]).reduce<number>((h, x) => (Math.imul(31, h) + hashOf(x)) | 0, 1)
        : hashOf(value);
    return (sum + (Math.imul(127, stringHash(attribute.name)) ^ hash)) | 0;
  }, 0);
}

/** Those that the element declares and, for a class, those that it inherits. */
export function presentAnnotations(element: Annotated): readonly Annotation[] {
  const parent = element instanceof JClass && element.superclass;
  if (!parent) return element.annotations;
  const all = [
    ...presentAnnotations(parent).filter(({ type }) => isInherited(type)),
    ...element.annotations,
  ];
  return [...new Map(all.map((annotation) => [annotation.type, annotation])).values()];
}

function isInherited(type: JClass): boolean {
  return declaredAnnotation(type, 'java.lang.annotation.Inherited') !== undefined;
}

function ofType(annotations: readonly Annotation[], type: JClass): Annotation | null {
  required(type);
  return annotations.find((annotation) => annotation.type === type) ?? null;
}

/** Looks into the container of a repeatable annotation too. */
function declaredByType(element: Annotated, type: JClass): Annotation[] {
  const container = declaredAnnotation(required(type), 'java.lang.annotation.Repeatable')?.get(
    'value',
  );
  return element.annotations.flatMap((annotation) => {
    if (annotation.type === container) return annotation.get('value') as Annotation[];
    return annotation.type === type ? [annotation] : [];
  });
}

function associatedByType(element: Annotated, type: JClass): Annotation[] {
  const own = declaredByType(element, type);
  const parent = own.length === 0 && element instanceof JClass && element.superclass;
  return parent && isInherited(type) ? associatedByType(parent, type) : own;
}

export function annotationArray(annotations: readonly Annotation[]): JArray<Annotation> {
  return JArray.of(ANNOTATION, [...annotations]);
}

export const adapters: Adapters = {
  [ANNOTATION]: {
    ...Object.fromEntries(
      ['equals', 'hashCode', 'toString'].map((name) => [
        name,
        (self: Value, args: readonly Value[], method: unknown) =>
          self instanceof Annotation
            ? annotationMember(self, method as JMethod, args)
            : objectMember(self as object, name, args[0]),
      ]),
    ),
    ...methods<Annotation>({ annotationType: (self) => self.type }),
  },
  'java.lang.reflect.AnnotatedElement': methods<Annotated>({
    getAnnotation: (self, type: JClass) => ofType(presentAnnotations(self), type),
    getDeclaredAnnotation: (self, type: JClass) => ofType(self.annotations, type),
    isAnnotationPresent: (self, type: JClass) => ofType(presentAnnotations(self), type) !== null,
    getAnnotations: (self) => annotationArray(presentAnnotations(self)),
    getDeclaredAnnotations: (self) => annotationArray(self.annotations),
    getAnnotationsByType: (self, type: JClass) => new JArray(type, associatedByType(self, type)),
    getDeclaredAnnotationsByType: (self, type: JClass) =>
      new JArray(type, declaredByType(self, type)),
  }),
};

/** For a class that implements an annotation type and leaves these to `Object`. */
function objectMember(self: object, name: string, other: Value): Value {
  if (name === 'equals') return self === other;
  const hash = runtime().identityHash(self);
  return name === 'hashCode' ? hash : `${classOf(self).name}@${hash.toString(16)}`;
}
