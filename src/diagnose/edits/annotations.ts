import type { Attributes, AttributeValue } from '../remedy';
import { type Code, type Imports, simpleNameOf } from './code';
import type { Annotation, Declaration } from './outline';
import { required } from './source';
import { flatten, spanOver, splitList, type Token } from './tokens';

/** Writes annotations in Java, and decorators in TypeScript. */
export class Annotations {
  constructor(
    private readonly code: Code,
    private readonly imports: Imports,
  ) {}

  on(target: Declaration, type: string): Annotation | undefined {
    return target.annotations.find(({ name }) => name === simpleNameOf(type));
  }

  /** Adds it, or sets the values on the one that is there. */
  put(target: Declaration, type: string, values: Attributes = {}): void {
    const { source } = this.code;
    const existing = this.on(target, type);
    if (existing) return this.set(existing, this.written(values, target.start));
    const { head, annotations, kind, core } = target;
    // TypeScript has its decorators on one side of `export`, not on both.
    const isLate = annotations[0] !== undefined && annotations[0].start > head.start;
    const { start } = isLate ? core : head;
    const isInline = kind === 'parameter' && start === target.start;
    source.insert(
      start,
      this.text(type, values, target.start) + (isInline ? ' ' : source.gapAt(start)),
    );
  }

  remove(target: Declaration, type: string): void {
    const annotation = required(this.on(target, type));
    this.code.source.remove(annotation);
    this.imports.release(annotation.name);
  }

  text(type: string, values: Attributes, offset: number): string {
    return `@${this.imports.nameFor(type, offset)}${this.list(this.written(values, offset))}`;
  }

  /** Its attributes as written. Several lone values are all under `value`. */
  attributesOf({ list }: Annotation): Map<string, Token[]> {
    const { isJava } = this.code;
    const tokens = list?.inside ?? [];
    const isObject = !isJava && tokens[0]?.text === '{';
    const items = splitList(isObject ? tokens[0]!.inside : tokens);
    if (items.length === 0) return new Map();
    if (isJava ? tokens[1]?.text !== '=' : !isObject) return new Map([['value', tokens]]);
    return new Map(items.map((item) => [item[0]!.text, item.length > 2 ? item.slice(2) : item]));
  }

  /** `values` are source text. */
  set(annotation: Annotation, values: ReadonlyMap<string, string>): void {
    const { source } = this.code;
    const present = this.attributesOf(annotation);
    if ([...values.keys()].every((name) => present.has(name))) {
      for (const [name, text] of values) source.replace(spanOver(present.get(name)!), text);
      return;
    }
    const kept = [...present].map(([name, tokens]) => {
      const text = source.of(spanOver(tokens));
      return [name, splitList(tokens).length > 1 ? this.array([text]) : text] as const;
    });
    const span = { start: annotation.nameEnd, end: annotation.end };
    source.replace(span, this.list(new Map([...kept, ...values])));
  }

  array(items: readonly string[]): string {
    return this.code.isJava ? `{${items.join(', ')}}` : `[${items.join(', ')}]`;
  }

  private list(values: ReadonlyMap<string, string>): string {
    const { isJava } = this.code;
    if (values.size === 0) return !isJava && this.writesEmptyLists() ? '()' : '';
    if (values.size === 1 && values.has('value')) return `(${values.get('value')})`;
    const pairs = [...values].map(([name, text]) =>
      isJava ? `${name} = ${text}` : `${name}: ${text}`,
    );
    return isJava ? `(${pairs.join(', ')})` : `({ ${pairs.join(', ')} })`;
  }

  private writesEmptyLists(): boolean {
    const bare = this.code.declarations
      .flatMap(({ annotations }) => annotations)
      .find(({ list }) => flatten(list?.inside ?? []).length === 0);
    return bare?.list !== undefined;
  }

  private written(values: Attributes, offset: number): Map<string, string> {
    const textOf = (value: AttributeValue): string => {
      if (typeof value === 'string') return this.code.quoted(value);
      if (typeof value !== 'object') return String(value);
      const name = this.imports.nameFor(value.type, offset);
      if ('constant' in value) return `${name}.${value.constant}`;
      return this.code.isJava ? `${name}.class` : name;
    };
    return new Map(
      Object.entries(values).map(([name, value]) => {
        const items = [value].flat().map(textOf);
        return [name, items.length === 1 ? items[0]! : this.array(items)];
      }),
    );
  }
}
