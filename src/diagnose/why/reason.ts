import type { SourcePosition } from '../../trace/position';
import type { Trace } from '../../trace/trace';
import type { Words } from '../../trace/words';

/** One sentence of an explanation. */
export interface Reason {
  words: Words;
  at?: SourcePosition | undefined;
  /** The step that shows it. */
  step?: number | undefined;
}

/** A reason that is placed where its step is, unless `at` says otherwise. */
export function reasonAt(trace: Trace, step: number, words: Words, at?: SourcePosition): Reason {
  return { words, step, at: at ?? trace.steps[step]?.at };
}

/** `Inner` for `com.shop.Outer$Inner`. */
export function shortName(className: string): string {
  return className.replace(/.*[.$](?=.)/, '');
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf('.')));
}
