import { PHASES } from '../../trace/steps';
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

/** Cuts the stops at each phase and each close(). What comes before a refresh's first phase goes with that. */
export function segmentsOf({ run, stops }: Outline): Segment[] {
  const segments: Segment[] = [];
  let end = -1;
  stops.forEach((index, first) => {
    const step = run.step(index);
    const begin = (number: string, name: string, short: string) => {
      segments.push({
        number,
        name,
        short,
        first,
        count: 0,
        failed: step.kind === 'phase' && step.failed === true,
      });
    };
    if (step.kind === 'refresh') {
      begin('1', PHASES[0], '');
    } else if (step.kind === 'phase' && step.phase !== PHASES[0]) {
      const number = (PHASES as readonly string[]).indexOf(step.phase) + 1;
      begin(
        number > 0 ? String(number) : '',
        step.phase,
        t.transport.shortPhases.get(step.phase) ?? '',
      );
    } else if (step.kind === 'close') {
      begin('', t.transport.close, t.transport.close);
    } else if (index >= end) {
      begin('', t.transport.program, t.transport.program);
      end = Infinity;
    }
    if (step.kind === 'refresh' || step.kind === 'close') end = step.end;
    segments.at(-1)!.count++;
  });
  return segments;
}
