import { UNKNOWN_CLASS, type JClass } from '../../../reflect/class';
import type { JMethod } from '../../../reflect/members';
import { Modifier } from '../../../reflect/modifiers';
import { selfCalled } from '../../../reflect/self-calls';
import { erase, type JType } from '../../../reflect/types';
import { classNamed, classOf } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import type { Expression } from '../../syntax/ast';
import type { Invoker, Run } from '../frame';
import { memberMethods } from '../types/methods';
import { Overloads, type Choice } from '../types/overloads';
import {
  asSuper,
  boundsOf,
  boxedType,
  classType,
  componentOf,
  isUnknown,
  isVoid,
  OBJECT,
  UNKNOWN,
} from '../types/static-types';
import type { Context } from './context';
import { converted } from './conversions';
import { byValues } from './dynamic';
import { levelsOf, selfAt } from './enclosing';
import { Refusal, type Argument, type Expr } from './expr';
import { compileQualifier, isValue, leftOut, type Qualifier } from './names';
import { methodText, nullPointer } from './null-messages';
import {
  argumentsText,
  compileArguments,
  evaluate,
  hasDoubtfulType,
  select,
  type Selection,
} from './selection';

type CallNode = Expression & { kind: 'call' };

/** A call, be it written as one or as a method reference. */
export interface CallSite {
  readonly node: { readonly name: string; readonly at: SourcePosition };
  readonly expected: JType;
  readonly typeArgs?: readonly JType[];
  /** Made through `super`, so that it is not virtual. */
  readonly isSuper?: boolean;
  /** The `this` to use if a call with no qualifier turns out to be of an instance method. */
  readonly self?: () => Expr;
}

export function compileCall(cx: Context, node: CallNode, expected: JType): Expr {
  const typeArgs = node.typeArgs.map((each) => cx.scope.resolveType(each));
  const [target, self] = node.target
    ? [compileQualifier(cx, node.target)]
    : implicitTarget(cx, node);
  const args = compileArguments(cx, node.args, overloadsOf(cx, target, node.name));
  const site = { node, expected, typeArgs, isSuper: node.target?.kind === 'super' };
  return invocation(cx, self ? { ...site, self } : site, target, args);
}

/** The innermost class that has a method of that name, or else one that is imported statically. */
function implicitTarget(cx: Context, { name, at, args }: CallNode): [Qualifier, (() => Expr)?] {
  const levels = levelsOf(cx);
  const has = (type: JClass) =>
    memberMethods(type, name).some((each) => !each.isPrivate || each.declaringClass === type);
  const level = levels.find(({ type }) => has(type));
  if (level) return [level.self ?? level.type, () => selfAt(level, `the method ${name}`, at)];
  const imports = cx.scope.staticImports(name);
  const takes = (each: JMethod) =>
    each.isStatic && (each.isVarArgs || each.parameters.length === args.length);
  const imported = imports.find((type) => memberMethods(type, name).some(takes));
  const unseen = levels.find(({ type }) => type.mayHaveOtherMembers);
  const target =
    imported ?? unseen?.self ?? unseen?.type ?? imports.find((type) => type.mayHaveOtherMembers);
  if (target) return [target];
  const partial = levels.find(({ type }) => type.declaration.omission);
  if (partial) return [leftOut(partial.type, `${name}()`, at)];
  throw new Refusal(`cannot find the method ${name} in ${cx.owner.name}.`, at);
}

export function overloadsOf(
  cx: Context,
  target: Qualifier,
  name: string,
  keep: (method: JMethod) => boolean = () => true,
): Overloads<JMethod> {
  const type = isValue(target) ? boxedType(target.type) : target;
  const all = isUnknown(type)
    ? []
    : boundsOf(type)
        .flatMap((bound) => memberMethods(bound, name))
        .filter(keep);
  const accessible = all.filter((method) => isAccessible(cx, method));
  return new Overloads(accessible.length > 0 ? accessible : all, type);
}

function isAccessible({ owner }: Context, method: JMethod): boolean {
  if (method.isPrivate) return outermost(method.declaringClass) === outermost(owner);
  if (method.at || !(method.modifiers & Modifier.PROTECTED)) return true;
  for (let type: JClass | null = owner; type; type = type.enclosingClass)
    if (method.declaringClass.isAssignableFrom(type)) return true;
  return false;
}

function outermost(type: JClass): JClass {
  return type.enclosingClass ? outermost(type.enclosingClass) : type;
}

/** `isFinal` says that the types are already those of the values. */
export function invocation(
  cx: Context,
  site: CallSite,
  target: Qualifier,
  args: readonly Argument[],
  isFinal = false,
): Expr {
  const { name, at } = site.node;
  const overloads = overloadsOf(cx, target, name);
  const isUndecided = !isFinal && overloads.needsValues(args);
  const choice = isUndecided ? null : overloads.choose(args);
  if (choice) return call(cx, site, target, choice, args);

  const type = isValue(target) ? target.type : target;
  const isUnseen = isUnknown(type) || boundsOf(type).some((bound) => bound.mayHaveOtherMembers);
  const opensTarget =
    isValue(target) &&
    !site.isSuper &&
    !isUndecided &&
    (isUnseen || !!target.isGeneric || !!cx.console);
  if (!isFinal && (opensTarget || hasDoubtfulType(args))) {
    const operands = isValue(target) ? [target, ...args] : args;
    const expr = byValues(cx, site.node, operands, opensTarget, (later, typed) =>
      isValue(target)
        ? invocation(later, site, site.isSuper ? target : (typed[0] as Expr), typed.slice(1), true)
        : invocation(later, site, target, typed, true),
    );
    return {
      type: isUndecided ? overloads.agreedResult() : UNKNOWN,
      run: expr.run,
      lastType: expr.lastType,
    };
  }
  if (!isUnseen)
    throw new Refusal(
      `cannot find the method ${name}${argumentsText(args)} in ${erase(type).typeName}.`,
      at,
    );
  const member = assumedMethod(erase(type), name, args.length, !isValue(target));
  return { ...call(cx, site, target, { member, spreads: false }, args), type: UNKNOWN };
}

function assumedMethod(type: JClass, name: string, count: number, isStatic: boolean): JMethod {
  const owner =
    [...type.supertypes.values()].find((each) => each.isAssumed) ?? classNamed(UNKNOWN_CLASS);
  const args = Array.from({ length: count }, () => ({}));
  return owner.declaredMethodsNamed(name, { args, isStatic, returnsValue: true })[0]!;
}

function call(
  cx: Context,
  site: CallSite,
  given: Qualifier,
  choice: Choice<JMethod>,
  args: readonly Argument[],
): Expr {
  const method = choice.member;
  const { at, name } = site.node;
  const target = isValue(given) || method.isStatic ? given : site.self?.();
  if (!target) throw new Refusal(`the method ${name} is not static.`, at);
  const receiver = isValue(target) ? boxedType(target.type) : target;
  const selection = select(choice, args, { ...site, receiver });
  const through = isUnknown(receiver) ? method.declaringClass : erase(receiver);
  const source = methodText(method, through);
  let run: Run;
  if (method.isStatic) run = staticCall(cx, method, selection, isValue(target) ? target : null, at);
  else if (site.isSuper) run = superCall(cx, method, selection, target as Expr, at);
  else run = virtualCall(cx, method, selection, target as Expr, source, at);
  const type = specialResult(method, receiver) ?? cx.known(selection.type);
  const expr = { type, run, isGeneric: selection.isGeneric, source, isCall: true };
  return cx.console ? forConsole(expr, cx.console) : expr;
}

/** An `Object` needs no cast there, and a line shows no result after a void method. */
function forConsole(expr: Expr, lastCall: { wasVoid: boolean }): Expr {
  const run: Run = (frame) => {
    const result = expr.run(frame);
    lastCall.wasVoid = isVoid(expr.type);
    return result;
  };
  return { ...expr, run, isGeneric: expr.isGeneric || erase(expr.type).name === OBJECT };
}

function specialResult({ name, parameters }: JMethod, receiver: JType): JType | null {
  if (parameters.length > 0) return null;
  if (name === 'getClass')
    return classType({ kind: 'wildcard', upper: erase(receiver), lower: null });
  return name === 'clone' && componentOf(receiver) ? receiver : null;
}

function staticCall(
  cx: Context,
  method: JMethod,
  { args }: Selection,
  target: Expr | null,
  at: SourcePosition,
): Run {
  const invoke = cx.vm.dispatch.static(method);
  const initialize = cx.vm.statics.initializerOf(method.declaringClass);
  return (frame) => {
    target?.run(frame);
    const values = evaluate(args, frame);
    frame.at = at;
    initialize();
    return invoke(null, values);
  };
}

function superCall(
  cx: Context,
  method: JMethod,
  { args }: Selection,
  self: Expr,
  at: SourcePosition,
): Run {
  const invoke = cx.vm.dispatch.inherited(erase(self.type), method);
  return (frame) => {
    const values = evaluate(args, frame);
    frame.at = at;
    return invoke(self.run(frame), values);
  };
}

function virtualCall(
  cx: Context,
  method: JMethod,
  { args }: Selection,
  target: Expr,
  text: string,
  at: SourcePosition,
): Run {
  const { dispatch } = cx.vm;
  const receiver = converted(target, target.type);
  let lastClass: JClass | undefined;
  let invoke: Invoker;
  return (frame) => {
    const self = receiver(frame);
    const values = evaluate(args, frame);
    frame.at = at;
    if (self === null) throw nullPointer(`invoke "${text}"`, target);
    const type = classOf(self);
    if (type !== lastClass) {
      invoke = dispatch.virtual(type, method);
      lastClass = type;
    }
    if (self === frame.self) selfCalled(self, method);
    return invoke(self, values);
  };
}

/** `super` or `X.super` before a dot: this object, with the type of the supertype that is meant. */
export function compileSuper(cx: Context, qualifier: string | null, at: SourcePosition): Expr {
  const named = qualifier === null ? cx.owner : erase(cx.scope.resolveName(qualifier, at));
  const levels = levelsOf(cx);
  const level = levels.find(({ type }) => type === named && !type.isInterface) ?? levels[0]!;
  const self = selfAt(level, 'super', at);
  const parent = level.type === named ? named.superclass : named;
  if (!parent) throw new Refusal('an interface has no superclass.', at);
  return { ...self, type: asSuper(self.type, parent) ?? parent };
}
