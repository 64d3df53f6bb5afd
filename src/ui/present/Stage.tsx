import './stage.css';
import { Fragment, type ComponentType, type ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { BeanPanel } from '../bean/BeanPanel';
import { ConsolePanel } from '../console/ConsolePanel';
import { useCourse } from '../course/entry';
import { Guide } from '../course/Guide';
import { LessonListIfOpen } from '../course/LearnButton';
import { isAsking, useTour } from '../course/tour';
import { EditorPanel } from '../editor/EditorPanel';
import { useGraphView } from '../graph/view-state';
import { Notices } from '../header/Notices';
import { Verdict } from '../header/Verdict';
import { Boundary } from '../parts/Boundary';
import { NotesOffer } from '../share/Sharing';
import { useMode } from '../state/mode';
import { useSession } from '../state/session';
import { StepPanel } from '../step/StepPanel';
import { t } from '../text/text';
import { TiersPanel } from '../tiers/TiersPanel';
import { TimelinePanel } from '../timeline/TimelinePanel';
import { Transport } from '../transport/Transport';
import { ViewsPanel } from '../views/ViewsPanel';
import { AsideBanner } from '../whatif/AsideBanner';
import { columnsFor, PANE_OF, type Pane } from './panels';
import { useWindow } from './use-window';

const CONTENTS: Record<Pane, ComponentType> = {
  code: EditorPanel,
  step: StepPanel,
  graph: ViewsPanel,
  tiers: TiersPanel,
  output: ConsolePanel,
  timeline: TimelinePanel,
  bean: BeanPanel,
};

/** The least width of a column, or of a tour's card, at the usual size of type. */
const COLUMN = 270;

const ONLY_GRAPH: readonly Pane[] = ['graph'];

interface Props {
  mode: 'presenter' | 'embed';
  panes: readonly Pane[];
  /** Stands at the end of the bar. */
  tools: ReactNode;
}

/** The chosen panels under one bar, and beside them the card of a tour. */
export function Stage({ mode, panes, tools }: Props) {
  const stale = useSession((session) => session.stale !== undefined);
  const scale = useMode((state) => state.scale);
  const width = useWindow().width / scale;
  const hasTour = useTour(({ tour }) => tour !== undefined);
  const hasLesson = useCourse(({ sitting }) => sitting !== undefined);
  const pointed = useTour((state) => {
    const stop = state.tour?.stops[state.index];
    return stop && !isAsking(state) ? PANE_OF[stop.panel] : undefined;
  });
  // The step that failed has a link to its problem, which must lead somewhere.
  const asked = useSession(({ picked, cursor, latest }) =>
    picked && cursor === latest?.failure?.step ? 'output' : undefined,
  );
  const chosen = useGraphView(({ large }) => (large ? ONLY_GRAPH : panes));
  const most = hasTour || hasLesson ? Math.max(Math.floor(width / COLUMN) - 1, 1) : Infinity;
  const isExercise = hasLesson && !hasTour;
  const columns = columnsFor(chosen, asked ?? (isExercise ? 'code' : pointed), most);
  return (
    <div className="stage" data-mode={mode} data-stale={stale}>
      <header className="stage-bar">
        <Boundary>
          <Transport />
          <Verdict />
          {tools}
        </Boundary>
      </header>
      <div className="magnified">
        <AsideBanner />
        <NotesOffer isHidden={false} />
      </div>
      <main>
        <div className="stage-panels">
          {(panes.includes('step') || pointed === 'step') && <Cell pane="step" />}
          {columns.length > 0 && (
            <Group>
              {columns.map((column, index) => (
                <Fragment key={column.id}>
                  {index > 0 && <Separator className="separator" aria-label={t.resize} />}
                  <Panel id={column.id} defaultSize={`${column.percent}%`} minSize="15%">
                    <div className="stage-column">
                      {column.panes.map((pane) => (
                        <Cell key={pane} pane={pane} />
                      ))}
                    </div>
                  </Panel>
                </Fragment>
              ))}
            </Group>
          )}
        </div>
        <div className="stage-guide magnified">
          <Guide />
        </div>
      </main>
      <Notices />
      <LessonListIfOpen />
    </div>
  );
}

function Cell({ pane }: { pane: Pane }) {
  const Content = CONTENTS[pane];
  return (
    <div className="stage-cell magnified" data-pane={pane}>
      <Boundary>
        <Content />
      </Boundary>
    </div>
  );
}
