import { useReactFlow } from '@xyflow/react';
import { useCallback, useEffect, useRef } from 'react';
import { focusedBean, useSession } from '../state/session';
import { prefersStillness } from '../state/theme';
import type { Layout, Point } from './geometry';
import type { BeanGraph } from './model';

export const MIN_ZOOM = 0.03;
/** A graph that fits only below this is shown in part instead. */
const READABLE_ZOOM = 0.4;
const MARGIN = 30;

/** Along one axis: brings `point` as near the middle as it can without showing empty space beyond the graph. */
function offset(point: number, extent: number, room: number): number {
  if (extent + MARGIN <= room) return (room - extent) / 2;
  return Math.min(Math.max(room / 2 - point, room - extent - MARGIN), MARGIN);
}

/** Fits the graph to its panel, and pans only when the bean in focus is out of sight. */
export function useCamera(graph: BeanGraph, layout: Layout) {
  const flow = useReactFlow();
  const frame = useRef<HTMLDivElement>(null);
  const ready = flow.viewportInitialized;

  const centreOn = useCallback(
    ({ x, y }: Point, zoom: number, duration = 0) => {
      const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
      void flow.setViewport(
        {
          x: offset(x * zoom, layout.width * zoom, clientWidth),
          y: offset(y * zoom, layout.height * zoom, clientHeight),
          zoom,
        },
        { duration },
      );
    },
    [flow, layout],
  );

  const fittingZoom = useCallback(() => {
    const { clientWidth = 0, clientHeight = 0 } = frame.current ?? {};
    const zoom = Math.min(
      (clientWidth - 2 * MARGIN) / layout.width,
      (clientHeight - MARGIN) / layout.height,
    );
    return Math.min(Math.max(zoom, MIN_ZOOM), 1.15);
  }, [layout]);

  const showAll = useCallback(
    () => centreOn({ x: layout.width / 2, y: layout.height / 2 }, fittingZoom()),
    [centreOn, fittingZoom, layout],
  );

  const target = useSession((session) => {
    const name = focusedBean(session);
    return layout.centres[graph.nodes.findIndex(({ context, bean, front = bean.name }) => context === session.context && (bean.name === name || front === name))];
  });
  const lastTarget = useRef<Point>(undefined);

  useEffect(() => {
    lastTarget.current = target;
    if (!target || !frame.current || !ready) return;
    const { x, y, zoom } = flow.getViewport();
    const [left, top] = [target.x * zoom + x, target.y * zoom + y];
    const { clientWidth, clientHeight } = frame.current;
    const inSight =
      left > 40 * zoom &&
      left < clientWidth - 40 * zoom &&
      top > 15 * zoom &&
      top < clientHeight - 15 * zoom;
    if (!inSight) centreOn(target, zoom, prefersStillness() || graph.nodes.length > 100 ? 0 : 250);
  }, [target, flow, ready, centreOn, graph]);

  useEffect(() => {
    if (!frame.current || !ready) return undefined;
    const observer = new ResizeObserver(() => {
      if (fittingZoom() >= READABLE_ZOOM) showAll();
      else centreOn(lastTarget.current ?? layout.centres[0]!, 0.7);
    });
    observer.observe(frame.current);
    return () => observer.disconnect();
  }, [ready, layout, fittingZoom, showAll, centreOn]);

  return { frame, showAll };
}
