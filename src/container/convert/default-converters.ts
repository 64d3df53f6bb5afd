import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import { methodsNamed } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { classOf, collectionOf, elementsOf, entriesOf } from '../../reflect/values';
import { call, callStatic } from '../io/jdk';
import { COLLECTION, MAP, newCollection, newMap } from './collections';
import type { ConversionRule, ConversionService } from './conversion-service';
import { convertNumber, intValue, parseNumber, wholePart } from './numbers';
import { booleanOf, charValue, commaList, enumConstantOf, TEXT_PARSERS } from './text-values';
import { TypeDescriptor } from './type-descriptor';

const OBJECT = 'java.lang.Object';
const STRING = 'java.lang.String';
const NUMBER = 'java.lang.Number';
const CHARACTER = 'java.lang.Character';
const ENUM = 'java.lang.Enum';
const OPTIONAL = 'java.util.Optional';
const ARRAY = `${OBJECT}[]`;

type Described = TypeDescriptor | null;

const show = (value: Value) => runtime().show(value);

/** For the target type and its subtypes. */
function family(
  from: string,
  to: string,
  convert: (value: Value, type: JClass) => Value,
): ConversionRule {
  return { from, to, convert: (value, _, target) => convert(value, target.objectType) };
}

/** For the target type alone. */
function exact(from: string, to: string, convert: (value: Value) => Value): ConversionRule {
  return { from, to, matches: (_, target) => target.objectType.name === to, convert };
}

const SCALARS: ConversionRule[] = [
  family(NUMBER, NUMBER, convertNumber),
  family(STRING, NUMBER, (text, type) => (text === '' ? null : parseNumber(show(text), type))),
  exact(STRING, CHARACTER, (text) => characterOf(show(text))),
  exact(NUMBER, CHARACTER, (code) => charValue(String.fromCharCode(Number(wholePart(code))))),
  family(CHARACTER, NUMBER, (char, type) =>
    convertNumber(intValue(show(char).charCodeAt(0)), type),
  ),
  exact(STRING, 'java.lang.Boolean', (text) => strictBoolean(show(text))),
  family(STRING, ENUM, (text, type) =>
    text === '' ? null : enumConstantOf(type, show(text).trim()),
  ),
  exact(ENUM, STRING, (constant) => call(constant, 'name()')),
  family('java.lang.Integer', ENUM, (ordinal, type) => type.enumConstants?.[Number(show(ordinal))]),
  exact(ENUM, 'java.lang.Integer', (constant) => call(constant, 'ordinal()')),
  ...[...TEXT_PARSERS].map(([type, parse]) => exact(STRING, type, (text) => parse(show(text)))),
  ...[NUMBER, CHARACTER, 'java.lang.Boolean', 'java.lang.CharSequence', ...TEXT_PARSERS.keys()].map(
    (type) => exact(type, STRING, show),
  ),
];

function characterOf(text: string): Value {
  if (text.length <= 1) return text === '' ? null : charValue(text);
  throw new IllegalArgumentException(
    `Can only convert a [String] with length of 1 to a [Character]; string value '${text}'  has length of ${text.length}`,
  );
}

function strictBoolean(text: string): boolean | null {
  const value = text.trim() === '' ? null : booleanOf(text);
  if (value === undefined) throw new IllegalArgumentException(`Invalid boolean value '${text}'`);
  return value;
}

/** An unknown or general element type may turn out to fit, so it counts as convertible. */
function mayConvert(source: Described, target: Described, service: ConversionService): boolean {
  if (!source || !target) return true;
  return service.canConvert(source, target) || source.type.isAssignableFrom(target.type);
}

function convertPart(part: Value, target: Described, service: ConversionService): Value {
  return target ? service.convert(part, TypeDescriptor.forObject(part), target) : part;
}

/** To an array or a collection, from the elements that `split` finds in the value. */
function toMany(from: string, to: string, split: (value: Value) => Value[]): ConversionRule {
  const fromMany = from === ARRAY || from === COLLECTION;
  return {
    from,
    to,
    matches: (source, target, service) =>
      mayConvert(
        fromMany ? source.getElementTypeDescriptor() : source,
        target.getElementTypeDescriptor(),
        service,
      ),
    convert(value, _, target, service) {
      const element = target.getElementTypeDescriptor();
      const given = split(value);
      const items = given.map((item) => convertPart(item, element, service));
      if (target.type.isInstance(value) && items.every((item, i) => item === given[i]))
        return value;
      if (target.isArray()) return collectionOf(target.type, items);
      return newCollection(target.type, items, element?.type);
    },
  };
}

function toOne(from: string, to: string): ConversionRule {
  return {
    from,
    to,
    matches: (source, target, service) =>
      mayConvert(source.getElementTypeDescriptor(), target, service),
    convert(value, source, target, service) {
      if (source.isAssignableTo(target)) return value;
      const items = elementsOf(value)!;
      if (to === OBJECT) return items.length > 0 ? convertPart(items[0], target, service) : null;
      return items.map((item) => show(convertPart(item, target, service))).join(',');
    },
  };
}

const MAP_TO_MAP: ConversionRule = {
  from: MAP,
  to: MAP,
  matches: (source, target, service) =>
    mayConvert(source.getMapKeyTypeDescriptor(), target.getMapKeyTypeDescriptor(), service) &&
    mayConvert(source.getMapValueTypeDescriptor(), target.getMapValueTypeDescriptor(), service),
  convert(map, _, target, service) {
    const keyType = target.getMapKeyTypeDescriptor();
    const given = entriesOf(map)!;
    const entries = given.map(([key, value]): [Value, Value] => [
      convertPart(key, keyType, service),
      convertPart(value, target.getMapValueTypeDescriptor(), service),
    ]);
    const same = entries.every(([key, value], i) => key === given[i]![0] && value === given[i]![1]);
    return same && target.type.isInstance(map) ? map : newMap(target.type, entries, keyType?.type);
  },
};

const CONTAINERS: ConversionRule[] = [
  MAP_TO_MAP,
  ...[ARRAY, COLLECTION].flatMap((many) => [
    toMany(ARRAY, many, (value) => elementsOf(value)!),
    toMany(COLLECTION, many, (value) => elementsOf(value)!),
    toMany(STRING, many, (text) => commaList(show(text)).map((part) => part.trim())),
    toMany(OBJECT, many, (value) => [value]),
    toOne(many, STRING),
    toOne(many, OBJECT),
  ]),
];

/** A `toTarget()` method, a static `valueOf`, `of` or `from`, or a constructor. */
function conventionFor(source: JClass, target: JClass): ((value: Value) => Value) | undefined {
  const usable = (method: JMethod) =>
    method.isPublic && target.isAssignableFrom(erase(method.returnType));
  if (target.name !== STRING) {
    const own = methodsNamed(source, `to${target.simpleName}`).find(
      (method) => usable(method) && !method.isStatic && method.parameters.length === 0,
    );
    if (own && source.name !== STRING) return (value) => own.invoke(value, []);
    const factory = ['valueOf', 'of', 'from']
      .flatMap((name) => methodsNamed(target, name))
      .find((method) => usable(method) && method.isStatic && method.hasParameterTypes([source]));
    if (factory) return (value) => factory.invoke(null, [value]);
  }
  const constructor = target.declaredConstructors.find(
    (each) => each.isPublic && each.hasParameterTypes([source]),
  );
  return constructor && ((value) => constructor.newInstance([value]));
}

const FALLBACKS: ConversionRule[] = [
  {
    from: OBJECT,
    to: OBJECT,
    matches: (source, target) =>
      source.type !== target.type && conventionFor(source.type, target.type) !== undefined,
    convert: (value, source, target) => conventionFor(source.type, target.type)!(value),
  },
  {
    // Text is a fair form of anything that can be made from text.
    from: OBJECT,
    to: STRING,
    matches: (source, target) =>
      source.type !== target.type && conventionFor(target.type, source.objectType) !== undefined,
    convert: show,
  },
  ...[OBJECT, ARRAY, COLLECTION].map((from): ConversionRule => ({
    from,
    to: OPTIONAL,
    matches: (source, target, service) =>
      source.type === target.type || mayConvert(source, target.generic(OPTIONAL, 0), service),
    convert(value, _, target, service) {
      if (classOf(value).name === OPTIONAL) return value;
      const content = convertPart(value, target.generic(OPTIONAL, 0), service);
      const empty = elementsOf(content)?.length === 0;
      return callStatic(OPTIONAL, 'ofNullable(Object)', empty ? null : content);
    },
  })),
  {
    from: OPTIONAL,
    to: OBJECT,
    matches: (source, target) => !source.isAssignableTo(target),
    convert: (optional, _, target, service) =>
      convertPart(call(optional, 'orElse(Object)', null), target, service),
  },
];

export const DEFAULT_CONVERTERS: readonly ConversionRule[] = [
  ...SCALARS,
  ...CONTAINERS,
  ...FALLBACKS,
];
