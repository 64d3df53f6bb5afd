import ts from 'typescript';
import type { ProgramFile } from '../../reflect/runtime';
import type { Note } from '../../trace/trace';
import { instrument } from './instrument';
import { decoratorsOf, nameOf, positionIn, positionOf, setPath, walk } from './nodes';

/** A file, read and compiled. It holds nothing of any one run. */
export interface ScriptFile {
  readonly path: string;
  readonly source: ts.SourceFile;
  /** The body of a CommonJS module. */
  readonly code: string;
  /** The nodes that the code's hooks name. */
  readonly sites: readonly ts.Node[];
  /** The module names in its imports and re-exports. */
  readonly imports: readonly ts.StringLiteralLike[];
  readonly problems: readonly Note[];
}

const OPTIONS: ts.CompilerOptions = {
  // The last target that turns `async` into calls on `Promise`, which the run supplies itself.
  target: ts.ScriptTarget.ES2016,
  module: ts.ModuleKind.CommonJS,
  moduleDetection: ts.ModuleDetectionKind.Force,
  experimentalDecorators: true,
  useDefineForClassFields: false,
};
const MAX_CACHED = 500;

const cache = new Map<string, ScriptFile>();

export function compile({ path, text }: ProgramFile): ScriptFile {
  const known = cache.get(path);
  if (known?.source.text === text) return known;
  if (cache.size >= MAX_CACHED) cache.clear();
  const file = transpile(path, text);
  cache.set(path, file);
  return file;
}

export function parse(text: string): ts.SourceFile {
  return ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest, true);
}

function transpile(path: string, text: string): ScriptFile {
  const sites: ts.Node[] = [];
  let source!: ts.SourceFile;
  const transformer: ts.TransformerFactory<ts.SourceFile> = (context) => (parsed) =>
    instrument((source = parsed), context, sites);
  let output: ts.TranspileOutput;
  try {
    output = ts.transpileModule(text, {
      fileName: 'module.ts',
      compilerOptions: OPTIONS,
      reportDiagnostics: true,
      transformers: { before: [transformer] },
    });
  } catch (error) {
    return unreadable(path, error);
  }
  setPath(source, path);
  const errors = (output.diagnostics ?? []).map(({ messageText, start = 0, length = 0 }): Note => ({
    rule: 'syntax',
    severity: 'error',
    message: ts.flattenDiagnosticMessageText(messageText, ' '),
    at: positionIn(source, start, start + length),
  }));
  // The errors after the first mostly follow from it.
  const problems = errors.length > 0 ? errors.slice(0, 1) : unsupported(source);
  return { path, source, code: output.outputText, sites, imports: importsOf(source), problems };
}

/** The compiler gives up on some broken code, and on code that is nested very deeply. */
function unreadable(path: string, error: unknown): ScriptFile {
  const source = parse('');
  setPath(source, path);
  const reason = error instanceof Error ? error.message.split('\n')[0] : String(error);
  const message = `TypeScript could not compile this file: ${reason}`;
  const problem: Note = { rule: 'syntax', severity: 'error', message, at: { file: path, line: 1 } };
  return { path, source, code: '', sites: [], imports: [], problems: [problem] };
}

function importsOf(source: ts.SourceFile): ts.StringLiteralLike[] {
  const found: (ts.Node | undefined)[] = [];
  walk(source, (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
      found.push(node.moduleSpecifier);
    else if (ts.isExternalModuleReference(node)) found.push(node.expression);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      found.push(node.arguments[0]);
  });
  return found.filter((node) => node !== undefined).filter(ts.isStringLiteralLike);
}

/** What parses, but would be dropped without a word or could not run. */
function unsupported(source: ts.SourceFile): Note[] {
  const notes: Note[] = [];
  const add = (rule: string, node: ts.Node, message: string) =>
    notes.push({ rule, severity: 'error', message, at: positionOf(node) });
  walk(source, (node) => {
    if (ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword) {
      if (!ts.findAncestor(node, ts.isFunctionLike))
        add('async', node, 'Beanscope does not run top-level await. Put it in an async function.');
    }
    const [decorator] = decoratorsOf(node);
    if (!decorator) return;
    if (ts.isConstructorDeclaration(node))
      add('syntax', decorator, 'A constructor takes no decorator. It is autowired without one.');
    else if (ts.isMethodDeclaration(node) && !node.body)
      add('syntax', decorator, 'A decorator needs a method with a body.');
    else if (ts.isClassElement(node) && nameOf(node) === undefined)
      add(
        'syntax',
        decorator,
        'A decorator needs a member with a plain name. Use `private`, not `#`.',
      );
    else if (!ts.canHaveDecorators(node) || ts.isClassExpression(node))
      add('syntax', decorator, 'Decorators go on class declarations, members and parameters only.');
  });
  return notes;
}
