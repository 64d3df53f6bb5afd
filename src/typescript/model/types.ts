import ts from 'typescript';
import type { JClass } from '../../reflect/class';
import { boxed, findPrimitive, primitive } from '../../reflect/primitives';
import { erase, type JType } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { parts } from '../parts';
import { isFunctionValue, limitAt, pathOf, SPRING_MODULE } from '../syntax/nodes';
import type { Meaning } from '../syntax/symbols';
import { libraryName, NUMBER_TYPES } from './library-names';
import { OBJECT } from './program-class';

/** A type, with what the script expects of a value of it beyond what the container sees. */
export interface Declared {
  readonly type: JType;
  /** Present if it may be left out: what stands for nothing. */
  readonly absent?: 'undefined' | 'null' | undefined;
  /** Whether a `long` arrives as a bigint and not as a number. */
  readonly hasBigInt?: boolean | undefined;
}

type Arguments = ReadonlyMap<ts.Node, Declared>;

const { SyntaxKind } = ts;
const STRING = 'java.lang.String';
const MAP = 'java.util.Map';
const GLOBALS = new Map([
  ['Set', 'java.util.Set'],
  ['ReadonlySet', 'java.util.Set'],
  ['Map', MAP],
  ['ReadonlyMap', MAP],
  ['Iterable', 'java.util.Collection'],
  ['String', STRING],
  ['Number', 'java.lang.Double'],
  ['Boolean', 'java.lang.Boolean'],
  ['Object', OBJECT],
  ['Error', 'java.lang.Throwable'],
]);
const SAME_AS_ARGUMENT = new Set(['Readonly', 'Required', 'Partial', 'NonNullable']);
/** Deeper than any alias that does not name itself. */
const MAX_ALIAS_DEPTH = 12;

const records = new WeakSet<JType>();

/** Whether it was written as `Record`, so that the script wants a plain object. */
export function isRecord(type: JType): boolean {
  return records.has(type);
}

export function unknownType(): Declared {
  return { type: classNamed(OBJECT), hasBigInt: true };
}

export function optional(declared: Declared, absent: 'undefined' | 'null' = 'undefined'): Declared {
  return { ...declared, type: reference(declared.type), absent };
}

export function readType(node: ts.TypeNode, given: Arguments = new Map(), depth = 0): Declared {
  const read = (part: ts.TypeNode) => readType(part, given, depth);
  if (ts.isParenthesizedTypeNode(node)) return read(node.type);
  if (ts.isTypeOperatorNode(node))
    return node.operator === SyntaxKind.ReadonlyKeyword ? read(node.type) : unknownType();
  if (ts.isArrayTypeNode(node)) return arrayOf(read(node.elementType));
  if (ts.isUnionTypeNode(node)) return union(node.types, read);
  if (ts.isLiteralTypeNode(node)) return inferType(node.literal);
  if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
    const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
    return named(name, node.typeArguments?.map(read) ?? [], given, depth);
  }
  if (ts.isTypeQueryNode(node)) {
    const isNamed = parts().program.symbols.resolve(node.exprName) !== undefined;
    const declared = isNamed ? named(node.exprName, [], given, depth) : unknownType();
    return erase(declared.type).isAnnotation ? declared : unknownType();
  }
  if (ts.isFunctionTypeNode(node)) return { type: parts().program.builtIn('Function') };
  if (ts.isConstructorTypeNode(node)) return { type: classNamed('java.lang.Class') };
  if (ts.isTypeLiteralNode(node)) {
    const [only] = node.members;
    const isMap = node.members.length === 1 && ts.isIndexSignatureDeclaration(only!);
    return isMap ? recordOf(read(only.type)) : unknownType();
  }
  switch (node.kind) {
    case SyntaxKind.StringKeyword:
    case SyntaxKind.TemplateLiteralType:
      return { type: classNamed(STRING) };
    case SyntaxKind.NumberKeyword:
      return { type: primitive('double') };
    case SyntaxKind.BooleanKeyword:
    case SyntaxKind.TypePredicate:
      return { type: primitive('boolean') };
    case SyntaxKind.BigIntKeyword:
      return { type: primitive('long'), hasBigInt: true };
    case SyntaxKind.VoidKeyword:
    case SyntaxKind.NeverKeyword:
      return { type: primitive('void') };
    default:
      return unknownType();
  }
}

/** The type of a literal, a plain `new X()` or a cast; `Object` for any other expression. */
export function inferType(node: ts.Node): Declared {
  if (ts.isParenthesizedExpression(node)) return inferType(node.expression);
  if (ts.isAsExpression(node))
    return ts.isConstTypeReference(node.type) ? inferType(node.expression) : readType(node.type);
  if (ts.isNewExpression(node)) {
    const args = node.typeArguments?.map((each) => readType(each)) ?? [];
    const name = node.expression;
    const isKnown = parts().program.symbols.resolve(name) || name.getText() in globalThis;
    return isKnown ? named(name, args, new Map(), 0) : unknownType();
  }
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node))
    return { type: classNamed(STRING) };
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken)
    return inferType(node.operand);
  if (ts.isNumericLiteral(node)) return { type: primitive('double') };
  if (ts.isBigIntLiteral(node)) return { type: primitive('long'), hasBigInt: true };
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
    return { type: primitive('boolean') };
  if (isFunctionValue(node)) return { type: parts().program.builtIn('Function') };
  if (ts.isArrayLiteralExpression(node)) return arrayOf(common(node.elements.map(inferType)));
  if (ts.isPropertyAccessExpression(node)) {
    const owner = parts().program.symbols.resolve(node.expression);
    if (owner && !Array.isArray(owner) && ts.isEnumDeclaration(owner))
      return { type: parts().program.classOf(owner) };
  }
  return unknownType();
}

/** The one type that they all have, or else `Object`. */
export function common(all: readonly Declared[]): Declared {
  const [first] = all;
  return first && all.every(({ type }) => erase(type) === erase(first.type))
    ? first
    : unknownType();
}

function union(members: readonly ts.TypeNode[], read: (node: ts.TypeNode) => Declared): Declared {
  const isNull = (node: ts.TypeNode) =>
    ts.isLiteralTypeNode(node) && node.literal.kind === SyntaxKind.NullKeyword;
  const isUndefined = ({ kind }: ts.TypeNode) => kind === SyntaxKind.UndefinedKeyword;
  const declared = common(members.filter((each) => !isNull(each) && !isUndefined(each)).map(read));
  if (members.some(isNull)) return optional(declared, 'null');
  return members.some(isUndefined) ? optional(declared) : declared;
}

function named(name: ts.Node, args: Declared[], given: Arguments, depth: number): Declared {
  const { program } = parts();
  const meaning: Meaning | undefined = program.symbols.resolve(name);
  if (!meaning) return globalType(name, args);
  if (Array.isArray(meaning)) return libraryType(meaning, args, name);
  if (ts.isTypeParameterDeclaration(meaning))
    return given.get(meaning) ?? { type: program.variableOf(meaning), hasBigInt: true };
  if (ts.isVariableDeclaration(meaning)) return { type: program.annotationIn(meaning) };
  if (ts.isSourceFile(meaning) || ts.isModuleDeclaration(meaning)) return unknownType();
  if (!ts.isTypeAliasDeclaration(meaning)) return applied(program.classOf(meaning), args);
  const { type, typeParameters = [] } = meaning;
  if (ts.isTypeLiteralNode(type) && !type.members.some(ts.isIndexSignatureDeclaration))
    return applied(program.classOf(meaning), args);
  if (depth >= MAX_ALIAS_DEPTH) return unknownType();
  const bound = typeParameters.map((each, index): [ts.Node, Declared] => [
    each,
    args[index] ?? (each.default ? readType(each.default, given, depth + 4) : unknownType()),
  ]);
  // An alias of a union may name itself many times over, so it counts for more.
  return readType(type, new Map(bound), depth + (ts.isUnionTypeNode(type) ? 4 : 1));
}

function libraryType([first = '', ...nested]: string[], args: Declared[], at: ts.Node): Declared {
  if (NUMBER_TYPES.has(first)) return { type: findPrimitive(first)! };
  const outer = libraryName(parts().catalogue, first, 'type');
  const name = [outer, ...nested].join('$');
  if (outer && parts().catalogue.hasClass(name)) return applied(classNamed(name), args);
  throw limitAt(at, `${at.getText()} is not a type of '${SPRING_MODULE}'.`);
}

function globalType(node: ts.Node, args: Declared[]): Declared {
  const name = node.getText();
  const [first = unknownType(), second = unknownType()] = args;
  if (name === 'Array' || name === 'ReadonlyArray') return arrayOf(first);
  if (name === 'Record') return recordOf(second);
  if (SAME_AS_ARGUMENT.has(name)) return first;
  const known = GLOBALS.get(name);
  if (known) return applied(classNamed(known), args);
  if (!(name in globalThis) && parts().catalogue.classesNamed(name, ['spring']).length > 0)
    throw limitAt(node, `${name} is not imported. It comes from '${SPRING_MODULE}'.`);
  const elsewhere = name in globalThis ? undefined : parts().program.project.typeNamed(name);
  if (elsewhere)
    throw limitAt(
      node,
      `${name} is not visible here. Export it from ${pathOf(elsewhere)} and import it.`,
    );
  const isComputed = args.length > 0 && !(name in globalThis);
  return isComputed ? unknownType() : { type: parts().program.builtIn(name) };
}

function applied(raw: JClass, args: readonly Declared[]): Declared {
  if (args.length === 0 || args.length !== raw.typeParameters.length) return { type: raw };
  return {
    type: { kind: 'parameterized', raw, args: args.map(({ type }) => typeArgument(type)) },
    hasBigInt: args.some(({ hasBigInt }) => hasBigInt),
  };
}

/** `any` and `unknown` leave the argument open. */
function typeArgument(type: JType): JType {
  if (type !== classNamed(OBJECT)) return reference(type);
  return { kind: 'wildcard', upper: type, lower: null };
}

function recordOf(value: Declared): Declared {
  const declared = applied(classNamed(MAP), [{ type: classNamed(STRING) }, value]);
  records.add(declared.type);
  return declared;
}

export function arrayOf({ type, hasBigInt }: Declared): Declared {
  if (type === primitive('void')) return arrayOf(unknownType());
  return {
    type: type.kind === 'class' ? type.arrayType : { kind: 'genericArray', component: type },
    hasBigInt,
  };
}

function reference(type: JType): JType {
  return type.kind === 'class' ? boxed(type) : type;
}
