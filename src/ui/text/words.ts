import { render, type Words } from '../../trace/words';

/** Every sentence of the engine's passes through here on its way to the page. */
export function phrase(words: Words): string {
  return render(words);
}

/** A finding's sentence, or a fix's title. Without `words` there is only the English. */
export function sentenceOf(
  said: { words?: Words | undefined } & ({ message: string } | { title: string }),
): string {
  if (said.words) return phrase(said.words);
  return 'message' in said ? said.message : said.title;
}
