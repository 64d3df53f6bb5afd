import ts from 'typescript';
import { hasModifier, isFunctionValue, lastName } from './nodes';

/** The variable through which compiled code reaches its `Hooks`. */
export const HOOKS = '__beanscope';

/** Calls whose type argument is passed as a value: as a class, or with its generics. */
const CLASS_LOOKUPS = new Set<unknown>(['classOf', 'getBean', 'getBeansOfType']);
const TYPE_LOOKUPS = new Set<unknown>(['typeOf', 'getBeanProvider', 'getBeanNamesForType']);

const { factory, SyntaxKind } = ts;

/**
 * Adds the calls by which the engine follows the code: its line, its work, its classes and
 * decorators, and what it does to `this`. A call names a node by its index in `sites`.
 */
export function instrument(
  source: ts.SourceFile,
  context: ts.TransformationContext,
  sites: ts.Node[],
): ts.SourceFile {
  let running: ts.Node = source;
  const indexes = new Map<ts.Node, number>();

  function site(node: ts.Node): ts.Expression {
    if (!indexes.has(node)) indexes.set(node, sites.push(node) - 1);
    return factory.createNumericLiteral(indexes.get(node)!);
  }

  function within<T>(node: ts.Node, body: () => T): T {
    const outer = running;
    running = node;
    const result = body();
    running = outer;
    return result;
  }

  const children = <T extends ts.Node>(node: T): T => ts.visitEachChild(node, visit, context);
  const expression = (node: ts.Expression) => visit(node) as ts.Expression;
  const mark = (node: ts.Node) => factory.createExpressionStatement(hook('at', site(node)));

  function statements(list: readonly ts.Statement[]): ts.Statement[] {
    return list.flatMap((each) => {
      const visited = within(each, () => visit(each) as ts.Statement);
      if (ts.isEnumDeclaration(each) && !hasModifier(each, SyntaxKind.DeclareKeyword)) {
        const announcement = hook(
          'defineEnum',
          site(each),
          factory.createIdentifier(each.name.text),
        );
        return [visited, factory.createExpressionStatement(announcement)];
      }
      return runsCode(each) ? [mark(each), visited] : [visited];
    });
  }

  function marked(node: ts.Expression): ts.Expression {
    const visited = within(node, () => expression(node));
    return factory.createParenthesizedExpression(
      factory.createComma(hook('at', site(node)), visited),
    );
  }

  function visit(node: ts.Node): ts.Node {
    if (ts.isTypeNode(node) || ts.isEnumDeclaration(node) || ts.isImportDeclaration(node))
      return node;
    const { parent } = node;
    if (ts.isIterationStatement(parent, false) && parent.statement === node)
      return factory.createBlock([mark(parent), visitBody(node as ts.Statement)]);
    if (ts.isIfStatement(parent) && parent.expression !== node)
      return visitBody(node as ts.Statement);
    return visitNode(node);
  }

  function visitBody(node: ts.Statement): ts.Statement {
    if (ts.isBlock(node)) return factory.updateBlock(node, statements(node.statements));
    return factory.createBlock([mark(node), within(node, () => visitNode(node) as ts.Statement)]);
  }

  function visitNode(node: ts.Node): ts.Node {
    if (ts.isBlock(node)) return factory.updateBlock(node, statements(node.statements));
    if (ts.isModuleBlock(node)) return factory.updateModuleBlock(node, statements(node.statements));
    if (ts.isCaseClause(node))
      return factory.updateCaseClause(
        node,
        expression(node.expression),
        statements(node.statements),
      );
    if (ts.isDefaultClause(node))
      return factory.updateDefaultClause(node, statements(node.statements));
    if (ts.isTryStatement(node)) return guarded(children(node));
    if (ts.isClassLike(node))
      return announced(node, children(node), hook('define', site(node), ownClass(node)));
    if (ts.isDecorator(node)) return decorator(node);
    if (ts.isArrowFunction(node) && !ts.isBlock(node.body)) {
      const { modifiers, typeParameters, type, equalsGreaterThanToken: arrow } = node;
      const parameters = node.parameters.map(children);
      const body = marked(node.body);
      return factory.updateArrowFunction(
        node,
        modifiers,
        typeParameters,
        parameters,
        type,
        arrow,
        body,
      );
    }
    if (ts.isPropertyDeclaration(node) && node.initializer && !isFunctionValue(node.initializer)) {
      const { initializer } = node;
      const part = (child: ts.Node) => (child === initializer ? marked(initializer) : visit(child));
      return ts.visitEachChild(node, part, context);
    }
    if (ts.isCallExpression(node)) return resumed(node, call(node));
    if (ts.isNewExpression(node)) return resumed(node, hook('made', children(node), site(node)));
    if (isFieldRead(node)) {
      const name = node.name.text;
      const way = isOnThis(node) ? 'reading' : 'readingStatic';
      const owner = hook(way, node.expression, factory.createStringLiteral(name));
      return factory.createPropertyAccessExpression(owner, name);
    }
    const written = writtenField(node);
    if (!written) return children(node);
    const owner = ts.isIdentifier(written.expression) ? written.expression : self();
    const name = factory.createStringLiteral(written.name.text);
    return hook('wrote', children(node) as ts.Expression, owner, name);
  }

  function call(node: ts.CallExpression): ts.Expression {
    const name = lastName(node.expression);
    const isLookup = CLASS_LOOKUPS.has(name) || TYPE_LOOKUPS.has(name);
    const visited = children(node);
    if (isLookup && node.typeArguments?.length === 1 && node.arguments.length === 0) {
      const kind = CLASS_LOOKUPS.has(name) ? 'classAt' : 'typeAt';
      const type = hook(kind, site(node.typeArguments[0]!));
      return factory.updateCallExpression(visited, visited.expression, undefined, [type]);
    }
    if (!isOnThis(node.expression) || ts.isOptionalChain(node)) return visited;
    const target = hook('self', self(), factory.createStringLiteral(name!));
    const callee = factory.createPropertyAccessExpression(target, name!);
    return factory.updateCallExpression(visited, callee, undefined, visited.arguments);
  }

  /** After a call, the line is the caller's again. */
  function resumed(node: ts.CallExpression | ts.NewExpression, made: ts.Expression): ts.Node {
    const staysBare =
      ts.isExpressionStatement(node.parent) ||
      ts.isOptionalChain(node) ||
      node.expression.kind === SyntaxKind.SuperKeyword;
    return staysBare ? made : hook('back', made, site(running));
  }

  /** The arguments wait until they are needed, so that they may name a class declared later. */
  function decorator(node: ts.Decorator): ts.Decorator {
    const written = node.expression;
    const thunks = ts.isCallExpression(written)
      ? [
          expression(written.expression),
          factory.createArrayLiteralExpression(written.arguments.map(expression)),
        ]
      : [expression(written)];
    return factory.updateDecorator(node, hook('decorator', site(node), ...thunks.map(thunk)));
  }

  return factory.updateSourceFile(source, statements(source.statements));
}

function hook(name: string, ...args: ts.Expression[]): ts.Expression {
  const callee = factory.createPropertyAccessExpression(factory.createIdentifier(HOOKS), name);
  return factory.createCallExpression(callee, undefined, args);
}

function self(): ts.Expression {
  return factory.createThis();
}

/** In a class that has decorators, the compiler leaves a static `this` undefined. */
function ownClass(node: ts.ClassLikeDeclaration): ts.Expression {
  if (ts.isClassExpression(node)) return self();
  return node.name
    ? factory.createIdentifier(node.name.text)
    : factory.getGeneratedNameForNode(node);
}

function thunk(body: ts.Expression): ts.Expression {
  return factory.createArrowFunction(undefined, undefined, [], undefined, undefined, body);
}

function runsCode(node: ts.Statement): boolean {
  return !(
    ts.isFunctionDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node)
  );
}

function isOnThis(node: ts.Node): boolean {
  return (
    ts.isPropertyAccessExpression(node) &&
    node.expression.kind === SyntaxKind.ThisKeyword &&
    ts.isIdentifier(node.name)
  );
}

/** `this.f`, or a class's own static field, where its value is used. */
function isFieldRead(node: ts.Node): node is ts.PropertyAccessExpression {
  if (!ts.isPropertyAccessExpression(node) || ts.isOptionalChain(node)) return false;
  const { parent, expression, name } = node;
  if (writtenField(parent) === node || !ts.isIdentifier(name)) return false;
  if (ts.isCallExpression(parent) && parent.expression === node) return false;
  const owner = ts.findAncestor(node, ts.isClassLike);
  if (!owner) return false;
  const field = owner.members.find((each) => each.name && lastName(each.name) === name.text);
  // What has a value from the start and no decorator is not waiting for the container.
  if (field && (!ts.isPropertyDeclaration(field) || (field.initializer && !field.modifiers)))
    return false;
  return (
    isOnThis(node) ||
    (!!field && ts.isIdentifier(expression) && expression.text === owner.name?.text)
  );
}

/** The `x.f` that the node assigns to, if `x` can be read a second time with no effect. */
function writtenField(node: ts.Node): ts.PropertyAccessExpression | undefined {
  let target: ts.Node | undefined;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    if (kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment) target = node.left;
  } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    if (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken)
      target = node.operand;
  }
  // In a destructuring pattern, `=` only gives a default.
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent) || ts.isPropertyAssignment(parent)) return undefined;
  if (!target || !ts.isPropertyAccessExpression(target)) return undefined;
  return isOnThis(target) || ts.isIdentifier(target.expression) ? target : undefined;
}

/** The class, with a static block that runs `announcement` before any other. */
function announced(
  original: ts.ClassLikeDeclaration,
  node: ts.ClassLikeDeclaration,
  announcement: ts.Expression,
): ts.Node {
  if (hasModifier(original, SyntaxKind.DeclareKeyword)) return original;
  const block = factory.createBlock([factory.createExpressionStatement(announcement)]);
  const members = [factory.createClassStaticBlockDeclaration(block), ...node.members];
  const { modifiers, name, typeParameters: variables, heritageClauses: parents } = node;
  return ts.isClassDeclaration(node)
    ? factory.updateClassDeclaration(node, modifiers, name, variables, parents, members)
    : factory.updateClassExpression(node, modifiers, name, variables, parents, members);
}

/** Shows the engine whatever leaves a `try` block, before the user's `catch` or `finally` runs. */
function guarded(node: ts.TryStatement): ts.TryStatement {
  const error = factory.createIdentifier(`${HOOKS}Error`);
  // With the stack full, the call may fail where an assignment cannot.
  const slot = factory.createPropertyAccessExpression(
    factory.createIdentifier(HOOKS),
    'unexamined',
  );
  const noted = factory.createAssignment(slot, error);
  const rethrow = factory.createThrowStatement(hook('caught', error));
  const clause = factory.createCatchClause(
    error.text,
    factory.createBlock([factory.createExpressionStatement(noted), rethrow]),
  );
  const inner = factory.createTryStatement(node.tryBlock, clause, undefined);
  return factory.updateTryStatement(
    node,
    factory.createBlock([inner]),
    node.catchClause,
    node.finallyBlock,
  );
}
