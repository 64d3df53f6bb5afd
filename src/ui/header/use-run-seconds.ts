import { useEffect, useState } from 'react';
import { useRunner } from '../state/runner';

/** The whole seconds for which the engine has been at work; 0 while it is not. */
export function useRunSeconds(): number {
  const since = useRunner((state) => state.since);
  const [now, setNow] = useState(0);
  useEffect(() => {
    if (since === undefined) return undefined;
    const timer = setInterval(() => setNow(performance.now()), 250);
    return () => clearInterval(timer);
  }, [since]);
  return since === undefined ? 0 : Math.max(Math.floor((now - since) / 1000), 0);
}
