import type { Candidate } from '../../../diagnose/why/injection';

export const why = {
  toggle: 'Why',
  toggleHint: 'Why this bean exists, is created, wired and proxied as it is',
  goToStep: 'Go to this step',
  step: 'step',
  status: {
    chosen: 'chosen',
    dropped: 'dropped',
    tied: 'tied',
    absent: 'no bean',
  } satisfies Record<Candidate['status'], string>,
  candidates: (count: number) => (count > 1 ? `Why? ${count} candidates` : 'Why?'),
  candidatesHint: 'Why this injection',
  more: (count: number) => `and ${count} more`,
  defined: 'Defined',
  notBeans: 'Not beans',
  filter: 'Filter by name or package',
  leftOut: 'left out',
};
