import { X } from 'lucide-react';
import { useMemo } from 'react';
import type { ConsoleLine } from '../../run/workspace';
import type { StepOf } from '../../trace/steps';
import type { Run } from '../model/run';
import { placeName } from '../parts/SourceLink';
import { VirtualList } from '../parts/VirtualList';
import { removeLine } from '../state/console';
import { goTo, useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { Prompt } from './Prompt';

/** A line of the console. It has no step if the run did not get to it. */
interface Typed {
  index: number;
  number: number;
  line: ConsoleLine;
  step?: StepOf<'console'>;
}

type Row = Typed | { index: number; step: StepOf<'output'> };

function rowsOf(run: Run | undefined, lines: ConsoleLine[]): Row[] {
  const waiting = new Map(lines.entries());
  const rows: Row[] = [];
  run?.steps.forEach((step, index) => {
    if (step.kind === 'output') rows.push({ index, step });
    if (step.kind !== 'console') return;
    const line = waiting.get(step.line);
    // Until the next run is in, a removal leaves the steps numbered differently from the lines.
    if (!line || (line.kind === 'code' && line.text !== step.text)) return;
    waiting.delete(step.line);
    rows.push({ index, number: step.line, line, step });
  });
  for (const [number, line] of waiting) rows.push({ index: Infinity, number, line });
  return rows;
}

export function Output() {
  const run = useSession((session) => session.outline?.run);
  const cursor = useSession((session) => session.cursor);
  const lines = useWorkspace((state) => state.current.console);
  const rows = useMemo(() => rowsOf(run, lines ?? []), [run, lines]);
  const current = rows.findLastIndex(({ index }) => index <= cursor);
  return (
    <div className="output">
      {rows.length === 0 ? (
        <p className="empty">{run ? t.console.noOutput : t.run.nothing}</p>
      ) : (
        <VirtualList items={rows} rowHeight={20} current={Math.max(current, 0)} follow={current}>
          {(row) =>
            'line' in row ? <TypedRow {...row} cursor={cursor} /> : <Printed {...row} cursor={cursor} />
          }
        </VirtualList>
      )}
      <Prompt />
    </div>
  );
}

function Printed({ step, index, cursor }: { step: StepOf<'output'>; index: number; cursor: number }) {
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

function TypedRow({ index, number, line, step, cursor }: Typed & { cursor: number }) {
  const running = useSession((session) => session.running);
  return (
    <div className="typed" data-future={index > cursor} aria-current={index === cursor}>
      <button onClick={() => goTo(index)}>
        <span className="said">› {line.kind === 'code' ? line.text : t.prompt.actions[line.kind]}</span>{' '}
        {step?.error !== undefined && <span className="error">✕ {step.error}</span>}
        {step?.result !== undefined && <span className="result">= {step.result}</span>}
        {!step && <span className="muted">{running ? t.run.running : t.prompt.notRun}</span>}
      </button>
      <button className="button small icon bare" title={t.prompt.remove} onClick={() => removeLine(number)}>
        <X />
      </button>
    </div>
  );
}
