import { attributeMap, type Adaptation } from '../../../container/metadata/attribute-map';
import type { MergedAnnotation } from '../../../container/metadata/merged-annotation';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { classNamed, classOf, entriesOf, isA, mapOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { callJava, stringOf } from '../../values/objects';
import { CORE } from '../tables';

const NAME = `${CORE}annotation.AnnotationAttributes`;

/** An AnnotationAttributes is a plain LinkedHashMap under another class. This has the rest. */
const annotationTypes = new WeakMap<object, JClass>();

function make(entries: Iterable<[Value, Value]>, type: JClass | undefined): object {
  const map = mapOf('java.util.LinkedHashMap', entries) as object;
  if (type) annotationTypes.set(map, type);
  return Object.assign(map, { [CLASS]: classNamed(NAME) });
}

export function adaptation(classesAsStrings: boolean, nestedAsMaps: boolean): Adaptation {
  if (!nestedAsMaps) return { classesAsStrings };
  const nested = (annotation: MergedAnnotation) => annotationAttributes(annotation, how);
  const how: Adaptation = { classesAsStrings, nested: { type: classNamed(NAME), make: nested } };
  return how;
}

/** Null for the missing annotation. */
export function annotationAttributes(annotation: MergedAnnotation, how: Adaptation): Value {
  return annotation.isPresent() ? make(attributeMap(annotation, how), annotation.type) : null;
}

function required(self: object, name: string, expected: JClass): Value {
  const owner = annotationTypes.get(self)?.name ?? 'unknown';
  const where = `in attributes for annotation [${owner}]`;
  const value = callJava(self, 'get', name);
  if (value == null) throw new IllegalArgumentException(`Attribute '${name}' not found ${where}`);
  if (expected.isInstance(value)) return value;
  if (expected.componentType?.isInstance(value)) return new JArray(expected.componentType, [value]);
  throw new IllegalArgumentException(
    `Attribute '${name}' is of type ${classOf(value).simpleName}, but ${expected.simpleName} was expected ${where}`,
  );
}

const getter = (type: string) => (self: object, name: string) =>
  required(self, name, classNamed(type));

function text(value: Value): string {
  const isList = value instanceof JArray && !value.componentType.isPrimitive;
  return isList ? `[${value.items.map(stringOf).join(', ')}]` : stringOf(value);
}

export const adapters: Adapters = {
  [NAME]: {
    ...statics({
      '<init>': (from: Value = null) => {
        if (typeof from === 'string') return make([], classNamed(from));
        if (isA(from, 'java.lang.Class')) return make([], from as JClass);
        return make(entriesOf(from) ?? [], annotationTypes.get(from as object));
      },
      fromMap: (map: Value) =>
        map === null || isA(map, NAME) ? map : make(entriesOf(map)!, undefined),
    }),
    ...methods<object>({
      annotationType: (self) => annotationTypes.get(self),
      getString: getter('java.lang.String'),
      getStringArray: getter('java.lang.String[]'),
      getBoolean: getter('java.lang.Boolean'),
      getNumber: getter('java.lang.Number'),
      getEnum: getter('java.lang.Enum'),
      'getClass()': (self) => classOf(self),
      getClass: getter('java.lang.Class'),
      getClassArray: getter('java.lang.Class[]'),
      getAnnotation: (self, name: string, type = classNamed(NAME)) => required(self, name, type),
      getAnnotationArray: (self, name: string, type = classNamed(NAME)) =>
        required(self, name, type.arrayType),
      toString: (self: object) => {
        const parts = entriesOf(self)!.map(([key, value]) => `${stringOf(key)}=${text(value)}`);
        return `{${parts.join(', ')}}`;
      },
    }),
  },
};
