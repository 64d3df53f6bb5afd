// How far the learner has come. A key for each lesson, so that two tabs cannot undo each other's.
import { create } from 'zustand';
import { loadPreference, savePreference } from '../state/preferences';

export type Progress = 'toured' | 'solved';

/** What this tab has seen, which is all there is if storage is blocked. */
export const useProgress = create<{ reached: ReadonlyMap<string, Progress> }>(() => ({
  reached: new Map(),
}));

export function progressOf(id: string, { reached } = useProgress.getState()): Progress | undefined {
  const known = [reached.get(id), loadPreference(`lesson.${id}`)];
  return (['solved', 'toured'] as const).find((each) => known.includes(each));
}

export function reach(id: string, progress: Progress): void {
  if (progressOf(id) === 'solved') return;
  savePreference(`lesson.${id}`, progress);
  useProgress.setState(({ reached }) => ({ reached: new Map(reached).set(id, progress) }));
}
