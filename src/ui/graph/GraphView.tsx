import '@xyflow/react/base.css';
import './graph.css';
import { ReactFlow, ReactFlowProvider, useReactFlow } from '@xyflow/react';
import { Maximize, Minus, Plus } from 'lucide-react';
import { memo, useMemo } from 'react';
import type { Moment } from '../state/moment';
import { useSession } from '../state/session';
import { useTheme } from '../state/theme';
import { t } from '../text/text';
import { BeanNode, type BeanNodeType } from './BeanNode';
import { MIN_ZOOM, useCamera } from './camera';
import { ContextBoxes } from './ContextBoxes';
import type { Layout, Size } from './geometry';
import { LinkEdge, type LinkEdgeType, type LinkState } from './LinkEdge';
import { graphOf, type BeanGraph } from './model';
import { useDrawing } from './use-layout';

const NODE_TYPES = { bean: BeanNode };
const EDGE_TYPES = { link: LinkEdge };
const LEGEND: LinkState[] = ['declared', 'resolving', 'injected', 'early'];

export function GraphView({ moment: { run, context, outline } }: { moment: Moment }) {
  const { internals } = outline.detail;
  const root = run.lineage(context).at(-1)!;
  const drawing = useDrawing(run,
    useMemo(() => graphOf(run, root, internals), [run, root, internals]),
  );
  if (!drawing) return null;
  const { graph, sizes, layout } = drawing;
  if (graph.nodes.length === 0) return <p className="empty">{t.graph.empty}</p>;
  if (!layout) return <p className="empty">{t.graph.layoutFailed}</p>;
  return (
    <ReactFlowProvider>
      <Canvas {...{ graph, sizes, layout }} />
    </ReactFlowProvider>
  );
}

const Canvas = memo(function Canvas({
  graph,
  sizes,
  layout,
}: {
  graph: BeanGraph;
  sizes: Size[];
  layout: Layout;
}) {
  const flow = useReactFlow();
  const theme = useTheme((state) => state.theme);
  const { frame, showAll } = useCamera(graph, layout);

  const { nodes, edges } = useMemo(
    () => ({
      nodes: graph.nodes.map((node, index): BeanNodeType => {
        const { x, y } = layout.centres[index]!;
        const { width, height } = sizes[index]!;
        const position = { x: x - width / 2, y: y - height / 2 };
        return { id: `n${index}`, type: 'bean', data: { node }, width, height, position };
      }),
      edges: graph.links.map((link, index): LinkEdgeType => ({
        id: `e${index}`,
        type: 'link',
        source: `n${link.from}`,
        target: `n${link.to}`,
        ariaLabel: `${link.bean} → ${link.target}`,
        data: { link, route: layout.routes[index]! },
      })),
    }),
    [graph, sizes, layout],
  );

  return (
    <div className="graph">
      <div ref={frame} className="canvas">
        <ReactFlow
          nodes={nodes}
          edges={edges}
          nodeTypes={NODE_TYPES}
          edgeTypes={EDGE_TYPES}
          forceColorMode={theme}
          minZoom={MIN_ZOOM}
          onlyRenderVisibleElements={nodes.length > 100}
          nodesDraggable={false}
          nodesConnectable={false}
          nodesFocusable={false}
          edgesFocusable={false}
          elementsSelectable={false}
          disableKeyboardA11y
          deleteKeyCode={null}
          panActivationKeyCode={null}
          onPaneClick={() => useSession.setState({ selected: undefined, pinned: false })}
        >
<ContextBoxes groups={graph.groups} boxes={layout.boxes} /></ReactFlow>
        <div className="zoom">
          <button
            className="button small icon"
            title={t.graph.zoomIn}
            onClick={() => void flow.zoomIn()}
          >
            <Plus />
          </button>
          <button
            className="button small icon"
            title={t.graph.zoomOut}
            onClick={() => void flow.zoomOut()}
          >
            <Minus />
          </button>
          <button className="button small icon" title={t.graph.fit} onClick={showAll}>
            <Maximize />
          </button>
        </div>
      </div>
      <ul className="legend">
        <li>
          <b>{t.graph.direction}</b>
        </li>
        {LEGEND.map((state) => (
          <li key={state}>
            <svg className="link-edge" data-state={state} width="16" height="6" aria-hidden>
              <path className="line" d="M0 3H18" />
            </svg>
            {t.graph.edges[state]}
          </li>
        ))}
        {layout.routes.some(({ inCycle }) => inCycle) && <li>↻ {t.graph.cycle}</li>}
        {graph.nodes.some(({ bean }) => bean.assumed) && (
          <li title={t.traits.assumedHint}>
            <span className="assumed">?</span>
            {t.traits.assumed}
          </li>
        )}
      </ul>
    </div>
  );
});
