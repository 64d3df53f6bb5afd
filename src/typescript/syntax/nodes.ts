import ts from 'typescript';
import { EngineLimit } from '../../trace/limit';
import type { SourcePosition } from '../../trace/position';

export const SPRING_MODULE = 'beanscope/spring';

const paths = new WeakMap<ts.SourceFile, string>();

/** The compiler needs a name that ends in `.ts`, which a pasted tab need not have. */
export function setPath(source: ts.SourceFile, path: string): void {
  paths.set(source, path);
}

export function pathOf(node: ts.Node): string {
  return paths.get(node.getSourceFile())!;
}

export function positionIn(source: ts.SourceFile, start: number, end: number): SourcePosition {
  const { line, character } = source.getLineAndCharacterOfPosition(start);
  return {
    file: pathOf(source),
    line: line + 1,
    column: character + 1,
    start,
    end: Math.min(end, source.getLineEndOfPosition(start)),
  };
}

/** The node's first line. */
export function positionOf(node: ts.Node): SourcePosition {
  return positionIn(node.getSourceFile(), node.getStart(), node.end);
}

export function limitAt(node: ts.Node, message: string): EngineLimit {
  return new EngineLimit(message, positionOf(node));
}

/** Visits the node and what is in it, except inside a node for which `visit` returns false. */
export function walk(node: ts.Node, visit: (node: ts.Node) => boolean | void): void {
  if (visit(node) !== false) ts.forEachChild(node, (child) => walk(child, visit));
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!node.modifiers?.some((each) => each.kind === kind);
}

export function decoratorsOf(node: ts.Node): ts.Decorator[] {
  const { modifiers } = node as { modifiers?: readonly ts.ModifierLike[] };
  return modifiers?.filter(ts.isDecorator) ?? [];
}

/** Undefined for a computed or `#private` name, which reflection cannot reach. */
export function nameOf({ name }: { name?: ts.Node | undefined }): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined;
}

/** The `c` of `a.b.c`. */
export function lastName(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isIdentifier(node) ? node.text : undefined;
}

export function isFunctionValue(node: ts.Node): node is ts.ArrowFunction | ts.FunctionExpression {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** What the function's own `return` statements give. */
export function returnedExpressions(body: ts.Node): ts.Expression[] {
  const found: ts.Expression[] = [];
  walk(body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) found.push(node.expression);
    return !ts.isFunctionLike(node);
  });
  return found;
}
