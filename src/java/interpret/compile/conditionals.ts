import { findPrimitive } from '../../../reflect/primitives';
import { erase, type JType } from '../../../reflect/types';
import { foldConditional } from '../../model/constant-folding';
import type { Expression } from '../../syntax/ast';
import { castNumber, numberOf } from '../../values/boxes';
import { promoted } from '../arithmetic';
import { commonType, NULL, primitiveOf, UNKNOWN } from '../types/static-types';
import type { Context } from './context';
import { converted, truth } from './conversions';
import { constant, isExpr, type Argument, type Expr, type FunctionExpr } from './expr';

export function compileConditional(
  cx: Context,
  node: Expression & { kind: 'conditional' },
  expected: JType,
): Argument {
  const condition = cx.expression(node.condition);
  const yes = cx.fork(condition.ifTrue).argument(node.consequence, expected);
  const no = cx.fork(condition.ifFalse).argument(node.alternative, expected);
  if (isExpr(yes) && isExpr(no)) return choice(condition, [yes, no]);
  // With a lambda in it, the whole waits for its target as the lambda does.
  const inner = (isExpr(yes) ? no : yes) as FunctionExpr;
  return {
    ...inner,
    compileFor(target, isInferred) {
      const typed = (arg: Argument) => (isExpr(arg) ? arg : arg.compileFor(target, isInferred));
      return { ...choice(condition, [typed(yes), typed(no)]), type: target, resultType: UNKNOWN };
    },
  };
}

function choice(condition: Expr, branches: readonly [Expr, Expr]): Expr {
  const type = typeOfBranches(branches);
  const folded = foldConditional(condition.constant, branches[0].constant, branches[1].constant);
  if (folded !== undefined) return constant(type, folded);
  const [yes, no] = branches.map((each) =>
    erase(type).isPrimitive ? converted(each, type) : each.run,
  );
  const test = condition.run;
  return {
    type,
    run: (frame) => (truth(test(frame), condition) ? yes!(frame) : no!(frame)),
    isGeneric: branches.some((each) => each.isGeneric),
  };
}

/** The type of a conditional or switch expression. Numbers are promoted to a common primitive. */
export function typeOfBranches(branches: readonly Expr[]): JType {
  const types = branches.map(({ type }) => type);
  if (types.length > 0 && types.every((type) => type === types[0])) return types[0]!;
  const names = types.map(primitiveOf);
  const isMixed = names.includes('boolean') && names.some((name) => name !== 'boolean');
  if (types.length === 0 || types.includes(NULL) || names.includes(undefined) || isMixed)
    return commonType(types);
  const fits = ({ type, constant: value }: Expr, name: string) =>
    primitiveOf(type) === name ||
    (name === 'short' && primitiveOf(type) === 'byte') ||
    (['byte', 'short', 'char'].includes(name) &&
      typeof value === 'number' &&
      numberOf(castNumber(value, name)) === value);
  const shared = names.find((name) => branches.every((each) => fits(each, name!)));
  return findPrimitive(shared ?? names.reduce((a, b) => promoted(a!, b))!)!;
}
