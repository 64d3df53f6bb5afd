import ts from 'typescript';
import { isExported } from '../model/library-names';
import { parts } from '../parts';
import type { ScriptFile } from '../syntax/compile';
import { HOOKS } from '../syntax/instrument';
import { limitAt, SPRING_MODULE, walk } from '../syntax/nodes';
import type { Project } from '../syntax/project';
import { EventLoop } from './event-loop';
import { globalsFor } from './globals';
import { Hooks } from './hooks';
import { springModule } from './spring-module';

type Exports = Record<string, unknown>;

/** Runs the program's files, each at most once. */
export class Modules {
  readonly loop = new EventLoop();
  readonly spring = springModule();
  private readonly globals = globalsFor(this.loop);
  private readonly started = new Map<string, Exports>();

  /** `mains` are run only on request. */
  constructor(
    private readonly project: Project,
    private readonly mains: ReadonlySet<string>,
  ) {}

  /** Refuses an import that `beanscope/spring` cannot satisfy. */
  checkImports(): void {
    for (const file of this.project.files.values()) {
      for (const { text, parent } of file.imports) {
        if (text !== SPRING_MODULE) continue;
        walk(parent, (node) => {
          if (!ts.isImportSpecifier(node) && !ts.isExportSpecifier(node)) return;
          const name = (node.propertyName ?? node.name).text;
          if (!isExported(parts().catalogue, name))
            throw limitAt(node, `'${SPRING_MODULE}' has no export named ${name}.`);
        });
      }
    }
  }

  mayLoad(path: string): boolean {
    return this.started.has(path) || !this.mains.has(path);
  }

  load(path: string): void {
    const file = this.project.files.get(path);
    if (file) parts().machine.enter(() => this.exportsOf(file));
  }

  /** Runs a file. A console line has a `scope`, whose properties are variables to it. */
  evaluate(file: ScriptFile, exports: Exports, scope?: object): void {
    const variables = new Map<string, unknown>([
      ...this.globals,
      ['exports', exports],
      ['require', (name: string) => this.require(name, file)],
      [HOOKS, new Hooks(file.sites)],
      [`${HOOKS}Scope`, scope],
    ]);
    const body = `${scope ? `with (${HOOKS}Scope) ` : ''}return function () {${file.code}\n};`;
    let outer: (...args: unknown[]) => () => void;
    try {
      // oxlint-disable-next-line no-new-func, typescript/no-implied-eval -- Running the user's code is the job.
      outer = new Function(...variables.keys(), body) as typeof outer;
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw limitAt(blamedFor(error, file.source), `This does not compile: ${error.message}.`);
    }
    outer(...variables.values())();
  }

  private exportsOf(file: ScriptFile): Exports {
    let exports = this.started.get(file.path);
    if (!exports) {
      // The library's exports cannot be listed, so `export *` inherits them.
      exports = Object.create(this.passesOnSpring(file) ? this.spring : null) as Exports;
      this.started.set(file.path, exports);
      this.evaluate(file, exports);
    }
    return exports;
  }

  private passesOnSpring({ imports }: ScriptFile): boolean {
    return imports.some(
      ({ text, parent }) =>
        text === SPRING_MODULE && ts.isExportDeclaration(parent) && !parent.exportClause,
    );
  }

  private require(name: string, from: ScriptFile): object {
    if (name === SPRING_MODULE) return this.spring;
    const file = this.project.resolve(name, from.path);
    if (file) return this.exportsOf(file);
    return parts().machine.refuse(`Code can import only '${SPRING_MODULE}' and your own files.`);
  }
}

/** JavaScript gives no line for such errors. Most are of a name declared twice, which it quotes. */
function blamedFor(error: SyntaxError, source: ts.SourceFile): ts.Node {
  const name = /'(.+?)'/.exec(error.message)?.[1];
  let blamed: ts.Node = source;
  walk(source, (node) => {
    const declares =
      ts.isVariableDeclaration(node) || ts.isClassLike(node) || ts.isFunctionDeclaration(node);
    if (declares && node.name && node.name.getText() === name) blamed = node.name;
  });
  return blamed;
}
