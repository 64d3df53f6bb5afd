// Follows the folder that `beanscope serve` shows.
import { FOLDER_ROUTE, type FolderUpdate } from '../../run/served';
import { t } from '../text/text';
import { useFolder } from './folder';
import type { NamedWorkspace } from './format';
import { notify } from './notice';
import { byPath, editsIn, layOver, rebased, without } from './overlay';
import { loadPreference, savePreference } from './preferences';
import { offerUndo, openSaved, refresh, shelf } from './workspace';

const PAUSE_MS = 500;
/** An editor's save can make one look at the disk fail. */
const FAILURES_TO_TELL = 3;

let revision = '';

/** Resolves once the folder is open, or could not be had at the first try. */
export async function followFolder(failures = 0): Promise<void> {
  const began = performance.now();
  let failed = 0;
  try {
    const update = await fetchUpdate();
    if (update) await take(update);
    if (useFolder.getState().lost) useFolder.setState({ lost: undefined });
  } catch (error) {
    failed = failures + 1;
    const lost =
      error instanceof TypeError ? t.folder.stopped : t.folder.unreadable((error as Error).message);
    if (failed >= FAILURES_TO_TELL) useFolder.setState({ lost });
  }
  // A large folder takes the server longer to look through, so it is asked less often.
  const pause = Math.min(
    Math.max(PAUSE_MS * (1 + failed), 4 * (performance.now() - began)),
    6 * PAUSE_MS,
  );
  setTimeout(() => void followFolder(failed), pause);
}

async function fetchUpdate(): Promise<FolderUpdate | undefined> {
  const response = await fetch(`${FOLDER_ROUTE}?since=${revision}`);
  if (!response.ok) throw new Error(await response.text());
  return response.status === 204 ? undefined : ((await response.json()) as FolderUpdate);
}

async function take(update: FolderUpdate): Promise<void> {
  const before = useFolder.getState().folder;
  const { title, skipped, server } = update;
  let id = `folder:${update.id}`;
  // Edits that cannot be read are left as they are, and new ones go beside them.
  for (let found; typeof (found = await shelf.load(id)) === 'string'; id += '+')
    if (!before) notify({ message: t.storage.unreadable([found]) });
  const known = new Map([...(before?.disk ?? []), ...byPath(update.changed)]);
  const disk = byPath(update.paths.map((path) => known.get(path)!));
  useFolder.setState({ folder: { id, title, disk, skipped, server } });
  revision = update.revision;

  let edits: NamedWorkspace = shelf.peek(id) ?? {
    id,
    title,
    files: [],
    settings: {},
    originals: [],
  };
  // The command line has its say once, so that a reload keeps what was picked in the page.
  if (before?.server !== server && loadPreference('server') !== server) {
    const properties = { ...edits.settings.properties, ...update.settings.properties };
    edits = { ...edits, settings: { ...update.settings, properties } };
    savePreference('server', server);
  }
  // An edit that the disk has caught up with is an edit no more.
  replaceEdits(editsIn(layOver(edits, disk), disk));
  if (before?.id !== id) await openSaved(id);
}

function replaceEdits(edits: NamedWorkspace): void {
  shelf.save(edits);
  refresh(edits);
}

function storedEdits(): NamedWorkspace | undefined {
  const { folder } = useFolder.getState();
  return folder && shelf.peek(folder.id);
}

export function keepPageEdits(): void {
  const edits = storedEdits();
  if (edits) replaceEdits(rebased(edits, useFolder.getState().folder!.disk));
}

export function takeFromDisk(paths: string[]): void {
  const edits = storedEdits();
  if (!edits) return;
  replaceEdits(without(edits, paths));
  const isDropped = ({ path }: { path: string }) => paths.includes(path);
  offerUndo(t.folder.reverted(paths), () => {
    const now = without(storedEdits() ?? edits, paths);
    replaceEdits({
      ...now,
      files: [...now.files, ...edits.files.filter(isDropped)],
      originals: [...(now.originals ?? []), ...(edits.originals ?? []).filter(isDropped)],
    });
  });
}
