import './editor.css';
import { TriangleAlert } from 'lucide-react';
import { useEffect, useMemo, useState, type ComponentType } from 'react';
import { SourceLink } from '../parts/SourceLink';
import { causeOf } from '../state/problems';
import { useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { currentLanguage } from '../text/language';
import { t } from '../text/text';
import { sentenceOf } from '../text/words';
import type { EditorProps } from './editor-props';
import { FileTabs } from './FileTabs';
import { PlainEditor } from './PlainEditor';

interface Choice {
  Editor: ComponentType<EditorProps>;
  /** The caret in the plain editor at the moment it was replaced, and in which visit. */
  handover?: { caret: number; visit: number } | undefined;
}

/** Monaco reads its own messages once, as it loads. It works without them. */
async function loadMonaco() {
  if (currentLanguage() === 'zh') await import('monaco-editor/nls/lang/zh-cn').catch(() => {});
  return import('./MonacoEditor');
}

/** The plain editor until Monaco has come, which is asked for once the first run is over. */
function useBestEditor(): Choice {
  const [choice, setChoice] = useState<Choice>({ Editor: PlainEditor });
  const wanted = useSession((session) => session.latest !== undefined || !session.running);
  useEffect(() => {
    if (!wanted || choice.Editor !== PlainEditor) return;
    loadMonaco().then(
      ({ MonacoEditor }) => {
        const focused = document.activeElement;
        const { visit } = useWorkspace.getState();
        const handover =
          focused instanceof HTMLTextAreaElement
            ? { caret: focused.selectionEnd, visit }
            : undefined;
        setChoice({ Editor: MonacoEditor, handover });
      },
      (error: unknown) => console.warn('Monaco did not load, so the plain editor stays.', error),
    );
  }, [wanted, choice]);
  return choice;
}

export function EditorPanel() {
  const { Editor, handover } = useBestEditor();
  const visit = useWorkspace((state) => state.visit);
  const file = useWorkspace(({ current, activeFile }) =>
    current.files.find(({ path }) => path === activeFile)!,
  );
  const run = useSession((session) => session.outline?.run);
  const cursor = useSession((session) => session.cursor);
  const stale = useSession((session) => session.stale);
  const reveal = useSession((session) => session.reveal);
  const allProblems = useSession((session) => session.problems);
  const causeAt = useSession((session) => causeOf(session)?.at);

  const { path } = file;
  const problems = useMemo(
    () => allProblems.filter(({ at }) => at?.file === path),
    [allProblems, path],
  );
  const lit = useMemo(() => {
    // At the failure, the line to change matters more than the line that Spring had come to.
    const blamed = cursor === run?.report.failure?.step ? causeAt : undefined;
    const at = stale ? undefined : (blamed ?? run?.position(cursor));
    return at?.file === path
      ? { line: at.line, failed: run?.step(cursor).kind === 'throw' }
      : undefined;
  }, [run, cursor, stale, path, causeAt]);
  const caret = handover?.visit === visit ? handover.caret : file.text === '' ? 0 : undefined;

  return (
    <section className="card" data-panel="editor" aria-label={t.editor.title}>
      <FileTabs>
        <Editor key={visit} {...{ file, lit, problems, reveal, caret }} />
      </FileTabs>
      {stale && run && (
        <p className="stale-note" role="alert">
          <TriangleAlert />
          <span>
            <SourceLink at={stale.at} /> {sentenceOf(stale)} <b>{t.run.stale}</b>
          </span>
        </p>
      )}
    </section>
  );
}
