import { perRun, runtime } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { NEEDS_A_VALUE, type Assumption } from '../../trace/trace';
import { tracer } from '../../trace/tracer';
import { isProgramComplete } from './files';
import { describeOutside, expectValuesFrom, takesOutsideValues, type Keys } from './outside-values';
import { project } from './project';

// A paste often leaves out its properties files, and an application is given values where it is
// deployed. What they would have said is unknown, not wrong.

const unseen = perRun(() => ({
  files: new Set<string>(),
  placeholders: new Set<string>(),
  /** Texts that stand for a value from outside, with what to say once one of them is used. */
  needed: new Map<string, Assumption>(),
}));

/** A placeholder that has no value and no default. */
export interface Unresolved {
  /** With its prefix and suffix. */
  readonly text: string;
  readonly key: string;
  readonly at?: SourcePosition | undefined;
  /** The keys that do have values. */
  readonly keys?: Keys;
}

/** Takes a missing properties file to exist elsewhere. False if it would have been given. */
export function assumePropertiesFile(description: string, at?: SourcePosition): boolean {
  if (!isProgramComplete()) unseen().files.add(description);
  else if (takesOutsideValues() && isOutsideLocation(description)) expectValuesFrom(description);
  else return false;
  tracer().assume({
    kind: 'file',
    subject: description,
    message: `The properties in ${description} were not given. The file is assumed to exist.`,
    at,
  });
  return true;
}

function isOutsideLocation(description: string): boolean {
  return /^(?:file|URL)\b/.test(description) || hasUnseenValue(description);
}

/** Takes a placeholder to have its value somewhere that was not given. False if it can have none. */
export function assumePlaceholder(unresolved: Unresolved): boolean {
  toleratePlaceholder(unresolved);
  return hasUnseenValue(unresolved.text);
}

/** For one that Spring leaves as it is. Nothing from outside is assumed until the text is used. */
export function toleratePlaceholder(unresolved: Unresolved): void {
  const { text, key, at, keys } = unresolved;
  if (assumeInMissingFile(unresolved) || unseen().needed.has(text)) return;
  const origin = describeOutside(key, keys);
  if (origin === undefined) return;
  const message = `${key} has no value in these files. It is assumed to get one ${origin}.`;
  expectValue(text, key, message, at ?? tracer().position);
}

/** False if no file is missing. */
export function assumeInMissingFile({ text, key, at }: Unresolved): boolean {
  const { files, placeholders } = unseen();
  if (files.size === 0) return false;
  placeholders.add(text);
  const message = `${text} is assumed to have a value in ${[...files].join(' or ')}, and is left as it is.`;
  tracer().assume({ kind: 'value', subject: key, message, at, group: NEEDS_A_VALUE });
  return true;
}

/** Says that `text` stands for the unknown value of `key`. */
export function expectValue(text: string, key: string, message: string, at?: SourcePosition): void {
  unseen().needed.set(text, { kind: 'value', subject: key, message, at, group: NEEDS_A_VALUE });
}

/** In a project, `url=${url}` is no cycle: the build or the environment replaces it. */
export function assumeFilledIn(text: string, key: string): boolean {
  if (!takesOutsideValues() || !project().isWhole) return false;
  const message = `${key} is only set to ${text}. The build or the environment is assumed to fill that in.`;
  expectValue(text, key, message);
  return hasUnseenValue(text);
}

/** A paste with no properties at all has left them out, so what stays unresolved is unknown. */
export function assumeLeftOver(text: string): void {
  if (isProgramComplete() || !text.includes('${')) return;
  if ([...runtime().files.keys()].some((name) => name.endsWith('.properties'))) return;
  for (const [placeholder] of text.matchAll(/\$\{[^{}]*\}/g)) {
    if (unseen().needed.has(placeholder)) continue;
    unseen().placeholders.add(placeholder);
    const message = `No properties were given. ${placeholder} is assumed to have a value elsewhere, and is left as it is.`;
    const subject = placeholder.slice(2, -1);
    tracer().assume({ kind: 'value', subject, message, group: NEEDS_A_VALUE });
  }
}

/** Whether the text holds a placeholder that stands for a value nobody has seen. */
export function hasUnseenValue(text: string): boolean {
  if (needsValue(text)) return true;
  for (const placeholder of unseen().placeholders) if (text.includes(placeholder)) return true;
  return false;
}

/** Whether it holds one whose value comes from outside the application. Records that it is needed. */
export function needsValue(text: string): boolean {
  let found = false;
  for (const [placeholder, assumption] of unseen().needed) {
    if (!text.includes(placeholder)) continue;
    tracer().assume(assumption);
    found = true;
  }
  return found;
}
