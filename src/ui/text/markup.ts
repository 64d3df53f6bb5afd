// Marks names inside a sentence with private-use characters, so that messages stay plain strings.
import { beanLabel } from '../model/names';

const OPEN = '\uE000';
const CLOSE = '\uE001';

export function name(text: string): string {
  return OPEN + beanLabel(text) + CLOSE;
}

/** The parts at odd indexes are names. */
export function splitNames(text: string): string[] {
  return text.split(/[\uE000\uE001]/);
}

export function plain(text: string): string {
  return splitNames(text).join('');
}
