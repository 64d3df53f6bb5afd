import { boxed, primitive } from '../../../reflect/primitives';
import { erase, type JType } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import { constantAs, literalValue } from '../../model/constants';
import type { Expression, Literal } from '../../syntax/ast';
import { castCheck } from '../casts';
import { functionTypeOf } from '../types/methods';
import { classType, isUnknown, NULL, primitiveOf, STRING, UNKNOWN } from '../types/static-types';
import { opaqueOf } from '../unseen';
import { compileIndex, compileInitializer, compileNewArray } from './arrays';
import { compileAssignment, compileUpdate } from './assignments';
import { compileCall, compileSuper } from './calls';
import { compileConditional } from './conditionals';
import type { Context } from './context';
import { converted } from './conversions';
import { compileNew } from './creation';
import { levelsOf, selfAt } from './enclosing';
import { constant, isExpr, Refusal, type Argument, type Expr } from './expr';
import { compileLambda } from './lambdas';
import { compileMethodReference } from './method-references';
import { compileName, compileSelect } from './names';
import { compileBinary, compileUnary } from './operators';
import { compileInstanceOf } from './patterns';
import { compileSwitchExpression } from './switches';

/** `expected` is the type of the place that the value goes to. It guides; it does not convert. */
export function compileExpression(cx: Context, node: Expression, expected: JType): Expr {
  const compiled = compileArgument(cx, node, expected);
  return isExpr(compiled) ? compiled : compiled.compileFor(expected, false);
}

export function compileArgument(cx: Context, node: Expression, expected: JType): Argument {
  switch (node.kind) {
    case 'literal':
      return compileLiteral(node);
    case 'name':
      return compileName(cx, node.name, node.at);
    case 'select':
      return compileSelect(cx, node);
    case 'this':
      return compileThis(cx, node.qualifier, node);
    case 'super':
      return compileSuper(cx, node.qualifier, node.at);
    case 'call':
      return compileCall(cx, node, expected);
    case 'new':
      return compileNew(cx, node, expected);
    case 'newArray':
      return compileNewArray(cx, node);
    case 'arrayInitializer':
      return compileInitializer(cx, node, expected);
    case 'index':
      return compileIndex(cx, node);
    case 'unary':
      return compileUnary(cx, node);
    case 'update':
      return compileUpdate(cx, node);
    case 'binary':
      return compileBinary(cx, node);
    case 'assign':
      return compileAssignment(cx, node);
    case 'conditional':
      return compileConditional(cx, node, expected);
    case 'cast':
      return compileCast(cx, node);
    case 'instanceof':
      return compileInstanceOf(cx, node);
    case 'lambda':
      return compileLambda(cx, node);
    case 'methodReference':
      return compileMethodReference(cx, node);
    case 'switch':
      return compileSwitchExpression(cx, node, expected);
    case 'classLiteral': {
      const type = cx.scope.resolveClass(node.type);
      return { type: classType(boxed(type)), run: () => type };
    }
    case 'typeExpression':
      throw new Refusal('a value is needed here, and this is a type.', node.at);
    case 'omittedValue':
      return omittedValue(node, expected);
  }
}

function compileLiteral(node: Literal): Expr {
  if (node.type === 'null') return { type: NULL, run: () => null, source: 'null' };
  return constant(
    node.type === 'string' ? classNamed(STRING) : primitive(node.type),
    literalValue(node),
  );
}

function compileThis(cx: Context, qualifier: string | null, { at }: Expression): Expr {
  const wanted = qualifier === null ? cx.owner : erase(cx.scope.resolveName(qualifier, at));
  const level = levelsOf(cx).find(({ type }) => type === wanted);
  if (!level) throw new Refusal(`${wanted.name} is not a class around this code.`, at);
  return selfAt(level, 'this', at);
}

function compileCast(cx: Context, node: Expression & { kind: 'cast' }): Expr {
  const types = node.types.map((each) => cx.scope.resolveType(each));
  const isFunction = node.value.kind === 'lambda' || node.value.kind === 'methodReference';
  const type = (isFunction && types.find(functionTypeOf)) || types[0]!;
  const raw = erase(type);
  const value = cx.expression(
    node.value,
    isFunction || node.value.kind === 'conditional' ? type : UNKNOWN,
  );
  if (isFunction) return value;
  const folded = value.constant === undefined ? undefined : constantAs(value.constant, raw);
  if (folded !== undefined) return constant(type, folded);
  const origin = { source: value.source, isCall: value.isCall ?? false };
  if (raw.isPrimitive) {
    // From `Object`, the cast is to the wrapper, and then the value is unboxed.
    const isObject = !primitiveOf(value.type) && !isUnknown(value.type) && !value.isGeneric;
    const check = isObject && castCheck(boxed(raw));
    const wrapped: Expr = check
      ? { ...origin, type: boxed(raw), run: (frame) => check(value.run(frame)) }
      : value;
    return { type, run: converted(wrapped, type) };
  }
  const checks = types.flatMap((each) => castCheck(erase(each)) ?? []);
  const run = checks.reduce<Expr['run']>(
    (inner, check) => (frame) => check(inner(frame)),
    value.run,
  );
  return { ...origin, type, run, isGeneric: types.length > 1 };
}

function omittedValue({ at }: Expression, expected: JType): Expr {
  const run = () => {
    const message = 'The value that is left out here is taken to be unknown.';
    tracer().assume({ kind: 'fragment', subject: `${at.file}:${at.line}`, message, at });
    return opaqueOf(erase(expected));
  };
  return { type: expected, run };
}
