// Keeps the user's place from one run to the next, although step numbers shift.
import type { Step } from '../../trace/steps';
import { beanOf, type Run } from './run';

/** A step and those around it, innermost first, each as "the nth step that looks like this". */
export type Place = { signature: string; occurrence: number }[];

function signatureOf(step: Step): string {
  const parts: unknown[] = [step.kind, step.context, beanOf(step)];
  if (step.kind === 'phase') parts.push(step.phase);
  if (step.kind === 'processor') parts.push(step.processor, step.callback);
  if (step.kind === 'console') parts.push(step.text);
  if ('point' in step) parts.push(step.point.name);
  return parts.join('\0');
}

function matches(run: Run, signatures: string[]): Map<string, number[]> {
  const found = new Map(signatures.map((signature): [string, number[]] => [signature, []]));
  run.steps.forEach((step, index) => found.get(signatureOf(step))?.push(index));
  return found;
}

export function placeOf(run: Run, index: number): Place {
  const path = run.replay.path(index).reverse();
  const signatures = path.map((at) => signatureOf(run.step(at)));
  const found = matches(run, signatures);
  return signatures.map((signature, depth) => ({
    signature,
    occurrence: found.get(signature)!.indexOf(path[depth]!),
  }));
}

/** The same step in another run, or the nearest one around it that still happens. */
export function findPlace(run: Run, place: Place): number {
  const found = matches(
    run,
    place.map(({ signature }) => signature),
  );
  for (const { signature, occurrence } of place) {
    const indexes = found.get(signature)!;
    const index = indexes[occurrence] ?? indexes.at(-1);
    if (index !== undefined) return index;
  }
  return 0;
}

/** Whether `next` is an edit of `previous`, and not another configuration pasted over it. */
export function isSameProgram(previous: Run, next: Run): boolean {
  const before = new Set(previous.userBeans());
  const after = next.userBeans();
  const kept = after.filter((name) => before.has(name)).length;
  const most = Math.max(before.size, after.length);
  return most - kept <= 1 || kept * 2 > most;
}
