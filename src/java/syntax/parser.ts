import { Language, Parser } from 'web-tree-sitter';
import type { ProgramFile } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import type { Note } from '../../trace/trace';
import { firstProblem } from './errors';
import { mend, unmended, type Repair } from './mend';
import { readSections, type Section } from './read-file';
import { SourceText, SyntaxProblem } from './source-text';
import { treeCopier, type Cst } from './tree';

export interface ParsedFile {
  readonly sections: readonly Section[];
  readonly repairs: readonly (readonly [Repair, SourcePosition])[];
  /** Its first syntax error. It then has no sections. */
  readonly problem?: Note;
}

interface Assets {
  loadAsset(name: string): Promise<Uint8Array>;
}

/** Valid Java that the grammar misreads without complaint. */
const MISREAD = /\byield\s*[-+(]/;

export class JavaParser {
  private readonly parser = new Parser();
  private readonly copy: ReturnType<typeof treeCopier>;
  private cache = new Map<string, { text: string; parsed: ParsedFile }>();

  constructor(language: Language) {
    this.parser.setLanguage(language);
    this.copy = treeCopier(language);
  }

  /** Parses only the files that differ from those of the last call. */
  parseAll(files: readonly ProgramFile[]): ParsedFile[] {
    const previous = this.cache;
    this.cache = new Map();
    return files.map(({ path, text }) => {
      const known = previous.get(path);
      const entry = known?.text === text ? known : { text, parsed: this.parse(path, text) };
      this.cache.set(path, entry);
      return entry.parsed;
    });
  }

  parse(path: string, text: string): ParsedFile {
    const source = new SourceText(path, text);
    try {
      let root = MISREAD.test(text) ? null : this.treeOf(text);
      const mended = root ? unmended(text) : mend(text);
      root ??= this.treeOf(mended.text);
      if (!root) throw firstProblem(this.parser, mended.text);
      const repairs = [...mended.repairs].map(([kind, span]) => [kind, source.at(span)] as const);
      return { sections: readSections(root, source, mended), repairs };
    } catch (error) {
      const { message, span } = asProblem(error);
      return {
        sections: [],
        repairs: [],
        problem: { rule: 'syntax', severity: 'error', message, at: source.at(span) },
      };
    }
  }

  /** Null if the text has an error. */
  private treeOf(text: string): Cst | null {
    const tree = this.parser.parse(text)!;
    try {
      return tree.rootNode.hasError ? null : this.copy(tree);
    } finally {
      tree.delete();
    }
  }
}

function asProblem(error: unknown): SyntaxProblem {
  if (error instanceof SyntaxProblem) return error;
  if (!/call stack|too much recursion/i.test(String(error))) throw error;
  return new SyntaxProblem('This file is nested more deeply than Beanscope can read.', {
    start: 0,
    end: 0,
  });
}

let loading: Promise<JavaParser> | undefined;

/** The WebAssembly comes as bytes, since the sandbox can fetch nothing. */
export function loadParser(host: Assets): Promise<JavaParser> {
  return (loading ??= createParser(host).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

async function createParser(host: Assets): Promise<JavaParser> {
  const [wasmBinary, grammar] = await Promise.all([
    host.loadAsset('web-tree-sitter.wasm'),
    host.loadAsset('tree-sitter-java.wasm'),
  ]);
  await Parser.init({ wasmBinary, locateFile: (name: string) => name });
  return new JavaParser(await Language.load(grammar));
}
