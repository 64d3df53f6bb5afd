import { parseProperties } from '../../../container/io/properties';
import type { Value } from '../../../reflect/members';
import { classNamed, isA } from '../../../reflect/values';
import type { JArray } from '../../values/array';
import { numberOf, type Numeric } from '../../values/boxes';
import { callJava, castFailure, stringOf } from '../../values/objects';
import { pairsIn } from './abstract-map';
import { ConcurrentHashMap } from './concurrent-hash-map';
import type { JCollection, JEnumeration, JMap } from './contracts';
import { named } from './dispatch';
import { nonNull, receiver } from './errors';
import { HashMap } from './hash-map';
import { Hashtable, HASHTABLE_TRAITS } from './hashtable';
import { NodeKeys, type MapTraits } from './node-map';
import { unmodifiable } from './wrappers';

/** As in the JDK, a ConcurrentHashMap holds the entries and so gives them their order. */
export class Properties extends ConcurrentHashMap {
  static override readonly javaName: string = 'java.util.Properties';
  override readonly mapTraits: MapTraits = { ...HASHTABLE_TRAITS, isConcurrent: true };
  defaults: Properties | null;

  constructor(source?: number | Properties | null) {
    super(typeof source === 'number' ? source : 8);
    this.defaults = typeof source === 'object' ? source : null;
  }

  getProperty(key: string, fallback: string | null = null): string | null {
    const value = this.findNode(receiver(key, 'Object.hashCode()', 'key'))?.value;
    return typeof value === 'string' ? value : (this.defaults?.getProperty(key) ?? fallback);
  }

  setProperty(key: string, value: string): Value {
    return this.put(key, value);
  }

  override keySet(): JCollection {
    return named(new NodeKeys(this), this.mapTraits.keySet);
  }

  propertyNames(): JEnumeration {
    return this.withDefaults(new Hashtable(), false).keys();
  }

  stringPropertyNames(): Value {
    return unmodifiable('Set', this.withDefaults(new HashMap(), true).keySet());
  }

  load(source: Value): void {
    for (const { key, value } of parseProperties(textOf(source))) this.put(key, value);
  }

  store(target: Value, comments: string | null): void {
    const isWriter = isA(target, 'java.io.Writer');
    const lines = [
      ...(comments === null ? [] : commentLines(comments)),
      `#${stringOf(newDate())}`,
      ...pairsIn(this).map(
        ([key, value]) =>
          `${escaped(asString(key), true, isWriter)}=${escaped(asString(value), false, isWriter)}`,
      ),
    ];
    const text = `${lines.join('\n')}\n`;
    callJava(target, 'write', isWriter ? text : callJava(text, 'getBytes', 'ISO-8859-1'));
    callJava(target, 'flush');
  }

  save(target: Value, comments: string | null): void {
    this.store(target, comments);
  }

  list(out: Value): void {
    callJava(out, 'println', '-- listing properties --');
    for (const [key, value] of pairsIn(this.withDefaults(new HashMap(), false))) {
      const text = asString(value);
      const shown = text.length > 40 ? `${text.slice(0, 37)}...` : text;
      callJava(out, 'println', `${stringOf(key)}=${shown}`);
    }
  }

  clone(): Properties {
    const copy = new Properties(this.defaults);
    copy.putAll(this);
    return copy;
  }

  private withDefaults<M extends JMap>(map: M, onlyStrings: boolean): M {
    this.defaults?.withDefaults(map, onlyStrings);
    for (const [key, value] of pairsIn(this)) {
      if (onlyStrings && (typeof key !== 'string' || typeof value !== 'string')) continue;
      map.put(asString(key), value);
    }
    return map;
  }
}

function asString(value: Value): string {
  if (typeof value !== 'string') throw castFailure(value, 'java.lang.String');
  return value;
}

function newDate(): Value {
  return classNamed('java.util.Date')
    .declaredConstructors.find((constructor) => constructor.parameters.length === 0)!
    .newInstance([]);
}

/** All of a Reader, or of an InputStream as ISO 8859-1. */
function textOf(source: Value): string {
  nonNull(source, 'inStream parameter is null');
  if (!isA(source, 'java.io.Reader')) {
    const bytes = callJava(source, 'readAllBytes') as JArray<Numeric>;
    return bytes.items.map((byte) => String.fromCharCode(numberOf(byte) & 0xff)).join('');
  }
  let text = '';
  for (let code; (code = callJava(source, 'read') as number) >= 0;) {
    text += String.fromCharCode(code);
  }
  return text;
}

const ESCAPES = new Map(Object.entries({ '\t': 't', '\n': 'n', '\r': 'r', '\f': 'f' }));

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function escaped(text: string, isKey: boolean, keepsUnicode: boolean): string {
  return text.replace(/[^"$-9;<>-[\]-~]/g, (char, index: number) => {
    if (char === ' ') return isKey || index === 0 ? '\\ ' : char;
    if ('\\=:#!'.includes(char) || ESCAPES.has(char)) return `\\${ESCAPES.get(char) ?? char}`;
    return keepsUnicode ? char : unicodeEscape(char);
  });
}

function commentLines(comments: string): string[] {
  return comments
    .replace(/[\u0100-\uffff]/g, unicodeEscape)
    .split(/\r\n|\r|\n/)
    .map((line, index) => (index > 0 && /^[#!]/.test(line) ? line : `#${line}`));
}
