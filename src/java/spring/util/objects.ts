import { concise } from '../../../container/convert/errors';
import { convertNumber, parseNumber } from '../../../container/convert/numbers';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classNamed, classOf, identityHex, identityString, isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, statics } from '../../values/bind';
import { JChar } from '../../values/boxes';
import { callJava, equal, hashOf, stringOf } from '../../values/objects';
import { UTIL } from '../tables';

const HAVE_IS_EMPTY = ['util.Optional', 'util.Collection', 'util.Map'].map(
  (name) => `java.${name}`,
);

export function isEmpty(value: Value): boolean {
  if (value == null) return true;
  if (value instanceof JArray) return value.items.length === 0;
  if (isA(value, 'java.lang.CharSequence')) return stringOf(value) === '';
  return HAVE_IS_EMPTY.some((name) => isA(value, name)) && callJava(value, 'isEmpty') === true;
}

function nullSafeEquals(a: Value, b: Value): boolean {
  if (!(a instanceof JArray && b instanceof JArray)) return equal(a, b);
  return a.items.length === b.items.length && a.items.every((item, i) => equal(item, b.items[i]));
}

function nullSafeHashCode(value: Value): number {
  if (!(value instanceof JArray)) return hashOf(value);
  const items = value.items as Value[];
  return items.reduce<number>(
    (hash, item) => (Math.imul(31, hash) + nullSafeHashCode(item)) | 0,
    1,
  );
}

function nullSafeToString(value: Value): string {
  if (!(value instanceof JArray)) return stringOf(value);
  const isText = value.componentType.name === 'char';
  const show = (item: Value) =>
    isText && item instanceof JChar ? `'${item.text}'` : stringOf(item);
  return `{${value.items.map(show).join(', ')}}`;
}

function isChecked(thrown: Value): boolean {
  return !isA(thrown, 'java.lang.RuntimeException') && !isA(thrown, 'java.lang.Error');
}

function constantNamed(constants: JArray, name: string, caseSensitive = false): Value {
  const fold = (text: string) => (caseSensitive ? text : text.toLowerCase());
  return constants.items.find((constant) => fold(stringOf(constant)) === fold(name));
}

export const adapters: Adapters = {
  [`${UTIL}ObjectUtils`]: statics({
    isCheckedException: isChecked,
    isCompatibleWithThrowsClause: (thrown: Value, declared: JArray<JClass> | null) =>
      !isChecked(thrown) || (declared?.items.some((type) => type.isInstance(thrown)) ?? false),
    isArray: (value: Value) => value instanceof JArray,
    isEmpty,
    unwrapOptional: (value: Value) =>
      isA(value, 'java.util.Optional') ? callJava(value, 'orElse', null) : value,
    containsElement: (array: JArray | null, wanted: Value) =>
      array?.items.some((item) => nullSafeEquals(item, wanted)) ?? false,
    containsConstant: (...args: [JArray, string, boolean?]) => constantNamed(...args) !== undefined,
    caseInsensitiveValueOf: (constants: JArray, name: string) => {
      const found = constantNamed(constants, name);
      if (found) return found;
      throw new IllegalArgumentException(
        `Constant [${name}] does not exist in enum type ${constants.componentType.name}`,
      );
    },
    addObjectToArray: (array: JArray | null, item: Value, at = array?.items.length ?? 0) =>
      new JArray(
        array?.componentType ?? (item == null ? classNamed('java.lang.Object') : classOf(item)),
        (array?.items ?? []).toSpliced(at, 0, item),
      ),
    toObjectArray: (source: Value) => {
      if (source == null) return [];
      if (source instanceof JArray) return source.componentType.isPrimitive ? source.items : source;
      throw new IllegalArgumentException(`Source is not an array: ${stringOf(source)}`);
    },
    nullSafeEquals,
    nullSafeHash: nullSafeHashCode,
    nullSafeHashCode,
    identityToString: (value: object | null) => (value === null ? '' : identityString(value)),
    getIdentityHexString: identityHex,
    getDisplayString: (value: Value) => (value == null ? '' : nullSafeToString(value)),
    nullSafeClassName: (value: Value) => (value == null ? 'null' : classOf(value).name),
    nullSafeToString,
    nullSafeConciseToString: concise,
  }),
  [`${UTIL}NumberUtils`]: statics({
    convertNumberToTargetClass: convertNumber,
    'parseNumber(java.lang.String,java.lang.Class)': parseNumber,
  }),
};
