import { useLayoutEffect, useRef, useState } from 'react';
import type { Size } from './geometry';

/** What the toolbar, the legend and the margins take. */
const TAKEN = { width: 60, height: 76 };
const STEP = 40;
/** The height of a bean and the gap below it, at the least zoom that reads well. */
const ROW = 48;

let last: Size = { width: 720, height: 400 };

/** The space that the graph had when it was last on show. */
export function lastRoom(): Size {
  return last;
}

/** How many neighbours of a bean there is room for on each side. */
export function batchFor(room: Size | undefined): number {
  return Math.min(Math.max(Math.floor((room?.height ?? 0) / ROW), 4), 12);
}

/** The space for the picture, rounded so that dragging a separator does not lay it out at every pixel. */
export function useRoom() {
  const panel = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<Size>();
  useLayoutEffect(() => {
    const element = panel.current!;
    const round = (pixels: number) => Math.max(Math.round(pixels / STEP), 3) * STEP;
    function measure() {
      const width = round(element.clientWidth - TAKEN.width);
      const height = round(element.clientHeight - TAKEN.height);
      last = { width, height };
      setRoom((before) =>
        before?.width === width && before.height === height ? before : { width, height },
      );
    }
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return { panel, room };
}
