import type { Value } from '../../../reflect/members';
import { primitive } from '../../../reflect/primitives';
import { erase } from '../../../reflect/types';
import type { SourcePosition } from '../../../trace/position';
import { isNumeric } from '../../model/constant-folding';
import type { Expression } from '../../syntax/ast';
import { castNumber, primitiveNameOf } from '../../values/boxes';
import type { Run } from '../frame';
import { isUnknown, primitiveOf } from '../types/static-types';
import type { Context } from './context';
import { valueFor } from './conversions';
import { constant, Refusal, type Expr, type Place } from './expr';
import { combiner } from './operators';

export function compileAssignment(cx: Context, node: Expression & { kind: 'assign' }): Expr {
  const target = cx.expression(node.target);
  if (node.operator)
    return update(target, node.operator, cx.expression(node.value), false, node.at);
  const place = placeOf(target, node.at);
  const { slot, locate } = place;
  const value = valueFor(cx, node.value, target.type);
  if (slot !== undefined)
    return { type: target.type, run: (frame) => (frame.locals[slot] = value(frame)) };
  const run: Run = (frame) => {
    const location = locate(frame);
    const given = value(frame);
    place.write(frame, location, given);
    return given;
  };
  return { type: target.type, run };
}

export function compileUpdate(cx: Context, node: Expression & { kind: 'update' }): Expr {
  const one = constant(primitive('int'), 1);
  return update(cx.expression(node.operand), node.operator[0]!, one, !node.isPrefix, node.at);
}

function update(
  target: Expr,
  operator: string,
  operand: Expr,
  givesOld: boolean,
  at: SourcePosition,
): Expr {
  const place = placeOf(target, at);
  const { slot, locate } = place;
  const compute = compound(target, operator, operand, at);
  const right = operand.run;
  const onLocal: Run = (frame) => {
    const old = frame.locals[slot!];
    const next = (frame.locals[slot!] = compute(old, right(frame)));
    return givesOld ? old : next;
  };
  const onPlace: Run = (frame) => {
    const location = locate(frame);
    const old = place.read(frame, location);
    const next = compute(old, right(frame));
    place.write(frame, location, next);
    return givesOld ? old : next;
  };
  return { type: target.type, run: slot === undefined ? onPlace : onLocal };
}

/** A compound assignment casts its result back to the variable's type. */
function compound(
  target: Expr,
  operator: string,
  operand: Expr,
  at: SourcePosition,
): (old: Value, given: Value) => Value {
  const { type, apply } = combiner(operator, target, operand, at);
  const wanted = primitiveOf(target.type);
  if (wanted ? erase(type).name === wanted : !isUnknown(target.type)) return apply;
  return (old, given) => {
    const result = apply(old, given);
    return isNumeric(result) ? castNumber(result, wanted ?? primitiveNameOf(old)!) : result;
  };
}

function placeOf(target: Expr, at: SourcePosition): Place {
  if (target.place) return target.place;
  throw new Refusal('this cannot be assigned to.', at);
}
