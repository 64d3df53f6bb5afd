import { useEffect, useRef } from 'react';
import { usePanelRef } from 'react-resizable-panels';
import { create } from 'zustand';

/** Whether Bean details shows the explanation in place of the facts. */
export const useWhy = create(() => ({ open: false }));

/** The share of its column, in percent, that an explanation gets. */
const ROOMY = 66;

/** Enlarges a panel while it explains, and gives the room back unless the user has resized it since. */
export function useWhyRoom() {
  const panel = usePanelRef();
  const usual = useRef<number>(undefined);
  const open = useWhy((why) => why.open);
  useEffect(() => {
    if (open === (usual.current !== undefined) || !panel.current) return;
    const size = panel.current.getSize().asPercentage;
    if (open) panel.current.resize(`${Math.max(size, ROOMY)}%`);
    else if (Math.abs(size - ROOMY) < 1) panel.current.resize(`${usual.current}%`);
    usual.current = open ? size : undefined;
  }, [open, panel]);
  return panel;
}
