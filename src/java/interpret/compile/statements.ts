import { erase } from '../../../reflect/types';
import { constantAs } from '../../model/constants';
import type { Expression, LocalVariable, Node, Statement } from '../../syntax/ast';
import { RETURN, type Exec, type Jump } from '../frame';
import { NULL, UNKNOWN } from '../types/static-types';
import type { Context, Results } from './context';
import { converted, truth } from './conversions';
import { compileLocalClass } from './creation';
import { deferringRefusal } from './deferred';
import { compileThrow, compileTry } from './exceptions';
import { Refusal } from './expr';
import { completesNormally } from './flow';
import { compileForEach, compileLoop } from './loops';
import { nullPointer } from './null-messages';
import { compileSwitchStatement } from './switches';

const NOTHING: Exec = () => undefined;

export function compileStatement(cx: Context, node: Statement): Exec {
  return deferringRefusal(() => compile(cx, node, []));
}

function compile(cx: Context, node: Statement, labels: readonly string[]): Exec {
  const { at } = node;
  switch (node.kind) {
    case 'expression': {
      const { run } = cx.expression(node.expression);
      return (frame) => {
        frame.at = at;
        run(frame);
        return undefined;
      };
    }
    case 'block': {
      const inner = cx.fork();
      return sequence(node.statements.map((each) => inner.statement(each)));
    }
    case 'variable':
      return compileVariable(cx, node);
    case 'type':
      return compileLocalClass(cx, node);
    case 'if':
      return compileIf(cx, node);
    case 'while':
    case 'doWhile':
    case 'for':
      return compileLoop(cx, node, labels);
    case 'forEach':
      return compileForEach(cx, node, labels);
    case 'switchStatement':
      return compileSwitchStatement(cx, node, labels);
    case 'return':
      return compileResult(cx, node, cx.returns, RETURN);
    case 'yield':
      if (!cx.yields) throw new Refusal('yield is outside a switch expression.', at);
      return compileResult(cx, node, cx.yields, cx.yields.jump);
    case 'break':
    case 'continue':
      return compileJump(cx, node);
    case 'throw':
      return compileThrow(cx, node);
    case 'try':
      return compileTry(cx, node);
    case 'labelled':
      return compileLabelled(cx, node, [...labels, node.label]);
    case 'synchronized': {
      const lock = cx.expression(node.lock);
      const body = cx.statement(node.body);
      return (frame) => {
        frame.at = at;
        if (lock.run(frame) === null) throw nullPointer('enter synchronized block', lock);
        return body(frame);
      };
    }
    case 'constructorCall':
      throw new Refusal(`${node.target}(…) must come first in a constructor.`, at);
    // A JVM checks assertions only when it is told to.
    case 'assert':
    case 'omitted':
      return NOTHING;
  }
}

function sequence(code: readonly Exec[]): Exec {
  if (code.length <= 1) return code[0] ?? NOTHING;
  return (frame) => {
    for (let i = 0; i < code.length; i++) {
      const jump = code[i]!(frame);
      if (jump !== undefined) return jump;
    }
    return undefined;
  };
}

function compileVariable(cx: Context, node: LocalVariable): Exec {
  const { name, initializer, at } = node;
  const isVar = node.type.kind === 'named' && node.type.name === 'var';
  const declared = isVar ? UNKNOWN : cx.scope.resolveType(node.type);
  // It is in scope in its own initialiser, which may assign to it.
  const { slot } = cx.declare(node, { name, type: declared });
  if (!initializer) return (frame) => void (frame.locals[slot] = null);
  const value = cx.expression(initializer, declared);
  const type = isVar && value.type !== NULL ? value.type : declared;
  const constant =
    node.isFinal && value.constant !== undefined
      ? constantAs(value.constant, erase(type))
      : undefined;
  cx.refine({ name, slot, type, constant, isGeneric: isVar && value.isGeneric });
  const run = converted(value, declared);
  return (frame) => {
    frame.at = at;
    frame.locals[slot] = run(frame);
    return undefined;
  };
}

function compileIf(cx: Context, node: Statement & { kind: 'if' }): Exec {
  const { at, consequence, alternative } = node;
  const condition = cx.expression(node.condition);
  const { run, ifTrue, ifFalse } = condition;
  const yes = cx.fork(ifTrue).statement(consequence);
  const no = alternative ? cx.fork(ifFalse).statement(alternative) : NOTHING;
  if (ifFalse?.length && !completesNormally(consequence)) cx.show(ifFalse);
  if (ifTrue?.length && alternative && !completesNormally(alternative)) cx.show(ifTrue);
  return (frame) => {
    frame.at = at;
    return truth(run(frame), condition) ? yes(frame) : no(frame);
  };
}

function compileResult(
  cx: Context,
  node: Node & { value: Expression | null },
  results: Results,
  jump: Jump,
): Exec {
  if (!node.value) return () => jump;
  const value = cx.expression(node.value, results.expected);
  results.seen.push(value);
  const run = converted(value, results.declared);
  const { at } = node;
  return (frame) => {
    frame.at = at;
    frame.result = run(frame);
    return jump;
  };
}

function compileJump(
  cx: Context,
  { kind, label, at }: Statement & { kind: 'break' | 'continue' },
): Exec {
  const target = cx.jumps.findLast(
    (each) =>
      (label === null ? each.isDefault : each.labels.includes(label)) &&
      (kind === 'break' || each.next),
  );
  if (!target) throw new Refusal(`this ${kind} has nowhere to go.`, at);
  const jump = kind === 'break' ? target.exit : target.next;
  return () => jump;
}

function compileLabelled(
  cx: Context,
  node: Statement & { kind: 'labelled' },
  labels: readonly string[],
): Exec {
  const exit: Jump = { kind: 'break' };
  const inner = cx.fork();
  inner.jumps = [...cx.jumps, { labels, isDefault: false, exit }];
  const body = compile(inner, node.body, labels);
  return (frame) => {
    const jump = body(frame);
    return jump === exit ? undefined : jump;
  };
}
