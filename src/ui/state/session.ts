// The run on show, and where the user is in it.
import { create } from 'zustand';
import type { Finding, Report } from '../../diagnose/finding';
import type { Workspace } from '../../run/workspace';
import type { SourcePosition } from '../../trace/position';
import { Outline, type Detail } from '../model/outline';
import { findPlace, isSameProgram, placeOf, type Place } from '../model/place';
import { whyUnusable, type Stale } from '../model/stale';
import { Run } from '../model/run';
import { showFile } from './files';

export type View = 'graph' | 'definitions' | 'merged' | 'processors' | 'whatIf';
export type ConsoleTab = 'output' | 'problems' | 'assumptions';

export interface Session {
  /** The last run that gave a picture, at the chosen level of detail. */
  outline: Outline | undefined;
  /** The newest report. It is not the one on show while that is stale. */
  latest: Report | undefined;
  /** The workspace that gave `latest`. */
  ran: Workspace | undefined;
  /** The findings of `latest`, and once it has been investigated, those of the further runs too. */
  problems: Finding[];
  investigating: boolean;
  /** The problem that the user went to. A new object asks anew to scroll to it. */
  picked: { key: string } | undefined;
  /** An experiment's run is on show, and the normal one is kept here. */
  aside: { title: string; normal: Shown } | undefined;
  stale: Stale | undefined;
  running: boolean;
  /** The workspace has no text yet, which is not a mistake. */
  blank: boolean;
  /** The language whose engine is being downloaded. */
  loading: string | undefined;
  detail: Detail;
  cursor: number;
  /** The container that the panels show. It follows the cursor, unless the user has picked one. */
  context: number;
  contextPicked: boolean;
  /** A bean the user picked. The next step lets go of it unless it is pinned. */
  selected: string | undefined;
  pinned: boolean;
  /** Where the editor should scroll to. A new object asks anew. */
  reveal: { at: SourcePosition; focuses?: boolean } | undefined;
  playing: boolean;
  speed: number;
  view: View;
  consoleTab: ConsoleTab;
}

type Shown = Pick<
  Session,
  | 'outline'
  | 'latest'
  | 'problems'
  | 'investigating'
  | 'picked'
  | 'cursor'
  | 'context'
  | 'contextPicked'
>;

const NO_RUN = {
  aside: undefined,
  outline: undefined,
  latest: undefined,
  ran: undefined,
  problems: [],
  investigating: false,
  picked: undefined,
  stale: undefined,
  blank: false,
  cursor: 0,
  context: 0,
  contextPicked: false,
  selected: undefined,
  pinned: false,
  reveal: undefined,
  playing: false,
} satisfies Partial<Session>;

export const useSession = create<Session>(() => ({
  ...NO_RUN,
  running: true,
  loading: undefined,
  detail: { everyCall: false, internals: false },
  speed: 1,
  view: 'graph',
  consoleTab: 'output',
}));

const { getState, setState } = useSession;

/** Where the user last went. It outlives runs that fail half-way through an edit. */
let place: Place | undefined;

/** The line of the console that the next run should open at. */
let awaitedLine: number | undefined;

export function awaitLine(line: number | undefined): void {
  awaitedLine = line;
}

export function clearRun(): void {
  place = awaitedLine = undefined;
  setState({ ...NO_RUN, running: true, consoleTab: 'output' });
}

export function showBlank(): void {
  setState({ ...NO_RUN, blank: true, consoleTab: 'output' });
}

export function showReport(latest: Report): void {
  dropAside();
  const stale = whyUnusable(latest);
  setState({ latest, problems: latest.findings, picked: undefined, stale, blank: false });
  if (stale) return setState({ playing: false, consoleTab: 'problems' });
  if (latest.trace.steps.length === 0) return setState({ ...NO_RUN, latest });

  const { outline, cursor: before, detail, selected, pinned, ...state } = getState();
  const previous = outline?.run;
  const run = new Run(latest);
  const same = previous !== undefined && isSameProgram(previous, run);
  if (!same) place = [];
  else place ??= placeOf(previous, before);

  const { failure } = latest;
  const failedAlike = same && previous.report.errors.at(-1)?.text === latest.errors.at(-1)?.text;
  const atFailure = failure && (!failedAlike || before === previous.report.failure?.step);
  const next = new Outline(run, detail);
  const atCut = latest.unknown && !(same && previous.report.unknown && before !== outline?.last);
  const kept = () => Math.max(findPlace(run, place!), next.first);
  const typed = run.steps.findIndex((step) => step.kind === 'console' && step.line === awaitedLine);
  if (typed >= 0) place = undefined;
  awaitedLine = undefined;
  const cursor = typed >= 0 ? typed : atFailure ? failure.step : atCut ? next.last : kept();
  const contextPicked =
    same && state.contextPicked && latest.trace.contexts.length > Math.max(state.context, 1);
  const context = contextPicked ? state.context : run.contextAt(cursor);
  const keep = same && run.bean(context, selected) !== undefined;
  setState({
    outline: next,
    cursor,
    context,
    contextPicked,
    playing: false,
    selected: keep ? selected : undefined,
    pinned: keep && pinned,
  });
  if (latest.verdict !== 'starts' && typed < 0) setState({ consoleTab: 'problems' });
  else if (state.consoleTab === 'problems' && latest.findings.length === 0)
    setState({ consoleTab: 'output' });
  // While the user types, the editor must stay where they are.
  const cause = atFailure
    ? latest.findings.find(({ severity }) => severity === 'error')
    : undefined;
  if (!same) revealSource(cause?.at ?? run.position(cursor));
}

/** The investigation of `report` is over. Without findings of its own, those of the report stand. */
export function showFindings(report: Report, findings: Finding[] | undefined): void {
  const { latest, problems, aside } = getState();
  if (aside?.normal.latest === report) {
    const normal = {
      ...aside.normal,
      problems: findings ?? aside.normal.problems,
      investigating: false,
    };
    setState({ aside: { ...aside, normal } });
  }
  if (latest === report) setState({ problems: findings ?? problems, investigating: false });
}

/** The engine gave no report at all. */
export function showStopped(message: string): void {
  dropAside();
  const problem: Finding = { rule: 'stopped', severity: 'error', message, fixes: [] };
  setState({
    latest: undefined,
    stale: { message },
    blank: false,
    problems: [problem],
    investigating: false,
    playing: false,
    consoleTab: 'problems',
  });
}

/** Puts an experiment's run in all the panels, until the user goes back or the workspace runs again. */
export function showAside(run: Run, title: string, step: number | undefined): void {
  dropAside();
  const {
    outline,
    latest,
    problems,
    investigating,
    picked,
    cursor,
    context,
    contextPicked,
    detail,
  } = getState();
  const normal = {
    outline,
    latest,
    problems,
    investigating,
    picked,
    cursor,
    context,
    contextPicked,
  };
  const shown = new Outline(run, detail);
  setState({
    aside: { title, normal },
    outline: shown,
    latest: run.report,
    problems: run.report.findings,
    investigating: false,
    picked: undefined,
    cursor: shown.first,
    context: 0,
    contextPicked: false,
    pinned: false,
  });
  goTo(step ?? run.report.failure?.step ?? shown.first);
}

export function leaveAside(): void {
  dropAside();
  goTo(getState().cursor);
}

function dropAside(): void {
  const { aside, detail } = getState();
  if (!aside) return;
  const { outline } = aside.normal;
  place = undefined;
  setState({
    ...aside.normal,
    outline: outline && new Outline(outline.run, detail),
    aside: undefined,
    selected: undefined,
    pinned: false,
    playing: false,
  });
}

export function goTo(cursor: number, playing = false): void {
  const { outline, context, contextPicked, selected, pinned, stale } = getState();
  const step = outline?.run.steps[cursor];
  if (!step) return;
  place = undefined;
  setState({
    cursor,
    playing,
    context: contextPicked ? context : outline.run.contextAt(cursor),
    selected: pinned ? selected : undefined,
  });
  if (!stale) revealSource(outline.run.position(cursor));
}

export type Move = 'start' | 'back' | 'forward' | 'over' | 'out' | 'end';

export function move(how: Move): void {
  const { outline, cursor } = getState();
  if (!outline) return;
  if (how === 'start') goTo(outline.first);
  else goTo(how === 'end' ? outline.last : outline[how](cursor));
}

export function togglePlay(): void {
  const { outline, cursor, playing } = getState();
  if (!outline) return;
  if (playing) setState({ playing: false });
  else goTo(cursor >= outline.last ? outline.first : outline.forward(cursor), true);
}

export function setDetail(change: Partial<Detail>): void {
  const { outline, detail: before } = getState();
  const detail = { ...before, ...change };
  setState({ detail, outline: outline && new Outline(outline.run, detail) });
}

/** Keeps the panels on one container or, with none given, lets them follow the cursor again. */
export function pickContext(picked: number | undefined): void {
  const { outline, cursor } = getState();
  const context = picked ?? outline?.run.contextAt(cursor) ?? 0;
  setState({ context, contextPicked: picked !== undefined, selected: undefined, pinned: false });
}

export function revealSource(at: SourcePosition | undefined): void {
  if (!at) return;
  showFile(at.file);
  setState({ reveal: { at } });
}

/** The panels turn to the context that has the bean, which may be a parent of the one asked. */
export function selectBean(name: string, asked = getState().context): void {
  const { outline, stale } = getState();
  const context = outline?.run.owner(asked, name) ?? asked;
  setState({ selected: name, context });
  if (!stale) revealSource(outline?.run.bean(context, name)?.at);
}

/** Selects the bean whose definition starts nearest above that line. */
export function selectLine(file: string, line: number): void {
  const { outline, context, stale, pinned } = getState();
  if (stale || pinned) return;
  let best: { name: string; line: number } | undefined;
  for (const { name, at, origin } of outline?.run.report.trace.contexts[context]?.beans ?? []) {
    if (origin !== 'definition' || at?.file !== file) continue;
    if (at.line <= line && at.line > (best?.line ?? 0)) best = { name, line: at.line };
  }
  setState({ selected: best?.name });
}

/** Goes to the next step on that line, starting over after the last. */
export function goToLine(file: string, line: number): void {
  const { outline, cursor, stale } = getState();
  if (!outline || stale) return;
  const here = outline.stops.filter((index) => {
    const { at } = outline.run.step(index);
    return at?.file === file && at.line === line;
  });
  const next = here.find((index) => index > cursor) ?? here[0];
  if (next !== undefined) goTo(next);
}

/** The bean that the current step is about. */
export function steppedBean({ outline, cursor, context }: Session): string | undefined {
  return outline?.run.steps[cursor]?.context === context ? outline.run.subject(cursor) : undefined;
}

export function focusedBean(session: Session): string | undefined {
  return session.selected ?? steppedBean(session);
}
