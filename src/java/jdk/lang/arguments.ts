import type { AdapterTable } from '../../../library/binding/bindings';
import { IndexOutOfBoundsException, NullPointerException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { Throwable } from '../../../reflect/throwable';
import { JArray } from '../../values/array';
import { JByte, JChar } from '../../values/boxes';
import { exception, stringOf } from '../../values/objects';

export type Chars = JArray<JChar>;
export type Bytes = JArray<JByte>;

export function required<T>(value: T | null | undefined, message: string | null = null): T {
  if (value == null) throw new NullPointerException(message);
  return value;
}

/** The JVM's words for the first use that the JDK's own code makes of a null, by the variable's name. */
export const cannotInvoke = (method: string, variable: string): string =>
  `Cannot invoke "${method}()" because "${variable}" is null`;
export const cannotRead = (field: string, variable: string): string =>
  `Cannot read field "${field}" because "${variable}" is null`;

/** The same adapters, but a null argument is a NullPointerException, with the message for its key. */
export function refusingNull(
  table: AdapterTable,
  messages: Readonly<Record<string, string>> = {},
): AdapterTable {
  return Object.fromEntries(
    Object.entries(table).map(([key, adapter]): [string, typeof adapter] => [
      key,
      (self, args, member) => {
        if (args.includes(null))
          throw new NullPointerException(Object.hasOwn(messages, key) ? messages[key] : null);
        return adapter(self, args, member);
      },
    ]),
  );
}

/** The text of a `char[]`; for anything else, `String.valueOf`. */
export function textOf(value: Value): string {
  if (!(value instanceof JArray) || value.componentType.name !== 'char') return stringOf(value);
  return (value as Chars).items.map((char) => char.text).join('');
}

export function charArray(text: string): Chars {
  return JArray.of(
    'char',
    text.split('').map((char) => new JChar(char)),
  );
}

export function byteArray(bytes: ArrayLike<number>): Bytes {
  return JArray.of(
    'byte',
    Array.from(bytes, (byte) => new JByte(byte)),
  );
}

/** A part of a `byte[]`, as numbers from 0 to 255. */
export function unsignedBytes(array: Bytes, offset = 0, count?: number): number[] {
  const { items } = required(array);
  checkSize(offset, count ?? items.length, items.length);
  return items.slice(offset, offset + (count ?? items.length)).map((byte) => byte.value & 0xff);
}

export function checkSize(offset: number, count: number, length: number): void {
  if (offset >= 0 && count >= 0 && offset + count <= length) return;
  throw new IndexOutOfBoundsException(
    `Range [${offset}, ${offset} + ${count}) out of bounds for length ${length}`,
  );
}

export function badStringIndex(message: string): Throwable {
  return exception('java.lang.StringIndexOutOfBoundsException', message);
}

export function arithmeticError(message: string): Throwable {
  return exception('java.lang.ArithmeticException', message);
}
