/** A place in a workspace file. Lines and columns count from 1; offsets are UTF-16, from 0. */
export interface SourcePosition {
  file: string;
  line: number;
  column?: number;
  start?: number;
  end?: number;
}

/** The file that a console line's code is in while it runs. No workspace has it. */
export const CONSOLE_FILE = '<console>';
