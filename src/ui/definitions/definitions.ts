import type { ContextReplay } from '../../trace/replay';
import type { AttributeView } from '../../trace/views';
import { cachePer } from '../model/collections';
import type { Run } from '../model/run';
import { Stays } from '../model/stays';
import type { Moment } from '../state/moment';
import { t } from '../text/text';

const indexOf = cachePer((run: Run, context: number) => {
  const all = [...run.replay.contexts[context]!.definitions].map(([name, history]) => ({
    name,
    type: run.bean(context, name)?.type ?? null,
    history,
  }));
  const listOf = (entries: typeof all) => ({
    entries,
    stays: Stays.where(
      entries.map(({ history }) => history),
      (view) => view !== null,
    ),
  });
  return {
    all: listOf(all),
    own: listOf(all.filter(({ name }) => !run.isInternal(context, name))),
  };
});

/** Spring's own are left out unless they are asked for. */
function listFor({ run, context, outline }: Moment) {
  return indexOf(run, context)[outline.detail.internals ? 'all' : 'own'];
}

/** Every definition that the run ever has, with its history. The same array at every step. */
export function definitionsOf(moment: Moment) {
  return listFor(moment).entries;
}

/** Those in the definition map at this step. */
export function definitionsAt(moment: Moment) {
  return definitionsOf(moment).filter(({ history }) => history.at(moment.cursor));
}

export function countDefinitions(moment: Moment): number {
  return listFor(moment).stays.count(moment.cursor);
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
