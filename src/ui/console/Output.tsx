import { useMemo } from 'react';
import { placeName } from '../parts/SourceLink';
import { VirtualList } from '../parts/VirtualList';
import { goTo, useSession } from '../state/session';
import { t } from '../text/text';

export function Output() {
  const run = useSession((session) => session.outline?.run);
  const cursor = useSession((session) => session.cursor);
  const lines = useMemo(
    () =>
      run?.steps.flatMap((step, index) => (step.kind === 'output' ? [{ step, index }] : [])) ?? [],
    [run],
  );
  if (lines.length === 0)
    return <p className="empty">{run ? t.console.noOutput : t.run.nothing}</p>;
  const current = lines.findLastIndex(({ index }) => index <= cursor);
  return (
    <VirtualList items={lines} rowHeight={20} current={Math.max(current, 0)} follow={current}>
      {({ step, index }) => (
        <button
          className="output-line"
          data-stream={step.stream}
          data-future={index > cursor}
          aria-current={index === cursor}
          title={step.at && placeName(step.at)}
          onClick={() => goTo(index)}
        >
          {step.stream !== 'out' && (
            <span className="badge" data-tone={step.stream === 'err' ? 'red' : 'blue'}>
              {step.stream}
            </span>
          )}
          {step.text || ' '}
        </button>
      )}
    </VirtualList>
  );
}
