import type { Experiment } from '../trace/experiment';
import type { Verdict } from '../run/result';
import type { Moment } from './moment';

/** `name` in backticks is shown as code. Nothing else is markup. */
export interface Text {
  en: string;
  zh: string;
}

export type Variant = 'xml' | 'java' | 'typescript';

/** The same for every variant of the program, or one for each that has it. */
export type ByVariant<T> = T | { by: Partial<Record<Variant, T>> };

export type Panel =
  | 'editor'
  | 'step'
  | 'graph'
  | 'definitions'
  | 'merged'
  | 'processors'
  | 'whatIf'
  | 'tiers'
  | 'timeline'
  | 'phases'
  | 'bean'
  | 'output'
  | 'problems';

/** Its programs are conformance cases, found by its `id`: see `programs.ts`. */
export interface Lesson {
  id: string;
  title: Text;
  /** What the program is and what to watch for, shown before the first stop. */
  intro: ByVariant<Text>;
  tour: Stop[];
  /** What to remember, in a sentence or two. */
  takeaway: Text;
  exercise: Exercise;
}

/** A teacher's notes are stops too, with plain strings for text. */
export interface Stop<T = Text> {
  at: ByVariant<Moment>;
  panel: Panel;
  /** The bean to select. */
  bean?: string;
  experiment?: Experiment;
  /** Asked while the picture is still before `at`. */
  predict?: Question<T>;
  text: ByVariant<T>;
}

export interface Question<T = Text> {
  ask: T;
  choices: T[];
  /** Index into `choices`. */
  answer: number;
}

export interface Exercise {
  task: ByVariant<Text>;
  hint: ByVariant<Text>;
  /** It is solved when all hold of the learner's own run. */
  goals: { text: Text; check: ByVariant<Check> }[];
  /** The model answer. `from` stands exactly once in its file. */
  answer: Partial<Record<Variant, { file: string; from: string; to: string }[]>>;
}

export type Check =
  | { verdict: Verdict }
  /** At least once, or exactly `times`. */
  | { happens: Moment; times?: number }
  | { inOrder: Moment[] }
  | { noFinding: string }
  | { all: Check[] };

export function forVariant<T>(value: ByVariant<T>, variant: Variant): T | undefined {
  const isSplit = typeof value === 'object' && value !== null && 'by' in value;
  return isSplit ? value.by[variant] : value;
}
