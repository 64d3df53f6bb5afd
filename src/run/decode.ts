import type { Saved } from './workspace';

export interface Decoded {
  text: string;
  /** Absent for plain UTF-8, and for an encoding that the file declares rightly. */
  saved?: Saved;
}

const LATIN = 'windows-1252';

/** A file's text: UTF-16 or UTF-8 by its bytes, else as it declares, else GBK or Latin-1. */
export function decode(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  if (wide) {
    const text = new TextDecoder(wide).decode(bytes);
    const isRight = bytes[0]! >= 0xfe && /^utf-?16/i.test(declaredIn(text) ?? '');
    return isRight ? { text } : { text, saved: 'UTF-16' };
  }
  // Text that is valid UTF-8 is almost never anything else, whatever an editor left in its declaration.
  const utf8 = strictly('utf-8', bytes);
  if (utf8 !== undefined)
    return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
      ? { text: utf8, saved: 'UTF-8 with a byte-order mark' }
      : { text: utf8 };
  const latin = new TextDecoder(LATIN).decode(bytes);
  const declared = declaredIn(latin.slice(0, 1000));
  const asDeclared = declared && !/^utf/i.test(declared) ? strictly(declared, bytes) : undefined;
  if (asDeclared !== undefined) return { text: asDeclared };
  const gbk = looksLikeGbk(bytes) ? strictly('gb18030', bytes) : undefined;
  if (gbk !== undefined) return { text: gbk, saved: 'GBK' };
  return { text: mostlyUtf8(bytes) ?? latin, saved: 'Latin-1' };
}

export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).text;
}

function declaredIn(text: string): string | undefined {
  return /<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(text.slice(0, 1000))?.[1];
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined; // Not that encoding, or not one that is known.
  }
}

/**
 * Everyday Chinese is pairs of high bytes, while accented letters stand among ASCII ones.
 * A statistical detector needs more text than the few words that a config file has.
 */
function looksLikeGbk(bytes: Uint8Array): boolean {
  const isLetter = (byte = 0) => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  let common = 0;
  let other = 0;
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at]!;
    if (lead < 0x80) continue;
    const isPair = lead >= 0xa1 && lead <= 0xf7 && (bytes[at + 1] ?? 0) >= 0xa1;
    const isInWord = isLetter(bytes[at - 1]) && isLetter(bytes[at + 2]);
    if (isPair && !isInWord) common++;
    else other++;
    at++;
  }
  return common > 2 * other;
}

/** A well-formed sequence of UTF-8, as the code points of its bytes. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** UTF-8 with some stray bytes, each read as Latin-1. Undefined if the strays are the majority. */
function mostlyUtf8(bytes: Uint8Array): string | undefined {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const latin = new TextDecoder(LATIN);
  let balance = 0;
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join('')
    .replace(SEQUENCE, ({ length }: string, at: number) => {
      balance += length > 1 ? 1 : -1;
      return (length > 1 ? utf8 : latin).decode(bytes.subarray(at, at + length));
    });
  return balance >= 0 ? text.replace(/^\ufeff/, '') : undefined;
}

function wideEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
    return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
    return 'utf-16be';
  return undefined;
}
