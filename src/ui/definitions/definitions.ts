import type { ContextReplay } from '../../trace/replay';
import type { AttributeView, DefinitionView } from '../../trace/views';
import type { Moment } from '../state/moment';
import { t } from '../text/text';

/** The definition map at this step, without Spring's own unless they are asked for. */
export function definitionsAt({
  run,
  outline,
  container,
  context,
  cursor,
}: Moment): [string, DefinitionView][] {
  const all = container.definitions.entriesAt(cursor);
  return outline.detail.internals ? all : all.filter(([name]) => !run.isInternal(context, name));
}

export function aliasesOf(container: ContextReplay, bean: string, cursor: number): string[] {
  return container.aliases
    .entriesAt(cursor)
    .filter(([, target]) => target === bean)
    .map(([alias]) => alias);
}

export function attributeName({ group, name }: AttributeView): string {
  return group === 'argument' ? t.definitions.argument(name) : name;
}

export function counterpart<A extends AttributeView>(
  attributes: A[],
  { group, name }: AttributeView,
): A | undefined {
  return attributes.find((other) => other.group === group && other.name === name);
}
