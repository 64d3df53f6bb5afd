import type {
  AnnotationNode,
  Expression,
  MemberNode,
  Pattern,
  Statement,
  TypeDeclaration,
  TypeNode,
} from './ast';

export type AnyNode = Expression | Statement | MemberNode | AnnotationNode | TypeNode | Pattern;

/** Visits every node under `root`, in source order. `visit` returns false to skip a node's parts. */
export function walk(root: unknown, visit: (node: AnyNode) => boolean | void): void {
  if (typeof root !== 'object' || root === null) return;
  if (Array.isArray(root)) {
    for (const item of root) walk(item, visit);
    return;
  }
  if ('kind' in root && visit(root as AnyNode) === false) return;
  for (const key in root) if (key !== 'at') walk(root[key as keyof typeof root], visit);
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

/** The simple names that a class's own methods and initialisers mention, in order. */
export function namesUsedInCode({ members }: TypeDeclaration): string[] {
  const names: string[] = [];
  for (const member of members) {
    if (member.kind === 'type') continue;
    walk(member.kind === 'field' ? member.initializer : member.body, (node) => {
      if (node.kind === 'name' || node.kind === 'named') names.push(lastSegment(node.name));
      return node.kind !== 'type';
    });
  }
  return names;
}
