import { create } from 'zustand';
import { loadPreference, savePreference } from './preferences';
import { isProject, useWorkspace } from './workspace';

const useTree = create(() => ({ isWanted: loadPreference('tree') !== 'hidden' }));

export function useIsTreeShown(): boolean {
  const isWanted = useTree((state) => state.isWanted);
  return useWorkspace((state) => isProject(state.current)) && isWanted;
}

export function showTree(isWanted: boolean): void {
  useTree.setState({ isWanted });
  savePreference('tree', isWanted ? 'shown' : 'hidden');
}
