import type { JClass } from '../../../reflect/class';
import { erase, type JType } from '../../../reflect/types';
import type { Expression } from '../../syntax/ast';
import type { Invoker, Run } from '../frame';
import { functionTypeOf } from '../types/methods';
import { asSuper, boxedType, isUnknown, OBJECT, UNKNOWN } from '../types/static-types';
import { sizedArray } from './arrays';
import { invocation, overloadsOf } from './calls';
import type { Context } from './context';
import { hasConstructor, newObject, nonNull } from './creation';
import { deferringRefusal } from './deferred';
import type { Expr, FunctionExpr } from './expr';
import { bodyContext, entryTo, functionObject, returning } from './function-objects';
import { compileQualifier, isValue, localVariable } from './names';

type Reference = Expression & { kind: 'methodReference' };

/** A method reference is compiled as the lambda that would make the same call. */
export function compileMethodReference(outer: Context, node: Reference): FunctionExpr {
  const cx = outer.fork();
  const { name } = node;
  const qualifier = compileQualifier(cx, node.target);
  const boundSlot = cx.slots.of(node, 'receiver');
  const isSuper = node.target.kind === 'super';

  const isStatic = (type: JClass, args: readonly Expr[]) =>
    overloadsOf(cx, type, name, (method) => method.isStatic).choose(args) !== null;

  /** For `Type::method`, where the first argument is the receiver; null if it cannot be. */
  function unbound(type: JClass, [first, ...rest]: readonly Expr[]): Expr | null {
    if (!first) return null;
    const given = boxedType(first.type);
    const receiver = { ...nonNull(first), type: asSuper(given, type) ?? type, isGeneric: true };
    const fits = overloadsOf(cx, receiver, name, (method) => !method.isStatic).choose(rest);
    return fits ? receiver : null;
  }

  function callWith(inner: Context, args: readonly Expr[]): Expr {
    const site = { node, expected: inner.returns.expected, isSuper };
    if (isValue(qualifier))
      return invocation(
        inner,
        site,
        { ...qualifier, run: (frame) => frame.locals[boundSlot] },
        args,
      );
    if (name === 'new') {
      if (qualifier.componentType) return sizedArray(qualifier, args);
      return newObject(inner, node, qualifier, args, site.expected);
    }
    const receiver = isStatic(qualifier, args) ? null : unbound(qualifier, args);
    return invocation(inner, site, receiver ?? qualifier, receiver ? args.slice(1) : args);
  }

  function compileBody(target: JType, types: readonly JType[]) {
    const inner = bodyContext(cx, target);
    const parameters = types.map((type, index) =>
      inner.declare(node, { name: `argument ${index}`, type, isGeneric: true }),
    );
    const args = parameters.map((each) => ({ ...localVariable(each), source: undefined }));
    const code = deferringRefusal(() => returning(inner, callWith(inner, args)));
    return {
      resultType: inner.returns.seen[0]?.type ?? UNKNOWN,
      entry: () => entryTo(inner, parameters, [code], node.at),
    };
  }

  /** With an unknown target, only a call shows how many arguments there are. */
  function anyArity(target: JType): Invoker {
    const entries: Invoker[] = [];
    return (self, args) =>
      (entries[args.length] ??= compileBody(
        target,
        args.map(() => UNKNOWN),
      ).entry())(self, args);
  }

  return {
    declaredTypes: null,
    fits(target) {
      const args = functionTypeOf(target)!.parameters.map(
        // `Object` may be only our vague idea of a type variable.
        (type): Expr => ({ type: erase(type).name === OBJECT ? UNKNOWN : type, run: () => null }),
      );
      const type = isValue(qualifier) ? erase(qualifier.type) : qualifier;
      if (isUnknown(type) || type.mayHaveOtherMembers) return true;
      if (isValue(qualifier)) return overloadsOf(cx, qualifier, name).choose(args) !== null;
      if (name === 'new')
        return type.componentType ? args.length === 1 : hasConstructor(type, args);
      return isStatic(type, args) || unbound(type, args) !== null;
    },
    resultFor: (target) => compileBody(target, functionTypeOf(target)!.parameters).resultType,
    compileFor(target) {
      const types = functionTypeOf(target)?.parameters;
      const body = types && compileBody(target, types);
      const make = functionObject(cx, target, body ? body.entry() : anyArity(target));
      const receiver = isValue(qualifier) ? nonNull(qualifier).run : null;
      const run: Run = (frame) => {
        if (receiver) frame.locals[boundSlot] = receiver(frame);
        return make(frame);
      };
      return { type: target, run, resultType: body?.resultType ?? UNKNOWN };
    },
  };
}
