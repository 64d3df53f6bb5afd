// Monaco with only the languages and features that we use.
import { editor } from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/placeholderText/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/ini/register';
import 'monaco-editor/languages/definitions/java/register';
import 'monaco-editor/languages/definitions/typescript/register';
import 'monaco-editor/languages/definitions/xml/register';
import 'monaco-editor/languages/definitions/yaml/register';
import { languageOfFile, type Language } from '../../run/language';
import type { WorkspaceFile } from '../../run/workspace';
import { isEmbedded } from '../state/mode';

Object.assign(globalThis, { MonacoEnvironment: { getWorker: () => new EditorWorker() } });

const MODES = new Map<Language | undefined, string>([
  ['xml', 'xml'],
  ['properties', 'ini'],
  ['java', 'java'],
  ['typescript', 'typescript'],
]);

export function modeOf(file: WorkspaceFile): string {
  if (/\.ya?ml$/i.test(file.path)) return 'yaml';
  return MODES.get(languageOfFile(file)) ?? 'plaintext';
}

function defineTheme(
  name: string,
  base: editor.BuiltinTheme,
  palette: Record<'page' | 'tag' | 'name' | 'value' | 'muted', string>,
) {
  const { page, tag, name: attribute, value, muted } = palette;
  const tokens = {
    tag,
    'tag.xml': tag,
    'attribute.name.xml': attribute,
    key: attribute,
    keyword: tag,
    annotation: attribute,
    // Monaco's grammar has no decorators, and takes their `@` for an error.
    'invalid.ts': attribute,
    'attribute.value.xml': value,
    string: value,
    'delimiter.xml': muted,
    comment: muted,
  };
  editor.defineTheme(name, {
    base,
    inherit: true,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      'editor.background': page,
      'editorLineNumber.foreground': muted,
      'editorLineNumber.dimmedForeground': muted,
    },
  });
}

defineTheme('light', 'vs', {
  page: '#ffffff',
  tag: '#1a5cb8',
  name: '#6a3bc4',
  value: '#17663a',
  muted: '#66716b',
});
defineTheme('dark', 'vs-dark', {
  page: '#191f1c',
  tag: '#82b4f7',
  name: '#b99cf7',
  value: '#8fdcae',
  muted: '#85928b',
});

export function typeAt(scale: number) {
  return { fontSize: Math.round(12 * scale), lineHeight: Math.round(scale > 1 ? 17 * scale : 19) };
}

export const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
  fontFamily: getComputedStyle(document.documentElement).getPropertyValue('--mono'),
  ...typeAt(1),
  wrappingIndent: 'indent',
  lineNumbersMinChars: 2,
  lineDecorationsWidth: 0,
  glyphMargin: true,
  minimap: { enabled: false },
  padding: { top: 6, bottom: 6 },
  scrollBeyondLastLine: false,
  scrollbar: {
    verticalScrollbarSize: 8,
    horizontalScrollbarSize: 8,
    useShadows: false,
    // In an embed, the wheel goes on to the page around it.
    alwaysConsumeMouseWheel: !isEmbedded,
  },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderLineHighlight: 'none',
  guides: { indentation: false },
  bracketPairColorization: { enabled: false },
  selectOnLineNumbers: false,
  fixedOverflowWidgets: true,
  wordBasedSuggestions: 'off',
  tabSize: 2,
};
