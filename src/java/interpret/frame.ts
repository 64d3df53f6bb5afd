import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import type { SourcePosition } from '../../trace/position';
import type { Step } from '../../trace/steps';
import type { Call } from '../values/call-stack';

/** A compiled expression. */
export type Run = (frame: Frame) => Value;

/** Where a `break`, `continue`, `yield` or `return` is going. Compared by identity. */
export interface Jump {
  readonly kind: 'break' | 'continue' | 'yield' | 'return';
}

export const RETURN: Jump = { kind: 'return' };

/** A compiled statement. It gives nothing when it completes normally. */
export type Exec = (frame: Frame) => Jump | undefined;

/** Runs a method. It may keep and change `args`, so each call needs an array of its own. */
export type Invoker = (self: Value, args: Value[]) => Value;

/** The code of a method, a constructor, a lambda or a class's initialisers. */
export interface Routine {
  readonly className: string;
  readonly methodName: string;
  readonly at: SourcePosition;
  /** Null for a constructor, whose result is its object. */
  readonly returnType: JClass | null;
  compile(): readonly Exec[];
}

/** What a lambda or an inner object keeps of the code that made it. */
export interface Captured {
  readonly self: Value;
  /** A copy will do, since Java lets it use only variables that do not change. */
  readonly locals: readonly Value[];
}

/** One running call. */
export class Frame implements Call {
  at: SourcePosition;
  /** Of the last `return` or `yield`. */
  result: Value = null;

  constructor(
    readonly routine: Routine,
    public self: Value,
    readonly locals: Value[],
    /** The innermost step that was open when the call began. */
    readonly step: Step | undefined,
  ) {
    this.at = routine.at;
  }

  get className(): string {
    return this.routine.className;
  }

  get methodName(): string {
    return this.routine.methodName;
  }
}
