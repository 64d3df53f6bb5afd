import '@xyflow/react/base.css';
import './graph.css';
import './explore.css';
import { ReactFlowProvider } from '@xyflow/react';
import { memo, useLayoutEffect, useMemo } from 'react';
import type { Run } from '../model/run';
import type { Moment } from '../state/moment';
import { useChain } from '../state/problems';
import { t } from '../text/text';
import { ActionsContext, actionsIn } from './actions';
import { Canvas } from './Canvas';
import { graphOf } from './graph-of';
import { Legend } from './Legend';
import { Toolbar } from './Toolbar';
import { useDrawing } from './use-layout';
import { batchFor, useRoom } from './use-room';
import { defaultView, FEW_BEANS, sceneFor, sizeOfGraph, suits } from './view';
import { useGraphView } from './view-state';

export function GraphView({ moment: { run, context, outline } }: { moment: Moment }) {
  return (
    <Graph run={run} root={run.lineage(context).at(-1)!} internals={outline.detail.internals} />
  );
}

/** A step does not render this again: each node and edge follows the cursor by itself. */
const Graph = memo(function Graph({
  run,
  root,
  internals,
}: {
  run: Run;
  root: number;
  internals: boolean;
}) {
  const { history, finding, large } = useGraphView();
  const { panel, room } = useRoom();
  const chain = useChain();
  const graph = useMemo(() => graphOf(run, root, internals, chain), [run, root, internals, chain]);
  const usual = useMemo(() => defaultView(graph), [graph]);
  const view = history.findLast((each) => suits(graph, each)) ?? usual;
  const batch = batchFor(room);
  const scene = useMemo(() => sceneFor(graph, view, batch), [graph, view, batch]);
  const actions = useMemo(() => actionsIn(view), [view]);
  const drawing = useDrawing(run, scene, room);
  useLayoutEffect(() => {
    document.body.toggleAttribute('data-large-graph', large);
    return () => document.body.removeAttribute('data-large-graph');
  }, [large]);
  const hasTools = sizeOfGraph(graph) > FEW_BEANS || history.length > 0 || finding || large;

  return (
    <div ref={panel} className="graph">
      {hasTools && <Toolbar view={view} scene={scene} />}
      {graph.nodes.length === 0 && <p className="empty">{t.graph.empty}</p>}
      {drawing?.layout === null && <p className="empty">{t.graph.layoutFailed}</p>}
      {drawing?.layout && graph.nodes.length > 0 && drawing.scene.nodes.length > 0 && (
        <ReactFlowProvider>
          <ActionsContext value={actions}>
            <Canvas scene={drawing.scene} sizes={drawing.sizes} layout={drawing.layout} />
          </ActionsContext>
          <Legend scene={drawing.scene} />
        </ReactFlowProvider>
      )}
    </div>
  );
});
