import { IllegalArgumentException, NumberFormatException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { type Numeric, numberOf, primitiveNameOf } from '../../values/boxes';
import { stringOf, unsupported } from '../../values/objects';
import { JArray } from '../../values/array';
import { byteArray, type Bytes, required, textOf, unsignedBytes } from '../lang/arguments';

const DIGITS = new Map([
  ['byte', 2],
  ['char', 4],
  ['short', 4],
  ['int', 8],
  ['long', 16],
]);

export class HexFormat {
  static readonly javaName: string = 'java.util.HexFormat';

  constructor(
    readonly delimiter = '',
    readonly prefix = '',
    readonly suffix = '',
    readonly upperCase = false,
  ) {}

  static of(): HexFormat {
    return new HexFormat();
  }

  static ofDelimiter(delimiter: string): HexFormat {
    return new HexFormat(delimiter);
  }

  static isHexDigit(char: number): boolean {
    return /[\da-f]/i.test(String.fromCharCode(char));
  }

  static fromHexDigit(char: number): number {
    const text = String.fromCharCode(char);
    if (HexFormat.isHexDigit(char)) return parseInt(text, 16);
    throw new NumberFormatException(`not a hexadecimal digit: "${text}" = ${char}`);
  }

  static fromHexDigits(text: Value, from?: number, to?: number): number {
    return Number(BigInt.asIntN(32, valueOfDigits(stringOf(text).slice(from, to), 8)));
  }

  static fromHexDigitsToLong(text: Value, from?: number, to?: number): bigint {
    return BigInt.asIntN(64, valueOfDigits(stringOf(text).slice(from, to), 16));
  }

  withDelimiter(delimiter: string): HexFormat {
    return new HexFormat(delimiter, this.prefix, this.suffix, this.upperCase);
  }

  withPrefix(prefix: string): HexFormat {
    return new HexFormat(this.delimiter, prefix, this.suffix, this.upperCase);
  }

  withSuffix(suffix: string): HexFormat {
    return new HexFormat(this.delimiter, this.prefix, suffix, this.upperCase);
  }

  withUpperCase(): HexFormat {
    return new HexFormat(this.delimiter, this.prefix, this.suffix, true);
  }

  withLowerCase(): HexFormat {
    return new HexFormat(this.delimiter, this.prefix, this.suffix, false);
  }

  formatHex(bytes: Bytes, from = 0, to?: number): string {
    if (!(required(bytes) instanceof JArray)) throw unsupported('HexFormat on an Appendable');
    return unsignedBytes(bytes, from, (to ?? bytes.items.length) - from)
      .map((byte) => this.prefix + this.digits(BigInt(byte), 2) + this.suffix)
      .join(this.delimiter);
  }

  toHexDigits(value: Numeric, digits?: number): string {
    const width = DIGITS.get(primitiveNameOf(value) ?? '');
    if (!width) throw unsupported('HexFormat on an Appendable');
    return this.digits(
      typeof value === 'bigint' ? value : BigInt(numberOf(value)),
      digits ?? width,
    );
  }

  parseHex(source: Value, from?: number, to?: number): Bytes {
    const { prefix, suffix, delimiter } = this;
    const text = textOf(required(source)).slice(from, to);
    const stride = prefix.length + 2 + suffix.length + delimiter.length;
    if (text !== '' && (text.length + delimiter.length) % stride !== 0) {
      throw new IllegalArgumentException(
        stride === 2
          ? `string length not even: ${text.length}`
          : 'extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix',
      );
    }
    const bytes: number[] = [];
    let at = 0;
    const skip = (literal: string) => {
      const found = text.slice(at, at + literal.length);
      if (found !== literal)
        throw new IllegalArgumentException(
          `found: "${found}", expected: "${literal}", index: ${at}`,
        );
      at += literal.length;
    };
    while (at < text.length) {
      if (at > 0) skip(delimiter);
      skip(prefix);
      bytes.push(HexFormat.fromHexDigits(text, at, (at += 2)));
      skip(suffix);
    }
    return byteArray(bytes);
  }

  private digits(value: bigint, count: number): string {
    const text = BigInt.asUintN(count * 4, value)
      .toString(16)
      .padStart(count, '0')
      .slice(0, count);
    return this.upperCase ? text.toUpperCase() : text;
  }
}

function valueOfDigits(text: string, most: number): bigint {
  if (text.length > most)
    throw new IllegalArgumentException(`string length greater than ${most}: ${text.length}`);
  const digits = text.split('').map((char) => HexFormat.fromHexDigit(char.charCodeAt(0)));
  return digits.reduce((sum, digit) => sum * 16n + BigInt(digit), 0n);
}
