import type { AnnotationNode, Expression, MemberNode, Pattern, Statement, TypeNode } from './ast';

export type AnyNode = Expression | Statement | MemberNode | AnnotationNode | TypeNode | Pattern;

/** Visits every node under `root`, in source order. `visit` returns false to skip a node's parts. */
export function walk(root: unknown, visit: (node: AnyNode) => boolean | void): void {
  if (typeof root !== 'object' || root === null) return;
  if ('kind' in root && visit(root as AnyNode) === false) return;
  for (const [key, part] of Object.entries(root)) if (key !== 'at') walk(part, visit);
}

/** `a.b.c` for an expression that is only names and dots. */
export function dottedName(expression: Expression): string | null {
  if (expression.kind === 'name') return expression.name;
  const target = expression.kind === 'select' ? dottedName(expression.target) : null;
  return target && expression.kind === 'select' ? `${target}.${expression.name}` : null;
}

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
