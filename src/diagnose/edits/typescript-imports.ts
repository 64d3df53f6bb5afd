import { type Code, type Imports, simpleNameOf } from './code';
import type { Declaration } from './outline';
import type { Span } from './source';
import { spanOver, splitList, type Token } from './tokens';

interface Statement extends Span {
  module: string;
  isTypeOnly: boolean;
  /** What stands in its braces. */
  names: (Span & { name: string; local: string })[];
  /** The `x` of `* as x`. */
  namespace: string | undefined;
}

const SPRING_MODULE = 'beanscope/spring';
const LIBRARY = /^(org\.(springframework|aspectj|aopalliance)|jakarta|javax?)\./;
const BUILT_IN = new Map([
  ['java.lang.String', 'string'],
  ['java.lang.Object', 'unknown'],
  ['java.util.List', 'Array'],
  ['java.util.Map', 'Map'],
  ['java.util.Set', 'Set'],
]);

export class TypeScriptImports implements Imports {
  private readonly statements: Statement[];
  private readonly wanted = new Map<string, Set<string>>();
  private readonly released = new Set<string>();

  /** `filesWith` gives the other files that may declare a class of that name. */
  constructor(
    private readonly code: Code,
    private readonly filesWith: (simpleName: string) => Code[],
  ) {
    this.statements = statementsOf(code.tokens);
  }

  nameFor(type: string, offset: number): string {
    const builtIn = BUILT_IN.get(type);
    if (builtIn) return builtIn;
    if (LIBRARY.test(type)) {
      const [outer, ...nested] = type.slice(type.lastIndexOf('.') + 1).split('$');
      return [this.importOf(outer!, SPRING_MODULE), ...nested].join('.');
    }
    const name = simpleNameOf(type);
    const own = classIn(this.code, name);
    if (own) return [...namespacesAround(this.code.tokens, own.start, offset), name].join('.');
    if (this.statements.some(({ names }) => names.some(({ local }) => local === name))) return name;
    const homes = this.filesWith(name).filter((each) => classIn(each, name));
    const folder = type.split('.').slice(0, -1).join('/');
    const home = homes.find(({ source }) => folderOf(source.path).join('/') === folder) ?? homes[0];
    if (!home) return name;
    const declared = classIn(home, name)!;
    const [outer, ...inner] = [...namespacesAround(home.tokens, declared.start, -1), name];
    const isExported =
      declared.modifiers.some(({ text }) => text === 'export') ||
      home.source.edits.some(
        ({ start, text }) => start === declared.head.start && text === 'export ',
      );
    if (!isExported) home.source.insert(declared.head.start, 'export ');
    return [this.importOf(outer, this.moduleOf(home.source.path)), ...inner].join('.');
  }

  release(simpleName: string): void {
    this.released.add(simpleName);
  }

  write(): void {
    const { source } = this.code;
    const isUnused = (name: string) =>
      this.released.has(name) &&
      this.code.usesOf(name) === 1 &&
      !source.edits.some(({ text }) => text.split(/\W+/).includes(name));
    for (const statement of this.statements) {
      const { module, names, isTypeOnly } = statement;
      if (isTypeOnly || names.length === 0) continue;
      const kept = names.filter(({ local }) => !isUnused(local));
      const added = [...(this.wanted.get(module) ?? [])];
      this.wanted.delete(module);
      if (added.length === 0 && kept.length === names.length) continue;
      if (added.length + kept.length === 0) source.remove(statement);
      else this.rewrite(names, kept, added);
    }
    for (const [module, names] of this.wanted) {
      const list = [...names].sort().join(', ');
      const line = `import { ${list} } from ${this.code.quoted(module)}${this.code.semicolon}`;
      const last = this.statements.at(-1);
      if (last) source.insert(source.lineEnd(last.end), `\n${line}`);
      else
        source.edits.unshift({
          file: source.path,
          start: 0,
          end: 0,
          text: line + source.eol.repeat(2),
        });
    }
  }

  private rewrite(names: Statement['names'], kept: Statement['names'], added: string[]): void {
    const { source } = this.code;
    names.forEach((each, index) => {
      if (kept.includes(each) || kept.length === 0) return;
      const isAfterKept = each.start > kept[0]!.start;
      const [start, end] = isAfterKept
        ? [names[index - 1]!.end, each.end]
        : [each.start, names[index + 1]!.start];
      source.replace({ start, end }, '');
    });
    if (kept.length === 0) return source.replace(spanOver(names), added.sort().join(', '));
    const gap = names.every(({ start }) => source.startsLine(start))
      ? source.gapAt(kept[0]!.start)
      : ' ';
    for (const name of added.sort()) {
      const next = kept.find((each) => each.name.localeCompare(name, 'en') > 0);
      if (next) source.insert(next.start, `${name},${gap}`);
      else source.insert(kept.at(-1)!.end, `,${gap}${name}`);
    }
  }

  private importOf(name: string, module: string): string {
    const statements = this.statements.filter((each) => each.module === module && !each.isTypeOnly);
    const known = statements.flatMap(({ names }) => names).find((each) => each.name === name);
    if (known) return known.local;
    const namespace = statements.find((each) => each.namespace)?.namespace;
    if (namespace) return `${namespace}.${name}`;
    this.wanted.set(module, (this.wanted.get(module) ?? new Set<string>()).add(name));
    return name;
  }

  private moduleOf(path: string): string {
    const from = folderOf(this.code.source.path);
    const to = path.replace(/\.ts$/, '').split('/');
    let shared = 0;
    while (shared < from.length && from[shared] === to[shared]) shared++;
    const up = '../'.repeat(from.length - shared) || './';
    const habit = this.statements
      .map(({ module }) => /^\..*(\.[jt]s)$/.exec(module)?.[1])
      .find(Boolean);
    return up + to.slice(shared).join('/') + (habit ?? '');
  }
}

export const folderOf = (path: string) => path.split('/').slice(0, -1);

function classIn({ declarations }: Code, simpleName: string): Declaration | undefined {
  return declarations.find(({ kind, name }) => kind === 'class' && name.text === simpleName);
}

/** The namespaces that `offset` is in and `seenFrom` is not. */
export function namespacesAround(tokens: Token[], offset: number, seenFrom: number): string[] {
  const index = tokens.findIndex(({ start, end }) => start < offset && offset < end);
  const block = tokens[index];
  const keyword = tokens.slice(0, index).findLastIndex(({ text }) => text === 'namespace');
  const path = tokens.slice(keyword + 1, index);
  if (!block || keyword < 0 || path.some(({ kind }) => kind === 'group')) return [];
  const isShared = block.start < seenFrom && seenFrom < block.end;
  const names = isShared ? [] : path.filter(({ kind }) => kind === 'word').map(({ text }) => text);
  return [...names, ...namespacesAround(block.inside, offset, seenFrom)];
}

function statementsOf(tokens: Token[]): Statement[] {
  return tokens.flatMap(({ text, start }, index): Statement[] => {
    if (text !== 'import' || /^[(.]$/.test(tokens[index + 1]?.text ?? '')) return [];
    const last = tokens.findIndex(({ kind }, each) => each > index && kind === 'string');
    if (last < 0) return [];
    const clause = tokens.slice(index + 1, last);
    const names = splitList(clause.find((token) => token.text === '{')?.inside ?? []).map(
      (item) => ({
        ...spanOver(item),
        name: item.at(item.at(-2)?.text === 'as' ? -3 : -1)!.text,
        local: item.at(-1)!.text,
      }),
    );
    return [
      {
        start,
        end: tokens[tokens[last + 1]?.text === ';' ? last + 1 : last]!.end,
        module: tokens[last]!.text.slice(1, -1),
        isTypeOnly: clause[0]?.text === 'type',
        names,
        namespace: clause[0]?.text === '*' ? clause[2]?.text : undefined,
      },
    ];
  });
}
