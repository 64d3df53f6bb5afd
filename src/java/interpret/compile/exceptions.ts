import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { caught, Throwable } from '../../../reflect/throwable';
import { classNamed, classOf } from '../../../reflect/values';
import type { Catch, Expression, Node, Statement } from '../../syntax/ast';
import type { Exec, Jump, Run } from '../frame';
import { machine } from '../machine';
import { commonType, isUnknown } from '../types/static-types';
import { NeedsValue } from '../unseen';
import { invocation } from './calls';
import type { Context } from './context';
import type { Expr } from './expr';
import { nullPointer } from './null-messages';

// Only the program's own exceptions are caught, or run a `finally`: the engine's pass straight through.

type Try = Statement & { kind: 'try' };

export function compileThrow(cx: Context, node: Node & { value: Expression }): Exec {
  const value = cx.expression(node.value);
  return (frame) => {
    frame.at = node.at;
    const thrown = value.run(frame);
    if (thrown === null) throw nullPointer('throw exception', value);
    throw thrown instanceof Throwable ? thrown : new NeedsValue();
  };
}

export function compileTry(cx: Context, node: Try): Exec {
  let code = withResources(cx.fork(), node, 0);
  if (node.catches.length > 0) code = withCatches(cx, code, node.catches);
  return node.finalizer ? withFinally(code, cx.statement(node.finalizer)) : code;
}

function withResources(cx: Context, node: Try, index: number): Exec {
  const resource = node.resources[index];
  if (!resource) return cx.statement(node.body);
  const open = resource.kind === 'variable' ? cx.statement(resource) : null;
  const { at } = resource;
  const value: Expr = cx.expression(
    resource.kind === 'variable' ? { kind: 'name', name: resource.name, at } : resource,
  );
  const { run } = invocation(cx, { node: { name: 'close', at }, expected: value.type }, value, []);
  const close: Run = (frame) => value.run(frame) !== null && run(frame);
  const body = withResources(cx, node, index + 1);
  return (frame) => {
    open?.(frame);
    let jump: Jump | undefined;
    try {
      jump = body(frame);
    } catch (error) {
      const primary = seen(error);
      try {
        close(frame);
      } catch (second) {
        primary.addSuppressed(seen(second));
      }
      throw primary;
    }
    close(frame);
    return jump;
  };
}

function withCatches(cx: Context, body: Exec, catches: readonly Catch[]): Exec {
  const handlers = catches.map((node) => {
    const types = node.types.map((each) => cx.scope.resolveClass(each));
    const common = commonType(types);
    const inner = cx.fork();
    const { slot } = inner.declare(node, {
      name: node.name,
      type: isUnknown(common) ? sharedSuperclass(types) : common,
      isGeneric: types.length > 1,
    });
    return { types, slot, code: inner.statement(node.body) };
  });
  return (frame) => {
    try {
      return body(frame);
    } catch (error) {
      const exception = seen(error);
      const handler = handlers.find(({ types }) =>
        types.some((type) => isCaughtBy(type, exception)),
      );
      if (!handler) throw exception;
      frame.locals[handler.slot] = exception;
      frame.result = null;
      return handler.code(frame);
    }
  };
}

function withFinally(body: Exec, finalizer: Exec): Exec {
  return (frame) => {
    let jump: Jump | undefined;
    let pending: Throwable | undefined;
    try {
      jump = body(frame);
    } catch (error) {
      pending = seen(error);
    }
    const { result } = frame;
    const overriding = finalizer(frame);
    if (overriding) return overriding;
    if (pending) throw pending;
    frame.result = result;
    return jump;
  };
}

function seen(error: unknown): Throwable {
  const exception = caught(error);
  machine().fillInStackTrace(exception);
  return exception;
}

/** An exception of a class that nobody has seen is taken to be a RuntimeException. */
function isCaughtBy(type: JClass, exception: Value): boolean {
  if (type.isInstance(exception)) return true;
  return (
    classOf(exception).hasUnknownAncestry &&
    type.isAssignableFrom(classNamed('java.lang.RuntimeException'))
  );
}

function sharedSuperclass(types: readonly JClass[]): JClass {
  let shared = types[0]!;
  while (!types.every((type) => shared.isAssignableFrom(type))) shared = shared.superclass!;
  return shared;
}
