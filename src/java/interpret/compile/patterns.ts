import type { Value } from '../../../reflect/members';
import { primitive } from '../../../reflect/primitives';
import { erase, type JType } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import { SourceClass } from '../../model/source-class';
import type { Expression, Pattern } from '../../syntax/ast';
import { instanceTest } from '../casts';
import type { Frame } from '../frame';
import { isUnknown, seenFrom, substitute, upperOf } from '../types/static-types';
import { isOpaque, NeedsValue } from '../unseen';
import type { Context } from './context';
import { Refusal, type Expr, type Variable } from './expr';

export interface Matcher {
  /** Sets the variables if the value matches. */
  readonly test: (frame: Frame, value: Value) => boolean;
  readonly variables: readonly Variable[];
}

export function compileInstanceOf(cx: Context, node: Expression & { kind: 'instanceof' }): Expr {
  const { type, run } = cx.expression(node.value);
  const { test, variables } = compilePattern(cx, node.pattern, type, false);
  return { type: primitive('boolean'), run: (frame) => test(frame, run(frame)), ifTrue: variables };
}

/** A nested pattern that covers its component's whole type matches null too. */
export function compilePattern(
  cx: Context,
  node: Pattern,
  subject: JType,
  isNested: boolean,
): Matcher {
  const isVar = node.type.kind === 'named' && node.type.name === 'var';
  const type = isVar ? subject : cx.scope.resolveType(node.type);
  const raw = erase(type);
  const isInstance = instanceTest(raw);
  const matches = (value: Value) => {
    if (isInstance(value)) return true;
    if (isOpaque(value) && (isUnknown(classOf(value)) || classOf(value).isAssignableFrom(raw)))
      throw new NeedsValue();
    return false;
  };
  if (node.kind === 'recordPattern')
    return recordPattern(
      cx,
      node,
      type.kind === 'class' && erase(subject) === raw ? subject : type,
      matches,
    );
  const isTotal =
    isNested &&
    (isVar || raw.isPrimitive || (!isUnknown(subject) && raw.isAssignableFrom(erase(subject))));
  if (node.name === null) return { test: (_, value) => isTotal || matches(value), variables: [] };
  const slot = cx.slots.of(node, node.name);
  return {
    test(frame, value) {
      if (!isTotal && !matches(value)) return false;
      frame.locals[slot] = value;
      return true;
    },
    variables: [{ name: node.name, slot, type, isGeneric: isVar }],
  };
}

function recordPattern(
  cx: Context,
  node: Pattern & { kind: 'recordPattern' },
  type: JType,
  matches: (value: Value) => boolean,
): Matcher {
  const record = erase(type);
  const fields = record instanceof SourceClass ? record.recordComponents : [];
  if (!record.isRecord || fields.length !== node.components.length)
    throw new Refusal(
      `${record.name} is not a record of ${node.components.length} components.`,
      node.at,
    );
  const parts = fields.map((field, index) => {
    const componentType = upperOf(substitute(field.type, seenFrom(type, record)));
    const accessor = record
      .declaredMethodsNamed(field.name)
      .find((each) => each.parameters.length === 0)!;
    return { accessor, ...compilePattern(cx, node.components[index]!, componentType, true) };
  });
  return {
    test: (frame, value) =>
      matches(value) &&
      parts.every(({ accessor, test }) => test(frame, accessor.invoke(value, []))),
    variables: parts.flatMap(({ variables }) => variables),
  };
}
