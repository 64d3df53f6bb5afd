// The graph at one step, in words and tones. Each export format draws from this.
import type { ObjectId } from '../../trace/views';
import { labelOfLink, lookOf, titleOfFrame, toneOfGroup, type Viewpoint } from '../graph/look';
import { progressOf, stateOfLinks, type LinkState } from '../graph/progress';
import type { Scene, SceneBean, SceneEdge, SceneGroup } from '../graph/scene';
import { traitsOf } from '../graph/traits';
import type { Hop } from '../model/chain';
import { beanLabel } from '../model/names';
import type { Outline } from '../model/outline';
import { adviceOf, callAt, productAt, rawObject } from '../model/proxies';
import type { Run } from '../model/run';
import { toneOf } from '../parts/StateLabel';
import { t } from '../text/text';

export interface ProxyPicture {
  title: string;
  advice: { name: string; state: 'idle' | 'running' | 'skipped' }[];
  /** A call is passing through it. */
  active: boolean;
  bypassed: boolean;
}

export interface NodePicture {
  name: string;
  identity?: string | undefined;
  status: string;
  tone: string;
  frame: number | undefined;
  /** Outermost first. */
  proxies: ProxyPicture[];
  /** Short remarks: a self-call, an event that it hears, neighbours that are not drawn. */
  tags: string[];
  product?: { name: string; note: string; made: boolean; proxy: ProxyPicture | undefined };
  dashed?: boolean;
  round?: boolean;
  current?: boolean;
  early?: boolean;
  assumed?: boolean;
}

export interface EdgePicture {
  from: number;
  to: number;
  state: LinkState;
  /** Marks a failure or a cycle. */
  sign: string;
  label: string;
  merged: boolean;
  hop: Hop | undefined;
}

export interface Picture {
  title: string;
  nodes: NodePicture[];
  edges: EdgePicture[];
  frames: string[];
}

type Standing = Viewpoint & { outline: Outline };

const NOT_THERE = new Set(['unread', 'pending', 'abstract']);

export function pictureOf(title: string, scene: Scene, at: Standing): Picture {
  return {
    title,
    nodes: scene.nodes.map((node) =>
      node.kind === 'bean' ? beanPicture(node, at) : groupPicture(node, at),
    ),
    edges: scene.edges.map((edge) => edgePicture(edge, at)),
    frames: scene.frames.map((frame) => titleOfFrame(frame).join(' · ')),
  };
}

function beanPicture({ node, hidden, frame }: SceneBean, at: Standing): NodePicture {
  const { outline, cursor } = at;
  const { run } = outline;
  const { context, bean, isFactory } = node;
  const { status, identity, current, early, hearing, proxy, outerProxy } = lookOf(at, node)!;
  const proxies = [outerProxy, proxy].filter((id) => id !== undefined);
  const selfCalls = proxies
    .map((id) => callAt(run, id, cursor))
    .flatMap((call) => (call?.kind === 'selfCall' ? [t.proxy.selfCall(call.method)] : []));
  const product = productAt(run, context, bean.name, cursor);
  return {
    name: (isFactory ? '&' : '') + beanLabel(bean.name),
    identity,
    status: [t.states[status], ...traitsOf(node)].join(' · '),
    tone: toneOf(status),
    frame,
    proxies: proxies.flatMap((id) => proxyPicture(run, id, cursor) ?? []),
    tags: [
      ...selfCalls,
      ...(hearing ? [hearing.skipped ? t.events.skipped : t.events.hears] : []),
      ...(hidden > 0 ? [t.explore.more(hidden)] : []),
    ],
    ...(isFactory && {
      product: {
        name: beanLabel(bean.name),
        note: product === undefined ? t.product.none : run.object(rawObject(run, product)),
        made: product !== undefined,
        proxy: product === undefined ? undefined : proxyPicture(run, product, cursor),
      },
    }),
    dashed: NOT_THERE.has(status) || bean.origin === 'missing',
    round: bean.origin === 'inner',
    current,
    early,
    assumed: Boolean(bean.assumed),
  };
}

function proxyPicture(run: Run, id: ObjectId, cursor: number): ProxyPicture | undefined {
  const object = run.view(id);
  if (!object?.proxy) return undefined;
  const call = callAt(run, id, cursor);
  const bypassed = call?.kind === 'selfCall';
  const stateOf = (name: string) => {
    if (call?.kind === 'advice' && call.advice === name) return 'running';
    return bypassed && call.skipped.includes(name) ? 'skipped' : 'idle';
  };
  const identity = object.label === undefined ? '' : ` #${object.label}`;
  const method = call && !bypassed ? ` ▸ ${call.method}` : '';
  return {
    title: t.proxy.kind(object.proxy) + identity + method,
    advice: adviceOf(run, id).map(({ name }) => ({ name, state: stateOf(name) })),
    active: call?.kind === 'proxyCall' || call?.kind === 'advice',
    bypassed,
  };
}

function groupPicture(part: SceneGroup, { outline: { run }, cursor }: Standing): NodePicture {
  const { group, nodes, assumed, frame } = part;
  const progress = progressOf(run, nodes)(cursor);
  const [step, subject] = [run.step(cursor), run.subject(cursor)];
  const words = t.explore.group;
  return {
    name: group.label,
    status: progress.failed
      ? `✕ ${words.failed(progress.failed)}`
      : words.progress(progress.made, nodes.length),
    tone: toneOfGroup(progress, nodes.length),
    frame,
    proxies: [],
    tags: [],
    current: nodes.some(({ context, bean }) => context === step.context && bean.name === subject),
    assumed,
  };
}

function edgePicture(edge: SceneEdge, { outline, cursor }: Standing): EdgePicture {
  const { from, to, links, merged } = edge;
  const link = links[0]!;
  const state = stateOfLinks(outline.run, links)(cursor);
  const count = links.length > 1 ? t.explore.count(links.length) : '';
  return {
    from,
    to,
    state,
    sign: state === 'failed' ? '✕ ' : !merged && link.inCycle ? '↻ ' : '',
    label: merged ? count : labelOfLink(link, state),
    merged,
    hop: merged ? undefined : link.hop,
  };
}
