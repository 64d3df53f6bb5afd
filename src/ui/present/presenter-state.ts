import { create } from 'zustand';
import { loadPreference, savePreference } from '../state/preferences';
import { parsePanes, USUAL_PANES, type Pane } from './panels';

/** Times the inspector's type, on a screen of 1280 by 720. A larger screen scales it further. */
export const SIZES = [1, 1.15, 1.3, 1.45, 1.6, 1.8, 2];
const USUAL_SIZE = 1.45;

interface Presenter {
  panes: readonly Pane[];
  size: number;
  blanked: boolean;
}

export const usePresenter = create<Presenter>(() => ({
  panes: parsePanes(loadPreference('presenter.panels')) ?? USUAL_PANES,
  size: SIZES.find((size) => String(size) === loadPreference('presenter.size')) ?? USUAL_SIZE,
  blanked: false,
}));

/** The last one stays. */
export function togglePane(pane: Pane): void {
  const { panes: before } = usePresenter.getState();
  const panes = before.includes(pane) ? before.filter((each) => each !== pane) : [...before, pane];
  if (panes.length === 0) return;
  usePresenter.setState({ panes });
  savePreference('presenter.panels', panes.join());
}

export function changeSize(by: 1 | -1): void {
  const size = SIZES[SIZES.indexOf(usePresenter.getState().size) + by];
  if (size === undefined) return;
  usePresenter.setState({ size });
  savePreference('presenter.size', String(size));
}
