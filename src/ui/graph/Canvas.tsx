import { ReactFlow, useReactFlow, ViewportPortal, type Viewport } from '@xyflow/react';
import { Maximize, Minus, Plus } from 'lucide-react';
import { memo, useMemo, useState } from 'react';
import { isEmbedded } from '../state/mode';
import { useSession } from '../state/session';
import { useTheme } from '../state/theme';
import { t } from '../text/text';
import { BeanNode, type BeanNodeType } from './BeanNode';
import { minZoomFor, useCamera } from './camera';
import { focusedSeat } from './focus';
import { Frames } from './Frames';
import type { Layout, Size } from './geometry';
import { GroupNode, type GroupNodeType } from './GroupNode';
import { LinkEdge } from './LinkEdge';
import type { Scene } from './scene';
import { ALWAYS_DRAWN, areaOf, visibleIn, type Area } from './visible';

const NODE_TYPES = { bean: BeanNode, beans: GroupNode };
/** With more edges than this and no room for labels, only those of the node in focus stand out. */
const FEW_EDGES = 14;

interface Props {
  scene: Scene;
  sizes: Size[];
  layout: Layout;
}

export const Canvas = memo(function Canvas({ scene, sizes, layout }: Props) {
  const flow = useReactFlow();
  const theme = useTheme((state) => state.theme);
  const { frame, showAll } = useCamera(scene, layout);
  const [area, setArea] = useState<Area>([0, 0, 0, 0]);
  const [hovered, setHovered] = useState<{ scene: Scene; seat: number }>();

  const all = useMemo(
    () =>
      scene.nodes.map((part, seat): BeanNodeType | GroupNodeType => {
        const { x, y } = layout.centres[seat]!;
        const { width, height } = sizes[seat]!;
        const box = {
          id: String(seat),
          width,
          height,
          position: { x: x - width / 2, y: y - height / 2 },
        };
        return part.kind === 'bean'
          ? { ...box, type: 'bean', data: { node: part.node, hidden: part.hidden } }
          : { ...box, type: 'beans', data: { part, scene } };
      }),
    [scene, sizes, layout],
  );
  const { nodes, edges } = useMemo(() => {
    const visible = visibleIn(scene, sizes, layout, area);
    return { nodes: visible.nodes.map((seat) => all[seat]!), edges: visible.edges };
  }, [all, scene, sizes, layout, area]);

  function look(viewport: Viewport) {
    if (all.length <= ALWAYS_DRAWN || !frame.current) return;
    const next = areaOf(viewport, frame.current.getBoundingClientRect());
    setArea((before) => (String(before) === String(next) ? before : next));
  }

  return (
    <div ref={frame} className="canvas">
      <ReactFlow
        nodes={nodes}
        nodeTypes={NODE_TYPES}
        forceColorMode={theme}
        minZoom={minZoomFor(scene)}
        nodesDraggable={false}
        nodesConnectable={false}
        nodesFocusable={false}
        elementsSelectable={false}
        maxZoom={4}
        // In an embed, the wheel belongs to the page around it.
        zoomOnScroll={!isEmbedded}
        preventScrolling={!isEmbedded}
        zoomOnDoubleClick={false}
        disableKeyboardA11y
        deleteKeyCode={null}
        panActivationKeyCode={null}
        onMove={(_, viewport) => look(viewport)}
        onNodeMouseEnter={(_, { id }) => setHovered({ scene, seat: Number(id) })}
        onNodeMouseLeave={() => setHovered(undefined)}
        onPaneClick={() => useSession.setState({ selected: undefined, pinned: false })}
      >
        <ViewportPortal>
          <Frames frames={scene.frames} boxes={layout.boxes} />
          <Edges
            {...{ scene, layout, edges }}
            hovered={hovered?.scene === scene ? hovered.seat : undefined}
          />
        </ViewportPortal>
      </ReactFlow>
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
  );
});

/** Not React Flow's edges, which need both their nodes to be drawn. */
function Edges({
  scene,
  layout,
  edges,
  hovered,
}: Omit<Props, 'sizes'> & { edges: number[]; hovered: number | undefined }) {
  const crowded = !layout.labelled && scene.edges.length > FEW_EDGES;
  const lit = useSession((session) =>
    crowded ? (hovered ?? focusedSeat(session, scene)) : undefined,
  );
  return (
    <svg className="edges">
      {edges.map((index) => {
        const edge = scene.edges[index]!;
        const faint = crowded && edge.from !== lit && edge.to !== lit;
        return (
          <LinkEdge
            key={index}
            {...{ scene, edge, faint }}
            route={layout.routes[index]!}
            labelled={layout.labelled}
          />
        );
      })}
    </svg>
  );
}
