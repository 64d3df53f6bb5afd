import { perRun, runtime } from '../../reflect/runtime';
import type { Cause } from '../../trace/reasons';
import type { Step } from '../../trace/steps';
import { tracer } from '../../trace/tracer';

const ambient = perRun((): { cause?: Cause | undefined; within?: Step | undefined } => ({}));

/** Whatever `body` itself registers, scans or loads is put down to `cause`. */
export function because<T>(cause: Cause, body: () => T): T {
  const state = ambient();
  const outer = { cause: state.cause, within: state.within };
  Object.assign(state, { cause, within: tracer().current });
  try {
    return body();
  } finally {
    Object.assign(state, outer);
  }
}

/** To spread into a step. It is empty where the enclosing scan or file is the cause. */
export function currentCause(): { cause?: Cause } {
  const { cause, within } = ambient();
  const { current } = tracer();
  if (cause && within === current) return { cause };
  if (current?.kind === 'scan' || current?.kind === 'loadFile') return {};
  const at = runtime().position();
  return at ? { cause: { kind: 'code', at } } : {};
}
