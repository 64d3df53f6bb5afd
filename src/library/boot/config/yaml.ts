import {
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseAllDocuments,
  type Document,
  type ParsedNode,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import type { Value } from '../../../reflect/members';
import { runtime, type ProgramFile } from '../../../reflect/runtime';
import { EngineLimit } from '../../../trace/limit';
import type { SourcePosition } from '../../../trace/position';
import type { ConfigDocument } from './document';
import { duplicateKey, syntaxFailure, tabFailure, undefinedAlias, unknownTag } from './yaml-errors';
import { plainScalar } from './yaml-scalars';

/** A key that is not text, such as `404`, is in brackets. */
export type YamlMap = Map<string, YamlNode>;
export type YamlNode = YamlMap | YamlNode[] | { value: Value; at: SourcePosition };

const MAX_NODES = 200_000;
const MAX_DEPTH = 100;
const MAX_REPAIRS = 200;
/** Takes the place of the `@` that opens a build token, with which no YAML value may start. */
const TOKEN_SIGN = '\uE000';

/** The documents of a file as trees. Throws what SnakeYAML would. */
export function yamlTrees(file: ProgramFile): YamlMap[] {
  const { documents, lines } = parse(file);
  return documents.flatMap((document) => {
    const tree = new TreeReader(file, document, lines).read(document.contents, 0, 0);
    if (tree instanceof Map) return [tree];
    return !Array.isArray(tree) && tree.value === null ? [] : [new Map([['document', tree]])];
  });
}

export function yamlDocuments(file: ProgramFile): ConfigDocument[] {
  return yamlTrees(file)
    .map((tree) => flatten(tree))
    .filter(({ size }) => size > 0);
}

export function flatten(node: YamlNode, path = '', into: ConfigDocument = new Map()) {
  if (node instanceof Map) {
    for (const [key, child] of node)
      flatten(child, path === '' || key.startsWith('[') ? path + key : `${path}.${key}`, into);
  } else if (Array.isArray(node)) {
    for (const [index, child] of node.entries()) flatten(child, `${path}[${index}]`, into);
  } else into.set(path, { value: node.value ?? '', at: node.at });
  return into;
}

function parse(file: ProgramFile) {
  let text = file.text.replace(/@(?=[\w.-]+@)/g, TOKEN_SIGN);
  let first: { error: YAMLError; lines: LineCounter } | undefined;
  for (let repairs = 0; repairs < MAX_REPAIRS; repairs++) {
    const lines = new LineCounter();
    const documents = parseAllDocuments(text, {
      schema: 'failsafe',
      uniqueKeys: false,
      prettyErrors: false,
      lineCounter: lines,
    });
    const error = documents.flatMap(({ errors }) => errors).find(mattersToSnakeYaml);
    const tab = error ? undefined : strayTab(text);
    if (tab !== undefined) throw tabFailure(file, markAt(file, lines, tab));
    if (!error) return { documents: [...documents], lines };
    first ??= { error, lines };
    const repaired = withContinuationIndented(text, error);
    if (repaired === undefined) break;
    text = repaired;
  }
  throw syntaxFailure(file, first!.error, markAt(file, first!.lines, first!.error.pos[0]));
}

function mattersToSnakeYaml({ code, message }: YAMLError): boolean {
  return code !== 'KEY_OVER_1024_CHARS' && !message.startsWith('Comments must be separated');
}

/** SnakeYAML also refuses a tab on an empty line, before a comment, and after `:` or `-`. */
function strayTab(text: string): number | undefined {
  if (!text.includes('\t')) return undefined;
  let [offset, previous] = [0, '\n'];
  for (const token of new Lexer().lex(text)) {
    // The lexer's own marks are not in the text.
    if (token === '' || !text.startsWith(token, offset)) continue;
    if (/^ *\t[ \t]*$/.test(token) && /^(?:\r?\n|[:-]| +)$/.test(previous))
      return offset + token.indexOf('\t');
    [offset, previous] = [offset + token.length, token];
  }
  return undefined;
}

/** SnakeYAML lets the later lines of brackets and quotes start in any column. YAML 1.2 does not. */
function withContinuationIndented(text: string, { message, pos }: YAMLError): string | undefined {
  if (!/sufficiently indented|Missing closing .quote/.test(message)) return undefined;
  const lineStart = text.lastIndexOf('\n', pos[0] - 1) + 1;
  const isAtStart = text.slice(lineStart, pos[0]).trim() === '';
  const next = isAtStart ? lineStart : text.indexOf('\n', pos[0]) + 1;
  if (next === 0 || next >= text.length) return undefined;
  const blanks = /^(?:[ \t]*\r?\n)*/.exec(text.slice(next))![0].length;
  return `${text.slice(0, next + blanks)}${' '.repeat(80)}${text.slice(next + blanks)}`;
}

function markAt(file: ProgramFile, lines: LineCounter, offset: number) {
  const { line, col } = lines.linePos(offset);
  return { file: file.path, line, column: col };
}

function keyText(key: YamlNode): string {
  if (Array.isArray(key)) return `[${key.map(keyText).join(', ')}]`;
  if (!(key instanceof Map)) return runtime().show(key.value);
  return `{${[...key].map(([name, value]) => `${name}=${keyText(value)}`).join(', ')}}`;
}

class TreeReader {
  private nodes = 0;

  constructor(
    private readonly file: ProgramFile,
    private readonly document: Document.Parsed,
    private readonly lines: LineCounter,
  ) {}

  /** `offset` is the place of a node that was left out. */
  read(node: ParsedNode | null, offset: number, depth: number): YamlNode {
    const at = this.mark(node?.range[0] ?? offset);
    if (++this.nodes > MAX_NODES || depth > MAX_DEPTH)
      throw new EngineLimit('This YAML nests or repeats itself too much to follow.', at);
    if (isAlias(node)) {
      const target = node.resolve(this.document) as ParsedNode | undefined;
      if (!target) throw undefinedAlias(this.file, node.source, at);
      return this.read(target, offset, depth + 1);
    }
    if (node?.tag && /^!./.test(node.tag)) throw unknownTag(this.file, node.tag, at);
    if (isMap(node)) return this.mapping(node, depth + 1);
    if (isSeq(node)) {
      const items = node.items.map((item) => this.read(item, node.range[0], depth + 1));
      return items.length > 0 ? items : { value: '', at };
    }
    if (!node) return { value: null, at };
    const text = node.source.replaceAll(TOKEN_SIGN, '@');
    const isTyped = node.tag ? /:(?:int|float|bool|null)$/.test(node.tag) : node.type === 'PLAIN';
    return { value: isTyped ? plainScalar(text) : text, at };
  }

  private mapping(node: YAMLMap.Parsed, depth: number): YamlMap {
    const entries: YamlMap = new Map();
    const own = new Set<string>();
    for (const { key, value } of node.items) {
      const offset = key?.range[0] ?? node.range[0];
      const child = this.read(value, offset, depth);
      if (isScalar(key) && key.type === 'PLAIN' && key.source === '<<') {
        for (const merged of [child].flat().filter((each) => each instanceof Map))
          for (const [name, each] of merged) if (!entries.has(name)) entries.set(name, each);
        continue;
      }
      const read = this.read(key, offset, depth);
      const text = keyText(read);
      const name = 'value' in read && typeof read.value === 'string' ? text : `[${text}]`;
      if (own.has(name))
        throw duplicateKey(this.file, text, this.mark(node.range[0]), this.mark(offset));
      own.add(name);
      entries.set(name, child);
    }
    return entries;
  }

  private mark(offset: number) {
    return markAt(this.file, this.lines, offset);
  }
}
