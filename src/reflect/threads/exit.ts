import { perRun } from '../runtime';

/** Run when `main` has returned, in order: waiting threads, then shutdown hooks. */
export const atExit = perRun((): (() => void)[] => []);
