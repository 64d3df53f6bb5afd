import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classNamed } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { statics, type Adapters } from '../../values/bind';
import { defaultValue } from '../../values/boxes';
import { exception, unsupported } from '../../values/objects';
import { fitted, PRIMITIVE_ACCESSORS, required } from './arguments';

const MAX_LENGTH = 50_000_000;

function arrayOf(value: Value, index?: number): JArray {
  if (!(required(value) instanceof JArray))
    throw new IllegalArgumentException('Argument is not an array');
  const array = value as JArray;
  if (index !== undefined && (index < 0 || index >= array.items.length))
    throw exception('java.lang.ArrayIndexOutOfBoundsException');
  return array;
}

function newArray(element: JClass, lengths: readonly number[]): JArray {
  const negative = lengths.find((length) => length < 0);
  if (negative !== undefined)
    throw exception('java.lang.NegativeArraySizeException', String(negative));
  if (required(element).name === 'void' || lengths.length === 0)
    throw new IllegalArgumentException();
  if (lengths.reduce((a, b) => a * b) > MAX_LENGTH) throw unsupported('arrays this large');
  const [length, ...rest] = lengths;
  const item = () => (rest.length > 0 ? newArray(element, rest) : defaultValue(element));
  const component = rest.reduce((type) => type.arrayType, element);
  return new JArray(component, Array.from({ length: length! }, item));
}

function set(target: Value, index: number, value: Value): void {
  const { componentType, items } = arrayOf(target, index);
  const fitting = fitted(value, componentType);
  if (fitting === undefined) {
    const what = componentType.isPrimitive ? 'argument' : 'array element';
    throw new IllegalArgumentException(value == null ? null : `${what} type mismatch`);
  }
  items[index] = fitting;
}

function getAs(name: string, target: Value, index: number): Value {
  if (!arrayOf(target).componentType.isPrimitive)
    throw new IllegalArgumentException('Argument is not an array of primitive type');
  const value = fitted(arrayOf(target, index).items[index], classNamed(name));
  if (value === undefined) throw new IllegalArgumentException('argument type mismatch');
  return value;
}

export const adapters: Adapters = {
  'java.lang.reflect.Array': statics({
    ...Object.fromEntries(
      PRIMITIVE_ACCESSORS.flatMap<[string, (...args: never[]) => Value]>(({ name, suffix }) => [
        [`get${suffix}`, (target: Value, index: number) => getAs(name, target, index)],
        [`set${suffix}`, set],
      ]),
    ),
    newInstance: (type: JClass, size: number | JArray<number>) =>
      newArray(type, typeof size === 'number' ? [size] : size.items),
    getLength: (target: Value) => arrayOf(target).items.length,
    get: (target: Value, index: number) => arrayOf(target, index).items[index],
    set,
  }),
};
