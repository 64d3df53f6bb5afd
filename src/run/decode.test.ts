import { expect, test } from 'vitest';
import { decodeText } from './decode';

const utf8 = (text) => [...new TextEncoder().encode(text)];

test('one stray byte leaves the rest of a UTF-8 file as it is', () => {
  const bytes = Uint8Array.from([
    0xef,
    0xbb,
    0xbf,
    ...utf8('Zürich 東京 caf'),
    0xe9,
    ...utf8(' 😀'),
  ]);
  expect(decodeText(bytes)).toBe('Zürich 東京 café 😀');
});

test('a Latin-1 file stays Latin-1, even if two of its letters could be UTF-8', () => {
  expect(decodeText(Uint8Array.from([0xe9, 0x20, 0xfc, 0x20, 0xc3, 0xa9]))).toBe('é ü Ã©');
});
