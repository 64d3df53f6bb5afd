import { NullPointerException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { erase, type JType } from '../../../reflect/types';
import { isA } from '../../../reflect/values';
import { isNumeric } from '../../model/constant-folding';
import type { Expression, Pattern, Statement, SwitchCase, SwitchParts } from '../../syntax/ast';
import { numberOf } from '../../values/boxes';
import { exception } from '../../values/objects';
import type { Exec, Frame, Jump, Run } from '../frame';
import type { JEnum } from '../objects/enums';
import { isUnknown, primitiveOf, STRING, UNKNOWN } from '../types/static-types';
import { isOpaque, NeedsValue } from '../unseen';
import { typeOfBranches } from './conditionals';
import type { Context } from './context';
import { conditionOf, converted, numeric } from './conversions';
import { deferringRefusal } from './deferred';
import type { Expr } from './expr';
import { nullPointer } from './null-messages';
import { compilePattern } from './patterns';

type Test = (frame: Frame, value: Value) => boolean;

export function compileSwitchStatement(
  cx: Context,
  node: SwitchParts,
  labels: readonly string[],
): Exec {
  const exit: Jump = { kind: 'break' };
  const inner = cx.fork();
  inner.jumps = [...cx.jumps, { labels, isDefault: true, exit }];
  return compileCases(inner, node, exit, (statement) => statement);
}

export function compileSwitchExpression(cx: Context, node: SwitchParts, expected: JType): Expr {
  const jump: Jump = { kind: 'yield' };
  const inner = cx.fork();
  const { seen } = (inner.yields = { declared: UNKNOWN, expected, seen: [] as Expr[], jump });
  const cases = compileCases(inner, node, { kind: 'break' }, (statement) =>
    statement.kind === 'expression'
      ? { kind: 'yield', value: statement.expression, at: statement.at }
      : statement,
  );
  const run: Run = (frame) => {
    if (cases(frame) !== jump) throw exception('java.lang.MatchException');
    const { result } = frame;
    frame.result = null;
    return result;
  };
  const type = typeOfBranches(seen);
  const isGeneric = seen.some((each) => each.isGeneric);
  if (!erase(type).isPrimitive) return { type, run, isGeneric };
  // Where an object is wanted, each branch is boxed as it is.
  if (!isUnknown(expected) && !primitiveOf(expected)) return { type: UNKNOWN, run };
  return { type, run: converted({ type: UNKNOWN, run }, type) };
}

/** `afterArrow` turns what follows `->` into the statement that it stands for. */
function compileCases(
  cx: Context,
  node: SwitchParts,
  exit: Jump,
  afterArrow: (statement: Statement) => Statement,
): Exec {
  const subject = cx.expression(node.subject);
  const onNull = nullFailure(cx, node, subject);
  const code: Exec[] = [];
  const entries: { test: Test; start: number }[] = [];
  let [defaultStart, nullStart] = [Infinity, -1];
  for (const each of node.cases) {
    // Cases with colons share one block, so their variables carry on to the next.
    const inner = each.isArrow || each.labels.some(isPattern) ? cx.fork() : cx;
    const start = code.length;
    if (each.isDefault) defaultStart = start;
    if (each.labels.some(isNull)) nullStart = start;
    entries.push({ test: caseTest(inner, each, subject), start });
    for (const statement of each.body)
      code.push(inner.statement(each.isArrow ? afterArrow(statement) : statement));
    if (each.isArrow) code.push(() => exit);
  }
  return (frame) => {
    const value = subject.run(frame);
    if (isOpaque(value)) throw new NeedsValue();
    if (value === null && nullStart < 0) onNull();
    const start =
      value === null
        ? nullStart
        : (entries.find(({ test }) => test(frame, value))?.start ?? defaultStart);
    for (let i = start; i < code.length; i++) {
      const jump = code[i]!(frame);
      if (jump !== undefined) return jump === exit ? undefined : jump;
    }
    return undefined;
  };
}

function caseTest(cx: Context, { labels, guard }: SwitchCase, subject: Expr): Test {
  const tests = labels
    .filter((label) => !isNull(label))
    .map((label): Test => {
      if (!isPattern(label)) return constantTest(cx, label, subject);
      const { test, variables } = compilePattern(cx, label, subject.type, false);
      cx.show(variables);
      return test;
    });
  const condition = guard && cx.expression(guard);
  cx.show(condition?.ifTrue);
  const passes = condition && conditionOf(condition);
  return (frame, value) => tests.some((test) => test(frame, value)) && (!passes || passes(frame));
}

function constantTest(cx: Context, label: Expression, subject: Expr): Test {
  const run = deferringRefusal(() => cx.expression(label).run);
  const isEqual: Test = (frame, value) => {
    const wanted = run(frame);
    return (
      wanted === value ||
      (isNumeric(wanted) && isNumeric(value) && numberOf(wanted) === numberOf(value))
    );
  };
  if (label.kind !== 'name' || primitiveOf(subject.type)) return isEqual;
  return (frame, value) =>
    isA<JEnum>(value, 'java.lang.Enum') ? value.name() === label.name : isEqual(frame, value);
}

function nullFailure(cx: Context, { cases }: SwitchParts, subject: Expr): () => void {
  const type = erase(subject.type);
  const hasPatterns = cases.some(({ labels }) => labels.some(isPattern));
  const source = cx.hiddenVariable;
  return () => {
    if (hasPatterns) throw new NullPointerException();
    if (type.name === STRING) throw nullPointer('invoke "String.hashCode()"', { source });
    if (type.isEnum) throw nullPointer(`invoke "${type.name}.ordinal()"`, subject);
    numeric(null, subject);
  };
}

function isPattern(label: Expression | Pattern): label is Pattern {
  return label.kind === 'typePattern' || label.kind === 'recordPattern';
}

function isNull(label: Expression | Pattern): boolean {
  return label.kind === 'literal' && label.type === 'null';
}
