import type { RunResult } from '../run/result';
import type { Note } from '../trace/trace';

export interface Finding extends Note {
  /** The step that shows it. */
  step?: number;
  fixes: Fix[];
}

export interface Fix {
  title: string;
  /** `start` and `end` are UTF-16 offsets into the file's text. */
  edits: { file: string; start: number; end: number; text: string }[];
}

/** A run with what we have to say about it. */
export interface Report extends RunResult {
  findings: Finding[];
  /** How many binary and unrelated files were not read. */
  skipped?: number | undefined;
}
