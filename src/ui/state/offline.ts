import { isEmbedded } from './mode';
import { useSession } from './session';

/** The download must not compete with what the first minutes need. */
const PAUSE_MS = 3000;

/**
 * Has the service worker store the whole site, once the first run is on show. A newer build takes
 * over only when every tab has closed, so an open page always finds its own lazy parts.
 */
export function keepForOffline(): void {
  if (!import.meta.env.PROD || isEmbedded) return;
  const stop = useSession.subscribe(({ running }) => {
    if (running) return;
    stop();
    // It is refused over plain HTTP and in some frames, where the page works all the same.
    setTimeout(() => void register().catch(() => undefined), PAUSE_MS);
  });
}

async function register(): Promise<void> {
  await navigator.serviceWorker.register('./sw.js');
}
