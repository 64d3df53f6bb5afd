// The model answer and starting over both replace the learner's program, so both can be undone.
import { create } from 'zustand';
import { withAnswer } from '../../lessons/exercise';
import { programOf } from '../../lessons/programs';
import type { Workspace, WorkspaceFile } from '../../run/workspace';
import { diffOf, type FileDiff } from '../model/fix-diff';
import { openFile } from '../state/files';
import { revealSource } from '../state/session';
import { edit, useWorkspace } from '../state/workspace';
import type { Sitting } from './course-state';

interface Rewrite {
  kind: 'applied' | 'startedOver';
  before: Workspace;
}

/** Only until the next change, which an undo would lose. From then on, the editor's own undo serves. */
export const useRewrite = create<{ last?: Rewrite | undefined }>(() => ({}));

useWorkspace.subscribe(({ current }, before) => {
  if (current !== before.current) useRewrite.setState({ last: undefined });
});

export function answerOf({ lesson, variant }: Sitting): WorkspaceFile[] {
  return withAnswer(lesson.exercise, variant, programOf(lesson.id, variant));
}

export function answerDiff(sitting: Sitting): FileDiff[] {
  const given = programOf(sitting.lesson.id, sitting.variant);
  const edits = answerOf(sitting).map(({ path, text }, index) => ({
    file: path,
    start: 0,
    end: given[index]!.text.length,
    text,
  }));
  return diffOf(given, edits).filter(({ lines }) => lines.length > 0);
}

export function applyAnswer(sitting: Sitting): void {
  rewrite('applied', answerOf(sitting));
  const [diff] = answerDiff(sitting);
  if (!diff) return;
  openFile(diff.file);
  revealSource({ file: diff.file, line: diff.lines.at(-1)!.line });
}

export function startOver({ lesson, variant }: Sitting): void {
  rewrite('startedOver', programOf(lesson.id, variant));
}

function rewrite(kind: Rewrite['kind'], files: WorkspaceFile[]): void {
  const before = useWorkspace.getState().current;
  edit({ files, settings: {}, console: [] });
  useRewrite.setState({ last: { kind, before } });
}

export function undoRewrite({ before: { files, settings, console } }: Rewrite): void {
  edit({ files, settings, console });
}
