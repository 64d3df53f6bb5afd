import { useEffect, useState } from 'react';
import type { Run } from '../model/run';
import type { Layout, LayoutRequest, Size } from './geometry';
import LayoutWorker from './layout.worker?worker';
import { requestFor } from './layout-request';
import type { Scene } from './scene';

export interface Drawing {
  scene: Scene;
  sizes: Size[];
  /** Null if it could not be laid out. The same object for as long as the graph keeps its shape. */
  layout: Layout | null;
}

let worker: Worker | undefined;
let last: { shape: string; layout: Promise<Layout | null> } | undefined;

export function layOut(request: LayoutRequest): Promise<Layout | null> {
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

/** Lays the scene out off the UI thread. The drawing before stays until that is done. */
export function useDrawing(run: Run, scene: Scene, room: Size | undefined): Drawing | undefined {
  const [drawing, setDrawing] = useState<Drawing>();
  useEffect(() => {
    if (!room) return undefined;
    let wanted = true;
    const request = requestFor(run, scene, room);
    void layOut(request).then(
      (layout) => wanted && setDrawing({ scene, sizes: request.nodes, layout }),
    );
    return () => {
      wanted = false;
    };
  }, [run, scene, room]);
  return drawing;
}
