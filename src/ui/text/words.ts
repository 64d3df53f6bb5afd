import type { Words } from '../../trace/words';
import { t } from './text';

/** Every sentence of the engine's passes through here on its way to the page. */
export function phrase(words: Words): string {
  return t.engine.words(words);
}

/** A finding's sentence, or a fix's title. Without `words` its English is matched against known messages. */
export function sentenceOf(
  said: { words?: Words | undefined } & ({ message: string } | { title: string }),
): string {
  if (said.words) return phrase(said.words);
  return t.engine.message('message' in said ? said.message : said.title);
}
