import { stringHash } from '../../../container/io/hash-order';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { type Adapters, methods, statics } from '../../values/bind';
import { exception, unsupported } from '../../values/objects';
import { byteArray, type Bytes, required, unsignedBytes } from '../lang/arguments';
import { codePointsOf, compareText } from '../lang/strings';

interface Codec {
  toBytes(text: string): number[];
  toText(bytes: readonly number[]): string;
}

const QUESTION_MARK = 63;

function decoder(label: string): Codec['toText'] {
  return (bytes) => new TextDecoder(label, { ignoreBOM: true }).decode(Uint8Array.from(bytes));
}

function singleByte(limit: number): Codec {
  return {
    toBytes: (text) => codePointsOf(text).map((point) => (point < limit ? point : QUESTION_MARK)),
    toText: (bytes) =>
      bytes.map((byte) => String.fromCharCode(byte < limit ? byte : 0xfffd)).join(''),
  };
}

function utf16(order: 'be' | 'le'): Codec {
  const pair = (unit: number) =>
    order === 'be' ? [unit >> 8, unit & 0xff] : [unit & 0xff, unit >> 8];
  return {
    toBytes: (text) => text.split('').flatMap((char) => pair(char.charCodeAt(0))),
    toText: decoder(`utf-16${order}`),
  };
}

const markedUtf16: Codec = {
  toBytes: (text) => utf16('be').toBytes(text && `\ufeff${text}`),
  toText: (bytes) =>
    utf16(bytes[0] === 0xff && bytes[1] === 0xfe ? 'le' : 'be')
      .toText(bytes)
      .replace(/^\ufeff/, ''),
};

/** JavaScript reads these, but writes only their ASCII part. */
function legacy(name: string): Codec {
  return {
    toBytes(text) {
      const points = codePointsOf(text);
      if (points.some((point) => point > 127)) throw unsupported(`encoding text in ${name}`);
      return points;
    },
    toText: decoder(name),
  };
}

export class Charset {
  static readonly javaName: string = 'java.nio.charset.Charset';

  constructor(
    private readonly label: string,
    readonly codec: Codec,
    readonly otherNames: readonly string[] = [],
  ) {}

  static forName(name: string | null, fallback?: Charset): Charset {
    const found = Charset.find(name) ?? fallback;
    if (found !== undefined) return found;
    throw exception('java.nio.charset.UnsupportedCharsetException', name);
  }

  static isSupported(name: string): boolean {
    return Charset.find(name) !== undefined;
  }

  static defaultCharset(): Charset {
    return UTF_8;
  }

  private static find(name: string | null): Charset | undefined {
    if (name === null) throw new IllegalArgumentException('Null charset name');
    if (!/^[a-z\d][\w+:.-]*$/i.test(name))
      throw exception('java.nio.charset.IllegalCharsetNameException', name);
    return CHARSETS.find((each) =>
      [each.label.toLowerCase(), ...each.otherNames].includes(name.toLowerCase()),
    );
  }

  name(): string {
    return this.label;
  }

  displayName(): string {
    return this.label;
  }

  compareTo(other: Charset): number {
    return compareText(this.label.toLowerCase(), other.label.toLowerCase());
  }

  hashCode(): number {
    return stringHash(this.label);
  }

  toString(): string {
    return this.label;
  }
}

export const UTF_8 = new Charset(
  'UTF-8',
  {
    toBytes: (text) => [...new TextEncoder().encode(text.replace(/\p{Cs}/gu, '?'))],
    toText: decoder('utf-8'),
  },
  ['utf8'],
);
export const ISO_8859_1 = new Charset('ISO-8859-1', singleByte(256), [
  'iso8859-1',
  'iso8859_1',
  'iso_8859_1',
  'iso_8859-1',
  '8859_1',
  'latin1',
]);

const STANDARD = [
  UTF_8,
  ISO_8859_1,
  new Charset('US-ASCII', singleByte(128), ['ascii']),
  new Charset('UTF-16', markedUtf16, ['utf16', 'utf_16', 'unicode']),
  new Charset('UTF-16BE', utf16('be')),
  new Charset('UTF-16LE', utf16('le')),
];
const CHARSETS = [
  ...STANDARD,
  ...[
    'GBK',
    'GB2312',
    'GB18030',
    'Big5',
    'Shift_JIS',
    'EUC-JP',
    'EUC-KR',
    'KOI8-R',
    'ISO-8859-2',
    'ISO-8859-15',
  ].map((name) => new Charset(name, legacy(name))),
  ...[1250, 1251, 1252].map(
    (page) => new Charset(`windows-${page}`, legacy(`windows-${page}`), [`cp${page}`]),
  ),
];

/** The codec for an argument that is a Charset, a charset's name, or left out. */
export function codecOf(charset: Value = UTF_8): Codec {
  if (typeof charset !== 'string') return (required(charset) as Charset).codec;
  if (/^[a-z\d][\w+:.-]*$/i.test(charset) && Charset.isSupported(charset))
    return Charset.forName(charset).codec;
  throw exception('java.io.UnsupportedEncodingException', charset);
}

const decodeAll = (bytes: Bytes, charset?: Value) => codecOf(charset).toText(unsignedBytes(bytes));
const decodePart = (bytes: Bytes, offset: number, count: number, charset?: Value) =>
  codecOf(charset).toText(unsignedBytes(bytes, offset, count));
const encode = (text: string, charset?: Value) => byteArray(codecOf(charset).toBytes(text));

export const adapters: Adapters = {
  'java.nio.charset.StandardCharsets': statics(
    Object.fromEntries(
      STANDARD.map((each) => [`#${each.name().replaceAll('-', '_')}`, () => each]),
    ),
  ),
  'java.lang.String': {
    ...statics({
      '<init>(byte[])': decodeAll,
      '<init>(byte[],java.lang.String)': decodeAll,
      '<init>(byte[],java.nio.charset.Charset)': decodeAll,
      '<init>(byte[],int,int)': decodePart,
      '<init>(byte[],int,int,java.lang.String)': decodePart,
      '<init>(byte[],int,int,java.nio.charset.Charset)': decodePart,
    }),
    ...methods<string>({
      'getBytes()': encode,
      'getBytes(java.lang.String)': encode,
      'getBytes(java.nio.charset.Charset)': encode,
    }),
  },
};
