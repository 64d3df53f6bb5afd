import { editor, KeyCode, Range } from 'monaco-editor/editor';
import { useEffect, useRef, useState } from 'react';
import { useCourse } from '../course/entry';
import type { WorkspaceFile } from '../../run/workspace';
import { mayTakeFocus } from '../parts/manners';
import { Rich } from '../parts/Rich';
import { editFile } from '../state/files';
import { followUndo, textBeforeFix } from '../state/fixes';
import { isEmbedded, useMode } from '../state/mode';
import { notify } from '../state/notice';
import { goToLine, selectLine } from '../state/session';
import { useTheme } from '../state/theme';
import { useWorkspace } from '../state/workspace';
import { useLanguage } from '../text/language';
import { t } from '../text/text';
import type { EditorProps } from './editor-props';
import { modeOf, OPTIONS, typeAt } from './monaco';
import { replaceText } from './replace-text';
import { useProblemMarks } from './use-problem-marks';
import { useTypeCheck } from './typescript/use-type-check';

interface Document {
  model: editor.ITextModel;
  /** The file's text when the two last agreed. Monaco evens out line ends, so its own may differ. */
  text: string;
  view?: editor.ICodeEditorViewState | null;
}

/** Stepping through a project passes hundreds of files. */
const MOST_DOCUMENTS = 30;

function createModel(text: string): editor.ITextModel {
  const model = editor.createModel(text);
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return model;
}

/** One editor, with a document for each file that it has shown, so that each keeps its undo history and scroll position. */
class Documents {
  readonly editor: editor.IStandaloneCodeEditor;
  private readonly open = new Map<string, Document>();
  private shown: Document | undefined;
  private syncing = false;

  constructor(element: HTMLElement) {
    this.editor = editor.create(element, OPTIONS);
    const activeFile = () => useWorkspace.getState().activeFile;
    this.editor.onDidChangeModelContent(({ isUndoing, isRedoing }) => {
      if (this.syncing || !this.shown) return;
      this.shown.text = this.shown.model.getValue();
      if ((isUndoing || isRedoing) && followUndo(activeFile(), this.shown.text)) return;
      editFile(activeFile(), this.shown.text);
    });
    this.editor.onMouseDown(({ target: { type, position } }) => {
      if (!position) return;
      if (type === editor.MouseTargetType.GUTTER_LINE_NUMBERS)
        goToLine(activeFile(), position.lineNumber);
      else selectLine(activeFile(), position.lineNumber);
    });
    // The caret ends up at the end of the last line, which says nothing about the rest.
    this.editor.onDidPaste(({ range }) => {
      const isWhole = this.shown?.model.getFullModelRange().equalsRange(range);
      if (!isWhole && range.startLineNumber === range.endLineNumber) return;
      // Monaco follows the caret when it next draws, so that has to come first.
      this.editor.render();
      this.editor.setScrollLeft(0, editor.ScrollType.Immediate);
    });
    // A failure makes the panel below grow, which must not hide the line being typed.
    let height = 0;
    this.editor.onDidLayoutChange((layout) => {
      const caret = this.editor.getPosition();
      const top = caret ? this.editor.getScrolledVisiblePosition(caret)?.top : undefined;
      if (caret && top !== undefined && top >= 0 && top < height && this.editor.hasTextFocus())
        this.editor.revealLine(caret.lineNumber, editor.ScrollType.Immediate);
      height = layout.height;
    });
    // Tab types a tab here, so the keyboard needs another way out.
    const leave = () => element.parentElement?.querySelector<HTMLElement>('.editor-exit')?.focus();
    this.editor.addCommand(
      KeyCode.Escape,
      () => leave(),
      '!findWidgetVisible && !suggestWidgetVisible && !editorHasMultipleSelections',
    );
  }

  show(file: WorkspaceFile): void {
    const { path, text } = file;
    this.followRename(file);
    let document = this.open.get(path);
    if (!document) {
      const first = textBeforeFix(file) ?? text;
      this.open.set(path, (document = { model: createModel(first), text: first }));
    }
    editor.setModelLanguage(document.model, modeOf(file));
    if (document !== this.shown) {
      if (this.shown) this.shown.view = this.editor.saveViewState();
      this.shown = document;
      this.editor.setModel(document.model);
      this.editor.restoreViewState(document.view ?? null);
      this.dropUnused();
    }
    this.editor.updateOptions({
      ariaLabel: `${t.editor.text(path)}. ${t.files.tabHintSpoken}`,
      placeholder: t.editor.placeholder(path),
    });
    if (document.text === text) return;
    document.text = text;
    this.syncing = true;
    replaceText(this.editor, document.model, text);
    this.syncing = false;
  }

  /** The oldest go first, but never one that has a tab or something to undo. */
  private dropUnused(): void {
    const { openFiles } = useWorkspace.getState();
    for (const [path, document] of this.open) {
      if (this.open.size <= MOST_DOCUMENTS) return;
      if (document === this.shown || openFiles.includes(path) || document.model.canUndo()) continue;
      document.model.dispose();
      this.open.delete(path);
    }
  }

  /** A renamed file keeps its document, so that the paste that renamed it can be undone. */
  private followRename({ path, text }: WorkspaceFile): void {
    const { shown } = this;
    const [before] = [...this.open].find(([, document]) => document === shown) ?? [];
    const { files } = useWorkspace.getState().current;
    if (before === undefined || shown?.text !== text) return;
    if (before === path || files.some((file) => file.path === before)) return;
    this.open.get(path)?.model.dispose();
    this.open.delete(before);
    this.open.set(path, shown);
  }

  dispose(): void {
    this.editor.dispose();
    for (const { model } of this.open.values()) model.dispose();
  }
}

export function MonacoEditor({ file, lit, problems, reveal, caret }: EditorProps) {
  const element = useRef<HTMLDivElement>(null);
  const [firstCaret] = useState(caret);
  const [documents, setDocuments] = useState<Documents>();
  const theme = useTheme((state) => state.theme);
  const view = documents?.editor;

  // The hint fades, and each Tab brings it back.
  const [tabPresses, setTabPresses] = useState(0);
  useEffect(() => {
    const listener = view?.onKeyDown(
      ({ keyCode }) => keyCode === KeyCode.Tab && setTabPresses((count) => count + 1),
    );
    return () => listener?.dispose();
  }, [view]);

  // A lesson's program is there to be read whole.
  const isLesson = useCourse(({ sitting }) => sitting !== undefined);

  useEffect(() => editor.setTheme(theme), [theme, documents]);

  useEffect(() => {
    const created = new Documents(element.current!);
    setDocuments(created);
    return () => created.dispose();
  }, []);

  const language = useLanguage((state) => state.language);
  useEffect(() => documents?.show(file), [documents, file, language]);

  const { presenting, scale, locked } = useMode();
  useEffect(() => {
    view?.updateOptions({
      ...typeAt(scale),
      wordWrap: presenting || isEmbedded || isLesson ? 'on' : 'off',
      wrappingIndent: 'indent',
      readOnly: locked,
    });
  }, [view, presenting, scale, locked, isLesson]);
  useEffect(() => {
    const listener = view?.onDidAttemptReadOnlyEdit(() => notify({ message: t.present.locked }));
    return () => listener?.dispose();
  }, [view]);

  useTypeCheck(view, file);

  useEffect(() => {
    const model = view?.getModel();
    if (!view || !model || firstCaret === undefined) return;
    view.setPosition(model.getPositionAt(firstCaret));
    if (mayTakeFocus()) view.focus();
  }, [view, firstCaret]);

  useEffect(() => {
    if (!view || !lit) return undefined;
    const className = lit.failed ? 'lit-line failed' : 'lit-line';
    const options = { isWholeLine: true, className, marginClassName: `${className} margin-mark` };
    const decorations = view.createDecorationsCollection([
      { range: new Range(lit.line, 1, lit.line, 1), options },
    ]);
    return () => decorations.clear();
  }, [view, lit]);

  useProblemMarks(view, file.path, problems);

  useEffect(() => {
    if (!view || !reveal) return undefined;
    const { line } = reveal.at;
    view.revealLineInCenterIfOutsideViewport(line);
    if (reveal.focuses) {
      view.setPosition({ lineNumber: line, column: 1 });
      view.focus();
    }
    // The panel below may be about to grow over that line.
    const resized = view.onDidLayoutChange(() =>
      view.revealLineInCenterIfOutsideViewport(line, editor.ScrollType.Immediate),
    );
    const options = { isWholeLine: true, className: 'revealed-line' };
    const decorations = view.createDecorationsCollection([
      { range: new Range(line, 1, line, 1), options },
    ]);
    const end = () => {
      decorations.clear();
      resized.dispose();
    };
    const timer = setTimeout(end, 1500);
    return () => {
      clearTimeout(timer);
      end();
    };
  }, [view, reveal]);

  return (
    <>
      <div ref={element} className="monaco-host" />
      <span key={tabPresses} className="tab-hint" aria-hidden>
        <Rich text={t.files.tabHint} />
      </span>
      <span className="editor-exit" tabIndex={-1} />
    </>
  );
}
