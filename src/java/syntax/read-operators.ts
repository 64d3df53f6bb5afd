import type { Expression } from './ast';
import { readType } from './read-types';
import type { Reader } from './reader';
import { field, fields, parts, type Cst } from './tree';

// The grammar reads `(a) - b` as a cast of `-b`, and `-i++` as `(-i)++`. So operators are laid out
// in a row, with those faults undone, and grouped again by precedence.

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >> >>>', '+ -', '* / %'];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.split(' ').map((each) => [each, level] as const)),
);

interface Row {
  readonly operands: Expression[];
  readonly operators: string[];
}

export function readOperators(node: Cst, reader: Reader): Expression {
  const row: Row = { operands: [], operators: [] };
  layOut(node, row, reader);
  const values = [row.operands[0]!];
  const pending: string[] = [];
  const reduce = (level: number) => {
    while (pending.length > 0 && PRECEDENCE.get(pending.at(-1)!)! >= level) {
      const [left, right] = values.splice(-2) as [Expression, Expression];
      const at = { ...left.at, end: right.at.end! };
      values.push({ kind: 'binary', operator: pending.pop()!, left, right, at });
    }
  };
  row.operators.forEach((operator, index) => {
    reduce(PRECEDENCE.get(operator)!);
    pending.push(operator);
    values.push(row.operands[index + 1]!);
  });
  reduce(0);
  return values[0]!;
}

function operatorOf(node: Cst): string {
  return node.children.find((each) => !each.isNamed)!.type;
}

function layOut(node: Cst, row: Row, reader: Reader): void {
  const { operands, operators } = row;
  const first = operands.length;
  const at = reader.source.at(node);
  switch (node.type) {
    case 'binary_expression': {
      // A long concatenation leans left, and is followed without recursion.
      const spine = [node];
      for (let left; (left = field(spine.at(-1)!, 'left')!).type === node.type;) spine.push(left);
      layOut(field(spine.at(-1)!, 'left')!, row, reader);
      for (const each of spine.reverse()) {
        operators.push(operatorOf(each));
        layOut(field(each, 'right')!, row, reader);
      }
      return;
    }
    case 'unary_expression': {
      layOut(field(node, 'operand')!, row, reader);
      const operator = operatorOf(node) as '+' | '-' | '!' | '~';
      operands[first] = { kind: 'unary', operator, operand: operands[first]!, at };
      return;
    }
    case 'cast_expression': {
      const [types, value] = [fields(node, 'type'), field(node, 'value')!];
      const isName = /^(scoped_)?type_identifier$/.test(types[0]!.type);
      if (isName && value.type === 'unary_expression' && /[-+]/.test(operatorOf(value))) {
        operands.push(nameOf(types[0]!, reader));
        operators.push(operatorOf(value));
        layOut(field(value, 'operand')!, row, reader);
        return;
      }
      layOut(value, row, reader);
      operands[first] = {
        kind: 'cast',
        types: types.map((each) => readType(each, reader)),
        value: operands[first]!,
        at,
      };
      return;
    }
    case 'update_expression': {
      layOut(parts(node)[0]!, row, reader);
      const isPrefix = !node.children[0]!.isNamed;
      const index = isPrefix ? first : operands.length - 1;
      const update = (operand: Expression): Expression =>
        operand.kind === 'unary'
          ? { ...operand, operand: update(operand.operand) }
          : operand.kind === 'cast'
            ? { ...operand, value: update(operand.value) }
            : { kind: 'update', operator: operatorOf(node) as '++' | '--', isPrefix, operand, at };
      operands[index] = update(operands[index]!);
      return;
    }
    default:
      operands.push(reader.expression(node));
  }
}

/** A dotted name that the grammar took for a type, as an expression. */
export function nameOf(node: Cst, reader: Reader): Expression {
  const at = reader.source.at(node);
  if (node.type !== 'scoped_type_identifier')
    return { kind: 'name', name: reader.source.of(node), at };
  const name = reader.source.of(node.children.at(-1)!);
  return { kind: 'select', target: nameOf(node.children[0]!, reader), name, at };
}
