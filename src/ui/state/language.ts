import { create } from 'zustand';
import { currentLanguage, type Language } from '../text/language';
import { loadLanguage, t } from '../text/text';
import { notify } from './notice';
import { loadPreference, savePreference } from './preferences';

export type LanguageChoice = Language | 'browser';

const TAGS: Record<Language, string> = { en: 'en', zh: 'zh-Hans' };

export const useLanguageChoice = create<{ choice: LanguageChoice }>(() => ({ choice: 'browser' }));

function languageOf(tag: string | null | undefined): Language | undefined {
  const primary = tag?.toLowerCase().split(/[-_]/)[0];
  return primary === 'en' || primary === 'zh' ? primary : undefined;
}

async function apply(choice: LanguageChoice): Promise<void> {
  const language =
    choice === 'browser' ? (navigator.languages.map(languageOf).find(Boolean) ?? 'en') : choice;
  try {
    await loadLanguage(language);
    useLanguageChoice.setState({ choice });
    document.documentElement.lang = TAGS[currentLanguage()];
  } catch {
    notify({ message: t.language.failed });
  }
}

/** `?lang=` comes first, then what the user chose, then the browser's languages. Never rejects. */
export function followLanguage(): Promise<void> {
  addEventListener('languagechange', () => void apply(useLanguageChoice.getState().choice));
  const inAddress = languageOf(new URLSearchParams(location.search).get('lang'));
  return apply(inAddress ?? languageOf(loadPreference('language')) ?? 'browser');
}

export function chooseLanguage(choice: LanguageChoice): void {
  savePreference('language', choice);
  // Otherwise the address would undo the choice at the next reload.
  const address = new URL(location.href);
  address.searchParams.delete('lang');
  history.replaceState(history.state, '', address);
  void apply(choice);
}
