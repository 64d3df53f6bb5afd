import type { Value } from '../../../reflect/members';
import { boxed, findPrimitive } from '../../../reflect/primitives';
import { erase, type JType } from '../../../reflect/types';
import { isNumeric } from '../../model/constant-folding';
import type { Expression } from '../../syntax/ast';
import { castNumber, type Numeric } from '../../values/boxes';
import { castFailure } from '../../values/objects';
import { castCheck } from '../casts';
import type { Frame, Run } from '../frame';
import { isUnknown, isVoid, primitiveOf } from '../types/static-types';
import { isOpaque, NeedsValue } from '../unseen';
import type { Context } from './context';
import type { Expr } from './expr';
import { nullPointer } from './null-messages';

/** Assignment conversion. A box is its own primitive, so only the kind of number ever changes. */
export function converted(expr: Expr, target: JType): Run {
  const { run, constant } = expr;
  const [from, to] = [erase(expr.type), erase(target)];
  const primitive = primitiveOf(to);
  if (primitive && isNumeric(constant)) {
    const value = castNumber(constant, primitive);
    return () => value;
  }
  if (primitive && to.isPrimitive) {
    if (from === to) return run;
    const convert = toPrimitive(expr, primitive);
    return (frame) => convert(run(frame));
  }
  const check = (expr.isGeneric || isUnknown(from)) && !isVoid(to) && castCheck(to);
  return check ? (frame) => check(run(frame)) : run;
}

/** Compiles an expression whose value goes into something of that type. */
export function valueFor(cx: Context, node: Expression, target: JType): Run {
  return converted(cx.expression(node, target), target);
}

/** Unboxes a value of `expr` and casts it. An opaque value stays as it is. */
export function toPrimitive(expr: Expr, primitive: string): (value: Value) => Value {
  return (value) => {
    if (primitive === 'boolean' ? typeof value === 'boolean' : isNumeric(value))
      return primitive === 'boolean' ? value : castNumber(value as Numeric, primitive);
    return isOpaque(value) ? value : notPrimitive(value, expr, primitive);
  };
}

/** A value of `expr` that is to be computed with. */
export function numeric(value: Value, expr: Expr): Numeric {
  return isNumeric(value) ? value : notPrimitive(value, expr, 'int');
}

export function truth(value: Value, expr: Expr): boolean {
  return typeof value === 'boolean' ? value : notPrimitive(value, expr, 'boolean');
}

export function conditionOf(expr: Expr): (frame: Frame) => boolean {
  const { run } = expr;
  return (frame) => truth(run(frame), expr);
}

/** For an array's index or size. */
export function intOf(expr: Expr): (frame: Frame) => number {
  const { run } = expr;
  return (frame) => {
    const value = run(frame);
    return typeof value === 'number' ? value : (castNumber(numeric(value, expr), 'int') as number);
  };
}

function notPrimitive(value: Value, expr: Expr, wanted: string): never {
  if (isOpaque(value)) throw new NeedsValue();
  const name = primitiveOf(expr.type) ?? wanted;
  const wrapper = boxed(findPrimitive(name)!).name;
  if (value !== null) throw castFailure(value, wrapper);
  throw nullPointer(`invoke "${wrapper}.${name}Value()"`, expr);
}
