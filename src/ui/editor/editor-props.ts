import type { Finding } from '../../diagnose/finding';
import type { WorkspaceFile } from '../../run/workspace';
import type { SourcePosition } from '../../trace/position';

/** What the plain editor and Monaco both take. */
export interface EditorProps {
  file: WorkspaceFile;
  /** The line of the current step. */
  lit: { line: number; failed: boolean } | undefined;
  problems: Finding[];
  /** Each new object asks to scroll there. */
  reveal: { at: SourcePosition; focuses?: boolean } | undefined;
  /** Where the caret should start, if the editor should take the focus when it appears. */
  caret: number | undefined;
}
