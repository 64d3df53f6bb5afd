// Makes the panels show what the tour is talking about.
import type { Panel, Stop } from '../../lessons/lesson';
import { useWhy } from '../bean/why-state';
import { Run } from '../model/run';
import {
  goTo,
  leaveAside,
  revealSource,
  selectBean,
  showAside,
  useSession,
  type Session,
  type View,
} from '../state/session';
import { t } from '../text/text';
import { runExperiment } from '../whatif/other-run';
import { useWhatIf } from '../whatif/use-what-if';
import { stepBefore, stepOf } from './stops';
import { hasQuestionAhead, isAsking, useTour, type TourState } from './tour';

const VIEWS: readonly Panel[] = ['graph', 'definitions', 'merged', 'processors', 'whatIf'];

const isView = (panel: Panel): panel is View => VIEWS.includes(panel);

export const normalOutline = ({ aside, outline }: Session) =>
  aside ? aside.normal.outline : outline;

/** Whether the what-if switch is ours to turn off. */
let hasSwitched = false;

/** Follows the tour until the returned function is called. */
export function followTour(): () => void {
  let isFollowing = true;
  const leaveTour = useTour.subscribe(showPage);
  const leaveRuns = useSession.subscribe((session, before) => {
    const [run, old] = [normalOutline(session)?.run, normalOutline(before)?.run];
    // A new run first takes its own place and tabs, which the tour then overrules.
    if (run && run !== old) queueMicrotask(() => isFollowing && (old ? findAnew() : showPage()));
  });
  showPage();
  return () => {
    isFollowing = false;
    leaveTour();
    leaveRuns();
    switchOff();
  };
}

/** Also for a reader who has wandered off. */
export function showPage(): void {
  const state = useTour.getState();
  const { tour, index } = state;
  if (!tour || !useSession.getState().outline) return;
  if (useSession.getState().aside) leaveAside();
  switchOff();
  const stop = tour.stops[index];
  const step = cursorFor(state);
  if (step !== undefined) {
    useSession.setState({ pinned: false, contextPicked: false });
    goTo(step);
  }
  if (hasQuestionAhead(state)) useSession.setState({ consoleTab: 'output' });
  if (index < 0 || isAsking(state)) {
    const { view } = useSession.getState();
    useWhy.setState({ open: false });
    useSession.setState({ view: index < 0 || view === 'whatIf' ? 'graph' : view });
  } else if (stop && step !== undefined) showStop(stop);
}

function cursorFor(state: TourState): number | undefined {
  const { tour, index } = state;
  const { outline } = useSession.getState();
  if (!tour || !outline) return undefined;
  if (index < 0) return outline.first;
  const step = stepOf(tour, index, outline);
  return step !== undefined && isAsking(state) ? stepBefore(tour, index, outline) : step;
}

function showStop({ panel, bean, experiment }: Stop<string>): void {
  if (isView(panel)) useSession.setState({ view: panel });
  else if (experiment?.kind === 'whatIf') useSession.setState({ view: 'whatIf' });
  else if (useSession.getState().view === 'whatIf') useSession.setState({ view: 'graph' });
  if (panel === 'output' || panel === 'problems') useSession.setState({ consoleTab: panel });
  if (bean !== undefined) {
    // The editor stays on the step's line, unless the bean is all there is to show.
    const { reveal } = useSession.getState();
    selectBean(bean);
    const { outline, cursor } = useSession.getState();
    if (reveal && outline?.run.position(cursor)) revealSource(reveal.at);
  }
  if (experiment?.kind === 'whatIf') {
    hasSwitched = true;
    useWhatIf.setState({ name: experiment.name });
  } else if (experiment) void showOtherOrder(experiment);
}

async function showOtherOrder(experiment: NonNullable<Stop['experiment']>): Promise<void> {
  const { ran } = useSession.getState();
  const page = useTour.getState();
  const report = ran && (await runExperiment(ran, experiment));
  if (report && page === useTour.getState() && ran === useSession.getState().ran)
    showAside(new Run(report), t.course.otherOrder, undefined);
}

function switchOff(): void {
  if (hasSwitched) useWhatIf.setState({ name: undefined });
  hasSwitched = false;
}

/** After an edit only the cursor moves: the editor must stay where the reader is typing. */
function findAnew(): void {
  const state = useTour.getState();
  const { outline, context, contextPicked } = useSession.getState();
  const cursor = cursorFor(state);
  if (!outline || cursor === undefined || state.index < 0) return;
  useSession.setState({
    cursor,
    context: contextPicked ? context : outline.run.contextAt(cursor),
    ...(isAsking(state) && { consoleTab: 'output' }),
  });
}
