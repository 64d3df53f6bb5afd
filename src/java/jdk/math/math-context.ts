import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classNamed } from '../../../reflect/values';
import { type Adapters, statics } from '../../values/bind';
import { hashOf, stringOf } from '../../values/objects';
import { required } from '../lang/arguments';
import { type Rounding, ROUNDINGS } from './decimal';

/** Takes a RoundingMode, or one of BigDecimal's `ROUND_` numbers. */
export function roundingOf(mode: Value): Rounding {
  const found = typeof mode === 'number' ? ROUNDINGS[mode] : (stringOf(required(mode)) as Rounding);
  if (!found) throw new IllegalArgumentException('Invalid rounding mode');
  return found;
}

export function roundingMode(rounding: Rounding): Value {
  return classNamed('java.math.RoundingMode').enumConstants![ROUNDINGS.indexOf(rounding)];
}

export class MathContext {
  static readonly javaName: string = 'java.math.MathContext';
  static readonly UNLIMITED = new MathContext(0);
  static readonly DECIMAL32 = new MathContext(7, 'HALF_EVEN');
  static readonly DECIMAL64 = new MathContext(16, 'HALF_EVEN');
  static readonly DECIMAL128 = new MathContext(34, 'HALF_EVEN');

  constructor(
    readonly precision: number,
    readonly rounding: Rounding = 'HALF_UP',
  ) {
    if (precision < 0) throw new IllegalArgumentException('Digits < 0');
  }

  getRoundingMode(): Value {
    return roundingMode(this.rounding);
  }

  equals(other: Value): boolean {
    return other instanceof MathContext && other.toString() === this.toString();
  }

  hashCode(): number {
    return hashOf(this.toString());
  }

  toString(): string {
    return `precision=${this.precision} roundingMode=${this.rounding}`;
  }
}

export const adapters: Adapters = {
  'java.math.RoundingMode': statics({
    'valueOf(int)': (mode: number) => roundingMode(roundingOf(mode)),
  }),
  'java.math.MathContext': statics({
    '<init>(int,java.math.RoundingMode)': (precision: number, mode: Value) =>
      new MathContext(precision, roundingOf(mode)),
    '<init>(java.lang.String)'(text: string) {
      const [, precision, name] = /^precision=(-?\d+) roundingMode=(\w+)$/.exec(text) ?? [];
      const rounding = ROUNDINGS.find((each) => each === name);
      if (!rounding) throw new IllegalArgumentException('bad string format');
      return new MathContext(Number(precision), rounding);
    },
  }),
};
