import { perRun } from './runtime';

/**
 * Counts the times that the program's code met something the engine lacks: a library's code, the
 * machine's environment, a file of a kind that is not read. What goes wrong after one proves nothing.
 */
export const gaps = perRun(() => ({ count: 0 }));

export function noteGap(): void {
  gaps().count++;
}
