import { erase, type JType } from '../../../reflect/types';
import type { Expression } from '../../syntax/ast';
import { functionTypeOf } from '../types/methods';
import { commonType, isVoid, UNKNOWN } from '../types/static-types';
import type { Context } from './context';
import { deferringRefusal } from './deferred';
import type { FunctionExpr } from './expr';
import { completesNormally, returnsIn } from './flow';
import { bodyContext, entryTo, functionObject, returning } from './function-objects';

type Lambda = Expression & { kind: 'lambda' };

const STATEMENT_KINDS = ['call', 'new', 'assign', 'update', 'omittedValue'];

export function compileLambda(outer: Context, node: Lambda): FunctionExpr {
  const cx = outer.fork();
  const { body } = node;
  const written = node.parameters.map(({ type }) =>
    type && !(type.kind === 'named' && type.name === 'var') ? cx.scope.resolveType(type) : null,
  );
  const declaredTypes = written.every((type) => type !== null) ? written : null;
  const results = new Map<JType, JType>();

  function compileBody(target: JType, isInferred: boolean) {
    const inner = bodyContext(cx, target);
    const types = declaredTypes ?? functionTypeOf(target)?.parameters;
    const parameters = node.parameters.map((parameter, index) =>
      inner.declare(parameter, {
        name: parameter.name,
        type: types?.[index] ?? UNKNOWN,
        isGeneric: isInferred && !declaredTypes,
      }),
    );
    const code =
      body.kind === 'block'
        ? body.statements.map((statement) => inner.statement(statement))
        : [
            deferringRefusal(() =>
              returning(inner, inner.expression(body, inner.returns.expected)),
            ),
          ];
    const seen = inner.returns.seen.map(({ type }) => type);
    const isOneType = seen.length > 0 && seen.every((type) => type === seen[0]);
    return { inner, parameters, code, resultType: isOneType ? seen[0]! : commonType(seen) };
  }

  return {
    declaredTypes,
    fits(target) {
      const { parameters, result } = functionTypeOf(target)!;
      if (parameters.length !== written.length) return false;
      if (body.kind !== 'block') return !isVoid(result) || STATEMENT_KINDS.includes(body.kind);
      const returns = returnsIn(body);
      const givesValue = returns.some(({ value }) => value !== null);
      if (isVoid(result)) return !givesValue;
      return givesValue || (returns.length === 0 && !completesNormally(body));
    },
    resultFor(target) {
      if (!results.has(erase(target)))
        results.set(erase(target), compileBody(target, true).resultType);
      return results.get(erase(target))!;
    },
    compileFor(target, isInferred) {
      const { inner, parameters, code, resultType } = compileBody(target, isInferred);
      const run = functionObject(cx, target, entryTo(inner, parameters, code, node.at));
      return { type: target, run, resultType };
    },
  };
}
