import type { Statement } from '../../syntax/ast';
import { walk, type AnyNode } from '../../syntax/walk';

// As much flow analysis as lambdas' shapes and pattern variables need.

export function completesNormally(node: Statement): boolean {
  switch (node.kind) {
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
    case 'yield':
      return false;
    case 'block':
      return node.statements.every(completesNormally);
    case 'if':
      return (
        !node.alternative ||
        completesNormally(node.consequence) ||
        completesNormally(node.alternative)
      );
    case 'while':
    case 'doWhile':
    case 'for': {
      const { condition } = node;
      const isEndless = !condition || (condition.kind === 'literal' && condition.value === true);
      return !isEndless || ownNodes(node.body, 'break').length > 0;
    }
    case 'try':
      return (
        (!node.finalizer || completesNormally(node.finalizer)) &&
        [node, ...node.catches].some(({ body }) => completesNormally(body))
      );
    case 'synchronized':
      return completesNormally(node.body);
    default:
      return true;
  }
}

export function returnsIn(body: Statement): (Statement & { kind: 'return' })[] {
  return ownNodes(body, 'return');
}

/** Leaves out those of nested lambdas and classes. */
function ownNodes<Kind extends AnyNode['kind']>(
  body: Statement,
  kind: Kind,
): (AnyNode & { kind: Kind })[] {
  const found: AnyNode[] = [];
  walk(body, (node) => {
    if (node.kind === kind) found.push(node);
    return node.kind !== 'lambda' && node.kind !== 'type';
  });
  return found as (AnyNode & { kind: Kind })[];
}
