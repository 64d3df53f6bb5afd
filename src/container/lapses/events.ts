import type { JMethod } from '../../reflect/members';
import type { ResolvableType } from '../../reflect/resolvable-type';
import { perRun } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import type { Journal } from '../factory/journal';
import { memberView } from './members';
import { noteLapse } from './record';

interface Published {
  type: ResolvableType;
  event: string;
  step: number;
  at: SourcePosition;
}

/** The program's own events of each refresh, by name and place. */
const duringRefresh = perRun(() => new Map<Journal, Map<string, Published>>());

/** To be called from within the event's step. */
export function notePublished(journal: Journal, event: string, type: ResolvableType): void {
  if (journal.info.outcome === 'started') return;
  const at = tracer().current?.at;
  const isSprings = /^org\.springframework\.(?!context\.Payload)/.test(type.toClass().name);
  if (!at || isSprings) return;
  const published = duringRefresh().get(journal) ?? new Map<string, Published>();
  duringRefresh().set(journal, published);
  const key = `${event} ${at.file} ${at.line}`;
  if (!published.has(key)) published.set(key, { type, event, at, step: tracer().currentIndex });
}

/** An `@EventListener` method has missed whatever was published before this. */
export function noteSubscribed(
  journal: Journal,
  bean: string,
  method: JMethod,
  wants: (type: ResolvableType) => boolean,
): void {
  const { context } = journal;
  for (const { type, event, step, at } of duringRefresh().get(journal)?.values() ?? []) {
    if (wants(type))
      noteLapse({
        kind: 'earlyEvent',
        context,
        bean,
        event,
        listener: memberView(method),
        step,
        at,
      });
  }
}
