import fc from 'fast-check';
import { deflateSync } from 'fflate';
import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { VERSION_3 } from '../state/fixtures/workspaces.test-util';
import { fingerprint, readFragment, writeFragment } from './link';

const holding = (text) => ({ workspace: { ...VERSION_3, files: [{ path: 'a', text }] } });
const fragment = writeFragment({ workspace: VERSION_3 });

test('any text comes back as it was', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', size: 'large' }), (text) => {
      expect(readFragment(writeFragment(holding(text)))).toEqual(holding(text));
    }),
    { numRuns: 20 },
  );
  const long = holding(Array.from({ length: 5000 }, (_, n) => `商店${n}`).join());
  expect(readFragment(writeFragment(long))).toEqual(long);
});

test('a link that is cut off or changed anywhere is damaged', () => {
  for (let at = '#share='.length; at < fragment.length; at++) {
    const changed = fragment.slice(0, at) + (fragment[at] === 'a' ? 'b' : 'a');
    expect(readFragment(fragment.slice(0, at))).toBe('damaged');
    expect(readFragment(changed + fragment.slice(at + 1))).toBe('damaged');
  }
});

test('punctuation after a link does no harm', () => {
  expect(readFragment(`${fragment}).`)).toEqual({ workspace: VERSION_3 });
});

test('a newer link is known whatever its shape', () => {
  expect(readFragment('#share=99~anything')).toBe('newer');
});

test('no link is written that is too long, or that unpacks to too much', () => {
  expect(writeFragment(holding(randomBytes(30_000).toString('hex')))).toBeUndefined();
  expect(writeFragment(holding(' '.repeat(4_000_000)))).toBeUndefined();
});

test('unpacking stops at its bound', () => {
  const data = Buffer.from(deflateSync(new Uint8Array(5_000_000))).toString('base64url');
  expect(readFragment(`#share=3.${fingerprint(data, 8)}.${data}`)).toBe('tooLarge');
});
