import { PHASES, type Phase, type Step } from '../../trace/steps';
import type { Outline } from '../model/outline';
import { t } from '../text/text';

/** A stretch of the rail. `first` and `count` are in stops. */
export interface Segment {
  number: string;
  name: string;
  /** Stands in for the name away from the cursor. */
  short: string;
  first: number;
  count: number;
  failed: boolean;
}

type Title = Pick<Segment, 'number' | 'name' | 'short'>;

function named(name: string): Title {
  return { number: '', name, short: name };
}

export function phaseTitle(phase: Phase): Title {
  const number = (PHASES as readonly string[]).indexOf(phase) + 1;
  const short = t.transport.shortPhases.get(phase) ?? '';
  return { number: number > 0 ? String(number) : '', name: phase, short };
}

/**
 * Cuts the stops at each refresh(), each close() and the program between them. A run's only refresh
 * is cut at its phases too; there is no room for those of several.
 */
export function segmentsOf({ run, stops }: Outline): Segment[] {
  const refreshes = stops.filter((index) => run.step(index).kind === 'refresh');
  const several = refreshes.length > 1;
  const segments: Segment[] = [];
  /** Where the refresh() or close() that the last segment belongs to ends. */
  let end = 0;
  let inProgram = false;
  let inConsole = false;

  function titleAt(step: Step, index: number): Title | undefined {
    if (index < end) {
      const cuts = !several && step.kind === 'phase' && step.phase !== PHASES[0];
      return cuts ? phaseTitle(step.phase) : undefined;
    }
    const wasInConsole = inConsole;
    inConsole = step.kind === 'console';
    if (inConsole) {
      [end, inProgram] = [step.end, false];
      return wasInConsole ? undefined : named(t.transport.console);
    }
    const continues = inProgram;
    inProgram = step.kind !== 'refresh' && step.kind !== 'close';
    if (inProgram) {
      const before = segments.length === 0 && refreshes.length > 0;
      return continues ? undefined : named(before ? t.transport.setUp : t.transport.program);
    }
    end = step.end;
    if (step.kind === 'close') return named(t.transport.close);
    return several
      ? named(t.transport.refresh(refreshes.indexOf(index) + 1))
      : phaseTitle(PHASES[0]);
  }

  stops.forEach((index, first) => {
    const step = run.step(index);
    const title = titleAt(step, index);
    const failed = step.failed === true && step.kind === (several ? 'refresh' : 'phase');
    if (title) segments.push({ ...title, first, count: 0, failed });
    segments.at(-1)!.count++;
  });
  return segments;
}
