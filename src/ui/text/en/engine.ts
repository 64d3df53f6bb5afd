import type { AssumptionGroup } from '../../../diagnose/assumptions';
import { render, type Words } from '../../../trace/words';

/** The engine speaks English. */
export const engine = {
  words: (words: Words) => render(words),
  /** A note, an assumption, its group or a reason, which has no template. */
  message: (message: string) => message,
  group: ({ message }: AssumptionGroup) => message,
  openGroup: (count: number, phrase: string) => `${count} ${phrase}`,
};
