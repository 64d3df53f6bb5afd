import { useLayoutEffect, useRef, useState } from 'react';
import type { Size } from './geometry';

/** What the toolbar, the legend and the margins take. */
const TAKEN = { width: 60, height: 76 };
const STEP = 40;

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
