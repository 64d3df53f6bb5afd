// Opens a link or a workspace file beside the user's own work, never over it.
import { findMoment, type StepMoment } from '../../lessons/moment';
import type { NamedWorkspace, WorkspaceDocument } from '../state/format';
import { readHandout, writeHandout, type Handout } from '../state/handout';
import { isEmbedded } from '../state/mode';
import { notify, useNotice } from '../state/notice';
import { goTo, useSession } from '../state/session';
import { changeBetween } from '../state/storage/change';
import { newId } from '../state/storage/journal';
import { freeTitle, openWorkspace, shelf, useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { fingerprint, readFragment } from './link';

/** A browser may never answer a request for its storage. */
const PATIENCE_MS = 3000;

export async function openLink(fragment: string): Promise<void> {
  const handout = readFragment(fragment);
  if (typeof handout === 'string') return notify({ message: t.share.badLink[handout] });
  const said = useNotice.getState().notice?.message ?? '';
  if ([...Object.values(t.share.badLink), t.share.editedBefore].includes(said)) notify(undefined);
  await receive(handout);
  // Once the page shows something else, a reload must not go back to the link.
  const { current } = useWorkspace.getState();
  const stop = useWorkspace.subscribe((state) => {
    if (state.current === current) return;
    stop();
    if (location.hash === fragment && !isEmbedded)
      history.replaceState(null, '', location.pathname + location.search);
  });
}

export async function openWorkspaceFiles(files: { path: string; text: string }[]): Promise<void> {
  const problems: string[] = [];
  for (const { path, text } of files) {
    const handout = readHandout(text);
    if (typeof handout === 'string') problems.push(t.share.badFile[handout](path));
    else await receive(handout);
  }
  if (problems.length > 0) notify({ message: problems.join(' ') });
}

/** Its id comes from its content, so that opening it again finds the same copy, edits and all. */
async function receive(handout: Handout, wantsOriginal = false): Promise<void> {
  const { workspace, step } = handout;
  const kept = await copyOf(workspace, wantsOriginal);
  openWorkspace(kept);
  if (step) goToOnceRun(step);
  if (isAsSent(kept, workspace)) return;
  const action = { label: t.share.openOriginal, run: () => void receive(handout, true) };
  notify({ message: t.share.editedBefore, action });
}

async function copyOf(sent: WorkspaceDocument, wantsOriginal: boolean): Promise<NamedWorkspace> {
  let id = `shared:${fingerprint(writeHandout({ workspace: sent }), 24)}`;
  for (; ; id += '+') {
    const silence = new Promise<'silent'>((resolve) => setTimeout(resolve, PATIENCE_MS, 'silent'));
    const found = await Promise.race([shelf.load(id), silence]);
    if (typeof found === 'object' && (!wantsOriginal || isAsSent(found, sent))) return found;
    if (found !== undefined && found !== 'silent') continue;
    const title = freeTitle(sent.title.trim() || t.workspace.untitled);
    const copy = { ...sent, id: found === 'silent' ? newId() : id, title };
    shelf.save(copy);
    return copy;
  }
}

function isAsSent(kept: NamedWorkspace, sent: WorkspaceDocument): boolean {
  return changeBetween(kept, { ...sent, id: kept.id }, '', 0).edits.length === 0;
}

function goToOnceRun(step: StepMoment): void {
  const { visit } = useWorkspace.getState();
  const stop = useSession.subscribe(({ running, outline }) => {
    if (useWorkspace.getState().visit !== visit) return stop();
    if (running || !outline) return;
    stop();
    const index = findMoment(step, outline.run.report);
    if (index !== undefined) goTo(index);
  });
}
