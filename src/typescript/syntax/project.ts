import ts from 'typescript';
import { applyRelativePath, cleanPath, fileNameOf } from '../../container/io/paths';
import type { ProgramFile } from '../../reflect/runtime';
import type { Note } from '../../trace/trace';
import { compile, type ScriptFile } from './compile';
import {
  decoratorsOf,
  hasModifier,
  lastName,
  pathOf,
  positionOf,
  SPRING_MODULE,
  walk,
} from './nodes';

/** What the container sees as a class. */
export type TypeNode =
  ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.EnumDeclaration | ts.TypeAliasDeclaration;

const NOT_PROGRAM = /\.(d|test|spec)\.ts$/;
const CONTAINER = /(ApplicationContext|BeanFactory)$/;

/** The files that make up the program, and the names of their types. */
export class Project {
  readonly files = new Map<string, ScriptFile>();
  readonly types = new Map<string, TypeNode>();
  private readonly names = new Map<TypeNode, string>();
  private readonly available: ReadonlyMap<string, ProgramFile>;

  constructor(all: readonly ProgramFile[], xmlFiles: readonly ProgramFile[]) {
    const code = all.filter(({ path }) => !NOT_PROGRAM.test(path));
    this.available = new Map(all.map((file) => [file.path, file]));
    const named = new Set(xmlFiles.flatMap(({ text }) => classNamesIn(text)));
    const imports = new Map(code.map((file) => [file, moduleNames(file)]));
    const targets = (file: ProgramFile) =>
      (imports.get(file) ?? []).flatMap((name) => this.locate(name, file.path) ?? []);

    const members = new Set(code.filter((file) => imports.get(file)!.includes(SPRING_MODULE)));
    for (const member of members)
      for (const file of code) if (targets(file).includes(member)) members.add(file);
    for (const file of code) if (declaresAny(file, named)) members.add(file);
    for (const member of members) for (const target of targets(member)) members.add(target);
    for (const file of code) if (members.has(file)) this.add(compile(file));
  }

  /** Whatever keeps the program from running. */
  get problems(): Note[] {
    return [...this.files.values()].flatMap((file) => [
      ...file.problems,
      ...file.imports.flatMap((name) => this.importProblem(name) ?? []),
    ]);
  }

  /** The files to run as written, the likeliest first. */
  mains(hasXml: boolean): ScriptFile[] {
    const all = [...this.files.values()];
    const starters = new Set(all.filter(({ source }) => buildsContainer(source)));
    // Proxies, expressions and the like can be tried with no container at all.
    if (starters.size === 0 && !hasXml && !all.some(({ source }) => isDecorated(source)))
      for (const file of all) if (file.source.statements.some(isAction)) starters.add(file);
    for (const starter of starters)
      for (const file of all) if (this.importsOf(file).includes(starter)) starters.add(file);
    const imported = new Set(all.flatMap((file) => this.importsOf(file)));
    const rank = (file: ScriptFile) =>
      (/(^|\/)main\.ts$/i.test(file.path) ? 4 : /(^|\/)(app|index)\.ts$/i.test(file.path) ? 1 : 0) +
      (imported.has(file) ? 0 : 2);
    return [...starters]
      .filter(({ source }) => source.statements.some(isAction))
      .sort((a, b) => rank(b) - rank(a));
  }

  typeNamed(simpleName: string): TypeNode | undefined {
    return [...this.types.values()].find((node) => node.name?.text === simpleName);
  }

  nameOf(node: TypeNode): string | undefined {
    return this.names.get(node);
  }

  /** The file that a relative module name means in the file `from`. */
  resolve(name: string, from: string): ScriptFile | undefined {
    const file = this.locate(name, from);
    return file && this.files.get(file.path);
  }

  importsOf(file: ScriptFile): ScriptFile[] {
    return file.imports.flatMap(({ text }) => this.resolve(text, file.path) ?? []);
  }

  private locate(name: string, from: string): ProgramFile | undefined {
    if (!isRelative(name)) return undefined;
    const path = cleanPath(applyRelativePath(from, name)).replace(/\/$|^\.$/, '');
    const stem = path.replace(/\.[jt]s$/, '');
    return [`${stem}.ts`, `${path && `${path}/`}index.ts`, `${stem}.d.ts`, path]
      .map((each) => this.available.get(each))
      .find((file) => file !== undefined);
  }

  private importProblem(name: ts.StringLiteralLike): Note | undefined {
    if (name.text === SPRING_MODULE || this.locate(name.text, pathOf(name))) return undefined;
    const message = isRelative(name.text)
      ? `There is no TypeScript file for the import '${name.text}'.`
      : `The package '${name.text}' is not available here. Code can import only '${SPRING_MODULE}' and your own files.`;
    return { rule: 'import', severity: 'error', message, at: positionOf(name) };
  }

  private add(file: ScriptFile): void {
    this.files.set(file.path, file);
    for (const node of typeNodes(file.source)) {
      const wanted = qualifiedName(node);
      let name = this.types.has(wanted) ? qualifiedName(node, true) : wanted;
      for (let count = 2; this.types.has(name); count++) name = `${wanted}$${count}`;
      this.types.set(name, node);
      this.names.set(node, name);
    }
  }
}

export function typeNodes(source: ts.SourceFile): TypeNode[] {
  const found: TypeNode[] = [];
  walk(source, (node) => {
    if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) return false;
    if (
      ts.isClassLike(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isEnumDeclaration(node) ||
      (ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type))
    )
      found.push(node);
    return true;
  });
  // A class keeps its name when an interface adds to it.
  return found.sort((a, b) => Number(ts.isClassLike(b)) - Number(ts.isClassLike(a)));
}

/** Folders and namespaces are packages; with `withFile`, so is the file. */
export function qualifiedName(node: TypeNode, withFile = false): string {
  const path = pathOf(node);
  const stem = identifier(fileNameOf(path).replace(/\.ts$/, ''));
  const namespaces = namespacesOf(node);
  const variable = ts.isVariableDeclaration(node.parent) ? lastName(node.parent.name) : undefined;
  const own = node.name?.text ?? variable ?? `${stem}$1`;
  return [...packageOfFile(path), ...(withFile ? [stem] : []), ...namespaces, own].join('.');
}

export function annotationName(node: ts.VariableDeclaration): string {
  return [...packageOfFile(pathOf(node)), ...namespacesOf(node), node.name.getText()].join('.');
}

function namespacesOf(node: ts.Node): string[] {
  if (ts.isSourceFile(node)) return [];
  return [...namespacesOf(node.parent), ...(ts.isModuleDeclaration(node) ? [node.name.text] : [])];
}

function packageOfFile(path: string): string[] {
  return path.split('/').slice(0, -1).map(identifier);
}

function identifier(text: string): string {
  return text.replace(/[^\p{L}\p{M}\p{N}$_]|^(?=\d)/gu, '_');
}

function isRelative(name: string): boolean {
  return /^\.\.?(\/|$)/.test(name);
}

function moduleNames({ text }: ProgramFile): string[] {
  return ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
}

function classNamesIn(xml: string): string[] {
  const attributes = xml.matchAll(/[\s-](?:class|type|interface)\s*=\s*["']\s*([^"'\s]+)/g);
  return [...attributes].map((match) => match[1]!);
}

function declaresAny(file: ProgramFile, names: ReadonlySet<string>): boolean {
  const simpleNames = new Set([...names].map((name) => name.slice(name.lastIndexOf('.') + 1)));
  const declared = [...file.text.matchAll(/\bclass\s+([^\s<{]+)/g)].map((match) => match[1]!);
  if (!declared.some((name) => simpleNames.has(name))) return false;
  return typeNodes(compile(file).source).some((node) => names.has(qualifiedName(node)));
}

function buildsContainer(source: ts.SourceFile): boolean {
  const originals = new Map<unknown, string>();
  let found = false;
  walk(source, (node) => {
    if (ts.isImportSpecifier(node) && node.propertyName)
      originals.set(node.name.text, node.propertyName.text);
    const made = ts.isNewExpression(node) ? lastName(node.expression) : undefined;
    found ||= made !== undefined && CONTAINER.test(originals.get(made) ?? made);
  });
  return found;
}

export function isDecorated(root: ts.Node): boolean {
  let found = false;
  walk(root, (node) => !(found ||= decoratorsOf(node).length > 0));
  return found;
}

/** Whether the statement does something when its file is run, beyond declaring. */
function isAction(node: ts.Statement): boolean {
  if (ts.isImportDeclaration(node)) return !node.importClause;
  let acts = false;
  walk(node, (part) => {
    acts ||= ts.isCallExpression(part) || ts.isNewExpression(part);
    return !ts.isFunctionLike(part) && !ts.isClassLike(part);
  });
  return acts;
}
