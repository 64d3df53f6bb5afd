import { perRun } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';

export interface Call {
  readonly className: string;
  readonly methodName: string;
  /** The statement or call that is running. */
  at: SourcePosition;
}

/** The program's own methods that are running, outermost first. */
export const callStack = perRun((): Call[] => []);

/** The calls that were running when an exception was made or first seen, innermost first. */
export const stackTraces = new WeakMap<object, readonly Call[]>();

/** `System.exit`: the program ends here, and no `catch` or `finally` runs. */
export class ProgramExit extends Error {
  constructor(readonly status = 0) {
    super(`The program exited with status ${status}.`);
  }
}
