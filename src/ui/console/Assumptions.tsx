import { CircleHelp } from 'lucide-react';
import type { Assumption } from '../../trace/trace';
import { Rich } from '../parts/Rich';
import { placeName } from '../parts/SourceLink';
import { VirtualList } from '../parts/VirtualList';
import { goTo, revealSource, useSession } from '../state/session';
import { changeSettings, useWorkspace } from '../state/workspace';
import { t } from '../text/text';

export function Assumptions() {
  const run = useSession((session) => session.outline?.run);
  const assumedBeans = useWorkspace((state) => state.current.settings.assumedBeans) ?? [];
  const assumptions = run?.report.trace.assumptions ?? [];
  const rows = [...assumedBeans, ...assumptions];
  if (rows.length === 0)
    return <p className="empty">{run ? t.console.noAssumptions : t.run.nothing}</p>;

  function show(assumption: Assumption) {
    const number = assumptions.indexOf(assumption);
    goTo(
      run?.steps.findIndex((step) => step.kind === 'assume' && step.assumption === number) ?? -1,
    );
    revealSource(assumption.at);
  }

  return (
    <VirtualList items={rows} rowHeight={44} current={-1} follow={undefined}>
      {(row) =>
        typeof row === 'string' ? (
          <p className="message">
            <span>
              <Rich text={t.console.assumedBean(row)} />
            </span>
            <button
              className="button small"
              onClick={() =>
                changeSettings({ assumedBeans: assumedBeans.filter((name) => name !== row) })
              }
            >
              {t.console.stopAssuming}
            </button>
          </p>
        ) : (
          <button className="message" data-tone="plain" onClick={() => show(row)}>
            <CircleHelp />
            <span>
              {row.message} {row.at && <span className="link">{placeName(row.at)}</span>}
            </span>
          </button>
        )
      }
    </VirtualList>
  );
}
