import { nearMisses } from '../trace/near-miss';
import { say, type Words } from '../trace/words';

const MOST_SUGGESTED = 3;

/** Bean, method, property or key names that `written` may be a slip for, the likeliest first. */
export function suggestNames(written: string, known: Iterable<string>): string[] {
  const others = [...new Set(known)].filter((name) => name !== written);
  // In a short name, one other letter makes another word.
  const most = written.length < 3 ? 0 : Math.min(3, Math.floor((written.length + 3) / 4));
  const near = nearMisses(written, others, most);
  const found = near.length > 0 ? near : others.filter((name) => extendsName(name, written));
  return found.slice(0, MOST_SUGGESTED);
}

/** Full class names: the same class in another package, or else one spelt nearly the same. */
export function suggestClasses(written: string, known: Iterable<string>): string[] {
  const others = [...new Set(known)].filter((name) => name !== written);
  const wanted = lastPart(written);
  const moved = others.filter((name) => lastPart(name) === wanted);
  const spellings = moved.length > 0 ? [] : suggestNames(wanted, others.map(lastPart));
  const found = [
    ...moved,
    ...spellings.flatMap((simple) => others.filter((name) => lastPart(name) === simple)),
  ];
  return [...new Set([...nearMisses(written, found), ...found])].slice(0, MOST_SUGGESTED);
}

/** For a finding's `details`. Empty if there is nothing to suggest. */
export function didYouMean(suggestions: readonly string[]): Words[] {
  const quoted = suggestions.map((name) => `'${name}'`);
  if (quoted.length === 0) return [];
  return quoted.length === 1
    ? [say('Did you mean {name}?', { name: quoted })]
    : [say('Did you mean one of {names}?', { names: quoted })];
}

/** As `userServiceImpl` and `userService` do, either way round. */
function extendsName(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (short.length < 4 || short.length * 2 < long.length) return false;
  return long.startsWith(short) || long.toLowerCase().endsWith(short.toLowerCase());
}

function lastPart(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
}
