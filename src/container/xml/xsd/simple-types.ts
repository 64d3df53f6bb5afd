import type { XmlElement } from '../document/tree';

/** A built-in type, and the `<restriction>`s that narrow it, nearest first. */
export interface SimpleType {
  readonly name: string;
  readonly builtIn: string;
  readonly restrictions: readonly XmlElement[];
}

const signed = (bits: bigint) => [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];

const INTEGERS = new Map<string, (bigint | null)[]>([
  ['integer', []],
  ['long', signed(64n)],
  ['int', signed(32n)],
  ['short', signed(16n)],
  ['byte', signed(8n)],
  ['positiveInteger', [1n]],
  ['nonNegativeInteger', [0n]],
  ['unsignedInt', [0n, 2n ** 32n - 1n]],
]);
const FLOATING = /^([+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|-?INF|NaN)$/i;
const NAME = /^[\p{L}_][\p{L}\p{N}_.-]*$/u;
const FORMS = new Map([
  ['boolean', /^(true|false|1|0)$/],
  ['decimal', /^[+-]?(\d+\.?\d*|\.\d+)$/],
  ['double', FLOATING],
  ['float', FLOATING],
  ['NCName', NAME],
]);

const BOUNDS = new Map<string, (value: number, bound: number) => boolean>([
  ['minInclusive', (value, bound) => value >= bound],
  ['maxInclusive', (value, bound) => value <= bound],
  ['minExclusive', (value, bound) => value > bound],
  ['maxExclusive', (value, bound) => value < bound],
]);

/** Xerces' complaint about a value, if it has one. Patterns, lengths and dates are not checked. */
export function valueProblem(
  written: string,
  { name, builtIn, restrictions }: SimpleType,
): string | undefined {
  const value = builtIn === 'string' ? written : written.trim();
  const range = INTEGERS.get(builtIn);
  const lexical = range ? 'integer' : /^ID(REF)?$/.test(builtIn) ? 'NCName' : builtIn;
  if ((range ? /^[+-]?\d+$/ : FORMS.get(lexical))?.test(value) === false) {
    return `cvc-datatype-valid.1.2.1: '${value}' is not a valid value for '${lexical}'.`;
  }
  const outOf = (facet: string, bound: string | bigint) =>
    `cvc-${facet}-valid: Value '${value}' is not facet-valid with respect to ${facet} '${bound}' for type '${name}'.`;
  for (const { children: facets } of restrictions) {
    const allowed = facets
      .filter((facet) => facet.localName === 'enumeration')
      .map((facet) => facet.get('value'));
    if (allowed.length > 0 && !allowed.includes(value)) {
      return `cvc-enumeration-valid: Value '${value}' is not facet-valid with respect to enumeration '[${allowed.join(', ')}]'. It must be a value from the enumeration.`;
    }
    const broken = facets.find(
      (facet) => BOUNDS.get(facet.localName)?.(Number(value), Number(facet.get('value'))) === false,
    );
    if (broken && !Number.isNaN(Number(value))) return outOf(broken.localName, broken.get('value'));
  }
  const [min, max] = range ?? [];
  if (min != null && BigInt(value) < min) return outOf('minInclusive', min);
  return max != null && BigInt(value) > max ? outOf('maxInclusive', max) : undefined;
}
