import { perRun } from './runtime';

/**
 * Counts the times that the program's code met something the engine lacks. What goes wrong after
 * one proves nothing.
 */
export const gaps = perRun(() => ({ count: 0, absences: 0 }));

/** The program has called a library's code. */
export function noteGap(): void {
  gaps().count++;
}

/** The program was told that there is no such file or environment variable, though there may be. */
export function noteAbsence(): void {
  noteGap();
  gaps().absences++;
}
