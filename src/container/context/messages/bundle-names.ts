import type { Value } from '../../../reflect/members';
import { ask } from '../../io/jdk';

const SCRIPT_OF_CHINESE = new Map([
  ['CN', 'Hans'],
  ['SG', 'Hans'],
  ['TW', 'Hant'],
  ['HK', 'Hant'],
  ['MO', 'Hant'],
]);

function partOf(locale: Value, name: string): string {
  return ask(locale, `get${name}()`) as string;
}

/** Such as `_de_AT` and `_de`: the most specific first, and without the empty one. */
export function localeSuffixes(locale: Value, script = ''): string[] {
  const parts = ['Language', 'Country', 'Variant'].map((name) => partOf(locale, name));
  if (script) parts.splice(1, 0, script);
  const suffixes = parts.flatMap((part, index) =>
    part ? `_${parts.slice(0, index + 1).join('_')}` : [],
  );
  return suffixes.slice(script ? 1 : 0).reverse();
}

/** As the JDK tries them, with scripts. */
function candidateSuffixes(locale: Value): string[] {
  const implied =
    partOf(locale, 'Language') === 'zh' ? SCRIPT_OF_CHINESE.get(partOf(locale, 'Country')) : '';
  const script = partOf(locale, 'Script') || implied;
  return [...(script ? localeSuffixes(locale, script) : []), ...localeSuffixes(locale)];
}

/**
 * A resource bundle and its parents, as `ResourceBundle.getBundle` finds them. The fallback locale
 * counts only if the wanted one has no bundle of its own.
 */
export function bundleChain<T>(
  locale: Value,
  fallback: Value,
  load: (suffix: string) => T | undefined,
): T[] {
  const loadAll = (suffixes: string[]) => suffixes.map(load).filter((each) => each !== undefined);
  const wanted = candidateSuffixes(locale);
  const own = loadAll(wanted);
  const base = loadAll(['']);
  const isAnswered = own.length > 0 || (wanted.length === 0 && base.length > 0) || fallback == null;
  return [...(isAnswered ? own : loadAll(candidateSuffixes(fallback))), ...base];
}
