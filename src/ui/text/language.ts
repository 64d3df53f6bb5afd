// The page’s language. Text that a first visit needs goes in en/all.ts and zh/all.ts; a lazy chunk uses `twins`.
import { create } from 'zustand';

export type Language = 'en' | 'zh';

/** The language on the page. It changes only once that language's text is there: see `state/language.ts`. */
export const useLanguage = create<{ language: Language }>(() => ({ language: 'en' }));

export function currentLanguage(): Language {
  return useLanguage.getState().language;
}

/** `{ en, zh }`, as lessons have it, in the language on the page. */
export function localized<T>(text: Record<Language, T>): T {
  return text[currentLanguage()];
}

/**
 * An object that reads from whichever twin is in the page's language. For the text of a lazy chunk:
 * `const text = twins(en, zh)`. Like `t`, read it when drawing and not when the module loads.
 */
export function twins<T extends object>(en: T, zh: NoInfer<T>): T {
  const both = {};
  for (const key of Object.keys(en) as (keyof T)[])
    Object.defineProperty(both, key, { enumerable: true, get: () => localized({ en, zh })[key] });
  return both as T;
}
