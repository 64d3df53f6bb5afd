import * as fake from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Shelf } from './shelf';

let local;

beforeEach(() => {
  local = new Map();
  for (const [name, value] of Object.entries(fake))
    if (name.startsWith('IDB')) vi.stubGlobal(name, value);
  vi.stubGlobal('indexedDB', new fake.IDBFactory());
  vi.stubGlobal('localStorage', {
    get length() {
      return local.size;
    },
    key: (index) => [...local.keys()][index],
    getItem: (key) => local.get(key) ?? null,
    setItem: (key, value) => local.set(key, value),
    removeItem: (key) => local.delete(key),
  });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

async function openTab() {
  const listener = {
    changed() {},
    updated: vi.fn<() => void>(),
    forked: vi.fn<() => void>(),
    announce() {},
    titleOfCopy: (title) => `${title} (copy)`,
  };
  const shelf = new Shelf(listener);
  return Object.assign(shelf, { heard: listener, found: await shelf.start() });
}

const shop = (texts, more = {}) => ({
  id: '0',
  title: 'Shop',
  settings: {},
  files: Object.entries(texts).map(([path, text]) => ({ path, text })),
  ...more,
});

async function saved(tab, workspace) {
  tab.save(workspace);
  await tab.flush();
}

/** What a new tab finds: each workspace's texts, by its title. */
async function everything() {
  const tab = await openTab();
  const all = await Promise.all(tab.summaries.map(({ id }) => tab.load(id)));
  return Object.fromEntries(
    all.map(({ title, files }) => [title, files.map(({ text }) => text).join(' ')]),
  );
}

async function twoTabs() {
  const first = await openTab();
  await saved(first, shop({ a: 'a', b: 'b' }));
  const second = await openTab();
  await second.load('0');
  return [first, second];
}

/** Saves as a tab does that dies before the database has heard of it. */
function crashAfter(tab, workspace) {
  tab.flush = () => new Promise(() => {});
  tab.save(workspace);
}

const failWrites = (name) =>
  vi.spyOn(fake.IDBObjectStore.prototype, 'put').mockImplementation(() => {
    throw new DOMException('', name);
  });

test('a workspace comes back whole', async () => {
  const workspace = shop(
    {},
    {
      files: [
        { path: 'z.xml', text: '中', saved: 'GBK' },
        { path: '__proto__', text: '' },
      ],
      settings: { profiles: ['dev'], properties: JSON.parse('{"__proto__":"x"}') },
      console: [{ context: 0, kind: 'code', text: '1' }],
      skipped: 3,
    },
  );
  await saved(await openTab(), workspace);
  expect(local.size).toBe(0);
  expect(await (await openTab()).load('0')).toEqual(workspace);
});

test('only the changed file is written', async () => {
  const [tab] = await twoTabs();
  const put = vi.spyOn(fake.IDBObjectStore.prototype, 'put');
  await saved(tab, shop({ a: 'a', b: 'B' }));
  expect(put.mock.calls.flatMap(([record]) => record.part ?? [])).toEqual(['file:b']);
});

test('the last keystroke before a crash is there at the next start', async () => {
  const [tab] = await twoTabs();
  crashAfter(tab, shop({ a: 'a!', b: 'b' }));
  expect(await everything()).toEqual({ Shop: 'a! b' });
  expect(local.size).toBe(0);
});

test('a tab whose pending change another tab has taken in goes on without a conflict', async () => {
  const [tab] = await twoTabs();
  crashAfter(tab, shop({ a: 'a1', b: 'b' }));
  await openTab();
  delete tab.flush;
  await saved(tab, shop({ a: 'a12', b: 'b' }));
  expect(await everything()).toEqual({ Shop: 'a12 b' });
});

test('two tabs that edit different files get both edits', async () => {
  const [first, second] = await twoTabs();
  await saved(first, shop({ a: 'A', b: 'b', c: 'c' }));
  await saved(second, shop({ a: 'a', b: 'B' }));
  expect(await everything()).toEqual({ Shop: 'A B c' });
  await second.hear('0');
  expect(second.heard.updated).toHaveBeenCalledWith(
    expect.objectContaining({ files: shop({ a: 'A', b: 'B', c: 'c' }).files }),
  );
});

test.each([
  ['edit', { a: 'two', b: 'b' }, 'two b'],
  ['deletion', { b: 'b' }, 'b'],
])('an edit and another tab’s %s of the same file are both kept', async (_, texts, copy) => {
  const [first, second] = await twoTabs();
  await saved(first, shop({ a: 'one', b: 'b' }));
  await saved(second, shop(texts));
  expect(second.heard.forked).toHaveBeenCalledOnce();
  expect(await everything()).toEqual({ Shop: 'one b', 'Shop (copy)': copy });
});

test('a crashed tab’s edit that clashes becomes a copy', async () => {
  const [first, second] = await twoTabs();
  crashAfter(first, shop({ a: 'one', b: 'b' }));
  await saved(second, shop({ a: 'two', b: 'b' }));
  expect(await everything()).toEqual({ Shop: 'two b', 'Shop (copy)': 'one b' });
});

test('an edit to a workspace that another tab deleted is kept', async () => {
  const [first, second] = await twoTabs();
  first.remove('0');
  await first.flush();
  await saved(second, shop({ a: 'A', b: 'b' }));
  expect(await everything()).toEqual({ 'Shop (copy)': 'A b' });
});

test('full storage is reported, and the change is written once there is room', async () => {
  const [tab] = await twoTabs();
  const failing = failWrites('QuotaExceededError');
  await saved(tab, shop({ a: 'A', b: 'B' }));
  expect(tab.trouble).toBe('full');
  expect(tab.unsaved).toHaveLength(1);
  failing.mockRestore();
  await tab.flush();
  expect(tab.trouble).toBeUndefined();
  expect(await everything()).toEqual({ Shop: 'A B' });
});

test('with no storage at all, workspaces last as long as the tab', async () => {
  vi.stubGlobal('indexedDB', undefined);
  vi.stubGlobal('localStorage', undefined);
  const tab = await openTab();
  await saved(tab, shop({ a: 'a' }));
  expect(tab).toMatchObject({ trouble: 'blocked', isAtRisk: true });
  expect(await tab.load('0')).toEqual(shop({ a: 'a' }));
});

const VERSION_1 =
  '{"version":1,"title":"Old","files":[{"path":"beans.xml","text":"old"}],"settings":{"profiles":["dev"]}}';

test('version 1 moves from local storage, but only once it is written', async () => {
  local.set('beanscope.workspace.k', VERSION_1);
  const failing = failWrites('QuotaExceededError');
  expect(await everything()).toEqual({ Old: 'old' });
  expect(local.size).toBe(1);
  failing.mockRestore();
  await Promise.all([openTab(), openTab()]);
  expect(local.size).toBe(0);
  expect(await everything()).toEqual({ Old: 'old' });
  expect((await (await openTab()).load('k')).settings.profiles).toEqual(['dev']);
});

test('what is damaged or newer in local storage is named and left', async () => {
  local.set('beanscope.pending.x', '{"version":2,"edits":7}');
  local.set('beanscope.workspace.a', '{"version":9}');
  local.set('beanscope.workspace.b', '{"ver');
  const before = new Map(local);
  expect((await openTab()).found.unreadable).toEqual(['damaged', 'newer', 'damaged']);
  expect(local).toEqual(before);
});

test('a newer record is never written over', async () => {
  const [tab] = await twoTabs();
  const database = await openDB('beanscope');
  await database.put('workspaces', { id: '0', version: 9 });
  await saved(tab, shop({ a: 'A', b: 'b' }));
  expect(await database.get('workspaces', '0')).toEqual({ id: '0', version: 9 });
  expect((await openTab()).found.unreadable).toEqual(['newer']);
  expect(await everything()).toEqual({ 'Shop (copy)': 'A b' });
});

test('a workspace that has lost a file is damaged', async () => {
  await twoTabs();
  await (await openDB('beanscope')).delete('parts', ['0', 'file:a']);
  expect(await (await openTab()).load('0')).toBe('damaged');
});

test('a database of a newer Beanscope is left alone', async () => {
  const [tab] = await twoTabs();
  await openDB('beanscope', 7);
  await saved(tab, shop({ a: 'A', b: 'b' }));
  expect(tab.trouble).toBe('newer');
});
