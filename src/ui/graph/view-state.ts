// How the user has chosen to look at the graph.
import { create } from 'zustand';
import { isSameProgram } from '../model/place';
import type { Run } from '../model/run';
import { focusedBean, selectBean, useSession } from '../state/session';
import type { BeanRef, View } from './view';

interface ViewState {
  /** The views gone through, the one on show last. With none, the graph's size decides. */
  history: View[];
  finding: boolean;
  /** The graph takes the room of the panels beside and below it. */
  large: boolean;
}

export const useGraphView = create<ViewState>(() => ({
  history: [],
  finding: false,
  large: false,
}));

export function showView(view: View): void {
  useGraphView.setState(({ history }) => ({ history: [...history, view] }));
}

/** Changes the view on show, without a stop for Back. */
export function adjustView(view: View): void {
  useGraphView.setState(({ history }) => ({ history: [...history.slice(0, -1), view] }));
}

export function goBack(): void {
  useGraphView.setState(({ history }) => ({ history: history.slice(0, -1) }));
}

export function showAround(bean: BeanRef): void {
  const view = useGraphView.getState().history.at(-1);
  const before = view?.kind === 'around' ? view : undefined;
  selectBean(bean.name, bean.context);
  useSession.setState({ view: 'graph' });
  if (before?.bean.name === bean.name && before.bean.context === bean.context) return;
  showView({ kind: 'around', bean, depth: before?.depth ?? 1 });
}

export function showAroundFocus(): void {
  const session = useSession.getState();
  const name = focusedBean(session);
  if (name !== undefined) showAround({ context: session.context, name });
}

export function startFinding(): void {
  if (!useSession.getState().outline) return;
  useSession.setState({ view: 'graph' });
  useGraphView.setState({ finding: true });
}

const errorOf = (run: Run) => run.report.errors.at(-1)?.text;

// An edit keeps the view. Another program, or another outcome, starts from its own default.
useSession.subscribe(({ outline }, before) => {
  const [run, previous] = [outline?.run, before.outline?.run];
  if (run === previous) return;
  if (run && previous && errorOf(run) === errorOf(previous) && isSameProgram(previous, run)) return;
  useGraphView.setState({ history: [], finding: false });
});
