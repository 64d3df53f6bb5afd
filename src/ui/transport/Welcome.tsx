import { useEffect, useState } from 'react';
import { showLessons } from '../course/entry';
import { isExample } from '../examples/examples';
import { Rich } from '../parts/Rich';
import { useSession } from '../state/session';
import { loadPreference, savePreference } from '../state/preferences';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';

/** Points a first-time visitor at the Next button, until they step, edit or dismiss it. */
export function Welcome() {
  const [seen, setSeen] = useState(() => loadPreference('welcomed') !== undefined);
  const stepped = useSession((session) => session.cursor > (session.outline?.first ?? 0));
  const edited = useWorkspace((state) => !isExample(state.current) || state.saved.length > 0);
  if (!seen && (stepped || edited)) setSeen(true);
  useEffect(() => {
    if (seen) savePreference('welcomed', 'yes');
  }, [seen]);
  if (seen) return null;
  return (
    <p className="welcome" role="note">
      <span className="spacer">
        <Rich text={t.welcome.message} />
      </span>
      <button className="button small" onClick={showLessons}>
        {t.course.invite}
      </button>
      <button className="button small" onClick={() => setSeen(true)}>
        {t.welcome.dismiss}
      </button>
    </p>
  );
}
