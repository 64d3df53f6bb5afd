import ts from 'typescript';
import { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { JMethod, Parameter } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { primitive } from '../../reflect/primitives';
import type { JType, TypeVariable } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { parts } from '../parts';
import { hasModifier, nameOf, positionOf, returnedExpressions } from '../syntax/nodes';
import { type Arity, lazy } from './program-class';
import {
  arrayOf,
  common,
  type Declared,
  inferType,
  optional,
  readType,
  unknownType,
} from './types';

// Reading the parts of a member from its declaration.

export type Variable = ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertySignature;

export interface ScriptParameter extends Parameter {
  /** As it was written, where `type` may be that of the method that it overrides. */
  readonly declared: Declared;
}

const { SyntaxKind } = ts;
const FLAGS = [
  [SyntaxKind.PrivateKeyword, Modifier.PRIVATE],
  [SyntaxKind.ProtectedKeyword, Modifier.PROTECTED],
  [SyntaxKind.StaticKeyword, Modifier.STATIC],
  [SyntaxKind.AbstractKeyword, Modifier.ABSTRACT],
] as const;

export function modifiersOf(node: ts.Node): number {
  const flags = FLAGS.reduce(
    (all, [kind, flag]) => (hasModifier(node, kind) ? all | flag : all),
    0,
  );
  return flags & (Modifier.PRIVATE | Modifier.PROTECTED) ? flags : flags | Modifier.PUBLIC;
}

export function typeOfVariable(node: Variable): Declared {
  const initial = ts.isPropertySignature(node) ? undefined : node.initializer;
  const declared = node.type ? readType(node.type) : initial ? inferType(initial) : unknownType();
  if (ts.isParameter(node) && node.dotDotDotToken && !node.type) return arrayOf(declared);
  // A default applies to `undefined` only.
  if (ts.isParameter(node) && initial) return optional(declared);
  return node.questionToken ? optional(declared, declared.absent) : declared;
}

export function annotationsOfVariable(node: ts.Node, { absent }: Declared): Annotation[] {
  const written = parts().decorators.annotationsOf(node);
  if (!absent) return written;
  return [...written, new Annotation(classNamed('org.jspecify.annotations.Nullable'), new Map())];
}

/** Without the `this` that TypeScript lets a function declare. */
export function parameterNodes(node: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return node.parameters.filter((each) => nameOf(each) !== 'this');
}

export function parameterOf(node: Variable, inherited?: JType): ScriptParameter {
  const declared = typeOfVariable(node);
  const annotations = lazy(() =>
    ts.isParameter(node) ? annotationsOfVariable(node, declared) : [],
  );
  return {
    name: nameOf(node) ?? null,
    type: inherited ?? declared.type,
    declared,
    at: positionOf(node),
    get annotations() {
      return annotations();
    },
  };
}

export function arityOf(node: ts.SignatureDeclaration): Arity {
  const all = parameterNodes(node);
  const isNeeded = (each: ts.ParameterDeclaration) =>
    !each.questionToken && !each.initializer && !each.dotDotDotToken;
  return {
    least: all.findLastIndex(isNeeded) + 1,
    most: all.at(-1)?.dotDotDotToken ? Infinity : all.length,
  };
}

export function returnTypeOf(node: ts.SignatureDeclaration): Declared {
  if (node.type) return readType(node.type);
  if (hasModifier(node, SyntaxKind.AsyncKeyword))
    return { type: parts().program.builtIn('Promise') };
  const { body, asteriskToken } = node as ts.MethodDeclaration;
  if (!body || asteriskToken) return unknownType();
  const returned = returnedExpressions(body);
  if (returned.length === 0) return { type: primitive('void') };
  return common(returned.map((each) => inferType(constantBehind(each, body) ?? each)));
}

/** For `const x = new X(); …; return x`. */
function constantBehind(node: ts.Expression, body: ts.Block): ts.Expression | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  return body.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    .find((each) => nameOf(each) === node.text && !each.type)?.initializer;
}

export function variablesOf(node: ts.Node): TypeVariable[] {
  const { typeParameters = [] } = node as { typeParameters?: ts.TypeParameterDeclaration[] };
  return typeParameters.map((each) => parts().program.variableOf(each));
}

/** JavaScript overrides by name alone, and lets an override leave out parameters. */
export function overriddenMethod(owner: JClass, name: string, count: number): JMethod | undefined {
  const candidates = [...owner.supertypes.values()]
    .filter((type) => type !== owner)
    .flatMap((type) => type.declaredMethodsNamed(name))
    .filter((method) => !method.isStatic && !method.isPrivate && !method.isFinal)
    .filter(({ parameters }) => parameters.length >= count);
  return candidates.sort((a, b) => a.parameters.length - b.parameters.length)[0];
}

/** Whether the type depends on no type variable. */
export function isConcrete(type: JType): boolean {
  if (type.kind === 'parameterized') return type.args.every(isConcrete);
  if (type.kind === 'genericArray') return isConcrete(type.component);
  if (type.kind === 'wildcard') return isConcrete(type.lower ?? type.upper);
  return type.kind === 'class';
}
