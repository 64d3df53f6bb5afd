import { create } from 'zustand';
import type { Disk } from './overlay';

/** The folder that `beanscope serve` shows. */
export interface Folder {
  id: string;
  title: string;
  disk: Disk;
  skipped: number;
  /** Which start of the command it came from. */
  server: string;
}

export const useFolder = create<{
  folder?: Folder;
  /** Why it is not being followed. */ lost?: string | undefined;
}>(() => ({}));

/** The folder, if this is its workspace. */
export function folderOf(id: string): Folder | undefined {
  const { folder } = useFolder.getState();
  return folder?.id === id ? folder : undefined;
}
