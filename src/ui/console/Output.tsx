import { X } from 'lucide-react';
import { useMemo } from 'react';
import type { StepOf } from '../../trace/steps';
import { placeName } from '../parts/SourceLink';
import { VirtualList } from '../parts/VirtualList';
import { removeLine } from '../state/console';
import { goTo, useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { Prompt } from './Prompt';
import { rowsOf, type Ending, type Typed } from './rows';

export function Output() {
  const run = useSession((session) => session.outline?.run);
  const cursor = useSession((session) => session.cursor);
  const lines = useWorkspace((state) => state.current.console);
  const rows = useMemo(() => rowsOf(run?.steps ?? [], lines ?? []), [run, lines]);
  const current = rows.findLastIndex(({ index }) => index <= cursor);
  return (
    <div className="output">
      {rows.length === 0 ? (
        <p className="empty">{run ? t.console.noOutput : t.run.nothing}</p>
      ) : (
        <VirtualList items={rows} rowHeight={20} current={Math.max(current, 0)} follow={current}>
          {(row) =>
            'line' in row ? (
              <TypedRow {...row} cursor={cursor} />
            ) : 'ends' in row ? (
              <EndingRow {...row} cursor={cursor} />
            ) : (
              <Printed {...row} cursor={cursor} />
            )
          }
        </VirtualList>
      )}
      <Prompt />
    </div>
  );
}

function Printed({
  step,
  index,
  cursor,
}: {
  step: StepOf<'output'>;
  index: number;
  cursor: number;
}) {
  return (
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
  );
}

function TypedRow({ index, number, line, step, deferred, cursor }: Typed & { cursor: number }) {
  const running = useSession((session) => session.running);
  return (
    <div className="typed" data-future={index > cursor} aria-current={index === cursor}>
      <button onClick={() => goTo(index)}>
        <span className="said">
          › {line.kind === 'code' ? line.text : t.prompt.actions[line.kind]}
        </span>{' '}
        {step && !deferred && <Outcome {...step} />}
        {!step && <span className="muted">{running ? t.run.running : t.prompt.notRun}</span>}
      </button>
      <button
        className="button small icon bare"
        title={t.prompt.remove}
        onClick={() => removeLine(number)}
      >
        <X />
      </button>
    </div>
  );
}

function EndingRow({ index, ends, cursor }: Ending & { cursor: number }) {
  return (
    <div className="typed" data-future={index > cursor}>
      <button onClick={() => goTo(index)}>
        <Outcome {...ends} />
      </button>
    </div>
  );
}

function Outcome({ result, error }: StepOf<'console'>) {
  if (error !== undefined) return <span className="error">✕ {error}</span>;
  return result !== undefined && <span className="result">= {result}</span>;
}
