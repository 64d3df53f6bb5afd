import { useSyncExternalStore } from 'react';

function subscribe(changed: () => void): () => void {
  addEventListener('resize', changed);
  document.addEventListener('fullscreenchange', changed);
  return () => {
    removeEventListener('resize', changed);
    document.removeEventListener('fullscreenchange', changed);
  };
}

export function useWindow() {
  return {
    width: useSyncExternalStore(subscribe, () => innerWidth),
    height: useSyncExternalStore(subscribe, () => innerHeight),
    isFullScreen: useSyncExternalStore(subscribe, () => Boolean(document.fullscreenElement)),
  };
}
