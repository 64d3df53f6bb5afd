import './app.css';
import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, type PanelProps } from 'react-resizable-panels';
import { BeanPanel } from './bean/BeanPanel';
import { useWhyRoom } from './bean/why-state';
import { ConsolePanel } from './console/ConsolePanel';
import { useProblemRoom } from './console/use-problem-room';
import { Guided } from './course/Guide';
import { useLessonRoom, useTourRoom } from './course/use-tour-room';
import { EditorPanel } from './editor/EditorPanel';
import { FileTree } from './editor/FileTree';
import { Header } from './header/Header';
import { Notices } from './header/Notices';
import { Opening } from './header/Opening';
import { Boundary } from './parts/Boundary';
import { Sharing } from './share/Sharing';
import { isEmbedded, stopPresenting, useMode } from './state/mode';
import { notify } from './state/notice';
import { useSession } from './state/session';
import { useIsTreeShown } from './state/tree';
import { StepPanel } from './step/StepPanel';
import { useLanguage } from './text/language';
import { t } from './text/text';
import { TiersPanel } from './tiers/TiersPanel';
import { TimelinePanel } from './timeline/TimelinePanel';
import { Transport } from './transport/Transport';
import { Welcome } from './transport/Welcome';
import { ViewsPanel } from './views/ViewsPanel';
import { AsideBanner } from './whatif/AsideBanner';

/** If its code cannot be downloaded, the page says so and is the inspector. */
function lazyMode(load: () => Promise<() => ReactNode>) {
  return lazy<() => ReactNode>(async () => {
    try {
      return { default: await load() };
    } catch {
      return { default: Unavailable };
    }
  });
}

function Unavailable() {
  useEffect(() => {
    stopPresenting();
    notify({ message: t.present.failed });
  }, []);
  return <Inspector />;
}

const Presenter = lazyMode(async () => (await import('./present/Presenter')).Presenter);
const Embed = lazyMode(async () => (await import('./present/Embed')).Embed);

export function App() {
  useLanguage();
  const presenting = useMode((mode) => mode.presenting);
  return <Suspense>{isEmbedded ? <Embed /> : presenting ? <Presenter /> : <Inspector />}</Suspense>;
}

function Inspector() {
  const stale = useSession((session) => session.stale !== undefined);
  const hasTree = useIsTreeShown();
  const details = useWhyRoom();
  useTourRoom(details);
  const source = useLessonRoom();
  const messages = useProblemRoom();
  return (
    <div className="app" data-stale={stale}>
      <Boundary>
        <Header />
      </Boundary>
      <Boundary>
        <Transport />
        <Welcome />
        <AsideBanner />
      </Boundary>
      <Boundary>
        <Sharing />
      </Boundary>
      <main>
        <Group>
          {hasTree && (
            <>
              <Panel id="tree" defaultSize="15%" minSize={120}>
                <Boundary>
                  <FileTree />
                </Boundary>
              </Panel>
              <Separator className="separator" aria-label={t.resize} />
            </>
          )}
          <Panel id="source" panelRef={source} defaultSize={hasTree ? '26%' : '29%'} minSize={220}>
            <Split
              holdsTyping
              upper={<EditorPanel />}
              lower={<ConsolePanel />}
              lowerSize="34%"
              lowerRef={messages}
            />
          </Panel>
          <Separator className="separator" aria-label={t.resize} />
          <Panel id="picture" minSize={380}>
            <div className="middle">
              <Boundary>
                <StepPanel />
              </Boundary>
              <Boundary>
                <ViewsPanel />
              </Boundary>
              <Boundary>
                <TiersPanel />
              </Boundary>
            </div>
          </Panel>
          <Separator className="separator" aria-label={t.resize} />
          <Panel id="steps" defaultSize={hasTree ? '20%' : '25%'} minSize={220}>
            <Guided>
              <Split
                upper={<TimelinePanel />}
                upperMin={40}
                lower={<BeanPanel />}
                lowerSize="36%"
                lowerRef={details}
              />
            </Guided>
          </Panel>
        </Group>
      </main>
      <Notices />
      <Opening />
    </div>
  );
}

function Split({
  holdsTyping = false,
  upper,
  upperMin = 120,
  lower,
  lowerSize,
  lowerRef,
}: {
  holdsTyping?: boolean;
  upper: ReactNode;
  upperMin?: number;
  lower: ReactNode;
  lowerSize: string;
  lowerRef?: PanelProps['panelRef'];
}) {
  return (
    <Group orientation="vertical">
      <Panel minSize={upperMin}>
        <Boundary holdsTyping={holdsTyping}>{upper}</Boundary>
      </Panel>
      <Separator className="separator" aria-label={t.resize} />
      <Panel panelRef={lowerRef} defaultSize={lowerSize} minSize={40}>
        <Boundary holdsTyping={holdsTyping}>{lower}</Boundary>
      </Panel>
    </Group>
  );
}
