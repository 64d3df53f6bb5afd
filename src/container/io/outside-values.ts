import { perRun } from '../../reflect/runtime';
import { classPathFiles, isProgramComplete } from './files';
import { project } from './project';
import { parseProperties } from './properties';

// Whether a key that has no value may get one from outside, or is a fault of the application's.

/** Lists keys. It is asked only when one is missing. */
export type Keys = () => Iterable<string>;

/** `boot` is whatever reads application.properties; `project` is any other whole application. */
type Kind = 'boot' | 'project';

const outside = perRun((): { kind?: Kind; places: Set<string> } => ({ places: new Set() }));

/** A program with a plain `main` of its own never says this, and so keeps Spring's errors. */
export function allowOutsideValues(kind: Kind): void {
  outside().kind = kind;
}

export function takesOutsideValues(): boolean {
  return outside().kind !== undefined;
}

/** Notes a file or a server that has properties, and that we cannot read. */
export function expectValuesFrom(place: string): void {
  outside().places.add(place);
}

export function hasUnreadPlaces(): boolean {
  return outside().places.size > 0;
}

/** Whether Boot's files were read, and name no place that was not. Then an unbound field is unset. */
export function knowsBootProperties(): boolean {
  return outside().kind === 'boot' && !hasUnreadPlaces();
}

/** How the key may get its value, as words that follow "gets one". Undefined if it cannot. */
export function describeOutside(key: string, keys?: Keys): string | undefined {
  const { kind, places } = outside();
  if (!kind) return undefined;
  if (/^[A-Z][A-Z\d_]*$/.test(key)) return 'from an environment variable';
  if (places.size > 0) return `from ${[...places].join(' or ')}`;
  const isSelfContained = isProgramComplete() && !project().dependencies && kind === 'boot';
  if (isSelfContained || [...(keys?.() ?? [])].some((each) => isNearMiss(key, each)))
    return undefined;
  if (kind === 'project' && isInUnloadedFile(key)) return undefined;
  return 'where the application is deployed';
}

/** Another spelling, or one slip of the finger. `port1` beside `port2` is neither. */
function isNearMiss(wanted: string, defined: string): boolean {
  const [a = '', b = ''] = [wanted, defined].map((key) =>
    key.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''),
  );
  if (a === b) return true;
  if (Math.min(a.length, b.length) < 6) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  let end = 0;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  const [ours, theirs] = [a.slice(start, a.length - end), b.slice(start, b.length - end)];
  if (/\d/.test(ours + theirs)) return false;
  const isSwap = ours.length === 2 && theirs === `${ours[1]}${ours[0]}`;
  return isSwap || (ours.length <= 1 && theirs.length <= 1);
}

/** The project has the key, so what is wrong is that this configurer does not read that file. */
function isInUnloadedFile(key: string): boolean {
  return classPathFiles().some(
    ([name, { text }]) =>
      name.endsWith('.properties') &&
      !/[-_./](?:dev|test|prod|local|sample|example)/i.test(`/${name}`) &&
      text.includes(key) &&
      parseProperties(text.replaceAll('\\u', '')).some((entry) => entry.key === key),
  );
}
