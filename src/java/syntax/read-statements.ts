import type { Block, Catch, Expression, LocalVariable, Statement, TypeDeclaration } from './ast';
import { readSwitch } from './read-switch';
import { readDeclared, readType, readTypes, withDimensions } from './read-types';
import type { Reader } from './reader';
import { SyntaxProblem } from './source-text';
import { child, field, fields, parts, type Cst } from './tree';

const STANDS_ALONE = new Set(['assign', 'update', 'call', 'new', 'omittedValue']);

export function readBlock(node: Cst, reader: Reader): Block {
  const statements = node.children.flatMap((each) => readStatements(each, reader));
  return { kind: 'block', statements, at: reader.source.at(node) };
}

export function readStatements(node: Cst, reader: Reader): Statement[] {
  if (!node.isNamed)
    return reader.mended.omitted.has(node.start)
      ? [{ kind: 'omitted', at: reader.source.at(node) }]
      : [];
  if (node.type === 'local_variable_declaration')
    return fields(node, 'declarator').map((each) => readVariable(node, each, reader));
  return [readStatement(node, reader)];
}

/** The statement that an `if`, a loop or a label governs: the child in `name`, or else a lone `;`. */
function governed(node: Cst, name: string, reader: Reader): Statement {
  const part = field(node, name) ?? node.children.findLast((each) => each.type === ';')!;
  return (
    readStatements(part, reader)[0] ?? { kind: 'block', statements: [], at: reader.source.at(part) }
  );
}

function readStatement(node: Cst, reader: Reader): Statement {
  const { source } = reader;
  const at = source.at(node);
  const [first, second] = parts(node);
  const expression = (name: string) => reader.expression(field(node, name)!);
  const optional = (part: Cst | undefined) => (part ? reader.expression(part) : null);
  switch (node.type) {
    case 'block':
      return readBlock(node, reader);
    case 'expression_statement': {
      if (first!.type === 'switch_expression') return readStatement(first!, reader);
      const value = reader.expression(first!);
      if (!STANDS_ALONE.has(value.kind)) throw new SyntaxProblem('This is not a statement.', node);
      return { kind: 'expression', expression: value, at };
    }
    case 'if_statement':
      return {
        kind: 'if',
        condition: expression('condition'),
        consequence: governed(node, 'consequence', reader),
        alternative: field(node, 'alternative') ? governed(node, 'alternative', reader) : null,
        at,
      };
    case 'while_statement':
      return {
        kind: 'while',
        condition: expression('condition'),
        body: governed(node, 'body', reader),
        at,
      };
    case 'do_statement':
      return {
        kind: 'doWhile',
        body: governed(node, 'body', reader),
        condition: expression('condition'),
        at,
      };
    case 'for_statement':
      return {
        kind: 'for',
        init: fields(node, 'init').flatMap((each): Statement[] =>
          each.type === 'local_variable_declaration'
            ? readStatements(each, reader)
            : [{ kind: 'expression', expression: reader.expression(each), at: source.at(each) }],
        ),
        condition: optional(field(node, 'condition')),
        update: fields(node, 'update').map((each) => reader.expression(each)),
        body: governed(node, 'body', reader),
        at,
      };
    case 'enhanced_for_statement': {
      const { name, type, initializer } = readVariable(node, node, reader);
      return {
        kind: 'forEach',
        name,
        type,
        iterable: initializer!,
        body: governed(node, 'body', reader),
        at,
      };
    }
    case 'switch_expression':
      return { kind: 'switchStatement', ...readSwitch(node, reader), at };
    case 'return_statement':
      return { kind: 'return', value: optional(first), at };
    case 'break_statement':
    case 'continue_statement':
      return {
        kind: node.type === 'break_statement' ? 'break' : 'continue',
        label: first ? source.of(first) : null,
        at,
      };
    case 'throw_statement':
    case 'yield_statement':
      return {
        kind: source.text.startsWith('yield', node.start) ? 'yield' : 'throw',
        value: reader.expression(first!),
        at,
      };
    case 'try_statement':
    case 'try_with_resources_statement':
      return readTry(node, reader);
    case 'labeled_statement': {
      const [body = { kind: 'block', statements: [], at }] = readStatements(
        node.children.at(-1)!,
        reader,
      );
      return { kind: 'labelled', label: source.of(first!), body, at };
    }
    case 'synchronized_statement':
      return {
        kind: 'synchronized',
        lock: reader.expression(first!),
        body: readBlock(second!, reader),
        at,
      };
    case 'assert_statement':
      return {
        kind: 'assert',
        condition: reader.expression(first!),
        message: optional(second),
        at,
      };
    case 'explicit_constructor_invocation':
      return {
        kind: 'constructorCall',
        target: field(node, 'constructor')!.type === 'this' ? 'this' : 'super',
        outer: optional(field(node, 'object')),
        args: parts(field(node, 'arguments')).map((each) => reader.expression(each)),
        at,
      };
    default:
      return reader.members(node)[0] as TypeDeclaration;
  }
}

function readVariable(node: Cst, declarator: Cst, reader: Reader): LocalVariable {
  const [name, value] = [field(declarator, 'name')!, field(declarator, 'value')];
  const { annotations } = readDeclared(node, reader, declarator);
  return {
    ...(annotations.length > 0 && { annotations }),
    kind: 'variable',
    name: reader.source.of(name),
    type: withDimensions(readType(field(node, 'type')!, reader), field(declarator, 'dimensions')),
    isFinal: child(child(node, 'modifiers'), 'final') !== undefined,
    initializer: value ? reader.expression(value) : null,
    at: reader.source.at(name),
  };
}

function readTry(node: Cst, reader: Reader): Statement {
  const finalizer = child(child(node, 'finally_clause'), 'block');
  const readResource = (each: Cst): LocalVariable | Expression =>
    field(each, 'type') ? readVariable(each, each, reader) : reader.expression(each.children[0]!);
  return {
    kind: 'try',
    resources: parts(field(node, 'resources')).map(readResource),
    body: readBlock(field(node, 'body')!, reader),
    catches: node.children
      .filter((each) => each.type === 'catch_clause')
      .map((each) => readCatch(each, reader)),
    finalizer: finalizer ? readBlock(finalizer, reader) : null,
    at: reader.source.at(node),
  };
}

function readCatch(node: Cst, reader: Reader): Catch {
  const parameter = child(node, 'catch_formal_parameter')!;
  return {
    types: readTypes(child(parameter, 'catch_type'), reader),
    name: reader.source.of(field(parameter, 'name')!),
    body: readBlock(field(node, 'body')!, reader),
    at: reader.source.at(node),
  };
}
