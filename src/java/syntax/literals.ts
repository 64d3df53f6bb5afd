import type { Literal } from './ast';
import { SyntaxProblem, type SourceText } from './source-text';
import type { Cst } from './tree';

const ESCAPES = new Map(
  Object.entries({
    b: '\b',
    t: '\t',
    n: '\n',
    f: '\f',
    r: '\r',
    s: ' ',
    '\n': '',
    '"': '"',
    "'": "'",
    '\\': '\\',
  }),
);

/** Null if the node is not a literal. */
export function literalOf(node: Cst, source: SourceText): Literal | null {
  if (!/_literal$|^true$|^false$/.test(node.type) || node.type === 'class_literal') return null;
  const text = source.of(node);
  const base = { kind: 'literal', at: source.at(node) } as const;
  switch (node.type) {
    case 'true':
    case 'false':
      return { ...base, type: 'boolean', value: text === 'true' };
    case 'null_literal':
      return { ...base, type: 'null', value: null };
    case 'string_literal': {
      const isBlock = text.startsWith('"""');
      if (!isBlock && text.includes('\n'))
        throw new SyntaxProblem('This text has no closing ".', node);
      return {
        ...base,
        type: 'string',
        value: unescaped(isBlock ? textBlock(text) : text.slice(1, -1), node),
      };
    }
    case 'character_literal': {
      const value = unescaped(text.slice(1, -1), node);
      if (value.length !== 1)
        throw new SyntaxProblem(
          'Single quotes hold one character. Text needs double quotes.',
          node,
        );
      return { ...base, type: 'char', value: value.charCodeAt(0) };
    }
    case 'decimal_floating_point_literal':
    case 'hex_floating_point_literal': {
      const value = floating(text.replaceAll('_', ''));
      return /f$/i.test(text)
        ? { ...base, type: 'float', value: Math.fround(value) }
        : { ...base, type: 'double', value };
    }
    default: {
      const value = integer(text, node);
      return typeof value === 'bigint'
        ? { ...base, type: 'long', value }
        : { ...base, type: 'int', value };
    }
  }
}

function integer(text: string, node: Cst): number | bigint {
  const bits = /l$/i.test(text) ? 64 : 32;
  const digits = text.replace(/[_l]/gi, '').replace(/^0(?=\d)/, '0o');
  if (/^0o.*[89]/.test(digits))
    throw new SyntaxProblem('A number that starts with 0 is octal, and has no 8 or 9.', node);
  const value = BigInt(digits);
  const limit = digits.startsWith('0') ? 2n ** BigInt(bits) - 1n : 2n ** BigInt(bits - 1);
  if (value > limit)
    throw new SyntaxProblem(
      `This number is too large for ${bits === 64 ? 'a long' : 'an int'}.`,
      node,
    );
  return bits === 64 ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value));
}

function floating(text: string): number {
  const hex = /^0x([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?/i.exec(text);
  if (!hex) return Number.parseFloat(text);
  const [, whole = '', fraction = '', exponent = '0'] = hex;
  return (Number.parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
}

function textBlock(text: string): string {
  const lines = text
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const significant = lines.filter(
    (line, index) => line.trim() !== '' || index === lines.length - 1,
  );
  const indent = significant.reduce(
    (least, line) => Math.min(least, line.length - line.trimStart().length),
    Infinity,
  );
  return lines.map((line) => line.slice(indent).trimEnd()).join('\n');
}

function unescaped(text: string, node: Cst): string {
  return text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g,
    (whole, hex?: string, octal?: string, letter?: string) => {
      if (letter === undefined)
        return String.fromCharCode(Number.parseInt(hex ?? octal!, hex ? 16 : 8));
      const character = ESCAPES.get(letter);
      if (character === undefined)
        throw new SyntaxProblem(`${whole} is not an escape. A backslash is written \\\\.`, node);
      return character;
    },
  );
}
