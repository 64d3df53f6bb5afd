import { perRun } from '../../reflect/runtime';

/**
 * `strictXml` says that the program is complete and runs on Spring 7: what only older versions
 * accept is refused, and so is an import of a file that is not there.
 */
export const xmlSettings = perRun(() => ({ strictXml: false }));
