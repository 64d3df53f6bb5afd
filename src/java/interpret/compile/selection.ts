import { JMethod, type Executable, type Value } from '../../../reflect/members';
import { erase, typeName, type JType } from '../../../reflect/types';
import type { Expression } from '../../syntax/ast';
import type { Frame, Run } from '../frame';
import { Inference } from '../types/inference';
import { functionTypeOf } from '../types/methods';
import { parameterType, type Choice, type Overloads } from '../types/overloads';
import {
  isUnknown,
  mentions,
  seenFrom,
  selfType,
  substitute,
  UNKNOWN,
  upperOf,
} from '../types/static-types';
import { arrayFrom } from './arrays';
import type { Context } from './context';
import { converted } from './conversions';
import { isExpr, type Argument, type Expr } from './expr';

// What a method call and `new` share once the overload is chosen: inference, and the arguments.

export interface Surroundings {
  /** The type through which the member is reached; null for `new X<>`. */
  readonly receiver: JType | null;
  readonly expected: JType;
  readonly typeArgs?: readonly JType[];
}

export interface Selection {
  /** One for each parameter. */
  readonly args: readonly Run[];
  readonly type: JType;
  readonly isGeneric: boolean;
}

export function compileArguments(
  cx: Context,
  nodes: readonly Expression[],
  overloads: Overloads<Executable>,
  offset = 0,
): Argument[] {
  return nodes.map((node, index) => {
    const usesTarget = ['call', 'new', 'conditional', 'switch'].includes(node.kind);
    return cx.argument(
      node,
      usesTarget ? overloads.agreedType(nodes.length + offset, index + offset) : UNKNOWN,
    );
  });
}

export function select(choice: Choice, args: readonly Argument[], around: Surroundings): Selection {
  const { member, spreads } = choice;
  const owner = member.declaringClass;
  const { receiver, expected, typeArgs = [] } = around;
  const known = receiver && !member.isStatic ? seenFrom(receiver, owner) : new Map();
  const inference = new Inference([
    ...member.typeParameters,
    ...(receiver ? [] : owner.typeParameters),
  ]);
  const declared = member instanceof JMethod ? member.returnType : (receiver ?? selfType(owner));
  const result = member instanceof JMethod ? substitute(declared, known) : declared;
  const formals = args.map((_, index) => substitute(parameterType(choice, index), known));

  member.typeParameters.forEach(
    (variable, i) => typeArgs[i] && inference.fix(variable, typeArgs[i]),
  );
  args.forEach((arg, index) => {
    if (isExpr(arg)) return inference.flow(arg.type, formals[index]!);
    const parameters = functionTypeOf(formals[index]!)?.parameters ?? [];
    parameters.forEach(
      (each, i) => arg.declaredTypes?.[i] && inference.fix(each, arg.declaredTypes[i]),
    );
  });
  inference.expect(result, expected);
  const exprs = args.map((arg, index): Expr => {
    if (isExpr(arg)) return arg;
    const formal = formals[index]!;
    const compiled = arg.compileFor(
      substitute(formal, inference.solution),
      typeArgs.length === 0 && inference.concerns(formal),
    );
    const returned = functionTypeOf(formal)?.result;
    if (returned) inference.flow(compiled.resultType, returned);
    return compiled;
  });

  const runs = exprs.map((expr, index) => converted(expr, parameterType(choice, index)));
  if (spreads) {
    const last = member.parameters.length - 1;
    const written = parameterType(choice, last);
    const component = substitute(substitute(written, known), inference.solution);
    runs.push(arrayFrom(erase(isUnknown(component) ? written : component), runs.splice(last)));
  }
  return {
    args: runs,
    type: upperOf(substitute(result, inference.solution)),
    isGeneric: member instanceof JMethod && mentions(declared, () => true),
  };
}

export function evaluate(args: readonly Run[], frame: Frame): Value[] {
  const values: Value[] = [];
  for (let i = 0; i < args.length; i++) values.push(args[i]!(frame));
  return values;
}

/** Whether the values may fit a member that their static types do not. */
export function hasDoubtfulType(args: readonly Argument[]): boolean {
  return args.some((arg) => isExpr(arg) && (arg.isGeneric || isUnknown(arg.type)));
}

export function argumentsText(args: readonly Argument[]): string {
  const text = (arg: Argument) => (isExpr(arg) ? typeName(arg.type) : 'a lambda');
  return `(${args.map(text).join(', ')})`;
}
