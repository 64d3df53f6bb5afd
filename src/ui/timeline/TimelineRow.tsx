import { ChevronDown, ChevronRight, FoldVertical, UnfoldVertical } from 'lucide-react';
import { changedSomething } from '../model/outline';
import { processorLabel } from '../model/names';
import { beanOf, type Run } from '../model/run';
import { Rich } from '../parts/Rich';
import { NoteMark } from '../share/NoteMark';
import { goTo, useSession } from '../state/session';
import { plain } from '../text/markup';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';
import type { Row } from './rows';

interface Props {
  run: Run;
  row: Row;
  cursor: number;
  outdent?: number;
  onToggle?: () => void;
}

export function TimelineRow({ run, row, cursor, outdent = 0, onToggle }: Props) {
  const { index } = row;
  const step = run.step(index);
  const selected = useSession(
    (session) => session.selected !== undefined && session.selected === beanOf(step),
  );
  const style = { paddingLeft: 4 + Math.min(Math.max(row.depth - outdent, 0), 12) * 11 };

  if (row.kind === 'quiet') {
    return (
      <button className="row quiet" style={style} aria-expanded={row.open} onClick={onToggle}>
        <span className="twisty">{row.open ? <FoldVertical /> : <UnfoldVertical />}</span>
        {t.timeline.quiet(row.count)}
      </button>
    );
  }

  const { label, note, what } = describeStep(t.steps, run, index);
  const failed = step.failed === true || step.kind === 'throw';
  return (
    <div
      className="row"
      style={style}
      data-future={index > cursor}
      data-kind={step.kind}
      data-failed={failed}
      data-selected={selected}
      aria-current={index === cursor && 'step'}
    >
      {row.fold ? (
        <button
          className="twisty"
          tabIndex={index === cursor ? 0 : -1}
          aria-label={t.timeline.fold}
          aria-expanded={row.fold === 'open'}
          onClick={onToggle}
        >
          {row.fold === 'open' ? <ChevronDown /> : <ChevronRight />}
        </button>
      ) : (
        <span className="twisty" />
      )}
      <button
        className="row-text"
        tabIndex={-1}
        title={`${plain(label)}\n${plain(what)}`}
        onClick={() => goTo(index)}
      >
        <NoteMark index={index} end={row.fold === 'closed' ? step.end : index + 1} />
        {step.kind === 'processor' ? (
          <>
            <span className="clip processor">{processorLabel(step.processor)}</span>
            {/* What a call did says more than its name, and there is room for only one. */}
            {(note === undefined || !changedSomething(run, step, index)) && (
              <span className="clip callback">{step.callback.replace(/^postProcess/, '')}</span>
            )}
          </>
        ) : (
          <span className="clip">
            <Rich text={label} />
          </span>
        )}
        <small className="clip">{step.failed ? t.timeline.failed : note}</small>
      </button>
    </div>
  );
}
