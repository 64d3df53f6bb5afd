import type { RunResult } from '../../run/result';

/** It goes up when a field is removed or changes its meaning, and not when one is added. */
export const TRACE_VERSION = 1;

/** The whole run. `step` is the index, in `trace.steps`, of the step that was on show. */
export function toTraceJson(title: string, result: RunResult, step: number): string {
  const { verdict, entry, errors, failure, unknown, trace } = result;
  const head = { format: 'beanscope-trace', version: TRACE_VERSION, title, step };
  return `${JSON.stringify({ ...head, verdict, entry, errors, failure, unknown, trace })}\n`;
}
