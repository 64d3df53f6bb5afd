import * as joda from '@js-joda/core';
import { EnumValue } from '../../../library/binding/fields';
import type { Adapter, AdapterTable } from '../../../library/binding/bindings';
import { programResult } from '../../../library/binding/host';
import { findField } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { classNamed, classOf } from '../../../reflect/values';
import { unsupported } from '../../values/objects';
import { translating } from './errors';

// A java.time value is js-joda's own object, and a Java method runs js-joda's method of that name.
// Enums are the exception: the program holds ordinary constants, which are swapped at the border.

type Code = (...args: never[]) => unknown;
type Members = Record<string, unknown>;

const library = joda as unknown as Record<string, Members & { prototype: Members }>;
const ENUMS = [
  'java.time.DayOfWeek',
  'java.time.Month',
  'java.time.temporal.ChronoField',
  'java.time.temporal.ChronoUnit',
];
/** What Java's own `Enum` answers. */
const OF_ENUM = new Set(['ordinal', 'compareTo', 'equals', 'hashCode', 'values', 'valueOf']);

const jodaClass = (javaName: string) => library[javaName.slice(javaName.lastIndexOf('.') + 1)]!;

const constants = new Map<unknown, [type: string, name: string]>();
for (const type of ENUMS) {
  for (const [name, value] of Object.entries(jodaClass(type))) constants.set(value, [type, name]);
}

export function toJoda(value: Value): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof EnumValue) {
    const { name } = classOf(value);
    return ENUMS.includes(name) ? jodaClass(name)[value.name()] : value;
  }
  return value;
}

export function fromJoda(value: unknown): Value {
  if (Array.isArray(value)) return value.map(fromJoda);
  // Java has no negative zero among its integers.
  if (typeof value === 'number') return value + 0;
  const constant = constants.get(value);
  return constant ? findField(classNamed(constant[0]), constant[1])!.get(null) : value;
}

function namesIn(holder: object | null): string[] {
  if (!holder || holder === Object.prototype || holder === Function.prototype) return [];
  const own = Object.getOwnPropertyNames(holder).filter(
    (name) => !/^_|^(constructor|prototype|name)$/.test(name),
  );
  return [...own, ...namesIn(Object.getPrototypeOf(holder) as object | null)];
}

function adapter(call: (self: unknown, args: unknown[], method: JMethod) => unknown): Adapter {
  return (self, args, member) => {
    const method = member as JMethod;
    const result = translating(() => call(toJoda(self), args.map(toJoda), method));
    return programResult(method, fromJoda(result));
  };
}

/**
 * The adapters of a class that js-joda has. `additions` work on js-joda's values and replace its
 * methods; an instance method among them gets its object first.
 */
export function bridged(javaName: string, additions: Record<string, Code> = {}): AdapterTable {
  const type = jodaClass(javaName);
  const isEnum = ENUMS.includes(javaName);
  if (!isEnum) Object.assign(type, { javaName });
  const table: Record<string, Adapter> = {};
  for (const name of [...namesIn(type), ...namesIn(type.prototype)]) {
    if (/^[A-Z_]+$/.test(name)) table[`#${name}`] = () => fromJoda(type[name]);
    const run = adapter((self, args, method) => {
      const holder = (method.isStatic ? type : self) as Members;
      const code = holder[name];
      if (typeof code !== 'function') throw unsupported(`${javaName}.${method.name}`);
      return (code as (...all: unknown[]) => unknown).apply(holder, args);
    });
    if (isEnum && OF_ENUM.has(name)) continue;
    table[name] = run;
    // js-joda drops the `get` of Java's getters.
    table[`get${name[0]!.toUpperCase()}${name.slice(1)}`] ??= run;
  }
  for (const [name, code] of Object.entries(additions)) {
    table[name] = name.startsWith('#')
      ? () => fromJoda(code())
      : adapter((self, args, { isStatic }) =>
          code(...((isStatic ? args : [self, ...args]) as never[])),
        );
  }
  if (!isEnum) return table;
  return Object.fromEntries(Object.entries(table).filter(([key]) => !key.startsWith('#')));
}
