import { JavaError } from '../../reflect/exceptions';
import type { SourcePosition } from '../../trace/position';
import { thrownAt, tracer } from '../../trace/tracer';

export class StackOverflowError extends JavaError {
  static override readonly javaName: string = 'java.lang.StackOverflowError';
}

/** For a circle that Spring does not look for, and follows until its stack is gone. */
export function overflow(
  rule: string,
  circle: string,
  at: SourcePosition | undefined,
): StackOverflowError {
  tracer().note({
    rule,
    severity: 'error',
    message: `${circle}, so Spring overflows its stack.`,
    at,
  });
  return thrownAt(new StackOverflowError(), at);
}
