import type { Value } from '../../../reflect/members';
import { JDouble, numberOf, type Numeric } from '../../values/boxes';
import { Optional, OptionalDouble, OptionalInt, OptionalLong, type Maybe } from '../util/optional';

/** What the four kinds of stream differ in. */
export interface Kind {
  /** As in `IntStream` and `applyAsInt`; empty for objects. */
  readonly prefix: '' | 'Int' | 'Long' | 'Double';
  readonly elementType: string;
  /** The methods of the functions and the suppliers that yield this kind. */
  readonly apply: string;
  readonly get: string;
  optional(value: Value): Maybe;
}

export const OBJECT: Kind = {
  prefix: '',
  elementType: 'java.lang.Object',
  apply: 'apply',
  get: 'get',
  optional: (value) => Optional.ofNullable(value),
};

function primitiveKind(prefix: Kind['prefix'], Holder: new (value: Value) => Maybe): Kind {
  return {
    prefix,
    elementType: prefix.toLowerCase(),
    apply: `applyAs${prefix}`,
    get: `getAs${prefix}`,
    optional: (value) => new Holder(value),
  };
}

export const INT = primitiveKind('Int', OptionalInt);
export const LONG = primitiveKind('Long', OptionalLong);
export const DOUBLE = primitiveKind('Double', OptionalDouble);
export const KINDS = [OBJECT, INT, LONG, DOUBLE];

export function kindOfElements(typeName: string): Kind {
  return KINDS.find((kind) => kind.elementType === typeName) ?? OBJECT;
}

export function widened(value: Value, kind: Kind): Value {
  return kind === DOUBLE ? new JDouble(numberOf(value as Numeric)) : BigInt(value as number);
}
