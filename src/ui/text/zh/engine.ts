import { shownSubjects } from '../../../diagnose/assumptions';
import { render } from '../../../trace/words';
import type { engine as english } from '../en/engine';
import { messageTranslator } from '../message-translator';
import { MESSAGES, TEMPLATES } from './findings/all';

const templates = new Map(Object.entries(TEMPLATES));
const message = messageTranslator(MESSAGES, '。');

function openGroup(count: number, phrase: string): string {
  return `${message(phrase)}（${count} 个）`;
}

export const engine: typeof english = {
  words: (words) => render(words, (template) => templates.get(template) ?? template, '、'),
  message,
  group({ members, phrase = '' }) {
    const { names, more } = shownSubjects(members);
    const rest = more > 0 ? `，另有 ${more} 个` : '';
    return `${openGroup(members.length, phrase)}：${names.join('、')}${rest}。`;
  },
  openGroup,
};
