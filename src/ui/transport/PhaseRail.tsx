import { useMemo, type PointerEvent } from 'react';
import type { Outline } from '../model/outline';
import { goTo } from '../state/session';
import { t } from '../text/text';
import { phaseTitle, segmentsOf } from './segments';

export function PhaseRail({ outline, cursor }: { outline: Outline; cursor: number }) {
  const segments = useMemo(() => segmentsOf(outline), [outline]);
  const position = outline.countBefore(cursor + 1);
  const current = segments.findLast(({ first }) => first < position);
  const step = outline.run.step(cursor);
  const phase = step.kind === 'phase' ? step : outline.run.enclosing(cursor, 'phase');
  // A segment that stands for a whole refresh says which phase the cursor is in.
  const inner = phase && phase.phase !== current?.name ? phaseTitle(phase.phase) : undefined;

  function scrub({ currentTarget: rail, clientX }: PointerEvent<HTMLElement>) {
    const boxes = [...rail.querySelectorAll('.segment')].map((child) =>
      child.getBoundingClientRect(),
    );
    const index = Math.max(
      boxes.findLastIndex(({ left }) => left <= clientX),
      0,
    );
    const { left, width } = boxes[index]!;
    const { first, count } = segments[index]!;
    const offset = Math.floor(((clientX - left) / width) * count);
    goTo(outline.stops[first + Math.min(Math.max(offset, 0), count - 1)]!);
  }

  return (
    <div
      className="rail of-run"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a range input cannot show the phases
      role="slider"
      tabIndex={0}
      data-crowded={segments.length > 20}
      aria-label={t.transport.rail}
      aria-valuemin={1}
      aria-valuemax={outline.stops.length}
      aria-valuenow={position}
      aria-valuetext={`${t.transport.position(position, outline.stops.length)}, ${current?.name}`}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        scrub(event);
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && scrub(event)
      }
    >
      {segments.map((segment) => {
        const { number, name, short, first, count, failed } = segment;
        const done = Math.min(Math.max((position - first) / count, 0), 1);
        // Widths do not depend on the cursor, so the rail holds still under a drag.
        return (
          <div
            key={first}
            className="segment"
            title={`${number} ${name}`}
            data-current={segment === current}
            data-failed={failed}
            style={{ flexGrow: count ** 0.7, flexBasis: number ? 0 : 44 }}
          >
            <div className="bar">
              <div style={{ width: `${done * 100}%` }} />
            </div>
            <div className="clip">
              {failed && <span className="cross">✕ </span>}
              {number} {(count > 2 || !number) && short}
              {segment === current && inner && ` · ${inner.number} ${inner.short}`}
            </div>
          </div>
        );
      })}
    </div>
  );
}
