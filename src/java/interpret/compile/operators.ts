import type { Value } from '../../../reflect/members';
import { findPrimitive, primitive } from '../../../reflect/primitives';
import { erase, type JType } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import { foldBinary, foldUnary, isNumeric } from '../../model/constant-folding';
import type { Expression } from '../../syntax/ast';
import { isBox, JDouble, JFloat, numberOf, primitiveNameOf } from '../../values/boxes';
import { INT_OPERATIONS, isComparison, kindOf, operation } from '../arithmetic';
import type { Run } from '../frame';
import { isUnknown, primitiveOf, STRING, UNKNOWN } from '../types/static-types';
import { concatenate, isOpaque, NeedsValue } from '../unseen';
import type { Context } from './context';
import { numeric, truth } from './conversions';
import { constant, Refusal, type Expr } from './expr';

const BOOLEAN = primitive('boolean');
const INT = primitive('int');

/** An operator, as it applies to the values of two expressions. */
export interface Combiner {
  readonly type: JType;
  readonly apply: (a: Value, b: Value) => Value;
}

export function compileBinary(cx: Context, node: Expression & { kind: 'binary' }): Expr {
  const { operator } = node;
  const left = cx.expression(node.left);
  if (operator === '&&' || operator === '||') return shortCircuit(cx, operator, left, node.right);
  return binary(operator, left, cx.expression(node.right), node.at);
}

export function compileUnary(cx: Context, node: Expression & { kind: 'unary' }): Expr {
  const { operator, at } = node;
  const operand = cx.expression(node.operand);
  if (operator === '~') return binary('^', operand, constant(INT, -1), at);
  // Multiplying promotes as these do, and keeps the sign of a zero.
  if (operator !== '!') return binary('*', operand, constant(INT, operator === '-' ? -1 : 1), at);
  const folded = foldUnary('!', operand.constant);
  if (folded !== undefined) return constant(BOOLEAN, folded);
  const { run, ifTrue, ifFalse } = operand;
  return {
    type: BOOLEAN,
    run: (frame) => !truth(run(frame), operand),
    ifTrue: ifFalse,
    ifFalse: ifTrue,
  };
}

function binary(operator: string, left: Expr, right: Expr, at: SourcePosition): Expr {
  const { type, apply } = combiner(operator, left, right, at);
  const folded = foldBinary(operator, left.constant, right.constant);
  if (folded !== undefined) return constant(type, folded);
  const [a, b] = [left.run, right.run];
  return { type, run: (frame) => apply(a(frame), b(frame)), isPrimitive: isUnknown(type) };
}

function shortCircuit(cx: Context, operator: '&&' | '||', left: Expr, node: Expression): Expr {
  const isAnd = operator === '&&';
  const right = cx.fork(isAnd ? left.ifTrue : left.ifFalse).expression(node);
  const folded = foldBinary(operator, left.constant, right.constant);
  if (folded !== undefined) return constant(BOOLEAN, folded);
  const [a, b] = [left.run, right.run];
  const run: Run = (frame) => (truth(a(frame), left) === isAnd ? truth(b(frame), right) : !isAnd);
  const side = isAnd ? 'ifTrue' : 'ifFalse';
  return { type: BOOLEAN, run, [side]: [...(left[side] ?? []), ...(right[side] ?? [])] };
}

export function combiner(operator: string, left: Expr, right: Expr, at: SourcePosition): Combiner {
  if (operator === '+' && [left, right].some(({ type }) => erase(type).name === STRING))
    return { type: classNamed(STRING), apply: concatenate };
  if (operator === '==' || operator === '!=') {
    const isSame = equality(left, right, at);
    return { type: BOOLEAN, apply: operator === '==' ? isSame : (a, b) => !isSame(a, b) };
  }
  const [first, second] = [primitiveOf(left.type), primitiveOf(right.type)];
  if (first === 'boolean' || second === 'boolean')
    return { type: BOOLEAN, apply: (a, b) => logical(operator, truth(a, left), truth(b, right)) };
  if (first && second) return onNumbers(operator, left, right, at);
  const apply = (a: Value, b: Value) => {
    if (operator === '+' && (typeof a === 'string' || typeof b === 'string'))
      return concatenate(a, b);
    if (typeof a === 'boolean') return logical(operator, a, truth(b, right));
    return dynamically(operator, a, b, left, right);
  };
  return { type: isComparison(operator) ? BOOLEAN : UNKNOWN, apply };
}

function onNumbers(operator: string, left: Expr, right: Expr, at: SourcePosition): Combiner {
  const kind = kindOf(operator, primitiveOf(left.type)!, primitiveOf(right.type)!);
  const operate = operation(operator, kind);
  if (!operate) throw new Refusal(`${operator} does not apply to a ${kind}.`, at);
  const type = isComparison(operator) ? BOOLEAN : findPrimitive(kind)!;
  const general = (a: Value, b: Value) => operate(numeric(a, left), numeric(b, right));
  if (kind !== 'int') return { type, apply: general };
  const fast = INT_OPERATIONS[operator]!;
  return {
    type,
    apply: (a, b) => (typeof a === 'number' && typeof b === 'number' ? fast(a, b) : general(a, b)),
  };
}

function dynamically(operator: string, a: Value, b: Value, left: Expr, right: Expr): Value {
  const [x, y] = [numeric(a, left), numeric(b, right)];
  return operation(operator, kindOf(operator, primitiveNameOf(x)!, primitiveNameOf(y)!))!(x, y);
}

function logical(operator: string, a: boolean, b: boolean): boolean {
  return operator === '&' ? a && b : operator === '|' ? a || b : a !== b;
}

function equality(left: Expr, right: Expr, at: SourcePosition): (a: Value, b: Value) => Value {
  const [first, second] = [primitiveOf(left.type), primitiveOf(right.type)];
  const isPrimitive = [left, right].some(({ type }) => erase(type).isPrimitive);
  if (isPrimitive && (first === 'boolean' || second === 'boolean'))
    return (a, b) => truth(a, left) === truth(b, right);
  if (isPrimitive && first && second) return onNumbers('==', left, right, at).apply;
  if (first && second) return (a, b) => isSameObject(a, b) && isCached(a, left, right);
  const mayBePrimitive = isPrimitive || isUnknown(left.type) || isUnknown(right.type);
  return (a, b) =>
    mayBePrimitive && isNumeric(a) && isNumeric(b)
      ? dynamically('==', a, b, left, right)
      : isSameObject(a, b);
}

function isSameObject(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' && typeof b !== 'object') return false;
  if (a === null || b === null) return false;
  if (isOpaque(a) || isOpaque(b)) throw new NeedsValue();
  if (!isBox(a) || a instanceof JDouble || a instanceof JFloat) return false;
  return isBox(b) && a.constructor === b.constructor && a.value === b.value;
}

/** Boxes have no identity here, so two equal ones are taken to be one only where Java caches them. */
function isCached(value: Value, left: Expr, right: Expr): boolean {
  if (!isNumeric(value) || value instanceof JDouble || value instanceof JFloat) return true;
  if (left.place?.slot !== undefined && left.place.slot === right.place?.slot) return true;
  return numberOf(value) >= -128 && numberOf(value) <= 127;
}
