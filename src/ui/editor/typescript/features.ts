// Completion, hover and type errors for TypeScript. Monaco's own support would bring a second, older
// compiler and all of the editor's features, and cannot add an import.
import { editor, languages, MarkerSeverity, Range, type Position } from 'monaco-editor/editor';
import { languageOfFile } from '../../../run/language';
import type { WorkspaceFile } from '../../../run/workspace';
import { useWorkspace } from '../../state/workspace';
import { ask } from './client';
import type { Completion, Place, Span } from './service';

const LANGUAGE = 'typescript';
const CHECK_PAUSE_MS = 400;
/** A decorator's type is a long list of overloads, which would push its description out of sight. */
const MAX_CODE_LINES = 4;

const Kind = languages.CompletionItemKind;
const KINDS = new Map([
  ['class', Kind.Class],
  ['interface', Kind.Interface],
  ['type', Kind.Interface],
  ['enum', Kind.Enum],
  ['method', Kind.Method],
  ['function', Kind.Function],
  ['property', Kind.Field],
  ['keyword', Kind.Keyword],
  ['string', Kind.Value],
]);

interface Item extends languages.CompletionItem {
  origin: {
    model: editor.ITextModel;
    files: WorkspaceFile[];
    about: Place & { entry: Completion };
  };
}

/** The model on show is the active file's. Its text is the one that offsets count in. */
function viewOf(model: editor.ITextModel, position?: Position) {
  const { current, activeFile: path } = useWorkspace.getState();
  const others = current.files.filter(
    (file) => file.path !== path && languageOfFile(file) === LANGUAGE,
  );
  return {
    files: [...others, { path, text: model.getValue() }],
    about: { path, offset: position ? model.getOffsetAt(position) : 0 },
  };
}

function rangeOf(model: editor.ITextModel, { start, length }: Span): Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(start + length));
}

function brief(code: string): string {
  const lines = code.replace(/^\(alias\) |\nimport \w+$/gm, '').split('\n');
  return lines.length > MAX_CODE_LINES ? `${lines[0]} …` : lines.join('\n');
}

languages.registerHoverProvider(LANGUAGE, {
  async provideHover(model, position) {
    const found = await ask({ topic: 'hover', ...viewOf(model, position) });
    if (!found || model.isDisposed()) return undefined;
    const code = `\`\`\`${LANGUAGE}\n${brief(found.code)}\n\`\`\``;
    return {
      range: rangeOf(model, found.span),
      contents: [{ value: code }, { value: found.text }],
    };
  },
});

languages.registerCompletionItemProvider(LANGUAGE, {
  triggerCharacters: ['.', '@'],
  async provideCompletionItems(model, position) {
    const { files, about } = viewOf(model, position);
    const { startColumn } = model.getWordUntilPosition(position);
    const word = Range.fromPositions(position.with(undefined, startColumn), position);
    const entries = await ask({ topic: 'completions', files, about });
    if (!entries || model.isDisposed()) return undefined;
    const suggestions = entries.map((entry): Item => ({
      label: { label: entry.name, description: entry.data?.moduleSpecifier },
      kind: KINDS.get(entry.kind) ?? Kind.Variable,
      insertText: entry.name,
      sortText: entry.sortText,
      range: entry.replaces ? rangeOf(model, entry.replaces) : word,
      origin: { model, files, about: { ...about, entry } },
    }));
    return { suggestions };
  },
  async resolveCompletionItem(item) {
    const { model, files, about } = (item as Item).origin;
    const found = await ask({ topic: 'details', files, about });
    if (!found || model.isDisposed()) return item;
    return {
      ...item,
      detail: brief(found.code),
      documentation: { value: found.text },
      additionalTextEdits: found.edits.map(({ span, newText }) => ({
        range: rangeOf(model, span),
        text: newText,
      })),
    };
  },
});

/** Underlines the type errors of the active file, in a moment. Gives a function that calls it off. */
export function check(model: editor.ITextModel): () => void {
  let wanted = true;
  const timer = setTimeout(async () => {
    if (model.isDisposed()) return;
    const problems = (await ask({ topic: 'problems', ...viewOf(model) })) ?? [];
    if (!wanted || model.isDisposed()) return;
    const markers = problems.map(({ message, ...span }) => {
      const { startLineNumber, startColumn, endLineNumber, endColumn } = rangeOf(model, span);
      return {
        startLineNumber,
        startColumn,
        endLineNumber,
        endColumn,
        message,
        severity: MarkerSeverity.Error,
      };
    });
    editor.setModelMarkers(model, LANGUAGE, markers);
  }, CHECK_PAUSE_MS);
  return () => {
    wanted = false;
    clearTimeout(timer);
  };
}
