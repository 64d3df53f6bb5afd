import { useReactFlow } from '@xyflow/react';
import { useCallback, useEffect, useRef } from 'react';
import { useSession } from '../state/session';
import { prefersStillness } from '../state/theme';
import { focusedSeat } from './focus';
import type { Layout, Point } from './geometry';
import type { Scene } from './scene';
import { ALWAYS_DRAWN } from './visible';

/** A graph that fits only below this is shown in part instead. */
const READABLE_ZOOM = 0.4;
/** A view that was chosen to be read asks for more. */
const READABLE_PART = 0.45;
const MARGIN = 30;

/** A scene of very many nodes cannot be seen whole, since drawing them all would stall the page. */
export function minZoomFor({ nodes }: Scene): number {
  return nodes.length > 400 ? READABLE_ZOOM : 0.03;
}

/** Along one axis: brings `point` as near the middle as it can without showing empty space beyond the graph. */
function offset(point: number, extent: number, room: number): number {
  if (extent + MARGIN <= room) return (room - extent) / 2;
  return Math.min(Math.max(room / 2 - point, room - extent - MARGIN), MARGIN);
}

/** Fits the graph to its panel, and pans only when the bean in focus is out of sight. */
export function useCamera(scene: Scene, layout: Layout) {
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
    return Math.min(Math.max(zoom, 0), 1.15);
  }, [layout]);
  const least = minZoomFor(scene);
  const { anchor, whole } = scene;

  const showAll = useCallback(
    () => centreOn({ x: layout.width / 2, y: layout.height / 2 }, Math.max(fittingZoom(), least)),
    [centreOn, fittingZoom, layout, least],
  );

  const target = useSession((session) => layout.centres[focusedSeat(session, scene) ?? -1]);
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
    if (!inSight)
      centreOn(target, zoom, prefersStillness() || layout.centres.length > ALWAYS_DRAWN ? 0 : 250);
  }, [target, flow, ready, centreOn, layout]);

  useEffect(() => {
    if (!frame.current || !ready) return undefined;
    const observer = new ResizeObserver(() => {
      if (fittingZoom() >= (whole ? READABLE_ZOOM : READABLE_PART)) showAll();
      else centreOn(lastTarget.current ?? layout.centres[anchor]!, 0.7);
    });
    observer.observe(frame.current);
    return () => observer.disconnect();
  }, [ready, layout, fittingZoom, showAll, centreOn, anchor, whole]);

  return { frame, showAll };
}
