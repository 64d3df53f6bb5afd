import { editor } from 'monaco-editor/editor';
import { useEffect } from 'react';
import type { WorkspaceFile } from '../../../run/workspace';
import { useWorkspace } from '../../state/workspace';

/** Loads the TypeScript features when a file first needs them, and checks it after each change to any file. */
export function useTypeCheck(view: editor.ICodeEditor | undefined, file: WorkspaceFile): void {
  const files = useWorkspace((state) => state.current.files);
  useEffect(() => {
    const model = view?.getModel();
    if (!model) return undefined;
    if (model.getLanguageId() !== 'typescript')
      return editor.setModelMarkers(model, 'typescript', []);
    const checking = import('./features').then(
      ({ check }) => check(model),
      (error: unknown) =>
        console.warn('TypeScript is not checked: its support did not load.', error),
    );
    return () => void checking.then((callOff) => callOff?.());
  }, [view, file, files]);
}
