// How a node or an edge looks at one step. The panel and the exports both draw from this.
import { eventAt, hearingsOf } from '../model/events';
import { edgeLabel } from '../model/names';
import { proxyAt, rawObject, scopedProxyAt } from '../model/proxies';
import type { Run } from '../model/run';
import { statusOf } from '../model/status';
import type { Session } from '../state/session';
import { t } from '../text/text';
import type { GraphNode, Link } from './model';
import type { LinkState, Progress } from './progress';
import type { Frame } from './scene';

export type Viewpoint = Pick<Session, 'outline' | 'cursor' | 'selected' | 'context'>;

/** What the bean has made of the event that is being delivered, so far. */
function hearingOf(run: Run, { context, bean }: GraphNode, cursor: number) {
  const event = eventAt(run, cursor);
  const own = (event === undefined ? [] : hearingsOf(run, event)).filter(
    ({ index, step }) =>
      (index <= cursor || cursor === event) && step.context === context && step.bean === bean.name,
  );
  return (own.find(({ step }) => !step.skipped) ?? own[0])?.step;
}

export function lookOf(session: Viewpoint, node: GraphNode) {
  const { outline, cursor, selected } = session;
  const { context, bean, front, lazyProxy } = node;
  const lazy = lazyProxy && lazyProxy.end - 1 <= cursor ? lazyProxy.object : undefined;
  const container = outline?.run.replay.contexts[context];
  if (!outline || !container) return undefined;
  const { run } = outline;
  const object = container.instances.at(bean.name, cursor);
  const isThis = (name: string | undefined) => name === bean.name || (!!name && name === front);
  return {
    status: statusOf(container, bean, cursor),
    identity: object === undefined ? undefined : run.identity(rawObject(run, object)),
    early: container.tiers.at(bean.name, cursor)?.tier === 2,
    current: run.step(cursor).context === context && isThis(run.subject(cursor)),
    selected: session.context === context && isThis(selected),
    proxy: proxyAt(run, context, bean.name, cursor),
    outerProxy: front === undefined ? lazy : scopedProxyAt(run, context, front, cursor),
    hearing: run.stepsOf('listener', context, bean.name)[0] && hearingOf(run, node, cursor),
  };
}

export function labelOfLink({ label, lazy }: Link, state: LinkState): string {
  const point = edgeLabel(label);
  if (state === 'early') return t.graph.early(point);
  return lazy ? t.graph.lazy(point) : point;
}

export function toneOfGroup({ made, busy, failed }: Partial<Progress>, size: number): string {
  return failed ? 'red' : busy ? 'amber' : made === size ? 'green' : 'plain';
}

export function titleOfFrame(frame: Frame): [name: string, note?: string] {
  if (frame.kind === 'group')
    return [frame.group.title.includes('\n') ? frame.group.label : frame.group.title];
  const { context, parent } = frame;
  return [
    t.graph.context(context + 1),
    parent === null ? t.graph.parentContext : t.graph.childContext(parent + 1),
  ];
}
