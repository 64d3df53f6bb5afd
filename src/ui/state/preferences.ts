// Small choices that are no loss if the browser forgets them.
import { isEmbedded } from './mode';

type Preference =
  | 'workspace'
  | 'variant'
  | `lesson.${string}`
  | 'theme'
  | 'language'
  | 'welcomed'
  | 'tree'
  | `presenter.${'panels' | 'size'}`
  | 'server';

export function loadPreference(name: Preference): string | undefined {
  if (isEmbedded) return undefined;
  try {
    return localStorage.getItem(`beanscope.last.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function savePreference(name: Preference, value: string): void {
  if (isEmbedded) return;
  try {
    localStorage.setItem(`beanscope.last.${name}`, value);
  } catch {
    // Storage is full or blocked, which the next save of a workspace reports.
  }
}
