import { decimalText } from '../../../library/plain/scalars';
import { NumberFormatException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { castNumber, JDouble } from '../../values/boxes';
import { arithmeticError, cannotInvoke, cannotRead, refusingNull, textOf } from '../lang/arguments';
import { BigInteger, gcd, squareRoot } from './big-integer';
import {
  type Decimal,
  decimalOf,
  digitsOf,
  divideRounding,
  exactDecimal,
  exponentOf,
  magnitude,
  plainText,
  type Rounding,
  signOf,
  stripZeros,
  tenTo,
  withPlaces,
  withPrecision,
} from './decimal';
import { MathContext, roundingOf } from './math-context';

export class BigDecimal implements Decimal {
  static readonly javaName: string = 'java.math.BigDecimal';
  static readonly ZERO = new BigDecimal(0n, 0);
  static readonly ONE = new BigDecimal(1n, 0);
  static readonly TWO = new BigDecimal(2n, 0);
  static readonly TEN = new BigDecimal(10n, 0);

  constructor(
    readonly unscaled: bigint,
    readonly places: number,
  ) {}

  equals(other: Value): boolean {
    return (
      other instanceof BigDecimal &&
      other.unscaled === this.unscaled &&
      other.places === this.places
    );
  }

  hashCode(): number {
    return (Math.imul(new BigInteger(this.unscaled).hashCode(), 31) + this.places) | 0;
  }

  toString(): string {
    return scientificText(this, 1);
  }
}

/** The exponent, if one is needed, is a multiple of `step`. */
function scientificText(value: Decimal, step: number): string {
  const first = exponentOf(value);
  if (value.places >= 0 && first >= -6) return plainText(value);
  const exponent = Math.floor(first / step) * step;
  const mantissa = plainText({ unscaled: value.unscaled, places: value.places + exponent });
  return exponent === 0 ? mantissa : `${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
}

export function bigDecimal(value: Decimal, context = MathContext.UNLIMITED): BigDecimal {
  const { unscaled, places } = withPrecision(value, context.precision, context.rounding);
  return new BigDecimal(unscaled, places);
}

export function parseDecimal(text: string): Decimal {
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return decimalOf(text);
  const mantissa = text.replace(/^[+-]/, '').split(/e/i)[0]!;
  const stray = /[^\d.]|(?<=\..*)\./s.exec(mantissa)?.[0];
  if (stray === '.')
    throw new NumberFormatException('Character array contains more than one decimal point.');
  if (stray !== undefined) {
    throw new NumberFormatException(
      `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  }
  if (text === '' || /e[+-]?$/i.test(text)) throw new NumberFormatException();
  throw new NumberFormatException(/\d/.test(mantissa) ? 'Not a digit.' : 'No digits found.');
}

function construct(source: Value, ...rest: (number | MathContext)[]): BigDecimal {
  const context = rest.find((each) => each instanceof MathContext);
  const [first, second] = rest.filter((each) => typeof each === 'number');
  if (source instanceof BigInteger)
    return bigDecimal({ unscaled: source.whole, places: first ?? 0 }, context);
  if (source instanceof JDouble) {
    if (!Number.isFinite(source.value)) throw new NumberFormatException('Infinite or NaN');
    return bigDecimal(exactDecimal(source.value), context);
  }
  const text = textOf(source);
  return bigDecimal(
    parseDecimal(
      source instanceof JArray && first !== undefined ? text.slice(first, first + second!) : text,
    ),
    context,
  );
}

const negated = ({ unscaled, places }: Decimal): Decimal => ({ unscaled: -unscaled, places });
const product = (a: Decimal, b: Decimal): Decimal => ({
  unscaled: a.unscaled * b.unscaled,
  places: a.places + b.places,
});
const compare = (a: Decimal, b: Decimal) => signOf(sum(a, negated(b)).unscaled);
const wholeOf = (value: Decimal, mode: Rounding = 'DOWN') => withPlaces(value, 0, mode).unscaled;
const atLeastPlaces = (value: Decimal, places: number) =>
  withPlaces(value, Math.max(places, value.places));
const moved = ({ unscaled, places }: Decimal, right: number): Decimal => ({
  unscaled,
  places: places - right,
});

function sum(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a.places, b.places);
  return { unscaled: withPlaces(a, places).unscaled + withPlaces(b, places).unscaled, places };
}

function quotient(a: Decimal, b: Decimal, places: number, mode: Rounding): Decimal {
  if (b.unscaled === 0n) throw arithmeticError('/ by zero');
  const shift = places - a.places + b.places;
  const unscaled = divideRounding(
    a.unscaled * tenTo(Math.max(0, shift)),
    b.unscaled * tenTo(Math.max(0, -shift)),
    mode,
  );
  return { unscaled, places };
}

function checkDivisor(a: Decimal, b: Decimal): void {
  if (b.unscaled === 0n)
    throw arithmeticError(a.unscaled === 0n ? 'Division undefined' : 'Division by zero');
}

function divide(a: Decimal, b: Decimal, { precision, rounding } = MathContext.UNLIMITED): Decimal {
  checkDivisor(a, b);
  const preferred = a.places - b.places;
  if (precision > 0) {
    const size = (value: Decimal) => ({
      unscaled: magnitude(value.unscaled),
      places: digitsOf(value).length,
    });
    const first = exponentOf(a) - exponentOf(b) - (compare(size(a), size(b)) < 0 ? 1 : 0);
    return stripZeros(
      withPrecision(quotient(a, b, precision - 1 - first, rounding), precision, rounding),
      preferred,
    );
  }
  // An exact quotient needs no more further places than the divisor has bits.
  const reduced = magnitude(b.unscaled) / gcd(a.unscaled, b.unscaled);
  const extra = reduced.toString(2).length;
  if (tenTo(extra) % reduced !== 0n) {
    throw arithmeticError(
      'Non-terminating decimal expansion; no exact representable decimal result.',
    );
  }
  return stripZeros(quotient(a, b, preferred + extra, 'DOWN'), preferred);
}

function integralQuotient(a: Decimal, b: Decimal): Decimal {
  checkDivisor(a, b);
  const preferred = a.places - b.places;
  return stripZeros(atLeastPlaces(quotient(a, b, 0, 'DOWN'), preferred), preferred);
}

const remainder = (a: Decimal, b: Decimal) => sum(a, negated(product(integralQuotient(a, b), b)));

function pow(base: BigDecimal, exponent: number, context = MathContext.UNLIMITED): BigDecimal {
  if (exponent < 0 && context.precision === 0) throw arithmeticError('Invalid operation');
  const count = Math.abs(exponent);
  const power = { unscaled: base.unscaled ** BigInt(count), places: base.places * count };
  return bigDecimal(exponent < 0 ? divide(BigDecimal.ONE, power, context) : power, context);
}

function sqrt(value: BigDecimal, context: MathContext): BigDecimal {
  if (value.unscaled < 0n) throw arithmeticError('Attempted square root of negative BigDecimal');
  const places = Math.ceil(value.places / 2) + context.precision + 1;
  const square = withPlaces(value, 2 * places).unscaled;
  const root = squareRoot(square);
  const isExact = root * root === square;
  if (!isExact && context.precision === 0) throw arithmeticError('Computed square root not exact.');
  // A last digit of 1 stands for all that follows, so that rounding sees it.
  const close = { unscaled: root * 10n + (isExact ? 0n : 1n), places: places + 1 };
  return bigDecimal(stripZeros(bigDecimal(close, context), Math.trunc(value.places / 2)));
}

const conversions = Object.entries({ byte: 8, short: 16, int: 32, long: 64 }).flatMap(
  ([type, bits]) => {
    const narrow = (self: BigDecimal) => castNumber(BigInt.asIntN(64, wholeOf(self)), type);
    const exact = (self: BigDecimal) => {
      const whole = wholeOf(self, 'UNNECESSARY');
      if (BigInt.asIntN(bits, whole) === whole) return narrow(self);
      throw arithmeticError('Overflow');
    };
    return [
      [`${type}Value`, narrow],
      [`${type}ValueExact`, exact],
    ] as const;
  },
);

const binary =
  (body: (a: Decimal, b: Decimal) => Decimal) =>
  (a: BigDecimal, b: BigDecimal, context?: MathContext) =>
    bigDecimal(body(a, b), context);
const unary = (body: (a: Decimal) => Decimal) => (a: BigDecimal, context?: MathContext) =>
  bigDecimal(body(a), context);

const NULL_ARGUMENTS = {
  '<init>': cannotInvoke('String.toCharArray', 'val'),
  add: cannotRead('intCompact', 'augend'),
  subtract: cannotRead('intCompact', 'subtrahend'),
  multiply: cannotRead('scale', 'multiplicand'),
  compareTo: cannotRead('scale', 'val'),
};

export const adapters: Adapters = {
  'java.math.BigDecimal': refusingNull(
    {
      ...statics({
        '<init>': construct,
        valueOf: (value: bigint, places: number = 0) => new BigDecimal(value, places),
        'valueOf(double)': ({ value }: JDouble) => construct(decimalText(value)),
      }),
      ...methods<BigDecimal>({
        ...Object.fromEntries(conversions),
        add: binary(sum),
        subtract: binary((a, b) => sum(a, negated(b))),
        multiply: binary(product),
        divide(a, b: BigDecimal, how?: Value, mode?: Value) {
          if (how === undefined || how instanceof MathContext) return bigDecimal(divide(a, b, how));
          return bigDecimal(
            quotient(
              a,
              b,
              mode === undefined ? a.places : (how as number),
              roundingOf(mode ?? how),
            ),
          );
        },
        divideToIntegralValue: binary(integralQuotient),
        remainder: binary(remainder),
        divideAndRemainder: (a, b: BigDecimal) => [
          bigDecimal(integralQuotient(a, b)),
          bigDecimal(remainder(a, b)),
        ],
        pow,
        sqrt,
        negate: unary(negated),
        abs: unary((a) => (a.unscaled < 0n ? negated(a) : a)),
        plus: unary((a) => a),
        round: unary((a) => a),
        stripTrailingZeros: unary(stripZeros),
        ulp: ({ places }) => new BigDecimal(1n, places),
        setScale: (a, places: number, mode: Value = 'UNNECESSARY') =>
          bigDecimal(withPlaces(a, places, roundingOf(mode))),
        movePointLeft: (a, count: number) => bigDecimal(atLeastPlaces(moved(a, -count), 0)),
        movePointRight: (a, count: number) => bigDecimal(atLeastPlaces(moved(a, count), 0)),
        scaleByPowerOfTen: (a, count: number) => bigDecimal(moved(a, count)),
        compareTo: compare,
        max: (a, b: BigDecimal) => (compare(a, b) >= 0 ? a : b),
        min: (a, b: BigDecimal) => (compare(a, b) <= 0 ? a : b),
        signum: ({ unscaled }) => signOf(unscaled),
        scale: ({ places }) => places,
        precision: (a) => digitsOf(a).length,
        unscaledValue: ({ unscaled }) => new BigInteger(unscaled),
        toBigInteger: (a) => new BigInteger(wholeOf(a)),
        toBigIntegerExact: (a) => new BigInteger(wholeOf(a, 'UNNECESSARY')),
        doubleValue: (a) => Number(a.toString()),
        floatValue: (a) => Number(a.toString()),
        toPlainString: plainText,
        toEngineeringString: (a) => scientificText(a, 3),
      }),
    },
    NULL_ARGUMENTS,
  ),
};
