import { useEffect, useState } from 'react';
import { beanLabel } from '../model/names';
import { t } from '../text/text';
import type { Layout, LayoutRequest } from './geometry';
import LayoutWorker from './layout.worker?worker';
import type { BeanGraph } from './model';
import { traitsOf } from './traits';

export interface Drawing {
  graph: BeanGraph;
  widths: number[];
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

function requestFor({ beans, links }: BeanGraph): LayoutRequest {
  const nodes = new Map(beans.map(({ name }, node) => [name, node]));
  const statusWidth = t.states.unread.length * 6.4 + 40;
  return {
    widths: beans.map((bean) =>
      Math.min(
        Math.max(
          beanLabel(bean.name).length * 8.6 + 52,
          statusWidth +
            traitsOf(bean)
              .map((trait) => ` · ${trait}`)
              .join('').length *
              6.4,
        ),
        260,
      ),
    ),
    edges: links.map(({ bean, target, label, inherits }) => ({
      from: nodes.get(bean)!,
      to: nodes.get(target)!,
      labelWidth: Math.min(label.length, 24) * 6.4 + 36,
      inherits,
    })),
  };
}

/** Lays the graph out off the UI thread. The drawing before stays until that is done. */
export function useDrawing(graph: BeanGraph): Drawing | undefined {
  const [drawing, setDrawing] = useState<Drawing>();
  useEffect(() => {
    let wanted = true;
    const request = requestFor(graph);
    void layOut(request).then(
      (layout) => wanted && setDrawing({ graph, widths: request.widths, layout }),
    );
    return () => {
      wanted = false;
    };
  }, [graph]);
  return drawing;
}
