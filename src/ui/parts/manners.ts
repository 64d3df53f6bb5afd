// Focus and scrolling reach out of a frame into the page around it, which an embed must leave alone.
import { isEmbedded } from '../state/mode';

export function mayTakeFocus(): boolean {
  return !isEmbedded || document.hasFocus();
}

/** Scrolls only the nearest ancestor that `scroller` matches, where `scrollIntoView` scrolls them all. */
export function scrollWithin(
  scroller: string,
  element: Element | null | undefined,
  axis: 'x' | 'y',
) {
  const around = element?.closest(scroller);
  if (!element || !around) return;
  const [inner, outer] = [element.getBoundingClientRect(), around.getBoundingClientRect()];
  const zoom = outer.width / around.clientWidth || 1;
  if (axis === 'y') around.scrollTop += (inner.top - outer.top) / zoom;
  else
    around.scrollLeft +=
      Math.min(inner.left - outer.left, Math.max(inner.right - outer.right, 0)) / zoom;
}
