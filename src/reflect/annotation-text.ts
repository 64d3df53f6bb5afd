import type { Annotation, AnnotationValue, EnumConstant } from './annotation';
import { JClass } from './class';
import { findField } from './lookup';
import { runtime } from './runtime';
import { stringHash } from './string-hash';
import { erase } from './types';

const ESCAPES = new Map(Object.entries({ '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't' }));

/** `Annotation.toString()`, as JDK 17 has it. */
export function annotationText(annotation: Annotation): string {
  const names = attributeOrder(annotation);
  const parts = names.map((name) => {
    const method = annotation.type.declaredMethods.find((each) => each.name === name);
    const text = valueText(annotation.get(name)!, method && erase(method.returnType));
    return names.length === 1 && name === 'value' ? text : `${name}=${text}`;
  });
  return `@${annotation.type.name}(${parts.join(', ')})`;
}

/** The attributes with defaults, in the order of the HashMap that holds them, then the others. */
function attributeOrder({ type, declared }: Annotation): string[] {
  const defaults = type.declaredMethods
    .filter((method) => method.defaultValue !== undefined)
    .map((method) => method.name);
  let size = 1;
  while (defaults.length > Math.floor(size * 0.75)) size *= 2;
  const slot = (name: string) => (stringHash(name) ^ (stringHash(name) >>> 16)) & (size - 1);
  return [...new Set([...defaults.sort((a, b) => slot(a) - slot(b)), ...declared.keys()])];
}

function valueText(value: AnnotationValue, type: JClass | null | undefined): string {
  if (Array.isArray(value)) {
    const items = value as readonly AnnotationValue[];
    return `{${items.map((item) => valueText(item, type?.componentType)).join(', ')}}`;
  }
  if (typeof value === 'string')
    return type?.name === 'char' ? `'${escaped(value, /['\\]/)}'` : `"${escaped(value, /["'\\]/)}"`;
  if (typeof value === 'number' || typeof value === 'bigint') return numberText(value, type);
  if (typeof value === 'boolean') return String(value);
  if (value instanceof JClass) return `${value.typeName}.class`;
  if ('declared' in value) return annotationText(value);
  const { type: owner, name } = value as EnumConstant;
  // Only the program's own enums override `toString`.
  const field = owner.at && findField(owner, name);
  return field ? runtime().show(field.get(null)) : name;
}

function numberText(value: number | bigint, type: JClass | null | undefined): string {
  if (type?.name === 'long' || typeof value === 'bigint') return `${value}L`;
  if (type?.name === 'byte') return `(byte)0x${(value & 0xff).toString(16).padStart(2, '0')}`;
  if (type?.name !== 'double' && type?.name !== 'float') return String(value);
  const suffix = type.name === 'float' ? 'f' : '';
  if (Number.isFinite(value)) return runtime().show(runtime().fromHost(value, type)) + suffix;
  return `${Number.isNaN(value) ? 0 : Math.sign(value)}.0${suffix}/0.0${suffix}`;
}

function escaped(text: string, quoted: RegExp): string {
  return text.replace(/[^ -~]|["'\\]/g, (char) => {
    if (char >= ' ' && char <= '~') return quoted.test(char) ? `\\${char}` : char;
    return `\\${ESCAPES.get(char) ?? `u${char.charCodeAt(0).toString(16).padStart(4, '0')}`}`;
  });
}
