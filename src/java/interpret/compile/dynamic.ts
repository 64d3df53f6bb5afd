import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { unboxed } from '../../../reflect/primitives';
import { erase, type JType } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import type { Frame, Run } from '../frame';
import { isUnknown, UNKNOWN } from '../types/static-types';
import type { Context } from './context';
import { isExpr, type Argument, type Expr, type Place } from './expr';

/**
 * For code whose static types do not settle what it means. The operands are evaluated first, and
 * `build` then compiles it for the classes that they turn out to have, once for each combination.
 * `opensFirst` takes the first operand's class from its value even though it has a static type.
 */
export function byValues(
  cx: Context,
  node: object,
  operands: readonly Argument[],
  opensFirst: boolean,
  build: (cx: Context, operands: Argument[]) => Expr,
): Expr {
  const later = cx.fork();
  const slotOf = (index: number) => cx.slots.of(node, `operand ${index}`);
  const evaluated = operands.flatMap((expr, index) => {
    if (!isExpr(expr)) return [];
    const isOpen = isUnknown(expr.type) || expr.isGeneric || (opensFirst && index === 0);
    return [{ expr, index, isOpen, slot: slotOf(index) }];
  });
  const open = evaluated.filter(({ isOpen }) => isOpen);
  const versions: { classes: JClass[]; expr: Expr }[] = [];

  function compile(classes: readonly JClass[]): Expr {
    const typed = [...operands];
    for (const each of evaluated) {
      const { expr, index, slot } = each;
      const actual = classes[open.indexOf(each)];
      const type = !actual || actual === UNKNOWN ? expr.type : actual;
      const { source, isCall = false, constant } = expr;
      typed[index] = { type, source, isCall, constant, run: (frame) => frame.locals[slot] };
    }
    return build(later, typed);
  }

  function prepare(frame: Frame): Expr {
    const classes: JClass[] = [];
    for (const { expr, slot, isOpen } of evaluated) {
      frame.locals[slot] = expr.run(frame);
      if (isOpen) classes.push(actualClass(frame.locals[slot], expr));
    }
    let version = versions.find((each) => each.classes.every((type, i) => type === classes[i]));
    if (!version) versions.push((version = { classes, expr: compile(classes) }));
    return version.expr;
  }

  type Location = [place: Place, location: Value];
  const place: Place = {
    locate(frame): Location {
      const found = prepare(frame).place!;
      return [found, found.locate(frame)];
    },
    read: (frame, at) => (at as Location)[0].read(frame, (at as Location)[1]),
    write: (frame, at, value) => (at as Location)[0].write(frame, (at as Location)[1], value),
  };
  let last: JType = UNKNOWN;
  const run: Run = (frame) => {
    const version = prepare(frame);
    const value = version.run(frame);
    last = version.type;
    return value;
  };
  return { type: UNKNOWN, run, place, lastType: () => last };
}

/** A value does not say whether it is boxed, but the code that gave it may. */
function actualClass(value: Value, { isPrimitive, lastType }: Expr): JClass {
  if (value === null) return UNKNOWN;
  const isUnboxed = isPrimitive || (lastType && erase(lastType()).isPrimitive);
  return isUnboxed ? unboxed(classOf(value)) : classOf(value);
}
