import type { ArrayInitializer, Expression } from './ast';
import { literalOf } from './literals';
import { nameOf, readOperators } from './read-operators';
import { readBlock } from './read-statements';
import { readPattern, readSwitch } from './read-switch';
import {
  arrayOf,
  readAnonymous,
  readParameters,
  readType,
  readTypes,
  withDimensions,
} from './read-types';
import type { Reader } from './reader';
import { SyntaxProblem } from './source-text';
import { child, field, parts, type Cst } from './tree';

export function readExpression(node: Cst, reader: Reader): Expression {
  const { source } = reader;
  const at = source.at(node);
  const part = (name: string) => readExpression(field(node, name)!, reader);
  switch (node.type) {
    case 'identifier':
      return { kind: 'name', name: source.of(node), at };
    case 'this':
    case 'super':
      return { kind: node.type, qualifier: null, at };
    case 'parenthesized_expression':
      return readExpression(node.children[0]!, reader);
    case 'field_access': {
      const name = field(node, 'field')!;
      if (name.type === 'this')
        return { kind: 'this', qualifier: source.name(field(node, 'object')!), at };
      return { kind: 'select', target: readTarget(node, reader)!, name: source.of(name), at };
    }
    case 'method_invocation': {
      const name = field(node, 'name')!;
      return {
        kind: 'call',
        target: readTarget(node, reader),
        name: source.of(name),
        typeArgs: readTypes(field(node, 'type_arguments'), reader),
        args: readAll(field(node, 'arguments'), reader),
        at: source.at(name),
      };
    }
    case 'object_creation_expression': {
      const type = readType(field(node, 'type')!, reader);
      const first = node.children[0]!;
      return {
        kind: 'new',
        outer: first.isNamed ? readExpression(first, reader) : null,
        type,
        args: readAll(field(node, 'arguments'), reader),
        body: readAnonymous(child(node, 'class_body'), type, reader),
        at,
      };
    }
    case 'array_creation_expression': {
      const sizes = node.children.filter((each) => each.type === 'dimensions_expr');
      const element = withDimensions(
        readType(field(node, 'type')!, reader),
        child(node, 'dimensions'),
      );
      return {
        kind: 'newArray',
        type: sizes.reduce(arrayOf, element),
        sizes: sizes.map((each) => readExpression(parts(each).at(-1)!, reader)),
        initializer: field(node, 'value') ? (part('value') as ArrayInitializer) : null,
        at,
      };
    }
    case 'array_initializer':
      return { kind: 'arrayInitializer', elements: readAll(node, reader), at };
    case 'array_access':
      return { kind: 'index', array: part('array'), index: part('index'), at };
    case 'binary_expression':
    case 'unary_expression':
    case 'cast_expression':
    case 'update_expression':
      return readOperators(node, reader);
    case 'assignment_expression': {
      const operator = node.children[1]!.type.slice(0, -1) || null;
      return { kind: 'assign', operator, target: part('left'), value: part('right'), at };
    }
    case 'ternary_expression':
      return {
        kind: 'conditional',
        condition: part('condition'),
        consequence: part('consequence'),
        alternative: part('alternative'),
        at,
      };
    case 'instanceof_expression': {
      const [record, name] = [field(node, 'pattern'), field(node, 'name')];
      const value = part('left');
      if (record) return { kind: 'instanceof', value, pattern: readPattern(record, reader), at };
      const type = readType(field(node, 'right')!, reader);
      return {
        kind: 'instanceof',
        value,
        pattern: { kind: 'typePattern', type, name: name ? source.of(name) : null, at: type.at },
        at,
      };
    }
    case 'lambda_expression':
      return readLambda(node, reader);
    case 'method_reference':
      return {
        kind: 'methodReference',
        target: readReferenced(node.children[0]!, reader),
        name: source.of(node.children.at(-1)!),
        at,
      };
    case 'class_literal':
      return { kind: 'classLiteral', type: readType(node.children[0]!, reader), at };
    case 'switch_expression':
      return { kind: 'switch', ...readSwitch(node, reader), at };
    default: {
      if (reader.mended.omitted.has(node.start)) return { kind: 'omittedValue', at };
      const literal = literalOf(node, source);
      if (!literal) throw new SyntaxProblem('This is not an expression of Java 21.', node);
      return literal;
    }
  }
}

function readAll(list: Cst | undefined, reader: Reader): Expression[] {
  return parts(list).map((each) => readExpression(each, reader));
}

/** What stands before the dot, which may be `Outer.super`. */
function readTarget(node: Cst, reader: Reader): Expression | null {
  const object = field(node, 'object');
  if (!object) return null;
  if (node.children[1]?.type !== 'super') return readExpression(object, reader);
  return { kind: 'super', qualifier: reader.source.name(object), at: reader.source.at(object) };
}

function readReferenced(node: Cst, reader: Reader): Expression {
  const at = reader.source.at(node);
  if (node.type.endsWith('_type'))
    return { kind: 'typeExpression', type: readType(node, reader), at };
  const target = node.type.endsWith('type_identifier')
    ? nameOf(node, reader)
    : readExpression(node, reader);
  if (target.kind !== 'select' || target.name !== 'super') return target;
  return { kind: 'super', qualifier: reader.source.name(node.children[0]!), at };
}

function readLambda(node: Cst, reader: Reader): Expression {
  const [list, body] = [field(node, 'parameters')!, field(node, 'body')!];
  const parameters =
    list.type === 'formal_parameters'
      ? readParameters(list, reader).map(({ name, type }) => ({
          name,
          type: type.kind === 'named' && type.name === 'var' ? null : type,
        }))
      : (list.type === 'identifier' ? [list] : parts(list)).map((each) => ({
          name: reader.source.of(each),
          type: null,
        }));
  return {
    kind: 'lambda',
    parameters,
    body: body.type === 'block' ? readBlock(body, reader) : readExpression(body, reader),
    at: reader.source.at(node),
  };
}
