import ts from 'typescript';
import type { OwnUses } from '../../reflect/own-uses';
import { positionOf, walk } from '../syntax/nodes';

/** Nested classes and `function`s are left out, since they have a `this` of their own. */
export function ownUsesOf(body: ts.Node): OwnUses {
  const uses: OwnUses = { calls: [], reads: new Set(), returnedFields: [] };
  walk(body, (node) => {
    if (ts.isClassLike(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)))
      return false;
    if (ts.isReturnStatement(node)) {
      if (node.expression && isOwn(node.expression))
        uses.returnedFields?.push(node.expression.name.text);
      else uses.returnedFields = null;
    }
    if (!isOwn(node)) return true;
    const { parent, name } = node;
    if (ts.isCallExpression(parent) && parent.expression === node) {
      const passedTo = receiverOfLambda(node, body);
      uses.calls.push({ name: name.text, argumentCount: null, at: positionOf(name), passedTo });
    } else uses.reads.add(name.text);
    return true;
  });
  return uses;
}

function isOwn(node: ts.Node): node is ts.PropertyAccessExpression {
  return ts.isPropertyAccessExpression(node) && node.expression.kind === ts.SyntaxKind.ThisKeyword;
}

function receiverOfLambda(node: ts.Node, body: ts.Node): string | null {
  for (let link = node; link !== body; link = link.parent) {
    const { parent } = link;
    if (!ts.isArrowFunction(link) || !ts.isCallExpression(parent)) continue;
    if (ts.isPropertyAccessExpression(parent.expression)) return parent.expression.name.text;
  }
  return null;
}
