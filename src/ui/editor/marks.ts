import { useMemo } from 'react';
import { useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { foldersOf } from './tree-rows';

export type Mark = 'error' | 'warning' | 'edited';

/** The gravest thing to say of each file, and of each folder around it. */
export function useMarks(): Map<string, Mark> {
  const problems = useSession((session) => session.problems);
  const originals = useWorkspace((state) => state.current.originals);
  return useMemo(() => {
    const marks = new Map<string, Mark>();
    const put = (path: string, mark: Mark) =>
      [...foldersOf(path), path].forEach((each) => marks.set(each, mark));
    for (const { path } of originals ?? []) put(path, 'edited');
    for (const mark of ['warning', 'error'] as const)
      for (const { severity, at } of problems) if (at && severity === mark) put(at.file, mark);
    return marks;
  }, [problems, originals]);
}
