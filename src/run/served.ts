// What `beanscope serve` and the page agree on.
import type { Settings, WorkspaceFile } from './workspace';

/** The name of a `<meta>` that only a page served with a folder has. */
export const FOLDER_MARK = 'beanscope-folder';

/** Takes `?since=` and the last `revision` seen, and answers 204 if nothing has changed. */
export const FOLDER_ROUTE = 'folder.json';

export interface FolderUpdate {
  /** The same for the same folder, every time it is served. */
  id: string;
  /** Different for every start of the command. */
  server: string;
  revision: string;
  title: string;
  /** From the command line. */
  settings: Settings;
  /** Every file there is. */
  paths: string[];
  /** Those that are new or different since that revision. */
  changed: WorkspaceFile[];
  skipped: number;
}
