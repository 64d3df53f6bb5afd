/** A file's text: UTF-16 or UTF-8 by its first bytes, else as it declares, else Windows Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const latin = new TextDecoder('windows-1252');
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(
    latin.decode(bytes.subarray(0, 200)),
  )?.[1];
  // Text that is valid UTF-8 is almost never anything else, whatever an editor left in its declaration.
  for (const encoding of ['utf-8', declared]) {
    if (encoding === undefined || /^utf-?16/i.test(encoding)) continue;
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // Not that encoding, or not one that is known.
    }
  }
  return mostlyUtf8(bytes, latin) ?? latin.decode(bytes);
}

/** A well-formed sequence of UTF-8, as the code points of its bytes. */
const SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** UTF-8 with some stray bytes, each read as Latin-1. Undefined if the strays are the majority. */
function mostlyUtf8(
  bytes: Uint8Array,
  latin: InstanceType<typeof TextDecoder>,
): string | undefined {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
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
