import { perRun, runtime } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { isProgramComplete } from './files';

// A paste often leaves out its properties files. What they would have said is unknown, not wrong.

const unseen = perRun(() => ({ files: new Set<string>(), placeholders: new Set<string>() }));

/** Takes a missing properties file to exist elsewhere. False if the program is complete. */
export function assumePropertiesFile(description: string, at?: SourcePosition): boolean {
  if (isProgramComplete()) return false;
  unseen().files.add(description);
  tracer().assume({
    kind: 'file',
    subject: description,
    message: `The properties in ${description} were not given. The file is assumed to exist.`,
    at,
  });
  return true;
}

/** Takes a placeholder to have its value in a file that was not given. False if there is none. */
export function assumePlaceholder(placeholder: string, at?: SourcePosition): boolean {
  const { files, placeholders } = unseen();
  if (files.size === 0) return false;
  placeholders.add(placeholder);
  tracer().assume({
    kind: 'value',
    subject: placeholder,
    message: `${placeholder} is assumed to have a value in ${[...files].join(' or ')}, and is left as it is.`,
    at,
  });
  return true;
}

/** A paste with no properties at all has left them out, so what stays unresolved is unknown. */
export function assumeLeftOver(text: string): void {
  if (isProgramComplete() || !text.includes('${')) return;
  if ([...runtime().files.keys()].some((name) => name.endsWith('.properties'))) return;
  for (const [placeholder] of text.matchAll(/\$\{[^{}]*\}/g)) {
    unseen().placeholders.add(placeholder);
    const message = `No properties were given. ${placeholder} is assumed to have a value elsewhere, and is left as it is.`;
    tracer().assume({ kind: 'value', subject: placeholder, message });
  }
}

/** Whether the text holds a placeholder that stands for a value nobody has seen. */
export function hasUnseenValue(text: string): boolean {
  for (const placeholder of unseen().placeholders) if (text.includes(placeholder)) return true;
  return false;
}
