import type { JClass } from '../../../reflect/class';
import { JMethod, type Executable } from '../../../reflect/members';
import { boxed, unboxed } from '../../../reflect/primitives';
import { erase, type JType } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import { functionTypeOf } from './methods';
import {
  boundsOf,
  componentOf,
  isUnknown,
  isVoid,
  NULL,
  OBJECT,
  seenFrom,
  substitute,
  UNKNOWN,
  type Substitution,
} from './static-types';

// Choosing among overloads by the erased types of the arguments, in Java's three phases.

/** A lambda or a method reference, which has no type until it has a target. */
export interface FunctionShape {
  fits(target: JType): boolean;
  /** The type of what its body gives, if `target` were its type. */
  resultFor(target: JType): JType;
}

export type ArgumentShape = { readonly type: JType } | FunctionShape;

export interface Choice<M extends Executable = Executable> {
  readonly member: M;
  /** The last arguments are to be gathered into an array. */
  readonly spreads: boolean;
}

interface Phase {
  readonly boxes: boolean;
  readonly spreads: boolean;
  /** A class that nobody has seen may be anything. */
  readonly trusts: boolean;
}

const PHASES: readonly Phase[] = [false, true].flatMap((trusts) => [
  { boxes: false, spreads: false, trusts },
  { boxes: true, spreads: false, trusts },
  { boxes: true, spreads: true, trusts },
]);

const WIDTHS = ['byte', 'short', 'int', 'long', 'float', 'double'];

export function isSubtype(from: JClass, to: JClass): boolean {
  if (!from.isPrimitive || !to.isPrimitive) return to.isAssignableFrom(from);
  const width = WIDTHS.indexOf(from.name === 'char' ? 'short' : from.name);
  return from === to || (width >= 0 && WIDTHS.indexOf(to.name) > width);
}

export function parameterType({ member, spreads }: Choice, index: number): JType {
  const { parameters } = member;
  if (!spreads || index < parameters.length - 1) return parameters[index]!.type;
  return componentOf(parameters.at(-1)!.type)!;
}

/** One call's arguments, against the members that it may mean. */
export class Overloads<M extends Executable> {
  constructor(
    private readonly candidates: readonly M[],
    private readonly receiver: JType,
  ) {}

  /** Whether the choice depends on arguments whose types are unknown. */
  needsValues(args: readonly ArgumentShape[]): boolean {
    if (!args.some((arg) => 'type' in arg && isUnknown(arg.type))) return false;
    const possible = PHASES.slice(1, 3).flatMap((phase) => this.applicable(args, phase));
    return possible.length > 1;
  }

  choose(args: readonly ArgumentShape[]): Choice<M> | null {
    const asObjects = args.map((arg) =>
      'type' in arg && isUnknown(arg.type) ? { type: classNamed(OBJECT) } : arg,
    );
    for (const attempt of asObjects.every((arg, i) => arg === args[i])
      ? [args]
      : [asObjects, args]) {
      for (const phase of PHASES) {
        const found = this.applicable(attempt, phase);
        if (found.length > 0) return this.mostSpecific(found, args);
      }
    }
    return null;
  }

  /** The type that the argument at `index` must have, if all that could apply agree on it. */
  agreedType(count: number, index: number): JType {
    const choices = this.candidates
      .map((member) => ({ member, spreads: member.isVarArgs }))
      .filter((choice) => takes(choice, count));
    const targets = choices.map((choice) => this.targetOf(choice, index));
    if (targets.length === 1) return targets[0]!;
    // Only a generic type can tell a call anything: `new ArrayList<Task>(List.of(() -> 1))`.
    const [only, ...others] = targets.filter((type) => type.kind !== 'class' || !type.isPrimitive);
    return only?.kind === 'parameterized' && others.length === 0 ? only : UNKNOWN;
  }

  /** The class that every one of the methods returns, if they agree. */
  agreedResult(): JType {
    const [first, ...rest] = this.candidates.map((each) =>
      each instanceof JMethod ? each.returnType : UNKNOWN,
    );
    return first?.kind === 'class' && rest.every((each) => each === first) ? first : UNKNOWN;
  }

  private applicable(args: readonly ArgumentShape[], phase: Phase): Choice<M>[] {
    return this.candidates
      .map((member) => ({ member, spreads: phase.spreads }))
      .filter(
        (choice) =>
          takes(choice, args.length) &&
          args.every((arg, index) =>
            'type' in arg
              ? accepts(erase(parameterType(choice, index)), arg.type, phase)
              : !erase(parameterType(choice, index)).componentType &&
                this.acceptsFunction(this.targetOf(choice, index), arg, phase),
          ),
      );
  }

  private acceptsFunction(target: JType, arg: FunctionShape, phase: Phase): boolean {
    if (functionTypeOf(target)) return arg.fits(target);
    const { name, hasUnknownAncestry } = erase(target);
    return phase.trusts && (isUnknown(target) || hasUnknownAncestry || name === OBJECT);
  }

  /** A parameter's type as the receiver has it, with the member's own variables unknown. */
  private targetOf(choice: Choice, index: number): JType {
    const declared = parameterType(choice, index);
    if (declared.kind === 'class') return declared;
    const { typeParameters, declaringClass } = choice.member;
    const values: Substitution = new Map([
      ...seenFrom(this.receiver, declaringClass),
      ...typeParameters.map((variable) => [variable, UNKNOWN] as const),
    ]);
    return substitute(declared, values);
  }

  private mostSpecific(all: readonly Choice<M>[], args: readonly ArgumentShape[]): Choice<M> {
    if (all.length === 1) return all[0]!;
    const yielding = all.filter((choice) =>
      args.every((arg, index) => 'type' in arg || this.givesEnough(arg, choice, index)),
    );
    const choices = yielding.length > 0 ? yielding : all;
    const beats = (a: Choice, b: Choice) => {
      const count = a.spreads
        ? Math.max(args.length, a.member.parameters.length, b.member.parameters.length)
        : args.length;
      return Array.from({ length: count }).every((_, i) => this.isAsSpecific(a, b, i, args[i]));
    };
    return (
      choices.find((a) => choices.every((b) => a === b || beats(a, b))) ??
      choices.find((a) => !choices.some((b) => beats(b, a) && !beats(a, b)))!
    );
  }

  /** A body that is a call of a void method cannot be a Supplier's. */
  private givesEnough(arg: FunctionShape, choice: Choice, index: number): boolean {
    const target = this.targetOf(choice, index);
    const wanted = functionTypeOf(target)?.result;
    if (!wanted || isVoid(wanted)) return true;
    const given = arg.resultFor(target);
    return (
      !isVoid(given) &&
      accepts(isUnknown(wanted) ? classNamed(OBJECT) : erase(wanted), given, PHASES[4]!)
    );
  }

  private isAsSpecific(a: Choice, b: Choice, index: number, arg?: ArgumentShape): boolean {
    if (isSubtype(erase(parameterType(a, index)), erase(parameterType(b, index)))) return true;
    if (!arg || 'type' in arg) return false;
    const target = this.targetOf(a, index);
    const ours = functionTypeOf(target)?.result;
    const theirs = functionTypeOf(this.targetOf(b, index))?.result;
    if (!ours || !theirs || isVoid(ours)) return false;
    if (isVoid(theirs)) return true;
    const [first, second] = [erase(ours), erase(theirs)];
    if (first.isPrimitive === second.isPrimitive) return isSubtype(first, second);
    return first.isPrimitive === erase(arg.resultFor(target)).isPrimitive;
  }
}

function takes({ member, spreads }: Choice, count: number): boolean {
  const declared = member.parameters.length;
  return spreads ? member.isVarArgs && count >= declared - 1 : count === declared;
}

function accepts(to: JClass, type: JType, { boxes, trusts }: Phase): boolean {
  if (isUnknown(type)) return true;
  if (type === NULL) return !to.isPrimitive;
  return boundsOf(type).some((from) => {
    if (from.isPrimitive === to.isPrimitive && isSubtype(from, to)) return true;
    if (boxes && from.isPrimitive !== to.isPrimitive) {
      const other = from.isPrimitive ? boxed(from) : unboxed(from);
      if (other.isPrimitive === to.isPrimitive && isSubtype(other, to)) return true;
    }
    return trusts && !from.isPrimitive && (from.hasUnknownAncestry || to.isAssumed);
  });
}
