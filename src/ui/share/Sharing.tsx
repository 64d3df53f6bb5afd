import './marks.css';
import { Play, StickyNote, X } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { useTour } from '../course/tour';
import { useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { playNotes, stopOf } from './play';
import { NO_NOTES, useSharing } from './state';

const ShareDialog = lazy(() => import('./ShareDialog'));
const NotesPanel = lazy(() => import('./NotesPanel'));

/** What the Share menu opens, and the offer of a workspace's tour. */
export function Sharing() {
  const { showsDialog, showsNotes } = useSharing();
  const visit = useWorkspace((state) => state.visit);
  return (
    <>
      <NotesOffer key={visit} isHidden={showsNotes} />
      <Suspense>{showsDialog && <ShareDialog key={visit} />}</Suspense>
      <Suspense>{showsNotes && <NotesPanel key={visit} />}</Suspense>
    </>
  );
}

export function NotesOffer({ isHidden }: { isHidden: boolean }) {
  const stops = useWorkspace(({ current }) => (current.notes ?? NO_NOTES).filter(stopOf).length);
  const isTouring = useTour((state) => state.tour !== undefined);
  // The order of the stops comes from the run.
  const isReady = useSession((session) => session.outline !== undefined);
  const [isDismissed, setDismissed] = useState(false);
  if (stops === 0 || isHidden || isTouring || isDismissed) return null;
  return (
    <section className="notes-offer" aria-label={t.share.notes.title}>
      <StickyNote />
      {t.share.notes.offer(stops)}
      <button className="button small primary" disabled={!isReady} onClick={playNotes}>
        <Play />
        {t.share.notes.start}
      </button>
      <span className="spacer" />
      <button
        className="button small icon bare"
        title={t.dismiss}
        onClick={() => setDismissed(true)}
      >
        <X />
      </button>
    </section>
  );
}
