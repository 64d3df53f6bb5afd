import type { JClass } from '../../../reflect/class';

/** AspectJ's type patterns: `*` within a name, `..` for packages, `+` for subtypes, and `!`, `&&`, `||`. */
export function matchesTypePattern(pattern: string, type: JClass): boolean {
  return pattern
    .split('||')
    .some((any) => any.split('&&').every((each) => matchesOne(each.trim(), type)));
}

function matchesOne(pattern: string, type: JClass): boolean {
  if (pattern.startsWith('!')) return !matchesOne(pattern.slice(1).trim(), type);
  if (pattern === '*') return true;
  const source = pattern
    .replace(/\+$/, '')
    .replace(
      /\.\.|[.*]|[^\p{L}\p{N}_]/gu,
      (token) => WILDCARDS.get(token) ?? (token === '$' ? '\\.' : '(?!)'),
    );
  const name = new RegExp(`^${source}$`);
  const types = pattern.endsWith('+') ? [...type.supertypes.values()] : [type];
  return types.some((each) => name.test(each.name.replaceAll('$', '.')));
}

const WILDCARDS = new Map([
  ['..', '\\.(?:[^.]+\\.)*'],
  ['.', '\\.'],
  ['*', '[^.]*'],
]);
