import { beforeEach, expect, test, vi } from 'vitest';
import { applyFix, followUndo, textBeforeFix } from './fixes';
import { useNotice } from './notice';
import { useSession } from './session';
import { edit, openWorkspace, shelf, useWorkspace } from './workspace';

const FILES = [
  { path: 'a.xml', text: 'a\r\nb\n' },
  { path: 'b.xml', text: 'b' },
];
const FIX = {
  title: 'Mend it',
  edits: ['a.xml', 'b.xml', 'new.properties'].map((file) => ({
    file,
    start: 0,
    end: 0,
    text: '+',
  })),
};
const FIXED = ['+a\r\nb\n', '+b', '+'];

const files = () => useWorkspace.getState().current.files;
const texts = () => files().map(({ text }) => text);
const typeInB = () => edit({ files: files().with(1, { path: 'b.xml', text: 'typed' }) });

beforeEach(() => {
  vi.spyOn(shelf, 'save').mockReturnValue();
  openWorkspace({ id: 'mine', title: 'Mine', files: FILES, settings: {} });
  useSession.setState({ ran: { files: FILES, settings: {} } });
});

test('a fix changes all its files, and Undo takes it all back', () => {
  applyFix(FIX);
  expect(texts()).toEqual(FIXED);
  expect(textBeforeFix(files()[1])).toBe('b');
  useNotice.getState().notice.action.run();
  expect(files()).toEqual(FILES);
});

test('undo and redo in one file take the other files along', () => {
  applyFix(FIX);
  expect(followUndo('a.xml', 'a\nb\n')).toBe(true);
  expect(files()).toEqual(FILES);
  expect(followUndo('a.xml', '+a\nb\n')).toBe(true);
  expect(texts()).toEqual(FIXED);
});

test('a fix for text that has changed since is not applied', () => {
  typeInB();
  applyFix(FIX);
  expect(texts()).toEqual([FILES[0].text, 'typed']);
});

test('what was typed after a fix is not lost to an undo', () => {
  applyFix(FIX);
  typeInB();
  useNotice.getState().notice.action.run();
  expect(followUndo('a.xml', FILES[0].text)).toBe(false);
  expect(texts()).toEqual(FIXED.with(1, 'typed'));
});
