import { useReactFlow } from '@xyflow/react';
import { useCallback, useEffect, useRef } from 'react';
import { useMode } from '../state/mode';
import { useSession } from '../state/session';
import { prefersStillness } from '../state/theme';
import { focusedSeat } from './focus';
import type { Layout, Point, Size } from './geometry';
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

/** In pixels of the screen, which a magnified panel's own are not. */
function roomIn(frame: HTMLElement | null): Size {
  return frame?.getBoundingClientRect() ?? { width: 0, height: 0 };
}

/** Fits the graph to its panel, and pans only when the bean in focus is out of sight. */
export function useCamera(scene: Scene, layout: Layout) {
  const flow = useReactFlow();
  const frame = useRef<HTMLDivElement>(null);
  const ready = flow.viewportInitialized;
  const scale = useMode((mode) => mode.scale);

  const centreOn = useCallback(
    ({ x, y }: Point, zoom: number, duration = 0) => {
      const { width, height } = roomIn(frame.current);
      void flow.setViewport(
        {
          x: offset(x * zoom, layout.width * zoom, width),
          y: offset(y * zoom, layout.height * zoom, height),
          zoom,
        },
        { duration },
      );
    },
    [flow, layout],
  );

  const fittingZoom = useCallback(() => {
    const { width, height } = roomIn(frame.current);
    const zoom = Math.min((width - 2 * MARGIN) / layout.width, (height - MARGIN) / layout.height);
    return Math.min(Math.max(zoom, 0), 1.15 * scale);
  }, [layout, scale]);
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
    const { width, height } = roomIn(frame.current);
    const inSight =
      left > 40 * zoom && left < width - 40 * zoom && top > 15 * zoom && top < height - 15 * zoom;
    if (!inSight)
      centreOn(target, zoom, prefersStillness() || layout.centres.length > ALWAYS_DRAWN ? 0 : 250);
  }, [target, flow, ready, centreOn, layout]);

  useEffect(() => {
    if (!frame.current || !ready) return undefined;
    const observer = new ResizeObserver(() => {
      if (fittingZoom() >= (whole ? READABLE_ZOOM : READABLE_PART)) showAll();
      else centreOn(lastTarget.current ?? layout.centres[anchor]!, 0.7 * scale);
    });
    observer.observe(frame.current);
    return () => observer.disconnect();
  }, [ready, layout, fittingZoom, showAll, centreOn, anchor, whole, scale]);

  return { frame, showAll };
}
