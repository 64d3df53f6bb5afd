import { useEffect, useRef, type RefObject } from 'react';
import type { PanelImperativeHandle } from 'react-resizable-panels';
import { isAsking, useTour, type TourState } from './tour';

/** The timeline and Bean details share what the card leaves, so the one pointed at gets nearly all. */
function wantedSize(state: TourState): string | undefined {
  const panel = isAsking(state) ? undefined : state.tour?.stops[state.index]?.panel;
  return panel === 'bean' ? '100%' : panel === 'timeline' ? '0%' : undefined;
}

export function useTourRoom(details: RefObject<PanelImperativeHandle | null>): void {
  const usual = useRef<string>(undefined);
  const wanted = useTour(wantedSize);
  useEffect(() => {
    const size = wanted ?? usual.current;
    if (!details.current || size === undefined) return;
    usual.current = wanted && (usual.current ?? `${details.current.getSize().asPercentage}%`);
    details.current.resize(size);
  }, [wanted, details]);
}
