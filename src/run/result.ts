import type { Fault } from '../trace/faults';
import type { SourcePosition } from '../trace/position';
import type { Trace } from '../trace/trace';

export type Verdict = 'starts' | 'fails' | 'unknown';

/** Plain data, so that it can leave the sandbox. */
export interface RunResult {
  verdict: Verdict;
  trace: Trace;
  /** What was run, and what else could have been. */
  entry: { chosen: string[]; candidates: string[] };
  /** Every profile that the files mention. */
  profiles: string[];
  /** The exception that left the program and its causes, outermost first. */
  errors: ErrorInfo[];
  /** Present when it fails. */
  failure?: Failure;
  /** Present when the verdict is unknown. */
  unknown?: { reason: string; at?: SourcePosition | undefined };
}

export interface ErrorInfo {
  type: string;
  message: string;
  /** What the exception's own `toString()` gives. */
  text: string;
}

export interface Failure {
  /** The `throw` step of the root cause. */
  step: number;
  duringRefresh: boolean;
  /** The name that nothing defines, if that is the root cause. */
  missingBean?: string;
  /** What the throwers along the chain of causes knew, the root cause's first. */
  faults?: Fault[];
}
