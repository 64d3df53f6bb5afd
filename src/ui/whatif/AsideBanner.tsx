import './whatif.css';
import { FlaskConical, Undo2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { mayTakeFocus } from '../parts/manners';
import { leaveAside, useSession } from '../state/session';
import { t } from '../text/text';

/** Stands above the panels for as long as they show another run than the normal one. */
export function AsideBanner() {
  const title = useSession((session) => session.aside?.title);
  const banner = useRef<HTMLDivElement>(null);
  // The button that opened it may be gone, and the keyboard's place with it.
  useEffect(() => {
    if (mayTakeFocus()) banner.current?.focus();
  }, [title]);
  if (title === undefined) return null;
  return (
    <div ref={banner} className="aside-banner" tabIndex={-1}>
      <FlaskConical />
      <output className="clip">{title}</output>
      <button className="button small" onClick={leaveAside}>
        <Undo2 />
        {t.experiments.back}
      </button>
    </div>
  );
}
