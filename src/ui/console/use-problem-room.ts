import { useEffect, useRef } from 'react';
import { usePanelRef } from 'react-resizable-panels';
import { useSession, type Session } from '../state/session';

/** The share of its column, in percent, in which a problem is read with its fix. */
const ROOMY = 52;

/** Undefined while the text cannot be run, so that typing does not make the panel jump. */
function needsRoom({ stale, consoleTab, problems }: Session): boolean | undefined {
  if (stale) return undefined;
  return consoleTab === 'problems' && problems.some(({ severity }) => severity !== 'info');
}

/** Enlarges a panel while it shows problems, and gives the room back unless the user has resized it since. */
export function useProblemRoom() {
  const panel = usePanelRef();
  const usual = useRef<number>(undefined);
  const isWanted = useSession(needsRoom);
  useEffect(() => {
    if (isWanted === undefined || isWanted === (usual.current !== undefined) || !panel.current)
      return;
    const size = panel.current.getSize().asPercentage;
    const wanted = isWanted
      ? Math.max(size, ROOMY)
      : Math.abs(size - ROOMY) < 1
        ? usual.current
        : size;
    usual.current = isWanted ? size : undefined;
    panel.current.resize(`${wanted}%`);
  }, [isWanted, panel]);
  return panel;
}
