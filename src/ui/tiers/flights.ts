import { useLayoutEffect, useRef } from 'react';
import { prefersStillness } from '../state/theme';

interface Seat {
  place: string | undefined;
  box: DOMRect;
}

const FLIGHT = { duration: 550, easing: 'cubic-bezier(0.4, 0, 0.2, 1)' };

/** After each render, flies every entry that changed place from where it was to where it is. */
export function useFlights() {
  const panel = useRef<HTMLElement>(null);
  const seats = useRef(new Map<string | undefined, Seat>());
  useLayoutEffect(() => {
    const before = seats.current;
    seats.current = new Map();
    for (const entry of panel.current?.querySelectorAll<HTMLElement>('[data-bean]') ?? []) {
      const { seat: key, from, place } = entry.dataset;
      const seat = { place, box: entry.getBoundingClientRect() };
      seats.current.set(key, seat);
      const old = before.get(key) ?? before.get(from);
      if (old && old.place !== place && !prefersStillness()) fly(entry, old.box, seat.box);
    }
  });
  return panel;
}

/** A copy does the flying, because the entry itself would be cut off at the edge of its tier. */
function fly(entry: HTMLElement, from: DOMRect, to: DOMRect): void {
  const copy = entry.cloneNode(true) as HTMLElement;
  copy.classList.add('flying');
  copy.inert = true;
  copy.dataset.tone = entry.closest<HTMLElement>('[data-tone]')?.dataset.tone;
  copy.style.width = `${to.width}px`;
  document.body.append(copy);
  const path = [from, to].map(({ left, top }) => ({ translate: `${left}px ${top}px` }));
  copy.animate(path, FLIGHT).onfinish = () => copy.remove();
  entry.animate({ opacity: [0, 0] }, FLIGHT);
}
