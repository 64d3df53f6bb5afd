import { english } from './en/all';
import { useLanguage, type Language } from './language';

/** The inspector's words in the page's language. Read it when drawing: a module that reads it as it loads keeps English. */
export let t = english;

const LOADERS: Record<Language, () => Promise<typeof english>> = {
  en: () => Promise.resolve(english),
  zh: async () => (await import('./zh/all')).chinese,
};

let wanted: Language = 'en';

/** Rejects, and leaves the language as it was, if the text cannot be downloaded. */
export async function loadLanguage(language: Language): Promise<void> {
  wanted = language;
  const text = await LOADERS[language]();
  if (wanted !== language) return;
  t = text;
  useLanguage.setState({ language });
}
