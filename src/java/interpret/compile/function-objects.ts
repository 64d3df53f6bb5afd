import { UNKNOWN_CLASS, type JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { perRun } from '../../../reflect/runtime';
import { erase, type JType } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import { castCheck } from '../casts';
import { RETURN, type Captured, type Exec, type Invoker, type Run } from '../frame';
import { COST, machine } from '../machine';
import { LambdaClass } from '../objects/generated-classes';
import type { Instance } from '../objects/heap';
import { functionTypeOf, soleAbstractMethod } from '../types/methods';
import { isUnknown, isVoid, UNKNOWN } from '../types/static-types';
import type { Context, Results } from './context';
import { converted } from './conversions';
import { capture } from './enclosing';
import type { Expr, Variable } from './expr';

// What lambdas and method references share: their class, their objects and the way into their code.

const CAPTURED = Symbol('captured');
const counts = perRun(() => new Map<JClass, number>());

/** The context of a function's body, which returns to its own caller. */
export function bodyContext(cx: Context, target: JType): Context {
  const type = functionTypeOf(target);
  const returns: Results = {
    declared: type ? erase(type.method.returnType) : UNKNOWN,
    expected: type?.result ?? UNKNOWN,
    seen: [],
  };
  return Object.assign(cx.fork(), { returns, yields: null, jumps: [] });
}

/** A body that is one expression. */
export function returning({ returns }: Context, expr: Expr): Exec {
  returns.seen.push(expr);
  if (isVoid(returns.declared)) return (frame) => void expr.run(frame);
  const run = converted(expr, returns.declared);
  return (frame) => {
    frame.result = run(frame);
    return RETURN;
  };
}

/** Runs `body` on a function object. A parameter that is not generic is checked, as the JVM does. */
export function entryTo(
  cx: Context,
  parameters: readonly Variable[],
  body: readonly Exec[],
  at: SourcePosition,
): Invoker {
  const slots = parameters.map(({ slot }) => slot);
  const checks = parameters.map(({ type, isGeneric }) =>
    isGeneric ? null : castCheck(erase(type)),
  );
  const number = counts().get(cx.owner) ?? 0;
  counts().set(cx.owner, number + 1);
  const host = { '<init>': 'new', '<clinit>': 'static' }[cx.methodName as '<init>'];
  const running = machine();
  const enter = running.invoker({
    className: cx.owner.name,
    methodName: `lambda$${typeof host === 'string' ? host : cx.methodName}$${number}`,
    at,
    returnType: erase(cx.returns.declared),
    compile: () => body,
  });
  return (object, args) => {
    const { self, locals } = (object as Instance)[CAPTURED] as Captured;
    const own = locals.slice();
    running.spend(COST.lambda);
    for (let i = 0; i < slots.length; i++) {
      const value: Value = args[i] ?? null;
      checks[i]?.(value);
      own[slots[i]!] = value;
    }
    return enter(self, own);
  };
}

/** Makes the function's objects. With an unknown target, it may stand for any interface. */
export function functionObject(cx: Context, target: JType, body: Invoker): Run {
  const raw = erase(target.kind === 'wildcard' ? (target.lower ?? target) : target);
  const isKnown = !isUnknown(raw) && (raw.isInterface || raw.isAssumed);
  const { heap } = cx.vm;
  const classes = new Map<JClass, LambdaClass>();
  function blank(type: JClass): Instance {
    if (!classes.has(type))
      classes.set(type, new LambdaClass(cx.owner, [type], body, isUnknown(type) ? adopt : null));
    return heap.blank(classes.get(type)!);
  }
  function adopt(object: object, type: JClass): void {
    if (soleAbstractMethod(type))
      Object.setPrototypeOf(object, Object.getPrototypeOf(blank(type)) as object);
  }
  const type = isKnown ? raw : classNamed(UNKNOWN_CLASS);
  return (frame) => {
    const object = blank(type);
    object[CAPTURED] = capture(frame);
    return object;
  };
}
