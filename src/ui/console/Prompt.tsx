import { Eraser } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent } from 'react';
import type { ConsoleLine } from '../../run/workspace';
import { addLine, clearLines, consoleContext } from '../state/console';
import { useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { hintsFor } from './hints';

type Action = Exclude<ConsoleLine['kind'], 'code'>;

/** Where the user talks to a context that has started. */
export function Prompt() {
  const run = useSession((session) => session.outline?.run);
  const context = useSession(consoleContext);
  const { files, console: lines = [] } = useWorkspace((state) => state.current);
  const [text, setText] = useState('');
  /** How far back in the history the text is from, and what was typed before going there. */
  const [recall, setRecall] = useState({ back: 0, draft: '' });
  const hints = useMemo(
    () => (run && context !== undefined ? hintsFor(run, context, files) : []),
    [run, context, files],
  );
  if (!run || run.replay.contexts.length === 0) return null;

  const kinds = lines.filter((line) => line.context === context).map(({ kind }) => kind);
  const toggle = (start: Action, end: Action) =>
    kinds.lastIndexOf(start) > kinds.lastIndexOf(end) ? end : start;
  const actions = [
    toggle('startRequest', 'endRequest'),
    toggle('startSession', 'endSession'),
    'close',
  ] as const;
  const history = lines.filter(({ kind }) => kind === 'code').map((line) => line.text);
  const hint = hints.find((each) => !history.includes(each)) ?? hints[0];

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (key === 'Escape') return event.currentTarget.blur();
    if (text === '' && (key === 'Enter' || key === 'ArrowRight')) {
      setText(hint ?? '');
    } else if (key === 'Enter') {
      if (text.trim() !== '') addLine('code', text.trim());
      setText('');
      setRecall({ back: 0, draft: '' });
    } else if (key === 'ArrowUp' || key === 'ArrowDown') {
      const back = recall.back + (key === 'ArrowUp' ? 1 : -1);
      const draft = recall.back === 0 ? text : recall.draft;
      if (back < 0 || back > history.length) return;
      setRecall({ back, draft });
      setText(back === 0 ? draft : history.at(-back)!);
    } else return;
    event.preventDefault();
  }

  return (
    <fieldset className="prompt" aria-label={t.prompt.title}>
      <label title={t.prompt.help}>
        <span aria-hidden>
          {context !== undefined && run.replay.contexts.length > 1 && `${context + 1} `}›
        </span>
        <input
          aria-label={t.prompt.line}
          disabled={context === undefined}
          value={text}
          placeholder={hint ?? t.prompt.notStarted}
          spellCheck={false}
          autoComplete="off"
          autoCapitalize="off"
          onChange={(event) => setText(event.target.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      <div>
        {actions.map((action, place) => (
          <button
            key={place}
            className="button small"
            disabled={context === undefined || kinds.includes('close')}
            onClick={() => addLine(action)}
          >
            {t.prompt.actions[action]}
          </button>
        ))}
        {lines.length > 1 && (
          <button
            className="button small icon bare clear"
            title={t.prompt.clear}
            onClick={clearLines}
          >
            <Eraser />
          </button>
        )}
      </div>
    </fieldset>
  );
}
