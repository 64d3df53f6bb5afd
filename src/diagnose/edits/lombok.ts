import type { Attributes } from '../remedy';
import type { Annotations } from './annotations';
import type { Code } from './code';
import type { Declaration } from './outline';
import { required } from './source';

// An annotation on a field does not reach the constructor that Lombok makes. So where a parameter needs
// one, the constructor is written out.

const OWN_CONSTRUCTOR = /^(RequiredArgsConstructor|AllArgsConstructor)$/;
const IMPLIED_CONSTRUCTOR = /^(Data|Value)$/;
const INJECTED_DIRECTLY = /^(Autowired|Inject|Resource)$/;
const STEERS_INJECTION = /^(Qualifier|Named|Lazy|Value|Nullable)$/;
const LINE_LENGTH = 100;

const has = ({ annotations }: Declaration, pattern: RegExp) =>
  annotations.find(({ name }) => pattern.test(name));
const is = ({ modifiers }: Declaration, word: string) =>
  modifiers.some(({ text }) => text === word);

/** A constructor that Lombok makes, and the annotations that its parameters are to get. */
export class LombokConstructor {
  private readonly added = new Map<Declaration, string[]>();

  private constructor(
    private readonly code: Code,
    private readonly annotations: Annotations,
    private readonly type: Declaration,
    private readonly fields: readonly Declaration[],
  ) {}

  /** Undefined unless Lombok makes the class a constructor with parameters. */
  static of(
    code: Code,
    annotations: Annotations,
    type: Declaration,
  ): LombokConstructor | undefined {
    const isWritten = code.inside(type, 'constructor').length > 0;
    const mark =
      has(type, OWN_CONSTRUCTOR) ?? (isWritten ? undefined : has(type, IMPLIED_CONSTRUCTOR));
    if (!code.isJava || !mark) return undefined;
    const takesAll = /^(AllArgsConstructor|Value)$/.test(mark.name);
    const makesFinal = /makeFinal\s*=\s*true/.test(
      code.source.text.slice(type.start, type.name.start),
    );
    const fields = code.inside(type, 'field').filter((field) => {
      const isFinal =
        is(field, 'final') || ((makesFinal || mark.name === 'Value') && !has(field, /^NonFinal$/));
      if (is(field, 'static')) return false;
      if (takesAll) return !(isFinal && field.hasInitializer);
      return !field.hasInitializer && (isFinal || has(field, /^NonNull$/) !== undefined);
    });
    return fields.length > 0 ? new LombokConstructor(code, annotations, type, fields) : undefined;
  }

  takes(field: Declaration): boolean {
    return this.fields.includes(field) && !has(field, INJECTED_DIRECTLY);
  }

  /** `target` is a field, or the class for the constructor itself. */
  annotate(target: Declaration, annotation: string, values: Attributes = {}): void {
    const text = this.annotations.text(annotation, values, target.start);
    this.added.set(target, [...(this.added.get(target) ?? []), text]);
  }

  write(): void {
    const { code, type, fields } = this;
    if (this.added.size === 0) return;
    const mark = has(type, OWN_CONSTRUCTOR);
    if (mark) this.annotations.remove(type, mark.name);
    const { unit } = code.source;
    const parameters = fields.map((field) => this.parameter(field));
    const opening = `public ${type.name.text}(`;
    const header =
      (opening + parameters.join(', ')).length < LINE_LENGTH
        ? [`${opening}${parameters.join(', ')}) {`]
        : [
            opening,
            ...parameters.map(
              (each, index) => unit + unit + each + (index < fields.length - 1 ? ',' : ') {'),
            ),
          ];
    const isMarked = mark && /Autowired|Inject/.test(code.source.of(mark));
    const autowired = /Autowired|Inject/.exec(isMarked ? code.source.of(mark) : '')?.[0];
    const lines = [
      ...(autowired ? [`@${autowired}`] : []),
      ...(this.added.get(type) ?? []),
      ...header,
      ...fields.map(({ name }) => `${unit}this.${name.text} = ${name.text};`),
      '}',
    ];
    code.addMember(type, lines, code.inside(type, 'field').at(-1));
  }

  /** What was written on the field was meant for the parameter, and moves there. */
  private parameter(field: Declaration): string {
    const { source } = this.code;
    const added = this.added.get(field) ?? [];
    const steering = field.annotations.filter(({ name }) => STEERS_INJECTION.test(name));
    const moved = steering.filter(
      ({ name }) => !added.some((text) => /\w+/.exec(text)?.[0] === name),
    );
    // @Value on a field injects it by itself, and @Nullable says something of the field too.
    for (const each of steering)
      if (!/^(Value|Nullable)$/.test(each.name) && !source.isReplaced(each)) source.remove(each);
    const type = source.of(required(field.type));
    return [...moved.map((each) => source.of(each)), ...added, type, field.name.text].join(' ');
  }
}
