import { expect, test } from 'vitest';
import { byPath, clashesOf, editsIn, layOver, rebased, without } from './overlay';

const filesOf = (texts) => Object.entries(texts).map(([path, text]) => ({ path, text }));
const disk = (texts) => byPath(filesOf(texts));
const before = disk({ a: 'a', b: 'b', c: 'c' });
const edits = editsIn(
  { id: '', title: '', settings: {}, files: filesOf({ a: 'mine', c: 'c', d: 'new' }) },
  before,
);

test('edits, additions and deletions in the page lie over what the disk has now', () => {
  const now = disk({ a: 'a', b: 'b', c: 'C' });
  expect(layOver(edits, now).files).toEqual(filesOf({ a: 'mine', c: 'C', d: 'new' }));
  expect(clashesOf(edits, now)).toEqual([]);
});

test('a file changed on both sides clashes until one side is chosen', () => {
  const now = disk({ a: 'theirs', b: 'B', c: 'c', d: 'D' });
  expect(clashesOf(editsIn(layOver(edits, now), now), now)).toEqual(['a', 'd', 'b']);
  expect(clashesOf(rebased(edits, now), now)).toEqual([]);
  expect(layOver(without(edits, ['a', 'b']), now).files).toEqual(
    filesOf({ a: 'theirs', b: 'B', c: 'c', d: 'new' }),
  );
});

test('an edit ends when the disk has the same text', () => {
  const now = disk({ a: 'mine', c: 'c', d: 'new' });
  expect(editsIn(layOver(edits, now), now)).toMatchObject({ files: [], originals: [] });
});
