import { lazy, Suspense } from 'react';
import { DefinitionsView } from '../definitions/DefinitionsView';
import { MergedView } from '../definitions/MergedView';

import { TabbedCard } from '../parts/TabbedCard';
import { ProcessorsView } from '../processors/ProcessorsView';
import { useMoment } from '../state/moment';
import { setDetail, useSession } from '../state/session';
import { countDefinitions } from '../definitions/definitions';
import { t } from '../text/text';
import { WhatIfView } from '../whatif/WhatIfView';

// React Flow is not needed for the first step, so it comes after it.
const GraphView = lazy(async () => ({ default: (await import('../graph/GraphView')).GraphView }));

const VIEWS = {
  graph: GraphView,
  definitions: DefinitionsView,
  merged: MergedView,
  processors: ProcessorsView,
  whatIf: WhatIfView,
};

export function ViewsPanel() {
  const moment = useMoment();
  const view = useSession((session) => session.view);
  const internals = useSession((session) => session.detail.internals);
  const ran = useSession((session) => session.latest !== undefined && !session.stale);
  const View = VIEWS[view];
  const definitions = moment ? countDefinitions(moment) : 0;
  return (
    <TabbedCard
      title={t.views.title}
      active={view}
      onChange={(next) => useSession.setState({ view: next })}
      tabs={[
        { id: 'graph', label: t.views.graph },
        {
          id: 'definitions',
          label: (
            <>
              {t.views.definitions}{' '}
              <span className="badge" data-tone="plain">
                {definitions}
              </span>
            </>
          ),
        },
        { id: 'merged', label: t.views.merged },
        { id: 'processors', label: t.views.processors },
        { id: 'whatIf', label: t.experiments.tab },
      ]}
      tools={
        <label className="check yields" title={t.internals}>
          <input
            type="checkbox"
            checked={internals}
            onChange={(event) => setDetail({ internals: event.target.checked })}
          />
          <span className="clip">{t.internals}</span>
        </label>
      }
    >
      {!moment && ran && <p className="empty">{t.views.noContainer}</p>}
      {moment && (
        <div className="of-run" style={{ height: '100%' }}>
          <Suspense>
            <View moment={moment} />
          </Suspense>
        </div>
      )}
    </TabbedCard>
  );
}
