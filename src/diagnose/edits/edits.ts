import { languageOfFile } from '../../run/language';
import type { WorkspaceFile } from '../../run/workspace';
import type { Edit } from '../finding';
import type { Alteration } from '../remedy';
import { Code } from './code';
import { CodeEditor } from './code-editor';
import { JavaImports } from './java-imports';
import { CannotEdit, escapePattern, required, Source } from './source';
import { TypeScriptImports } from './typescript-imports';
import { XmlEditor } from './xml-editor';
import { injectInsteadOfNew, instanceSetter, moveToPostConstruct } from './restructure';

type Change<Kind> = Extract<Alteration, { kind: Kind }>;

/** The changes as edits of the files' text, none overlapping. Undefined if they do not fit it. */
export function editsFor(
  files: readonly WorkspaceFile[],
  changes: readonly Alteration[],
): Edit[] | undefined {
  try {
    const desk = new Desk(files);
    for (const change of changes) make(change, desk);
    const edits = desk.finish();
    return edits.length > 0 ? edits : undefined;
  } catch (error) {
    if (error instanceof CannotEdit) return undefined;
    throw error;
  }
}

function make(change: Alteration, desk: Desk): void {
  if (change.kind === 'appendLine') return appendLine(change, desk.source(change.file, true));
  if (change.kind === 'splice') return desk.source(change.file).replace(change, change.text);
  const { file } = change.at;
  switch (change.kind) {
    case 'annotate':
      return desk.code(file).annotate(change);
    case 'unannotate':
      return desk.code(file).unannotate(change);
    case 'modifiers':
      return desk.code(file).modifiers(change);
    case 'retype':
      return desk.code(file).retype(change);
    case 'injectSelf':
      return desk.code(file).injectSelf(change);
    case 'addBeanMethod':
      return desk.code(file).addBeanMethod(change);
    case 'addSetter':
      return desk.code(file).addSetter(change);
    case 'widenScan':
      return (desk.languageOf(file) === 'xml' ? desk.xml(file) : desk.code(file)).widenScan(change);
    case 'attribute':
      return desk.xml(file).attribute(change);
    case 'addElement':
      return desk.xml(file).addElement(change);
    case 'addChild':
      return desk.xml(file).addChild(change);
    case 'removeElement':
      return desk.xml(file).removeElement(change);
    case 'argumentToProperty':
      return desk.xml(file).argumentToProperty(change);
    case 'instanceSetter':
      return instanceSetter(change, desk.code(file));
    case 'injectInsteadOfNew':
      return injectInsteadOfNew(change, desk.code(file));
    case 'moveToPostConstruct':
      return moveToPostConstruct(change, desk.code(file));
    case 'replace':
      return replaceWord(change, desk);
  }
}

function replaceWord({ at, from, to, imports = [] }: Change<'replace'>, desk: Desk): void {
  const source = desk.source(at.file);
  const span = source.spanOf(at);
  const before = /^[\w$]/.test(from) ? '(?<![\\w$])' : '';
  const after = /[\w$]$/.test(from) ? '(?![\\w$])' : '';
  const distance = (start: number) =>
    Math.max(0, span.start - start - from.length + 1, start - span.end + 1);
  const [start] = [...source.text.matchAll(new RegExp(before + escapePattern(from) + after, 'g'))]
    .map(({ index }) => index)
    .sort((a, b) => distance(a) - distance(b));
  source.replace({ start: required(start), end: start! + from.length }, to);
  for (const type of imports) {
    const { imports: own } = desk.code(at.file);
    if (own instanceof JavaImports) own.prefer(type, span.start);
    else own.nameFor(type, span.start);
    for (const word of from.match(/[\w$]+/g) ?? []) own.release(word);
  }
}

function appendLine({ text }: Change<'appendLine'>, source: Source): void {
  const isOpen = /[^\r\n]$/.test(source.text.slice(-1)) && source.edits.length === 0;
  source.insert(source.text.length, `${isOpen ? '\n' : ''}${text}\n`);
}

/** The files that one remedy has open. */
class Desk {
  private readonly sources = new Map<string, Source>();
  private readonly editors = new Map<string, CodeEditor | XmlEditor>();

  constructor(private readonly files: readonly WorkspaceFile[]) {}

  languageOf(path: string) {
    return languageOfFile(this.source(path));
  }

  source(path: string, mayBeNew = false): Source {
    let source = this.sources.get(path);
    if (source) return source;
    const text = this.files.find((file) => file.path === path)?.text;
    source = new Source(path, mayBeNew ? (text ?? '') : required(text));
    this.sources.set(path, source);
    return source;
  }

  xml(path: string): XmlEditor {
    const editor = this.editor(path);
    return required(editor instanceof XmlEditor ? editor : undefined);
  }

  code(path: string): CodeEditor {
    const editor = this.editor(path);
    return required(editor instanceof CodeEditor ? editor : undefined);
  }

  finish(): Edit[] {
    for (const editor of this.editors.values()) editor.finish();
    return [...this.sources.values()].flatMap(settled);
  }

  private editor(path: string): CodeEditor | XmlEditor {
    const editor = this.editors.get(path) ?? this.open(path);
    this.editors.set(path, editor);
    return editor;
  }

  private open(path: string): CodeEditor | XmlEditor {
    const source = this.source(path);
    const language = this.languageOf(path);
    if (language === 'xml') return new XmlEditor(source);
    if (language !== 'java' && language !== 'typescript') throw new CannotEdit();
    const code = new Code(source, language === 'java');
    if (code.isJava)
      return new CodeEditor(code, new JavaImports(code, this.isWithoutImports(code)));
    const filesWith = (name: string) =>
      this.files
        .filter((file) => file.path !== path && file.text.includes(name))
        .filter((file) => languageOfFile(file) === 'typescript')
        .map((file) => this.code(file.path).code);
    return new CodeEditor(code, new TypeScriptImports(code, filesWith));
  }

  /** A class with no imports may simply need none, unless it uses Spring's annotations all the same. */
  private isWithoutImports({ source, declarations }: Code): boolean {
    const hasImports = ({ text }: WorkspaceFile) => /(^|;)\s*import [\w.* ]+;/m.test(text);
    if (hasImports(source)) return false;
    const usesSpring = declarations
      .flatMap(({ annotations }) => annotations)
      .some((each) => /^@(Component|Service|Configuration|Bean|Autowired)\b/.test(source.of(each)));
    const isProject = this.files.some(({ path }) => /(^|\/)src\/main\/java\//.test(path));
    return usesSpring || !(isProject || this.files.some(hasImports));
  }
}

/** In order, and with those that touch made one, so that the order of applying them cannot matter. */
function settled(source: Source): Edit[] {
  const edits: Edit[] = [];
  for (const edit of source.edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = edits.at(-1);
    if (last?.start === edit.start && last.end === edit.end && last.text === edit.text) continue;
    if (last && edit.start < last.end) throw new CannotEdit();
    if (last?.end !== edit.start) edits.push({ ...edit });
    else Object.assign(last, { end: edit.end, text: last.text + edit.text });
  }
  return edits.filter((edit) => source.of(edit) !== edit.text);
}
