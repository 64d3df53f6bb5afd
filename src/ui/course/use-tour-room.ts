import { useEffect, useRef, type RefObject } from 'react';
import { usePanelRef, type PanelImperativeHandle } from 'react-resizable-panels';
import { useCourse } from './entry';
import { isAsking, useTour, type TourState } from './tour';

type PanelRef = RefObject<PanelImperativeHandle | null>;

/** Gives a panel that size while there is one, and then its own again. */
function useLentSize(panel: PanelRef, wanted: string | undefined): void {
  const usual = useRef<string>(undefined);
  useEffect(() => {
    const size = wanted ?? usual.current;
    if (!panel.current || size === undefined) return;
    usual.current = wanted && (usual.current ?? `${panel.current.getSize().asPercentage}%`);
    panel.current.resize(size);
  }, [wanted, panel]);
}

/** The timeline and Bean details share what the card leaves, so the one pointed at gets nearly all. */
function detailsSize(state: TourState): string | undefined {
  const panel = isAsking(state) ? undefined : state.tour?.stops[state.index]?.panel;
  return panel === 'bean' ? '100%' : panel === 'timeline' ? '0%' : undefined;
}

export function useTourRoom(details: PanelRef): void {
  useLentSize(details, useTour(detailsSize));
}

/** For the editor's column, since a lesson's program is there to be read. */
export function useLessonRoom(): PanelRef {
  const source = usePanelRef();
  useLentSize(
    source,
    useCourse(({ sitting }) => sitting && '34%'),
  );
  return source;
}
