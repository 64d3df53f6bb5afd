import type { SourcePosition } from '../../trace/position';
import { say } from '../../trace/words';
import type { Finding } from '../finding';

/** Up to so many of one rule are listed singly. */
export const MAX_SINGLE = 3;
const MAX_PLACES = 12;

/** Drops repeats, and folds many findings of one rule into the first, which lists the rest. */
export function foldAlike(findings: readonly Finding[]): Finding[] {
  const byRule = new Map<string, Map<string, Finding>>();
  for (const each of findings) {
    if (!byRule.has(each.rule)) byRule.set(each.rule, new Map());
    const alike = byRule.get(each.rule)!;
    const key = `${each.subject} ${place(each.at)}`;
    if (!alike.has(key)) alike.set(key, each);
  }
  return [...byRule.values()].flatMap((alike) => {
    const all = [...alike.values()];
    if (all.length <= MAX_SINGLE) return all;
    const first = all.find(({ severity }) => severity !== 'info') ?? all[0]!;
    const rest = all.filter((each) => each !== first);
    const places = rest.slice(0, MAX_PLACES).map(({ at }) => place(at));
    const more = say('There are {count} more like this, such as at {places}.', {
      count: rest.length,
      places,
    });
    return [{ ...first, details: [...(first.details ?? []), more] }];
  });
}

/** Such as `beans.xml:12`. */
export function place(at: SourcePosition | undefined): string {
  return at ? `${at.file.slice(at.file.lastIndexOf('/') + 1)}:${at.line}` : '?';
}

export function isXml(at: SourcePosition | undefined): boolean {
  return at !== undefined && !/\.(java|ts)$/.test(at.file);
}

export function simple(type: string): string {
  return type.split('$$')[0]!.replace(/.*[.$]/, '');
}
