import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ReactNode } from 'react';

interface Props<T> {
  items: T[];
  /** A row's usual height. Rows are measured once drawn. */
  rowHeight: number;
  /** The item to keep in view, or -1. */
  current: number;
  /** The list scrolls to `current` again when this or its height changes, and otherwise stays where it is. */
  follow: unknown;
  children: (item: T, index: number) => ReactNode;
}

export function VirtualList<T>({ items, rowHeight, current, follow, children }: Props<T>) {
  const scroller = useRef<HTMLDivElement>(null);
  const followed = useRef<{ follow: unknown; height: number | undefined }>(undefined);
  // oxlint-disable-next-line react/incompatible-library -- nothing here is memoized
  const list = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 5,
    paddingStart: 4,
    paddingEnd: 4,
    scrollPaddingStart: Math.min(rowHeight, 24),
    scrollPaddingEnd: Math.min(rowHeight, 24) * 2,
    useFlushSync: false,
  });

  const height = list.scrollRect?.height;
  useEffect(() => {
    const last = followed.current;
    if (current < 0 || (last && last.follow === follow && last.height === height)) return;
    followed.current = { follow, height };
    list.scrollToIndex(current);
  }, [list, current, follow, height]);

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it must scroll by keyboard even while a tour hides its rows
    <div ref={scroller} tabIndex={0} style={{ height: '100%', overflow: 'hidden auto' }}>
      <ul style={{ position: 'relative', height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <li
            key={index}
            data-index={index}
            ref={list.measureElement}
            style={{ position: 'absolute', top: start, width: '100%' }}
          >
            {children(items[index]!, index)}
          </li>
        ))}
      </ul>
    </div>
  );
}
