import type { JClass } from '../../reflect/class';
import { NullPointerException, NumberFormatException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { primitive, type PrimitiveName } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { classNamed, elementsOf, mapOf } from '../../reflect/values';
import type { Adapter, AdapterTable } from '../binding/bindings';
import { callUnseen } from '../opaque/calls';
import { Opaque } from '../opaque/opaque';
import { hostScalar, scalarOf } from './scalars';

const DECIMAL = /^[+-]?(NaN|Infinity|(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?[fd]?)$/i;
const BITS = new Map([
  ['byte', 8],
  ['short', 16],
  ['int', 32],
  ['long', 64],
]);

const show: Adapter = (target) => runtime().show(target);
const joined: Adapter = (_, [chars]) =>
  (elementsOf(chars) ?? []).map((each) => runtime().show(each)).join('');

function parse(text: string | null, name: PrimitiveName): unknown {
  if (name === 'boolean') return text?.toLowerCase() === 'true';
  const bits = BITS.get(name);
  const invalid = () => new NumberFormatException(`For input string: "${text}"`);
  if (bits === undefined) {
    if (text === null) throw new NullPointerException();
    if (text.trim() === '') throw new NumberFormatException('empty String');
    if (!DECIMAL.test(text.trim())) throw invalid();
    return Number.parseFloat(text);
  }
  if (text === null) throw new NumberFormatException('Cannot parse null string');
  if (!/^[+-]?\d+$/.test(text)) throw invalid();
  const value = BigInt(text);
  if (BigInt.asIntN(Math.max(bits, 32), value) !== value) throw invalid();
  if (BigInt.asIntN(bits, value) === value) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:10`);
}

function wrapper(name: PrimitiveName): AdapterTable {
  const type = primitive(name);
  const from: Adapter = (_, [given]) => {
    if (given instanceof Opaque) return Opaque.of(type);
    const isText = typeof given === 'string' || given === null;
    return scalarOf(isText ? parse(given, name) : hostScalar(given, type), type);
  };
  return {
    '<init>': from,
    [`valueOf(${name})`]: from,
    'valueOf(java.lang.String)': from,
    [`parse${name[0]!.toUpperCase()}${name.slice(1)}(java.lang.String)`]: from,
    [`${name}Value`]: (target) => target,
    'toString()': show,
  };
}

/** A method of String. Its result is unknown if an argument is. */
function onText(body: (text: string, ...args: string[]) => Value): Adapter {
  return (target, args, member) => {
    if (args.includes(null)) throw new NullPointerException();
    if (args.some((arg) => arg instanceof Opaque)) return callUnseen(member as JMethod);
    return body(target as string, ...args.map((arg) => runtime().show(arg)));
  };
}

/** What a configuration commonly asks of `java.lang`. Any other call gives an opaque value. */
export const LANG_ADAPTERS: Record<string, AdapterTable> = {
  'java.lang.Boolean': { ...wrapper('boolean'), '#TRUE': () => true, '#FALSE': () => false },
  'java.lang.Byte': wrapper('byte'),
  'java.lang.Character': wrapper('char'),
  'java.lang.Double': wrapper('double'),
  'java.lang.Float': wrapper('float'),
  'java.lang.Integer': wrapper('int'),
  'java.lang.Long': wrapper('long'),
  'java.lang.Short': wrapper('short'),
  'java.lang.String': {
    '<init>()': () => '',
    '<init>(java.lang.String)': (_, [text]) => text,
    '<init>(char[])': joined,
    'valueOf(char[])': joined,
    ...Object.fromEntries(
      ['java.lang.Object', 'boolean', 'char', 'int', 'long', 'float', 'double'].map(
        (type): [string, Adapter] => [`valueOf(${type})`, (_, [value]) => runtime().show(value)],
      ),
    ),
    toString: show,
    length: onText((text) => text.length),
    isEmpty: onText((text) => text === ''),
    concat: onText((text, more) => text + more),
    contains: onText((text, part) => text.includes(part)),
    replace: onText((text, from, to) => text.replaceAll(from, () => to)),
    'toUpperCase()': onText((text) => text.toUpperCase()),
    'toLowerCase()': onText((text) => text.toLowerCase()),
    trim: onText((text) => text.trim()),
  },
  'java.lang.Class': {
    'forName(java.lang.String)': (_, [name]) => classNamed(runtime().show(name)),
    getName: (target) => (target as JClass).name,
  },
  'java.lang.System': {
    getProperty: (_, [key, fallback]) => runtime().systemProperties.get(key as string) ?? fallback,
    getProperties: () => mapOf('java.util.Properties', runtime().systemProperties),
    setProperty: (_, [key, value]) => {
      const previous = runtime().systemProperties.get(key as string);
      runtime().systemProperties.set(key as string, runtime().show(value));
      return previous;
    },
    lineSeparator: () => '\n',
  },
};
