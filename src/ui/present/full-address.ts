import { useCourse } from '../course/entry';
import { anchorAt } from '../share/anchor';
import { writeFragment } from '../share/link';
import { useSession } from '../state/session';
import { shelf, useWorkspace } from '../state/workspace';

/** The inspector on what the embed shows now, the reader's edits and step included, since the embed saves neither. */
export function fullAddress(): string {
  const address = new URL(location.href);
  for (const name of ['embed', 'panels', 'theme']) address.searchParams.delete(name);
  const { current: workspace } = useWorkspace.getState();
  const isLessonAsGiven = useCourse.getState().sitting && !shelf.peek(workspace.id);
  if (!isLessonAsGiven) {
    const session = useSession.getState();
    const { outline, cursor } = session.aside?.normal ?? session;
    const step = outline && anchorAt(outline.run.report, cursor);
    address.hash = writeFragment({ workspace, step }) ?? address.hash;
  }
  return address.href;
}
