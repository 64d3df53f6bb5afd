import { primitive } from '../../../reflect/primitives';
import { erase } from '../../../reflect/types';
import type { Scope } from '../../model/scope';
import type { SourceClass } from '../../model/source-class';
import type { SourceConstructor, SourceField, SourceMethod } from '../../model/source-members';
import type { ParameterNode, Statement } from '../../syntax/ast';
import type { Captured, Exec, Routine, Run } from '../frame';
import type { Interpreter } from '../interpreter';
import { machine } from '../machine';
import type { Instance } from '../objects/heap';
import { isVoid } from '../types/static-types';
import { Context, type Compiler } from './context';
import { valueFor } from './conversions';
import { compileConstructorCall, compileEnumConstant } from './creation';
import { deferringRefusal } from './deferred';
import { compileArgument, compileExpression } from './expressions';
import { completesNormally } from './flow';
import { compileStatement } from './statements';

// Whole bodies: methods, constructors and a class's initialisers.

export const COMPILER: Compiler = {
  expression: compileExpression,
  argument: compileArgument,
  statement: compileStatement,
};

export function methodRoutine(vm: Interpreter, method: SourceMethod): Routine {
  const { declaringClass: owner, declaration, name } = method;
  function compile(): Exec[] {
    const cx = new Context(COMPILER, vm, owner, method.scope, name, method.isStatic);
    cx.returns = { declared: method.returnType, expected: method.returnType, seen: [] };
    declareParameters(cx, declaration.parameters, method.scope);
    const { statements } = declaration.body!;
    // A pasted body that ends in `...` leaves its result out as well.
    const omitted = statements.findLast(({ kind }) => kind === 'omitted');
    const rest: Statement[] =
      omitted && !isVoid(method.returnType) && completesNormally(declaration.body!)
        ? [{ kind: 'return', value: { kind: 'omittedValue', at: omitted.at }, at: omitted.at }]
        : [];
    return [...statements, ...rest].map((each) => cx.statement(each));
  }
  return {
    className: owner.name,
    methodName: name,
    at: declaration.at,
    returnType: erase(method.returnType),
    compile,
  };
}

export function constructorRoutine(vm: Interpreter, constructor: SourceConstructor): Routine {
  const { declaringClass: owner, declaration } = constructor;
  function compile(): Exec[] {
    const cx = new Context(COMPILER, vm, owner, constructor.scope, '<init>', false);
    if (owner.hasOuterInstance)
      cx.declare(declaration, { name: 'this$0', type: owner.enclosingClass! });
    declareParameters(cx, constructor.parameterNodes, constructor.scope);
    const { statements } = declaration.body;
    const callAt = statements.findIndex(({ kind }) => kind === 'constructorCall');
    const call =
      (statements[callAt] as (Statement & { kind: 'constructorCall' }) | undefined) ?? null;
    const initializeFields: Exec = (frame) => {
      vm.initializeFields(owner, frame.self as Instance);
      return undefined;
    };
    return [
      ...(owner.hasOuterInstance || vm.sites.has(owner) ? [linkToOuter(vm, owner)] : []),
      ...statements.slice(0, Math.max(0, callAt)).map((each) => cx.statement(each)),
      deferringRefusal(() => compileConstructorCall(cx, call, declaration)),
      ...(call?.target === 'this' ? [] : [initializeFields]),
      ...statements.slice(callAt + 1).map((each) => cx.statement(each)),
      ...(declaration.isCompact ? owner.recordComponents : []).map((field, slot) =>
        assignment(vm, field, (frame) => frame.locals[slot]),
      ),
    ];
  }
  return {
    className: owner.name,
    methodName: '<init>',
    at: declaration.at,
    returnType: null,
    compile,
  };
}

/** The static or the instance initialisers of a class, in source order; null if it has none. */
export function initializerRoutine(
  vm: Interpreter,
  owner: SourceClass,
  isStatic: boolean,
): Routine | null {
  const { members, constants, at } = owner.declaration;
  const methodName = isStatic ? '<clinit>' : '<init>';
  const cx = new Context(COMPILER, vm, owner, owner.scope, methodName, isStatic);
  const fields = new Map<object, SourceField>(
    owner.declaredFields.map((field) => [field.declaration, field]),
  );
  const parts: (() => Exec)[] = (isStatic ? constants : []).map(
    (node, ordinal) => () =>
      assignment(vm, fields.get(node)!, compileEnumConstant(cx, node, ordinal)),
  );
  for (const member of members) {
    const field = fields.get(member);
    if (member.kind === 'initializer' && member.isStatic === isStatic)
      parts.push(() => cx.statement(member.body));
    else if (member.kind === 'field' && member.initializer && field?.isStatic === isStatic)
      parts.push(() => {
        const value: Run = deferringRefusal(() => valueFor(cx, member.initializer!, field.type));
        return assignment(vm, field, (frame) =>
          machine().initialValue(frame, erase(field.type), value),
        );
      });
  }
  if (parts.length === 0) return null;
  const compile = () => parts.map((part) => deferringRefusal(part));
  return { className: owner.name, methodName, at, returnType: primitive('void'), compile };
}

function declareParameters(cx: Context, nodes: readonly ParameterNode[], scope: Scope): void {
  for (const node of nodes)
    cx.declare(node, { name: node.name, type: scope.resolveType(node.type) });
}

function assignment(vm: Interpreter, field: SourceField, value: Run): Exec {
  const cell = field.isStatic ? vm.statics.cellOf(field) : null;
  const write = vm.heap.writer(field);
  return (frame) => {
    frame.at = field.declaration.at;
    if (cell) cell.value = value(frame);
    else write(frame.self, value(frame));
    return undefined;
  };
}

/** `new` has already given a local class what it captures; reflection has not. */
function linkToOuter(vm: Interpreter, owner: SourceClass): Exec {
  const key = vm.heap.keyOf(owner);
  return (frame) => {
    (frame.self as Instance)[key] ??= {
      self: owner.hasOuterInstance ? frame.locals[0] : null,
      locals: vm.lastCaptured.get(owner)?.locals ?? [],
    } satisfies Captured;
    return undefined;
  };
}
