import { Annotation, EnumConstant, type AnnotationValue } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { Executable } from '../../reflect/members';
import { findPrimitive } from '../../reflect/primitives';
import { erase, type JType, type TypeVariable } from '../../reflect/types';
import type { ClassLoader } from '../class-loader';
import type { AnnotationRecord, TypeText, ValueRecord, VariableRecord } from './format';

const TOKEN = /[[<>,+\-?]|[^[<>,+\-?]+/g;

/** Reads the types and annotations of one class or method, whose type variables it knows. */
export class SignatureReader {
  constructor(
    private readonly loader: ClassLoader,
    private readonly owner: JClass | Executable,
  ) {}

  type(text: TypeText): JType {
    return this.next(text.match(TOKEN)!.reverse());
  }

  class(text: TypeText): JClass {
    return erase(this.type(text));
  }

  variables(records: readonly VariableRecord[] = []): TypeVariable[] {
    return records.map(([name, ...texts]) => {
      // Read late, since a bound may name its own variable.
      const read = () => (texts.length > 0 ? texts : ['Object']).map((text) => this.type(text));
      let bounds: JType[] | undefined;
      return {
        kind: 'variable',
        name,
        owner: this.owner,
        get bounds() {
          return (bounds ??= read());
        },
      };
    });
  }

  annotations(records: readonly AnnotationRecord[] = []): Annotation[] {
    return records.map((record) => this.annotation(record));
  }

  value(record: ValueRecord): AnnotationValue {
    if (typeof record !== 'object') return record;
    if (Array.isArray(record)) return record.map((each) => this.value(each));
    if ('long' in record) return BigInt(record.long);
    if ('double' in record) return Number(record.double);
    if ('class' in record) return this.class(record.class);
    if ('enum' in record) return new EnumConstant(this.class(record.enum), record.name);
    return this.annotation(record);
  }

  private annotation({ annotation, values = {} }: AnnotationRecord): Annotation {
    const entries = Object.entries(values).map(([name, each]) => [name, this.value(each)] as const);
    return new Annotation(this.class(annotation), new Map(entries));
  }

  /** Takes one type off the end of the reversed tokens. */
  private next(tokens: string[]): JType {
    const token = tokens.pop()!;
    switch (token) {
      case '[': {
        const component = this.next(tokens);
        return component.kind === 'class'
          ? component.arrayType
          : { kind: 'genericArray', component };
      }
      case '?':
        return { kind: 'wildcard', upper: this.named('Object'), lower: null };
      case '+':
        return { kind: 'wildcard', upper: this.next(tokens), lower: null };
      case '-':
        return { kind: 'wildcard', upper: this.named('Object'), lower: this.next(tokens) };
    }
    if (token.startsWith("'")) return this.variable(token.slice(1));
    const raw = this.named(token);
    if (tokens.at(-1) !== '<') return raw;
    const args: JType[] = [];
    while (tokens.pop() !== '>') args.push(this.next(tokens));
    return { kind: 'parameterized', raw, args };
  }

  private named(token: string): JClass {
    if (token.startsWith('!')) return this.loader.unseen(expand(token.slice(1)));
    return findPrimitive(token) ?? this.loader.catalogued(expand(token));
  }

  private variable(name: string): TypeVariable {
    let scope: JClass | Executable | null = this.owner;
    while (scope) {
      const found = scope.typeParameters.find((variable) => variable.name === name);
      if (found) return found;
      scope = 'kind' in scope ? scope.enclosingClass : scope.declaringClass;
    }
    throw new Error(`The catalogue names a type variable ${name} that ${this.owner.name} lacks.`);
  }
}

function expand(short: string): string {
  if (short.startsWith('~')) return `org.springframework.${short.slice(1)}`;
  return short.includes('.') ? short : `java.lang.${short}`;
}
