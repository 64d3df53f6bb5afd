// Whether the page is the inspector, a presentation or part of someone else's page.
import { create } from 'zustand';

const query = new URLSearchParams(globalThis.location?.search);

/** It holds for the life of the page. An embed neither reads nor writes storage. */
export const isEmbedded = query.has('embed');

/** Undefined outside an embed. */
export function embedOption(name: 'panels' | 'theme'): string | undefined {
  return (isEmbedded && query.get(name)) || undefined;
}

interface Mode {
  presenting: boolean;
  /** How much larger than usual everything is drawn. The editor and the graph see to that themselves. */
  scale: number;
  /** The editor takes no typing, so that a clicker's keys cannot change the code. */
  locked: boolean;
}

export const INSPECTING: Mode = { presenting: false, scale: 1, locked: false };

export const useMode = create<Mode>(() => INSPECTING);

/** Browsers allow full screen only straight after a click or a key, and not in every frame. */
export function enterFullScreen(): void {
  if (document.fullscreenEnabled)
    document.documentElement.requestFullscreen().catch(() => undefined);
}

export function leaveFullScreen(): void {
  if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}

export function startPresenting(): void {
  if (isEmbedded || useMode.getState().presenting) return;
  useMode.setState({ presenting: true, locked: true });
  enterFullScreen();
}

export function stopPresenting(): void {
  useMode.setState(INSPECTING);
  leaveFullScreen();
}
