import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { perRun, runtime } from '../../reflect/runtime';
import { causeChain, Throwable } from '../../reflect/throwable';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { zeroOf } from '../convert/numbers';
import { NoUniqueBeanDefinitionException } from '../errors/lookup';

// Not Spring: a trial that goes on past failures which earlier runs have shown to be fatal. Runs are
// deterministic, so a failure is known by its `throw` step, and one that Spring would catch is never touched.

export const runOn = perRun(() => ({
  /** The `throw` steps to go past. */
  fatal: new Set<number>(),
  /** The root causes that were gone past. The same one again is an echo. */
  passed: new Set<string>(),
  /** Resolves each `@Lazy` injection point, in a trial of those. */
  lazyPoints: null as { context: number; resolve: () => void }[] | null,
}));

export function goesPast(error: unknown): boolean {
  const { fatal, passed } = runOn();
  if (fatal.size === 0 || !(error instanceof Throwable)) return false;
  const root = causeChain(error).at(-1)!;
  const isFatal = fatal.has(tracer().threw(error)!);
  // Each point that cannot choose needs a qualifier of its own.
  const place = root instanceof NoUniqueBeanDefinitionException ? placeOf(error) : '';
  const key = root.toString() + place;
  if (isFatal) passed.add(key);
  return passed.has(key);
}

function placeOf(error: Throwable): string {
  const at = tracer().trace.steps[tracer().threw(error)!]?.at;
  return ` ${at?.file} ${at?.start}`;
}

/** What an injection point gets in place of the bean that failed. Any other error is thrown on. */
export function standInAfter(error: unknown, type?: JClass): Value {
  if (!goesPast(error)) throw error;
  return type?.isPrimitive ? zeroOf(type) : runtime().unknownValue(type);
}

/** With beans missing, whatever follows their creation would show only the gaps. */
export function stopIfPassed(): void {
  if (runOn().passed.size > 0 && !runOn().lazyPoints)
    throw new EngineLimit('Every bean has been tried.');
}
