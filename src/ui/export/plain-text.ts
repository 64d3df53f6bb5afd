/** No file format can hold these, or they would break a line or turn the text around. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const CONTROL_PICTURES = 0x2400;

/** One line in which each control character can be seen: a line feed is `␊`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\ufffd';
  });
}

/** In ems, and on the wide side, since the reader's font is not known. */
function widthOfLetter(letter: string): number {
  if (letter >= '\u2e80') return 1;
  if (/[ijl.,:;'|!· ]/.test(letter)) return 0.31;
  if (/[frtI()[\]-]/.test(letter)) return 0.41;
  if (/[mwMW@%]/.test(letter)) return 0.94;
  return /[a-z\d]/.test(letter) ? 0.6 : 0.72;
}

export function widthOf(text: string, size: number): number {
  return Array.from(text).reduce((sum, letter) => sum + widthOfLetter(letter), 0) * size;
}

/** Ends in an ellipsis if it is wider than `room`. */
export function clipped(text: string, size: number, room: number): string {
  if (widthOf(text, size) <= room) return text;
  let kept = '';
  for (const letter of text) {
    if (widthOf(`${kept}${letter}…`, size) > room) break;
    kept += letter;
  }
  return `${kept}…`;
}
