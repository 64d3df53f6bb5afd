import type { WhatIf } from '../../../trace/experiment';
import { name } from '../markup';

export const experiments = {
  tab: 'What if',
  names: {
    'no-circular-references': 'Cycles off',
    'circular-references': 'Cycles on',
    'no-overriding': 'Overriding off',
    overriding: 'Overriding on',
    'no-tier-2': 'Without tier 2',
    'no-tier-3': 'Without tier 3',
  } satisfies Record<WhatIf, string>,
  springs: 'Spring’s settings',
  notSpring: 'Experiments, not Spring',
  marked: 'experiment, not Spring',
  intro:
    'Pick a switch. The same files are run again with it, and shown beside the normal run at the first step where the two part.',
  running: 'Running it again…',
  notRun: 'The other run gave no result.',
  normal: 'Normal run',
  starts: 'Starts',
  fails: (exception: string) => `Fails · ${exception}`,
  unknown: 'Unknown',
  earlier: 'A step earlier',
  later: 'A step later',
  parting: 'Where they part',
  after: (steps: number) => `${steps} step${steps === 1 ? '' : 's'} later`,
  before: (steps: number) => `${steps} step${steps === 1 ? '' : 's'} before`,
  noTier: 'taken away',
  gets: (bean: string | undefined, object: string) =>
    `${bean === undefined ? 'The caller' : name(bean)} gets ${object}`,
  goThere: 'Go to this step',
  open: 'Step through this run',
  openOrder: 'Step through that order',
  back: 'Back to the normal run',
  banner: {
    setting: (title: string) => `What if: ${title}. This is not the program as written.`,
    experiment: (title: string) => `What if: ${title}. This run is an experiment, not Spring.`,
    order: (when: string) => `Another order: this is the run ${when}.`,
  },
};
