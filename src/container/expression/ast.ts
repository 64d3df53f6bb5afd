import { runtime } from '../../reflect/runtime';
import { primitive } from '../../reflect/primitives';

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '^';
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOperator =
  Arithmetic | Comparison | 'and' | 'or' | 'instanceof' | 'matches' | 'between';

type Shape =
  | { kind: 'literal'; value: string | boolean | null }
  | { kind: 'number'; type: 'int' | 'long' | 'float' | 'double'; value: number | bigint }
  | { kind: 'binary'; operator: BinaryOperator; left: Node; right: Node }
  | { kind: 'unary'; operator: '+' | '-' | '!'; operand: Node }
  | { kind: 'step'; operator: '++' | '--'; operand: Node; isPostfix: boolean }
  | { kind: 'assign' | 'elvis'; left: Node; right: Node }
  | { kind: 'ternary'; condition: Node; left: Node; right: Node }
  /** Each link works on the value of the one before it. */
  | { kind: 'chain'; links: Node[] }
  | { kind: 'property'; name: string; nullSafe: boolean }
  | { kind: 'method'; name: string; args: Node[]; nullSafe: boolean }
  | { kind: 'index'; operand: Node; nullSafe: boolean }
  | { kind: 'projection'; operand: Node; nullSafe: boolean }
  | { kind: 'selection'; opener: '?[' | '^[' | '$['; operand: Node; nullSafe: boolean }
  | { kind: 'variable' | 'bean'; name: string }
  | { kind: 'function' | 'new'; name: string; args: Node[] }
  | { kind: 'type'; name: string; dimensions: number }
  | { kind: 'array'; name: string; dimensions: (Node | null)[]; items: Node[] | null }
  | { kind: 'list'; items: Node[] }
  | { kind: 'map'; entries: [Node, Node][] };

export type Node = Shape & { start: number };
export type NodeOf<Kind extends Node['kind']> = Node & { kind: Kind };

/** The operands that are evaluated against the same object as the node itself. */
export function operandsOf(node: Node): Node[] {
  if (node.kind === 'chain') {
    return node.links.flatMap((link, i) => (i === 0 ? [link] : operandsOf(link)));
  }
  if (node.kind === 'projection' || node.kind === 'selection') return [];
  if (node.kind === 'ternary') return [node.condition, node.left, node.right];
  if (node.kind === 'map') return node.entries.map(([, value]) => value);
  if ('left' in node) return [node.left, node.right];
  if ('operand' in node) return [node.operand];
  if ('args' in node) return node.args;
  return 'items' in node ? (node.items ?? []) : [];
}

/** As Spring's `toStringAST`. */
export function nodeText(node: Node): string {
  const list = (nodes: Node[], separator = ',') => nodes.map(nodeText).join(separator);
  switch (node.kind) {
    case 'literal':
      return typeof node.value === 'string'
        ? `'${node.value.replaceAll("'", "''")}'`
        : String(node.value);
    case 'number':
      return runtime().show(runtime().fromHost(node.value, primitive(node.type)));
    case 'binary':
      return `(${nodeText(node.left)} ${node.operator} ${nodeText(node.right)})`;
    case 'unary':
      return node.operator + nodeText(node.operand);
    case 'step':
      return node.isPostfix
        ? nodeText(node.operand) + node.operator
        : node.operator + nodeText(node.operand);
    case 'assign':
      return `${nodeText(node.left)}=${nodeText(node.right)}`;
    case 'elvis':
      return `(${nodeText(node.left)} ?: ${nodeText(node.right)})`;
    case 'ternary':
      return `(${nodeText(node.condition)} ? ${nodeText(node.left)} : ${nodeText(node.right)})`;
    case 'chain':
      return node.links.map((link, i) => (i === 0 ? '' : joint(link)) + nodeText(link)).join('');
    case 'property':
      return node.name;
    case 'method':
      return `${node.name}(${list(node.args)})`;
    case 'index':
      return `[${nodeText(node.operand)}]`;
    case 'projection':
      return `![${nodeText(node.operand)}]`;
    case 'selection':
      return `${node.opener}${nodeText(node.operand)}]`;
    case 'variable':
      return `#${node.name}`;
    case 'bean': {
      const name = node.name.replace(/^&/, '');
      return (name === node.name ? '@' : '&') + (name.includes('.') ? `'${name}'` : name);
    }
    case 'function':
      return `#${node.name}(${list(node.args)})`;
    case 'new':
      return `new ${node.name}(${list(node.args)})`;
    case 'type':
      return `T(${node.name}${'[]'.repeat(node.dimensions)})`;
    case 'array':
      if (node.items) return `new ${node.name}[] {${list(node.items)}}`;
      return `new ${node.name}${node.dimensions.map((size) => `[${size ? nodeText(size) : ''}]`).join('')}`;
    case 'list':
      return `{${list(node.items)}}`;
    case 'map':
      return `{${node.entries.map((entry) => list(entry, ':')).join(',')}}`;
  }
}

function joint(link: Node): string {
  if ('nullSafe' in link && link.nullSafe) return '?.';
  return link.kind === 'index' ? '' : '.';
}

const NODE_CLASSES = new Map(
  Object.entries({
    int: 'IntLiteral',
    long: 'LongLiteral',
    float: 'FloatLiteral',
    double: 'RealLiteral',
    string: 'StringLiteral',
    boolean: 'BooleanLiteral',
    object: 'NullLiteral',
    method: 'MethodReference',
    function: 'FunctionReference',
    bean: 'BeanReference',
    type: 'TypeReference',
    new: 'ConstructorReference',
    array: 'ConstructorReference',
    list: 'InlineList',
    map: 'InlineMap',
    projection: 'Projection',
    selection: 'Selection',
    ternary: 'Ternary',
    elvis: 'Elvis',
    assign: 'Assign',
    '+': 'OpPlus',
    '-': 'OpMinus',
    '*': 'OpMultiply',
    '/': 'OpDivide',
    '%': 'OpModulus',
    and: 'OpAnd',
    or: 'OpOr',
    '==': 'OpEQ',
    '!=': 'OpNE',
    '<': 'OpLT',
    '<=': 'OpLE',
    '>': 'OpGT',
    '>=': 'OpGE',
    '++': 'OpInc',
    '--': 'OpDec',
    '!': 'OperatorNot',
    '^': 'OperatorPower',
    instanceof: 'OperatorInstanceof',
    matches: 'OperatorMatches',
    between: 'OperatorBetween',
  }),
);

/** Spring's class for a node that cannot be assigned to, which its message names. */
export function nodeClass(node: Node): string | undefined {
  if (node.kind === 'literal') return NODE_CLASSES.get(typeof node.value);
  return NODE_CLASSES.get(
    node.kind === 'number' ? node.type : 'operator' in node ? node.operator : node.kind,
  );
}
