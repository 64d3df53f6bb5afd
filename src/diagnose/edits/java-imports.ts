import type { Code, Imports } from './code';
import type { Declaration } from './outline';
import type { Span } from './source';

interface Statement extends Span {
  kind: 'package' | 'import' | 'static';
  name: string;
}

/** A package line and the imports under it. A paste may hold several files, one after another. */
interface Section {
  start: number;
  packageLine: Statement | undefined;
  imports: Statement[];
  wanted: Set<string>;
}

const PRIMITIVE = /^(boolean|byte|char|short|int|long|float|double|void|extends|super)$/;
const lastPart = (name: string) => name.slice(name.lastIndexOf('.') + 1);

export class JavaImports implements Imports {
  private readonly sections: Section[] = [sectionAt(0)];
  private readonly released = new Set<string>();

  /** A paste that left out all its imports is not given any. */
  constructor(
    private readonly code: Code,
    private readonly isWithoutImports: boolean,
  ) {
    for (const statement of statementsOf(code)) {
      if (statement.kind === 'package') this.sections.push(sectionAt(statement.start, statement));
      else this.sections.at(-1)!.imports.push(statement);
    }
  }

  packageAt(offset: number): string {
    return this.sectionOf(offset).packageLine?.name ?? '';
  }

  nameFor(type: string, offset: number): string {
    if (PRIMITIVE.test(type)) return type;
    const full = type.replace(/(?<=\w)\$(?=\w)/g, '.');
    const [, prefix = '', nested = full] = /^((?:[^.\p{Lu}][^.]*\.)*)(.*)$/u.exec(full) ?? [];
    const section = this.sectionOf(offset);
    const imported = [
      ...section.imports.filter(({ kind }) => kind === 'import').map(({ name }) => name),
      ...section.wanted,
    ];
    if (imported.includes(full)) return lastPart(full);

    const outer = nested.split('.')[0]!;
    const isOwnPackage = prefix === '' || prefix === `${this.packageAt(offset)}.`;
    const classes = this.code.declarations.filter(({ kind }) => kind === 'class');
    const declared = classes.find((each) => nestedName(each) === nested);
    if (declared && (isOwnPackage || this.isWithoutImports)) {
      const { parent } = declared;
      return parent && parent.start <= offset && offset < parent.end ? lastPart(nested) : nested;
    }
    const isTaken =
      imported.some((name) => lastPart(name) === outer && name !== prefix + outer) ||
      (!isOwnPackage && classes.some(({ name }) => name.text === outer));
    if (isTaken) return full;
    const isVisible = isOwnPackage || prefix === 'java.lang.' || imported.includes(`${prefix}*`);
    if (!isVisible && !this.isWithoutImports && !imported.includes(prefix + outer))
      section.wanted.add(prefix + outer);
    return nested;
  }

  /** Imports the type, in place of any other of its simple name. */
  prefer(type: string, offset: number): void {
    const rival = this.sectionOf(offset).imports.find(
      ({ kind, name }) => kind === 'import' && name !== type && lastPart(name) === lastPart(type),
    );
    if (!rival) return void this.nameFor(type, offset);
    const { source } = this.code;
    if (!source.edits.some(({ start }) => rival.start <= start && start < rival.end))
      source.replace(rival, `import ${type};`);
    rival.name = type;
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
    for (const section of this.sections) {
      const unused = section.imports.filter(({ name }) => isUnused(lastPart(name)));
      const kept = section.imports.filter((each) => !unused.includes(each));
      const wanted = [...section.wanted].sort();
      // With no other to stand beside, the new ones take the place of the old.
      const spare = kept.length === 0 && wanted.length > 0 ? unused.shift() : undefined;
      for (const statement of unused) source.remove(statement);
      const block = wanted.map((name) => `import ${name};`).join('\n');
      if (kept.length > 0) for (const name of wanted) this.insertAmong(kept, name);
      else if (spare) source.replace(spare, block);
      else if (block && section.packageLine)
        source.insert(source.lineEnd(section.packageLine.end), `\n\n${block}`);
      else if (block) source.edits.unshift(this.atTop(block));
    }
  }

  /** Beside the import that shares most of its name, since files differ in how they order groups. */
  private insertAmong(imports: Statement[], name: string): void {
    const { source } = this.code;
    const plain = imports.filter(({ kind }) => kind === 'import');
    const all = plain.length > 0 ? plain : imports;
    const closest = Math.max(...all.map((each) => sharedParts(each.name, name)));
    const kin = all.filter((each) => sharedParts(each.name, name) === closest);
    const before = kin.findLast((each) => each.name < name);
    const line = `import ${name};`;
    if (!before) return source.insert(kin[0]!.start, line + source.gapAt(kin[0]!.start));
    const isLast = /^\s*(\/\/.*)?$/.test(source.text.slice(before.end, source.lineEnd(before.end)));
    if (isLast)
      source.insert(source.lineEnd(before.end), `\n${source.indentAt(before.start)}${line}`);
    else source.insert(before.end, ` ${line}`);
  }

  /** Above the first class and its Javadoc, but below any other comment. */
  private atTop(block: string) {
    const { source, tokens } = this.code;
    const first = tokens[0]?.start ?? 0;
    const javadoc = source.text.lastIndexOf('/**', first);
    const start = source.lineStart(javadoc < 0 ? first : javadoc);
    const text = `${block}\n\n`.replaceAll('\n', source.eol);
    return { file: source.path, start, end: start, text };
  }

  private sectionOf(offset: number): Section {
    return this.sections.findLast(({ start }) => start <= offset)!;
  }
}

function sectionAt(start: number, packageLine?: Statement): Section {
  return { start, packageLine, imports: [], wanted: new Set() };
}

function statementsOf({ tokens }: Code): Statement[] {
  return tokens.flatMap(({ text, start }, index): Statement[] => {
    if (text !== 'package' && text !== 'import') return [];
    let last = index;
    while (tokens[last] && tokens[last]!.text !== ';') last++;
    const parts = tokens.slice(index + 1, last).map((token) => token.text);
    const isStatic = parts[0] === 'static';
    const name = parts.slice(isStatic ? 1 : 0).join('');
    const end = tokens[last]?.end;
    return end === undefined ? [] : [{ kind: isStatic ? 'static' : text, name, start, end }];
  });
}

function nestedName({ name, parent }: Declaration): string {
  return parent ? `${nestedName(parent)}.${name.text}` : name.text;
}

function sharedParts(a: string, b: string): number {
  const others = b.split('.');
  const differs = a.split('.').findIndex((part, index) => part !== others[index]);
  return differs < 0 ? others.length : differs;
}
