import ts from 'typescript';
import type { JClass } from '../../reflect/class';
import { classChain } from '../../reflect/lookup';
import { type NewSite, WIRES_AN_OBJECT } from '../../reflect/sightings';
import { lastName, positionOf, walk } from '../syntax/nodes';
import type { Program } from './program';
import { ScriptClass } from './script-class';

/** Every `new` of one of `wanted` in the program's files. */
export function newSites(program: Program, wanted: ReadonlySet<JClass>): NewSite[] {
  const sites: NewSite[] = [];
  for (const { source } of program.project.files.values()) {
    walk(source, (node) => {
      if (!ts.isNewExpression(node)) return;
      const meaning = program.symbols.resolve(node.expression);
      if (!meaning || Array.isArray(meaning) || !ts.isClassLike(meaning)) return;
      const type = program.classOf(meaning);
      if (wanted.has(type)) sites.push(siteOf(node, type));
    });
  }
  return sites;
}

function siteOf(made: ts.NewExpression, type: JClass): NewSite {
  const touched = setByItself(type);
  let isHandedOn = false;
  for (const use of usesOf(made)) {
    const { parent } = use;
    if (ts.isPropertyAccessExpression(parent)) {
      const isRead = !ts.isCallExpression(parent.parent) && !isAssigned(parent);
      if (!isRead) touched.add(parent.name.text);
    } else if (ts.isCallExpression(parent)) {
      const name = lastName(parent.expression) ?? '';
      isHandedOn ||= WIRES_AN_OBJECT.test(name) || name === 'assign';
    } else {
      isHandedOn ||=
        ts.isReturnStatement(parent) ||
        ts.isArrowFunction(parent) ||
        ts.isConditionalExpression(parent) ||
        ts.isAsExpression(parent);
    }
  }
  return { type, at: positionOf(made), isHandedOn, touched };
}

/** The expression itself, and each mention of the variable or field that it is put in. */
function usesOf(made: ts.NewExpression): ts.Node[] {
  const { parent } = made;
  const isDeclared = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  const keeper = isDeclared ? parent.name : ts.isBinaryExpression(parent) && parent.left;
  const name = keeper && lastName(keeper);
  const uses: ts.Node[] = [made];
  if (!name) return uses;
  const reach = ts.findAncestor(
    made,
    ts.isVariableDeclaration(parent) ? ts.isBlock : ts.isClassLike,
  );
  walk(reach ?? made.getSourceFile(), (node) => {
    const isOwnName = ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name === node;
    const isMention = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
    if (isMention && !isOwnName && lastName(node) === name) uses.push(node);
  });
  return uses;
}

function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

function setByItself(type: JClass): Set<string> {
  const names = new Set<string>();
  for (const owner of classChain(type)) {
    if (!(owner instanceof ScriptClass)) continue;
    walk(owner.node, (node) => {
      if (ts.isPropertyDeclaration(node) && node.initializer) names.add(lastName(node.name) ?? '');
      const isSet = ts.isPropertyAccessExpression(node) && isAssigned(node);
      if (isSet && ts.findAncestor(node, ts.isConstructorDeclaration)) names.add(node.name.text);
    });
  }
  return names;
}
