import type { Expression, Pattern, Statement, SwitchCase, SwitchParts } from './ast';
import { readType } from './read-types';
import type { Reader } from './reader';
import { child, field, parts, type Cst } from './tree';

export function readSwitch(node: Cst, reader: Reader): SwitchParts {
  return {
    subject: reader.expression(field(node, 'condition')!),
    cases: parts(field(node, 'body')).map((each) => readCase(each, reader)),
  };
}

function readCase(node: Cst, reader: Reader): SwitchCase {
  const items = node.children
    .filter((each) => each.type === 'switch_label')
    .flatMap((each) => each.children);
  // In `case null, default` the grammar takes the keyword for a name.
  const isDefault = (item: Cst) =>
    item.end - item.start === 7 && reader.source.of(item) === 'default';
  const guard = items.find((item) => item.type === 'guard');
  const isArrow = node.type === 'switch_rule';
  const readBody = (part: Cst): Statement[] =>
    isArrow && part.type === 'expression_statement'
      ? [
          {
            kind: 'expression',
            expression: reader.expression(parts(part)[0]!),
            at: reader.source.at(part),
          },
        ]
      : reader.statements(part);
  return {
    labels: items
      .filter((item) => item.isNamed && item !== guard && !isDefault(item))
      .map((item) => readLabel(item, reader)),
    isDefault: items.some(isDefault),
    guard: guard ? reader.expression(parts(guard)[0]!) : null,
    isArrow,
    body: node.children.filter((each) => each.type !== 'switch_label').flatMap(readBody),
    at: reader.source.at(node),
  };
}

function readLabel(node: Cst, reader: Reader): Expression | Pattern {
  if (node.type === 'pattern') return readPattern(node.children[0]!, reader);
  if (node.type !== 'method_invocation') return reader.expression(node);
  // A record pattern with no components looks like a call.
  const at = reader.source.at(node);
  const name = reader.source.name({ start: node.start, end: field(node, 'name')!.end });
  return {
    kind: 'recordPattern',
    type: { kind: 'named', name, args: null, at },
    components: [],
    at,
  };
}

export function readPattern(node: Cst, reader: Reader): Pattern {
  const at = reader.source.at(node);
  const [first, second] = parts(node) as [Cst, Cst | undefined];
  if (!second)
    return {
      kind: 'typePattern',
      type: { kind: 'named', name: 'var', args: null, at },
      name: null,
      at,
    };
  const type = readType(first, reader);
  if (node.type !== 'record_pattern')
    return { kind: 'typePattern', type, name: reader.source.of(second), at };
  const components = parts(child(node, 'record_pattern_body')).map((each) =>
    readPattern(each, reader),
  );
  return { kind: 'recordPattern', type, components, at };
}
