import { findPrimitive } from '../../../reflect/primitives';
import { erase, type JType } from '../../../reflect/types';
import { foldConditional } from '../../model/constant-folding';
import type { Expression } from '../../syntax/ast';
import { castNumber, numberOf } from '../../values/boxes';
import { promoted } from '../arithmetic';
import { commonType, NULL, primitiveOf } from '../types/static-types';
import type { Context } from './context';
import { converted, truth } from './conversions';
import { constant, type Expr } from './expr';

export function compileConditional(
  cx: Context,
  node: Expression & { kind: 'conditional' },
  expected: JType,
): Expr {
  const condition = cx.expression(node.condition);
  const branches = [
    cx.fork(condition.ifTrue).expression(node.consequence, expected),
    cx.fork(condition.ifFalse).expression(node.alternative, expected),
  ] as const;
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
