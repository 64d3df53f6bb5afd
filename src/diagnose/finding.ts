import type { RunResult } from '../run/result';
import type { Workspace } from '../run/workspace';
import type { Order } from '../trace/experiment';
import type { SourcePosition } from '../trace/position';
import type { Note } from '../trace/trace';
import { render, type Words } from '../trace/words';
import type { Remedy } from './remedy';

export interface Finding extends Note {
  /** `message`, ready to translate. */
  words?: Words | undefined;
  /** More to read below it: why Spring does so, or what was probably meant. */
  details?: Words[] | undefined;
  /** Where its cause lies, if that is not where it shows. That line gets a finding of its own. */
  cause?: { words: Words; at: SourcePosition } | undefined;
  /** The step that shows it. */
  step?: number | undefined;
  /** What it is about, such as `orders.stock`. With `rule`, it is the same fault in an edited program. */
  subject?: string | undefined;
  /** From the first bean to the fault. */
  path?: Link[] | undefined;
  /** A cycle, whole: the last link leads to the first one's bean. */
  cycle?: Link[] | undefined;
  /** Spring stops before it gets here. It was found by running on past the failures before it. */
  isBeyond?: boolean | undefined;
  /** The order in which the outcome is another, with the step of that run which shows it. */
  otherOrder?: { order: Order; when: Words; step?: number | undefined } | undefined;
  /** What might mend it, the likeliest first. */
  remedies?: Remedy[] | undefined;
  /** Those remedies that were run, and did. */
  fixes: Fix[];
}

/** `bean` needs `target`. */
export interface Link {
  context: number;
  bean: string;
  target: string;
  /** The field, property or parameter. */
  through?: string | undefined;
  at?: SourcePosition | undefined;
  /** In a cycle: this one cannot be given an early reference. */
  blocks?: boolean | undefined;
}

export interface Fix {
  title: string;
  words?: Words | undefined;
  edits: Edit[];
}

/** `start` and `end` are UTF-16 offsets into the file's text. */
export interface Edit {
  file: string;
  start: number;
  end: number;
  text: string;
}

/** A run with what we have to say about it. */
export interface Report extends RunResult {
  findings: Finding[];
  /** How many binary and unrelated files were not read. */
  skipped?: number | undefined;
  /** No further run was made, to save time. */
  isCursory?: boolean | undefined;
}

/** Runs a changed workspace, and gives the findings that need no further run. */
export type Trial = (workspace: Workspace) => Promise<Report>;

export function finding(
  rule: string,
  severity: Finding['severity'],
  words: Words,
  rest: Partial<Finding> = {},
): Finding {
  return { rule, severity, message: render(words), words, fixes: [], ...rest };
}
