// TypeScript's language service over the workspace's files. It reads code and never runs it.
import ts from 'typescript';
import type { WorkspaceFile } from '../../../run/workspace';
import { CHECK_OPTIONS, GLOBALS } from '../../../typescript/api/checking';
import declarations from '../../../typescript/api/spring.d.ts?raw';

const STANDARD_LIBRARY = import.meta.glob<string>(
  ['./lib.{es5,es201*,es202[0-3]*,decorators*}.d.ts', '!**/*.full.d.ts'],
  {
    base: '../../../../node_modules/typescript/lib',
    query: '?raw',
    import: 'default',
    eager: true,
    exhaustive: true,
  },
);
const MODULE = 'beanscope/spring';
const DECLARATIONS = '/api/spring.d.ts';
const FIXED = new Map([
  ...Object.entries(STANDARD_LIBRARY).map(
    ([path, text]) => [`/lib/${path.split('/').at(-1)}`, text] as const,
  ),
  [DECLARATIONS, declarations],
  ['/api/globals.d.ts', GLOBALS],
]);
const OPTIONS = {
  ...ts.convertCompilerOptionsFromJson(CHECK_OPTIONS, '/').options,
  paths: { [MODULE]: [DECLARATIONS] },
};
const PREFERENCES: ts.UserPreferences = { includeCompletionsForModuleExports: true };
/** The constants that are not an interface's `Class`. */
const DECORATORS = new Set(
  [...declarations.matchAll(/^export declare const (\w+): (?!Class<)/gm)].map(([, name]) => name),
);
const FORMAT = { ...ts.getDefaultFormatCodeSettings('\n'), indentSize: 2, tabSize: 2 };

export interface Span {
  start: number;
  length: number;
}

/** A place in one of the files. */
export interface Place {
  path: string;
  offset: number;
}

export type Completion = Pick<ts.CompletionEntry, 'name' | 'sortText' | 'source' | 'data'> & {
  kind: string;
  replaces: Span | undefined;
};

const nameOf = (path: string) => `/workspace/${path}${path.endsWith('.ts') ? '' : '.ts'}`;
const plain = ts.displayPartsToString;

/** Spring's annotations, and any function or constant of the program's own. */
function mayDecorate({ name, kind, kindModifiers = '' }: ts.CompletionEntry): boolean {
  return (
    DECORATORS.has(name) ||
    (!kindModifiers.includes('declare') && /^(const|function|alias)$/.test(kind))
  );
}

export class Service {
  private files = new Map<string, string>();
  private readonly service = ts.createLanguageService({
    getCompilationSettings: () => OPTIONS,
    getScriptFileNames: () => [...this.files.keys(), DECLARATIONS, '/api/globals.d.ts'],
    // A file's text is as good a version as any.
    getScriptVersion: (name) => this.files.get(name) ?? '',
    getScriptSnapshot: (name) => {
      const text = this.read(name);
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
    },
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '/lib/lib.es2023.d.ts',
    useCaseSensitiveFileNames: () => true,
    readFile: (name) => this.read(name),
    fileExists: (name) => this.read(name) !== undefined,
  });

  setFiles(files: WorkspaceFile[]): void {
    this.files = new Map(files.map(({ path, text }) => [nameOf(path), text]));
  }

  problems({ path }: Pick<Place, 'path'>): (Span & { message: string })[] {
    const syntax = this.service.getSyntacticDiagnostics(nameOf(path));
    const found = syntax.length > 0 ? syntax : this.service.getSemanticDiagnostics(nameOf(path));
    return found.map(({ start = 0, length = 1, messageText }) => ({
      start,
      length,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  }

  hover({ path, offset }: Place): { span: Span; code: string; text: string } | undefined {
    const info = this.service.getQuickInfoAtPosition(nameOf(path), offset);
    return (
      info && {
        span: info.textSpan,
        code: plain(info.displayParts),
        text: plain(info.documentation),
      }
    );
  }

  completions({ path, offset }: Place): Completion[] {
    const found = this.service.getCompletionsAtPosition(nameOf(path), offset, PREFERENCES);
    const isAfterAt = /@\w*$/.test(this.read(nameOf(path))?.slice(0, offset).slice(-100) ?? '');
    return (found?.entries ?? [])
      .filter((entry) => !isAfterAt || mayDecorate(entry))
      .map(({ name, kind, sortText, source, data, replacementSpan }) => ({
        name,
        kind,
        sortText,
        source,
        data,
        replaces: replacementSpan,
      }));
  }

  /** `edits` add the import that the completion needs. */
  details({ path, offset, entry }: Place & { entry: Completion }) {
    const { name, source, data } = entry;
    const found = this.service.getCompletionEntryDetails(
      nameOf(path),
      offset,
      name,
      FORMAT,
      source,
      PREFERENCES,
      data,
    );
    const changes = found?.codeActions?.flatMap((action) => action.changes) ?? [];
    return {
      code: plain(found?.displayParts),
      text: plain(found?.documentation),
      edits: changes.flatMap(({ textChanges }) => textChanges),
    };
  }

  private read(name: string): string | undefined {
    return this.files.get(name) ?? FIXED.get(name);
  }
}
