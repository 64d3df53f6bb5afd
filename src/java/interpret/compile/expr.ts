import type { Value } from '../../../reflect/members';
import type { JType } from '../../../reflect/types';
import { EngineLimit } from '../../../trace/limit';
import type { SourcePosition } from '../../../trace/position';
import type { Frame, Run } from '../frame';
import type { FunctionShape } from '../types/overloads';

export interface Variable {
  readonly name: string;
  readonly slot: number;
  readonly type: JType;
  readonly isGeneric?: boolean | undefined;
  readonly constant?: Value;
}

/** A compiled expression, with what is known of it. */
export interface Expr {
  readonly type: JType;
  readonly run: Run;
  /** Undefined unless it is a compile-time constant. */
  readonly constant?: Value;
  /** Its type was put in for a type variable, so the value is checked where it is used. */
  readonly isGeneric?: boolean | undefined;
  /** Its type is unknown, but is some primitive. */
  readonly isPrimitive?: boolean;
  /** Its type is unknown until it runs. This gives the one that it had when it last ran. */
  readonly lastType?: (() => JType) | undefined;
  /** How a NullPointerException's message names it. */
  readonly source?: string | undefined;
  readonly isCall?: boolean;
  /** Set if it can be assigned to. */
  readonly place?: Place;
  /** The pattern variables that are set when it is true, and when it is false. */
  readonly ifTrue?: readonly Variable[] | undefined;
  readonly ifFalse?: readonly Variable[] | undefined;
}

/** A variable, field or array element. `locate` runs once, however often it is read and written. */
export interface Place {
  /** Of a local variable, which needs none of the rest. */
  readonly slot?: number;
  readonly locate: Run;
  read(frame: Frame, location: Value): Value;
  write(frame: Frame, location: Value, value: Value): void;
}

/** A lambda or method reference, which is compiled once its target type is known. */
export interface FunctionExpr extends FunctionShape {
  /** The types written on a lambda's parameters. */
  readonly declaredTypes: readonly JType[] | null;
  /** `isInferred` says that the target's type arguments are our guess. */
  compileFor(target: JType, isInferred: boolean): Expr & { readonly resultType: JType };
}

export type Argument = Expr | FunctionExpr;

export function isExpr(arg: Argument): arg is Expr {
  return 'run' in arg;
}

export function constant(type: JType, value: Value): Expr {
  const source = typeof value === 'number' ? String(value) : undefined;
  return { type, run: () => value, constant: value, source };
}

/** Code that javac would refuse. The run ends on it only if it gets there. */
export class Refusal extends EngineLimit {
  constructor(
    readonly problem: string,
    override readonly at: SourcePosition,
  ) {
    super(`This does not compile: ${problem}`, at);
  }
}
