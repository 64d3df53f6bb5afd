import type { Alteration } from '../remedy';
import type { Code } from './code';
import type { CodeEditor } from './code-editor';
import type { Declaration } from './outline';
import { CannotEdit, escapePattern, required, type Span } from './source';
import { flatten, type Token } from './tokens';

// Changes that move code from one member to another.

type Change<Kind> = Extract<Alteration, { kind: Kind }>;

const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';
const POST_CONSTRUCT = 'jakarta.annotation.PostConstruct';
const INJECTS = /^(Autowired|Value|Inject|Qualifier|Named|Lazy)$/;

export function instanceSetter({ at }: Change<'instanceSetter'>, { code }: CodeEditor): void {
  const { source, isJava, semicolon } = code;
  const field = code.target(at, 'field');
  const owner = required(field.parent);
  const name = field.name.text;
  const setter = `set${name[0]!.toUpperCase()}${name.slice(1)}`;
  if (hasMember(code, owner, setter) || finalOf(field)) throw new CannotEdit();
  const type = source.of(required(field.type));
  const marks = field.annotations.filter((each) => INJECTS.test(each.name));
  for (const mark of marks) source.remove(mark);
  code.addMember(owner, [
    ...marks.map((mark) => source.of(mark)),
    isJava ? `public void ${setter}(${type} ${name}) {` : `${setter}(${name}: ${type}): void {`,
    `${source.unit}${owner.name.text}.${name} = ${name}${semicolon}`,
    '}',
  ]);
}

export function injectInsteadOfNew(
  { at, type }: Change<'injectInsteadOfNew'>,
  editor: CodeEditor,
): void {
  const { code, annotations } = editor;
  const { source, isJava, semicolon } = code;
  const { start } = source.spanOf(at);
  const plainNew = new RegExp(`^new\\s+${escapePattern(type)}\\s*\\(\\s*\\)(?!\\s*\\{)`);
  const made = { start, end: start + required(plainNew.exec(source.text.slice(start)))[0].length };
  const member = required(memberAt(code, start));
  const owner = required(member.parent);
  if (member.kind === 'constructor' || isStatic(member)) throw new CannotEdit();
  if (member.kind === 'field') {
    const value = initializerOf(code, member);
    if (value.start !== made.start || value.end !== made.end) throw new CannotEdit();
    annotations.put(member, AUTOWIRED, undefined);
    return dropInitializer(code, member, type);
  }
  const name = type[0]!.toLowerCase() + type.slice(1);
  if (hasMember(code, owner, name)) throw new CannotEdit();
  source.replace(made, `this.${name}`);
  const first = required(required(owner.body).inside[0]).start;
  const field = isJava ? `private ${type} ${name};` : `private ${name}!: ${type}${semicolon}`;
  const gap = source.gapAt(first);
  const mark = annotations.text(AUTOWIRED, {}, first);
  source.insert(
    required(owner.body).start + 1,
    `${gap}${mark}${gap}${field}${gap === ' ' ? '' : '\n'}`,
  );
}

export function moveToPostConstruct(
  { at }: Change<'moveToPostConstruct'>,
  editor: CodeEditor,
): void {
  const { code, annotations } = editor;
  const { source, isJava, semicolon } = code;
  const { start } = source.spanOf(at);
  const member = required(memberAt(code, start));
  const owner = required(member.parent);
  if (member.kind === 'method' || isStatic(member)) throw new CannotEdit();
  let lines: string[];
  let isWhole = false;
  if (member.kind === 'field') {
    lines = [`this.${member.name.text} = ${source.of(initializerOf(code, member))}${semicolon}`];
    dropInitializer(code, member);
  } else ({ lines, isWhole } = takeStatements(code, member, start));
  const name = required(['init', 'afterInjection'].find((each) => !hasMember(code, owner, each)));
  const method = [
    annotations.text(POST_CONSTRUCT, {}, member.start),
    isJava ? `void ${name}() {` : `${name}(): void {`,
    ...lines.map((line) => source.unit + line),
    '}',
  ];
  if (isWhole) source.replace(member, method.join(source.gapAt(member.start)));
  else code.addMember(owner, method, member.kind === 'field' ? undefined : member);
}

/** Takes out the constructor's statements from the one at `offset` on. `isWhole`: nothing is left of it. */
function takeStatements(code: Code, constructor: Declaration, offset: number) {
  const { source } = code;
  const body = required(constructor.body);
  const starts = body.inside.filter(
    (token, index, all) =>
      token.start <= offset &&
      (index === 0 ||
        (/^[;{]$/.test(all[index - 1]!.text) && !/^(else|catch|finally|[;.,])$/.test(token.text))),
  );
  const first = required(starts.at(-1));
  const [kept, moved] = [
    body.inside.filter((token) => token.start < first.start),
    body.inside.filter((token) => token.start >= first.start),
  ];
  const parameters = code.inside(constructor, 'parameter');
  const fields = code.inside(constructor.parent, 'field');
  // What moves must not need the constructor's own variables.
  const locals = [
    ...parameters.map(({ name }) => name.text),
    ...kept
      .filter((token, index) => isDeclared(kept, index) && token.kind === 'word')
      .map(({ text }) => text),
    'super',
    'throw',
  ];
  const words = flatten(moved);
  if (words.some(({ text }, index) => locals.includes(text) && words[index - 1]?.text !== '.'))
    throw new CannotEdit();
  for (const field of fields) {
    const isAssigned = words.some(
      ({ text }, i) => text === field.name.text && words[i + 1]?.text === '=',
    );
    const modifier = isAssigned && finalOf(field);
    if (modifier) source.remove(modifier);
  }
  const span = { start: first.start, end: moved.at(-1)!.end };
  const isAlone = code.inside(constructor.parent, 'constructor').length === 1;
  const isWhole = kept.length === 0 && parameters.length === 0 && isAlone;
  if (!isWhole) source.remove(span);
  const indent = source.startsLine(first.start) ? source.indentAt(first.start) : '';
  const lines = source
    .of(span)
    .split(/\r\n?|\n/)
    .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  return { lines, isWhole };
}

/** As in `Type name =` and `const name =`. */
function isDeclared(tokens: readonly Token[], index: number): boolean {
  const before = tokens[index - 1];
  const follows = before?.kind === 'word' || before?.text === '>' || before?.text === '[';
  return follows && /^[=;:]$/.test(tokens[index + 1]?.text ?? '');
}

function memberAt(code: Code, offset: number): Declaration | undefined {
  return code.declarations.findLast(
    ({ kind, start, end }) =>
      kind !== 'class' && kind !== 'parameter' && start <= offset && offset < end,
  );
}

function initializerOf({ source }: Code, field: Declaration): Span {
  const from = Math.max(field.name.end, field.type?.end ?? 0);
  const parts = required(/^(\s*=\s*)([^]*?)\s*;?$/.exec(source.text.slice(from, field.end)));
  const start = from + parts[1]!.length;
  return { start, end: start + parts[2]!.length };
}

/** A field of TypeScript then needs a type, if it had none written. */
function dropInitializer(code: Code, field: Declaration, type?: string): void {
  const { source, isJava } = code;
  const { end } = initializerOf(code, field);
  const modifier = finalOf(field);
  if (modifier) source.remove(modifier);
  const declared = isJava ? '' : `!: ${field.type ? source.of(field.type) : required(type)}`;
  source.replace({ start: field.name.end, end }, declared);
}

function finalOf({ modifiers }: Declaration): Token | undefined {
  return modifiers.find(({ text }) => text === 'final' || text === 'readonly');
}

function isStatic({ modifiers }: Declaration): boolean {
  return modifiers.some(({ text }) => text === 'static');
}

function hasMember(code: Code, owner: Declaration, name: string): boolean {
  return code.declarations.some((each) => each.parent === owner && each.name.text === name);
}
