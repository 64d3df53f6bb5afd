// From a step's number to what happens there, and back.
import { findAll, findMoment, type StepMoment } from '../../lessons/moment';
import type { RunResult } from '../../run/result';
import type { Step } from '../../trace/steps';
import { ANCHOR_FIELDS, type Note } from '../state/note';

/** A longer text would swell the link, and is the more likely to be edited. */
const LONGEST_FIELD = 200;
/** Each try is a search of the whole trace. */
const MOST_OUTER_STEPS = 8;

function patternOf(step: Step): StepMoment['step'] {
  const fields = ANCHOR_FIELDS.map((field): [string, unknown] => [
    field,
    Reflect.get(step, field),
  ]).filter(([, value]) => typeof value === 'string' && value.length <= LONGEST_FIELD);
  if ('point' in step) fields.push(['point', { name: step.point.name }]);
  return Object.fromEntries(fields) as StepMoment['step'];
}

/** Tells like steps apart by what they are part of. Counting, which an edit upsets, is the last resort. */
export function anchorAt(result: RunResult, index: number): StepMoment {
  const { steps } = result.trace;
  const step = patternOf(steps[index]!);
  let best: StepMoment = { step };
  let matches = findAll(best, result);
  let outer = steps[steps[index]!.parent];
  for (let tries = 0; outer && matches.length > 1 && tries < MOST_OUTER_STEPS; tries++) {
    const narrower = { step, within: patternOf(outer) };
    const found = findAll(narrower, result);
    if (found.length < matches.length) [best, matches] = [narrower, found];
    outer = steps[outer.parent];
  }
  return matches[0] === index ? best : { ...best, nth: matches.indexOf(index) + 1 };
}

export interface PlacedNote {
  note: Note;
  /** Its place in the workspace's list. */
  index: number;
  /** Undefined if its step does not happen in this run. */
  step: number | undefined;
}

/** Typing in a note changes its text and keeps its anchor, which need not be looked for again. */
const found = new WeakMap<RunResult, WeakMap<StepMoment, number | undefined>>();

function stepOf(at: StepMoment, result: RunResult): number | undefined {
  const known = found.get(result) ?? new WeakMap<StepMoment, number | undefined>();
  found.set(result, known);
  if (!known.has(at)) known.set(at, findMoment(at, result));
  return known.get(at);
}

/** In the order of their steps. Those without one come last. */
export function placeNotes(notes: Note[], result: RunResult | undefined): PlacedNote[] {
  const rank = ({ step }: PlacedNote) => step ?? Number.MAX_SAFE_INTEGER;
  return notes
    .map((note, index) => ({ note, index, step: result && stepOf(note.at, result) }))
    .sort((a, b) => rank(a) - rank(b));
}
