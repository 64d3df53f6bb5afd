import * as fake from 'fake-indexeddb';
import { openDB } from 'idb';
import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { readFragment } from '../share/link';
import { ORIGINALS, STEP, VERSION_1, VERSION_2, VERSION_3 } from './fixtures/workspaces.test-util';
import { FORMAT_VERSION } from './format';
import { isWorkspaceFile, readHandout, writeHandout } from './handout';
import { Database } from './storage/database';
import { Shelf } from './storage/shelf';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const CONTENTS = [undefined, VERSION_1, VERSION_2, VERSION_3];
const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

afterEach(() => vi.unstubAllGlobals());

/** From version 2, a fixture has a last keystroke that waits in the journal. */
async function browserWith({ local, ...stores }) {
  for (const [name, value] of Object.entries(fake))
    if (name.startsWith('IDB')) vi.stubGlobal(name, value);
  vi.stubGlobal('indexedDB', new fake.IDBFactory());
  vi.stubGlobal('localStorage', {
    length: Object.keys(local).length,
    key: (index) => Object.keys(local)[index],
    getItem: (key) => local[key] ?? null,
    removeItem: (key) => delete local[key],
  });
  await new Database().list();
  const database = await openDB('beanscope');
  for (const [store, records] of Object.entries(stores))
    for (const record of records) await database.put(store, record);
}

test.each(VERSIONS)('a workspace saved in version %i opens whole', async (version) => {
  await browserWith(JSON.parse(fixture(`saved-${version}.json`)));
  const shelf = new Shelf({ changed() {}, announce() {} });
  expect(await shelf.start()).toEqual({ unreadable: [], copies: [] });
  const originals = version > 1 ? ORIGINALS : undefined;
  expect(await shelf.load('shop')).toEqual({ ...CONTENTS[version], id: 'shop', originals });
});

test.each(VERSIONS.slice(2))('a link and a file of version %i open whole', (version) => {
  const handout = { workspace: CONTENTS[version], step: STEP };
  expect(readFragment(fixture(`link-${version}.txt`))).toEqual(handout);
  expect(readHandout(fixture(`file-${version}.beanscope.json`))).toEqual(handout);
});

test('a file has no id and none of a folder’s earlier texts, and is known under another name', () => {
  const json = writeHandout({ workspace: { ...VERSION_3, id: 'folder:x', originals: ORIGINALS } });
  expect(json).not.toMatch(/folder:x|originals/);
  expect(isWorkspaceFile('renamed.txt', json)).toBe(true);
  expect(isWorkspaceFile('a.beanscope (1).json', '')).toBe(true);
  expect(isWorkspaceFile('package.json', '{"name":"beanscope"}')).toBe(false);
});

const withNote = (change) => ({ notes: [{ ...VERSION_3.notes[1], ...change }] });

test.each([
  ['newer', { version: FORMAT_VERSION + 1, files: 'of another shape' }],
  ['damaged', { format: 'other' }],
  ['damaged', { files: [], originals: [] }],
  ['damaged', { step: 7 }],
  ['damaged', { notes: {} }],
  ['damaged', { notes: Array(201).fill(VERSION_3.notes[0]) }],
  ['damaged', withNote({ panel: 'nowhere' })],
  ['damaged', withNote({ text: { by: {} } })],
  ['damaged', withNote({ at: { step: { kind: 'merge', bean: {} } } })],
  ['damaged', withNote({ at: { step: { kind: 'merge' }, nth: 0.5 } })],
  ['damaged', withNote({ predict: { ask: '?', choices: ['a', 'b'], answer: 2 } })],
])('a file is refused as %s (%#)', (problem, change) => {
  const data = { ...JSON.parse(fixture('file-3.beanscope.json')), ...change };
  expect(readHandout(JSON.stringify(data))).toBe(problem);
});
