import { CHARACTER_CLASSES } from '../lang/character';

// Java's named sets of characters, each as the inside of a JavaScript character class.

const POSIX = new Map(
  Object.entries({
    Lower: ['a-z', '\\p{Lowercase}'],
    Upper: ['A-Z', '\\p{Uppercase}'],
    ASCII: ['\\x00-\\x7f', '\\x00-\\x7f'],
    Alpha: ['a-zA-Z', '\\p{Alphabetic}'],
    Digit: ['0-9', '\\p{Nd}'],
    Alnum: ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}'],
    Punct: ['\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e', '\\p{P}'],
    Graph: ['\\x21-\\x7e', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}'],
    Print: ['\\x20-\\x7e', '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}'],
    Blank: ['\\x20\\t', '\\p{Zs}\\t'],
    Cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
    XDigit: ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}'],
    Space: ['\\t-\\r\\x20', '\\p{White_Space}'],
  }),
);

const HORIZONTAL = '\\p{Zs}\\t\\u180e';
const VERTICAL = '\\n-\\r\\x85\\u2028\\u2029';
const SHORTHANDS = new Map([
  ['d', POSIX.get('Digit')!],
  ['s', POSIX.get('Space')!],
  ['w', ['a-zA-Z0-9_', '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}']],
  ['h', [HORIZONTAL, HORIZONTAL]],
  ['v', [VERTICAL, VERTICAL]],
]);

const BLOCKS = new Map(
  Object.entries({
    basiclatin: '\\x00-\\x7f',
    latin1supplement: '\\x80-\\xff',
    combiningdiacriticalmarks: '\\u0300-\\u036f',
    greek: '\\u0370-\\u03ff',
    cyrillic: '\\u0400-\\u04ff',
    hebrew: '\\u0590-\\u05ff',
    arabic: '\\u0600-\\u06ff',
    hiragana: '\\u3040-\\u309f',
    katakana: '\\u30a0-\\u30ff',
    cjkunifiedideographs: '\\u4e00-\\u9fff',
  }),
);

/** For the letter of `\d`, `\s`, `\w`, `\h` or `\v`. */
export function shorthandClass(letter: string, isUnicode: boolean): string | undefined {
  return SHORTHANDS.get(letter)?.[Number(isUnicode)];
}

/** For the name in `\p{name}`. */
export function namedClass(name: string, isUnicode: boolean): string | undefined {
  if (name.startsWith('java')) return CHARACTER_CLASSES.get(name.slice(4));
  if (name.startsWith('In'))
    return BLOCKS.get(
      name
        .slice(2)
        .replace(/[\s_-]/g, '')
        .toLowerCase(),
    );
  const bare = name.replace(/^(Is|(script|sc|gc|general_category)=)/, '');
  const posix = POSIX.get(bare)?.[Number(isUnicode || bare !== name)];
  if (posix) return posix;
  const titled = bare.toLowerCase().replace(/(?<=^|_)./g, (letter) => letter.toUpperCase());
  const candidates =
    bare === name ? (name.length <= 2 ? [name] : []) : [bare, titled, `Script=${titled}`];
  return candidates.map((each) => `\\p{${each}}`).find(isValid);
}

function isValid(source: string): boolean {
  try {
    return Boolean(new RegExp(source, 'u'));
  } catch {
    return false;
  }
}
