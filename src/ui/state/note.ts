// A teacher's note as data: a stop of a tour, in the teacher's own words.
import type { Panel, Question } from '../../lessons/lesson';
import type { StepMoment } from '../../lessons/moment';

export interface Note {
  at: StepMoment;
  panel: Panel;
  /** The bean to select. */
  bean?: string;
  predict?: Question<string>;
  text: string;
}

/** Each one costs a search of the trace at every run. */
export const MOST_NOTES = 200;
export const MOST_CHOICES = 6;

export const PANELS = [
  'step',
  'editor',
  'graph',
  'definitions',
  'merged',
  'processors',
  'whatIf',
  'tiers',
  'timeline',
  'phases',
  'bean',
  'output',
  'problems',
] as const satisfies Panel[];

/** The fields that tell what a step is about. Lines, object numbers and values shift with any edit. */
export const ANCHOR_FIELDS = [
  'kind',
  'bean',
  'phase',
  'processor',
  'callback',
  'role',
  'method',
  'advice',
  'action',
  'file',
  'expression',
  'basePackage',
  'subject',
  'type',
  'alias',
  'dependent',
  'requester',
  'event',
  'listener',
  'key',
  'text',
] as const;

type Data = Record<string, unknown>;

const isText = (value: unknown) => typeof value === 'string';
const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Undefined if any is damaged. Equal notes come out with their fields in the same order. */
export function readNotes(data: unknown): Note[] | undefined {
  if (!Array.isArray(data) || data.length > MOST_NOTES) return undefined;
  const notes = data.map(readNote);
  return notes.every((note) => note !== undefined) ? notes : undefined;
}

function readNote(data: unknown): Note | undefined {
  if (!isData(data)) return undefined;
  const { bean, text } = data;
  const at = readAnchor(data.at);
  const panel = PANELS.find((each) => each === data.panel);
  const predict = readQuestion(data.predict);
  if (!at || !panel || !isText(text) || (bean !== undefined && !isText(bean))) return undefined;
  if (data.predict !== undefined && !predict) return undefined;
  return { at, panel, ...(bean !== undefined && { bean }), ...(predict && { predict }), text };
}

function readQuestion(data: unknown): Question<string> | undefined {
  if (!isData(data)) return undefined;
  const { ask, choices, answer } = data;
  if (!isText(ask) || !Array.isArray(choices) || !choices.every(isText)) return undefined;
  if (choices.length > MOST_CHOICES || typeof answer !== 'number' || !(answer in choices))
    return undefined;
  return { ask, choices: [...choices], answer };
}

export function readAnchor(data: unknown): StepMoment | undefined {
  if (!isData(data)) return undefined;
  const { nth } = data;
  const [step, within] = [readPattern(data.step), readPattern(data.within)];
  if (!step || (data.within !== undefined && !within)) return undefined;
  if (nth !== undefined && !(typeof nth === 'number' && Number.isInteger(nth) && nth > 0))
    return undefined;
  return { step, ...(within && { within }), ...(nth !== undefined && { nth }) };
}

/** A kind of step that we do not know is no damage: it just never happens. */
function readPattern(data: unknown): StepMoment['step'] | undefined {
  if (!isData(data) || !isText(data.kind)) return undefined;
  const pattern: Data = {};
  for (const field of ANCHOR_FIELDS) {
    if (isText(data[field])) pattern[field] = data[field];
    else if (data[field] !== undefined) return undefined;
  }
  const { point } = data;
  if (isData(point) && isText(point.name)) pattern.point = { name: point.name };
  else if (point !== undefined) return undefined;
  return pattern as StepMoment['step'];
}
