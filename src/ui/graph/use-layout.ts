import { useEffect, useState } from 'react';
import type { Run } from '../model/run';
import { t } from '../text/text';
import type { Layout, LayoutRequest, Size } from './geometry';
import LayoutWorker from './layout.worker?worker';
import type { BeanGraph } from './model';
import { sizeOf } from './size';

export interface Drawing {
  graph: BeanGraph;
  sizes: Size[];
  /** Null if it could not be laid out. The same object for as long as the graph keeps its shape. */
  layout: Layout | null;
}

let worker: Worker | undefined;
let last: { shape: string; layout: Promise<Layout | null> } | undefined;

function layOut(request: LayoutRequest): Promise<Layout | null> {
  const shape = JSON.stringify(request);
  if (last?.shape === shape) return last.layout;
  const layout = new Promise<Layout | null>((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<Layout | null>) => resolve(data);
    worker ??= new LayoutWorker();
    worker.onerror = () => {
      worker = last = undefined;
      resolve(null);
    };
    worker.postMessage(request, [port2]);
  });
  last = { shape, layout };
  return layout;
}

function requestFor(run: Run, { nodes, links, groups }: BeanGraph): LayoutRequest {
  const groupOf = (context: number) =>
    groups.length > 1 ? groups.findIndex((group) => group.context === context) : undefined;
  return {
    nodes: nodes.map((node) => ({ ...sizeOf(run, node), group: groupOf(node.context) })),
    edges: links.map(({ from, to, label, inherits, lazy }) => ({
      from,
      to,
      labelWidth: Math.min((lazy ? t.graph.lazy(label) : label).length, 24) * 6.4 + 36,
      inherits,
    })),
  };
}

/** Lays the graph out off the UI thread. The drawing before stays until that is done. */
export function useDrawing(run: Run, graph: BeanGraph): Drawing | undefined {
  const [drawing, setDrawing] = useState<Drawing>();
  useEffect(() => {
    let wanted = true;
    const request = requestFor(run, graph);
    void layOut(request).then(
      (layout) => wanted && setDrawing({ graph, sizes: request.nodes, layout }),
    );
    return () => {
      wanted = false;
    };
  }, [run, graph]);
  return drawing;
}
