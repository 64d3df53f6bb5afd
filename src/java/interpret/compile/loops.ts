import type { Value } from '../../../reflect/members';
import { erase, type JType } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import type { Statement } from '../../syntax/ast';
import { walk } from '../../syntax/walk';
import { JArray } from '../../values/array';
import type { JIterable, JIterator } from '../../values/functional';
import { callJava } from '../../values/objects';
import type { Exec, Frame, Jump } from '../frame';
import { machine } from '../machine';
import { asSuper, componentOf, UNKNOWN, upperOf } from '../types/static-types';
import { isOpaque, NeedsValue } from '../unseen';
import type { Context } from './context';
import { conditionOf, converted } from './conversions';
import { nullPointer } from './null-messages';

const MAX_COST_OF_TURN = 16;

type Loop = Statement & { kind: 'while' | 'doWhile' | 'for' };
type ForEach = Statement & { kind: 'forEach' };

function loopContext(cx: Context, labels: readonly string[]): [Context, exit: Jump, next: Jump] {
  const [exit, next]: [Jump, Jump] = [{ kind: 'break' }, { kind: 'continue' }];
  const inner = cx.fork();
  inner.jumps = [...cx.jumps, { labels, isDefault: true, exit, next }];
  return [inner, exit, next];
}

export function compileLoop(cx: Context, node: Loop, labels: readonly string[]): Exec {
  const [inner, exit, next] = loopContext(cx, labels);
  const init = node.kind === 'for' ? node.init.map((each) => inner.statement(each)) : [];
  const condition = node.condition && inner.expression(node.condition);
  const test = condition ? conditionOf(condition) : () => true;
  const testsFirst = node.kind !== 'doWhile';
  if (testsFirst) inner.show(condition?.ifTrue);
  const update = node.kind === 'for' ? node.update.map((each) => inner.expression(each).run) : [];
  const body = inner.fork().statement(node.body);
  cx.show(condition?.ifFalse);
  const [running, cost] = [machine(), costOfTurn(node)];
  const { at } = node;
  return (frame) => {
    frame.at = at;
    for (const statement of init) statement(frame);
    if (testsFirst && !test(frame)) return undefined;
    do {
      const jump = body(frame);
      if (jump !== undefined && jump !== next) return jump === exit ? undefined : jump;
      frame.at = at;
      running.spend(cost);
      for (let i = 0; i < update.length; i++) update[i]!(frame);
    } while (test(frame));
    return undefined;
  };
}

export function compileForEach(cx: Context, node: ForEach, labels: readonly string[]): Exec {
  const source = cx.expression(node.iterable);
  const [inner, exit, next] = loopContext(cx, labels);
  const component = componentOf(source.type);
  const hidden = { source: cx.hiddenVariable };
  // javac keeps the array, its length and the index, or else the iterator.
  for (let i = component ? 3 : 1; i > 0; i--)
    inner.declare(node, { name: `hidden ${i}`, type: UNKNOWN });
  const itemType = component ?? elementType(source.type);
  const isVar = node.type.kind === 'named' && node.type.name === 'var';
  const type = isVar ? itemType : cx.scope.resolveType(node.type);
  const { slot } = inner.declare(node, { name: node.name, type, isGeneric: isVar && !component });
  const origin = component
    ? {}
    : { source: 'java.util.Iterator.next()', isCall: true, isGeneric: !isVar };
  const item = converted({ ...origin, type: itemType, run: (frame) => frame.locals[slot] }, type);
  const body = inner.statement(node.body);
  const [running, cost] = [machine(), costOfTurn(node)];

  function iteratorOf(frame: Frame): JIterator {
    const value = source.run(frame);
    if (value instanceof JArray) return arrayIterator(value.items);
    if (isOpaque(value)) throw new NeedsValue();
    if (value === null) {
      if (component) throw nullPointer('read the array length', hidden);
      throw nullPointer(`invoke "${erase(source.type).name}.iterator()"`, source);
    }
    const iterable = value as Partial<JIterable>;
    const iterator =
      typeof iterable.iterator === 'function' ? iterable.iterator() : callJava(value, 'iterator');
    if (isOpaque(iterator)) throw new NeedsValue();
    if (iterator === null) throw nullPointer('invoke "java.util.Iterator.hasNext()"', hidden);
    return iterator as JIterator;
  }

  return (frame) => {
    frame.at = node.at;
    for (const iterator = iteratorOf(frame); iterator.hasNext();) {
      frame.locals[slot] = iterator.next() ?? null;
      frame.locals[slot] = item(frame);
      const jump = body(frame);
      if (jump !== undefined && jump !== next) return jump === exit ? undefined : jump;
      frame.at = node.at;
      running.spend(cost);
    }
    return undefined;
  };
}

/** By the size of the loop, since its operators are not counted as they run. */
function costOfTurn(loop: Statement): number {
  let size = 0;
  walk(loop, () => {
    size++;
  });
  return Math.min(Math.ceil(size / 6), MAX_COST_OF_TURN);
}

function arrayIterator(items: readonly Value[]): JIterator {
  let index = 0;
  return { hasNext: () => index < items.length, next: () => items[index++] };
}

function elementType(iterable: JType): JType {
  const seen = asSuper(iterable, classNamed('java.lang.Iterable'));
  return seen?.kind === 'parameterized' ? upperOf(seen.args[0]!) : UNKNOWN;
}
