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

/** Run when `main` has returned, in order: waiting threads, then shutdown hooks. */
export const atExit = perRun((): (() => void)[] => []);
