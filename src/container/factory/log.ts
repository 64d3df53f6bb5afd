import type { Throwable } from '../../reflect/throwable';
import { tracer } from '../../trace/tracer';

/** What Spring would write to its log. */
export function log(
  level: 'INFO' | 'WARNING' | 'SEVERE',
  message: string,
  cause?: Throwable,
): void {
  tracer().output(`${level}: ${message}${cause ? `: ${cause.toString()}` : ''}`, 'log');
}
