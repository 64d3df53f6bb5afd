import { Modifier } from '../../reflect/modifiers';
import type { Expression, Statement, TypeNode } from '../syntax/ast';
import { lastSegment } from '../syntax/walk';
import { readOf } from './accessors';
import { type Draft, Field } from './draft';
import type { Mark } from './marks';
import { primitiveName, Writer } from './writer';

// @ToString and @EqualsAndHashCode.

const { PUBLIC, PROTECTED, FINAL, TRANSIENT } = Modifier;
const OBJECT = 'java.lang.Object';
const BOX = /^(Boolean|Byte|Character|Short|Integer|Long|Float|Double)$/;

/** A field or method that takes part. */
interface Part {
  readonly name: string;
  readonly type: TypeNode;
  readonly rank: number | undefined;
  read(owner: string): Expression;
}

export function addToString(draft: Draft): void {
  const mark = draft.marks.get('ToString', 'Data', 'Value');
  if (!mark) return;
  const { config } = draft.file;
  const write = new Writer(mark.at);
  const hasNames =
    mark.flag('includeFieldNames') ?? config.flag('toString.includeFieldNames') ?? true;
  const shown = partsOf(draft, 'ToString', mark)
    .toSorted((a, b) => (b.rank ?? 0) - (a.rank ?? 0))
    .map((part): Shown => [
      hasNames ? `${part.name}=` : '',
      textOf(write, part.read('this'), part.type),
    ]);
  if (callsSuper(draft, 'ToString', mark)) shown.unshift(['super=', write.call('super.toString')]);
  const isEnum = draft.written.form === 'enum';
  const title = isEnum
    ? write.binary(write.literal(`${draft.path}.`), '+', write.call('this.name'))
    : write.literal(draft.path);
  draft.offer(toStringMethod(write, title, shown, !isEnum || shown.length > 0));
}

export type Shown = [label: string, value: Expression];

export function toStringMethod(
  write: Writer,
  title: Expression,
  shown: readonly Shown[],
  hasBrackets = true,
) {
  const pieces = shown.flatMap(([label, value], index) => [
    write.literal((index > 0 ? ', ' : '') + label),
    value,
  ]);
  const all = hasBrackets ? [write.literal('('), ...pieces, write.literal(')')] : [];
  const text = all.reduce((left, right) => write.binary(left, '+', right), title);
  return write.method(PUBLIC, 'java.lang.String', 'toString', [], [write.give(text)]);
}

export function textOf(write: Writer, value: Expression, type: TypeNode): Expression {
  return type.kind === 'array'
    ? write.call(arraysMethod(type.component, 'toString'), value)
    : value;
}

export function addEqualsAndHashCode(draft: Draft): void {
  const mark = draft.marks.get('EqualsAndHashCode', 'Data', 'Value');
  if (
    !mark ||
    draft.written.form !== 'class' ||
    draft.methodLike('equals', 1) ||
    draft.methodLike('hashCode', 0)
  )
    return;
  const write = new Writer(mark.at);
  const usualRank = ({ type }: Part) =>
    primitiveName(type)
      ? 1000
      : type.kind === 'named' && BOX.test(lastSegment(type.name))
        ? 800
        : 0;
  const parts = partsOf(draft, 'EqualsAndHashCode', mark).toSorted(
    (a, b) => (b.rank ?? usualRank(b)) - (a.rank ?? usualRank(a)),
  );
  const withSuper = callsSuper(draft, 'EqualsAndHashCode', mark);
  const asksOther = !(draft.modifiers & FINAL) || draft.written.superclass !== null;
  const unless = (condition: Expression) =>
    write.when(write.not(condition), write.give(write.literal(false)));
  const equals: Statement[] = [
    write.when(write.binary('o', '==', 'this'), write.give(write.literal(true))),
    unless(write.isA('o', draft.name)),
    write.local(draft.name, 'other', write.cast(draft.name, 'o')),
    ...(asksOther ? [unless(write.call('other.canEqual', 'this'))] : []),
    ...(withSuper ? [unless(write.call('super.equals', 'o'))] : []),
    ...parts.map((part) => unless(sameIn(write, part))),
    write.give(write.literal(true)),
  ];
  const hash = parts.reduce(
    (sum, part) =>
      write.binary(write.binary(sum, '*', write.literal(59)), '+', hashOf(write, part)),
    withSuper ? write.call('super.hashCode') : write.literal(1),
  );
  draft.offer(write.method(PUBLIC, 'boolean', 'equals', [write.parameter(OBJECT, 'o')], equals));
  if (asksOther)
    draft.offer(
      write.method(
        PROTECTED,
        'boolean',
        'canEqual',
        [write.parameter(OBJECT, 'other')],
        [write.give(write.isA('other', draft.name))],
      ),
    );
  draft.offer(write.method(PUBLIC, 'int', 'hashCode', [], [write.give(hash)]));
}

function callsSuper({ file, written }: Draft, annotation: string, mark: Mark): boolean {
  return (
    mark.flag('callSuper') ??
    (written.superclass !== null &&
      file.config.text(`${annotation}.callSuper`)?.toLowerCase() === 'call')
  );
}

function partsOf(draft: Draft, annotation: 'ToString' | 'EqualsAndHashCode', mark: Mark): Part[] {
  const setting = (name: string) =>
    mark.flag(name) ?? draft.file.config.flag(`${annotation}.${name}`) ?? false;
  const isAutomatic = (field: Field) => {
    if (mark.has('of')) return mark.texts('of').includes(field.name);
    const isLeftOut =
      field.marks.get(`${annotation}.Exclude`) ??
      (annotation !== 'ToString' && field.modifiers & TRANSIENT);
    return (
      field.isOrdinary &&
      !isLeftOut &&
      !setting('onlyExplicitlyIncluded') &&
      !mark.texts('exclude').includes(field.name)
    );
  };
  const replaced = new Set<string>();
  const parts = draft.members.flatMap((member): (Part & { isImplied?: boolean })[] => {
    const include = (member instanceof Field ? member.marks : draft.marksOf(member))?.get(
      `${annotation}.Include`,
    );
    const rank = include?.number('rank');
    if (member instanceof Field) {
      if (!include && !isAutomatic(member)) return [];
      const read = (owner: string) => readOf(draft, member, owner, !setting('doNotUseGetters'));
      return [
        {
          name: include?.text('name') ?? member.name,
          type: member.type,
          rank,
          read,
          isImplied: !include,
        },
      ];
    }
    if (!include || member.kind !== 'method') return [];
    const name = include.text('name') ?? include.text('replaces') ?? member.name;
    replaced.add(name);
    return [
      {
        name,
        type: member.returnType,
        rank,
        read: (owner) => draft.write.call(`${owner}.${member.name}`),
      },
    ];
  });
  return parts.filter(({ name, isImplied }) => !isImplied || !replaced.has(name));
}

function arraysMethod(component: TypeNode, name: 'toString' | 'equals' | 'hashCode'): string {
  return `java.util.Arrays.${primitiveName(component) ? name : `deep${name.charAt(0).toUpperCase()}${name.slice(1)}`}`;
}

function sameIn(write: Writer, part: Part): Expression {
  const { type } = part;
  const [own, other] = [part.read('this'), part.read('other')];
  if (type.kind === 'array') return write.call(arraysMethod(type.component, 'equals'), own, other);
  const primitive = primitiveName(type);
  if (!primitive) return write.call('java.util.Objects.equals', own, other);
  if (primitive !== 'float' && primitive !== 'double') return write.binary(own, '==', other);
  return write.binary(write.call('java.lang.Double.compare', own, other), '==', write.literal(0));
}

function hashOf(write: Writer, part: Part): Expression {
  const { type } = part;
  const value = part.read('this');
  if (type.kind === 'array') return write.call(arraysMethod(type.component, 'hashCode'), value);
  switch (primitiveName(type)) {
    case undefined:
      return write.choose(
        write.isNull(value),
        write.literal(43),
        write.callOn(part.read('this'), 'hashCode'),
      );
    case 'boolean':
      return write.choose(value, write.literal(79), write.literal(97));
    case 'long':
      return write.call('java.lang.Long.hashCode', value);
    case 'float':
      return write.call('java.lang.Float.hashCode', value);
    case 'double':
      return write.call('java.lang.Double.hashCode', value);
    default:
      return value;
  }
}
