import {
  Check,
  CircleHelp,
  LoaderCircle,
  Pencil,
  TriangleAlert,
  X,
  type LucideIcon,
} from 'lucide-react';
import { useMemo } from 'react';
import { typeLabel } from '../model/names';
import type { Run } from '../model/run';
import { causeOf, showProblem } from '../state/problems';
import { runAgain, stopRun, useRunner } from '../state/runner';
import { goTo, useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { useRunSeconds } from './use-run-seconds';

type Look = [tone: string, icon: LucideIcon, text: string];

function lookOf(run: Run | undefined, stale: boolean, running: boolean): Look {
  if (stale) return ['amber', TriangleAlert, t.run.notRun];
  if (!run)
    return running ? ['plain', LoaderCircle, t.run.running] : ['green', Check, t.run.noContainer];
  const { verdict, errors, failure, trace } = run.report;
  if (verdict === 'unknown') return ['amber', CircleHelp, t.run.unknown];
  if (verdict === 'starts' && trace.contexts.length === 0)
    return ['green', Check, t.run.noContainer];
  if (verdict === 'starts')
    return ['green', Check, t.run.starts(run.userBeans().length, run.earlyHandOuts())];
  return [
    'red',
    X,
    t.run.fails(
      typeLabel(errors.at(-1)?.type ?? ''),
      !failure?.duringRefresh && trace.contexts.some(({ outcome }) => outcome === 'started'),
    ),
  ];
}

/** Goes to the failure, or else to the last moment at which every bean is alive. */
function showResult(): void {
  const { outline, stale } = useSession.getState();
  if (stale || outline?.run.report.verdict !== 'starts')
    useSession.setState({ consoleTab: 'problems' });
  if (!outline || stale) return;
  const { report, steps } = outline.run;
  const closing = steps.findIndex(({ kind }) => kind === 'close');
  goTo(report.failure?.step ?? (closing < 0 ? outline.last : outline.back(closing)));
  const cause = causeOf(useSession.getState());
  if (cause) showProblem(cause);
}

export function Verdict() {
  const run = useSession((session) => session.outline?.run);
  const stale = useSession((session) => session.stale !== undefined);
  const running = useSession((session) => session.running);
  const loading = useSession((session) => session.loading);
  const blank = useSession((session) => session.blank);
  const look = useMemo(
    (): Look => (blank ? ['plain', Pencil, t.run.waiting] : lookOf(run, stale, running)),
    [blank, run, stale, running],
  );
  const seconds = useRunSeconds();
  const files = useWorkspace((state) => state.current.files.length);
  const isStopped = useRunner((state) => state.isStopped) && !running;
  const isSlow = seconds > 0 && !loading;
  const busy = loading ? t.run.loading(loading) : isSlow && t.progress.running(files, seconds);
  const [tone, Icon, text]: Look = busy
    ? ['plain', LoaderCircle, busy]
    : isStopped
      ? ['amber', TriangleAlert, t.progress.verdict]
      : look;
  return (
    <>
      <button
        className="verdict"
        data-tone={tone}
        aria-busy={running}
        title={t.run.showResult}
        onClick={showResult}
      >
        <Icon />
        <output className="clip">{text}</output>
      </button>
      {isSlow && (
        <button className="button small" onClick={stopRun}>
          {t.progress.stop}
        </button>
      )}
      {isStopped && (
        <button className="button small" onClick={() => runAgain()}>
          {t.progress.again}
        </button>
      )}
    </>
  );
}
