// What stands in front of a bean, or comes out of it, at a step.
import type { StepOf } from '../../trace/steps';
import type { ObjectId } from '../../trace/views';
import type { Run } from './run';

/** The object behind however many proxies. */
export function rawObject(run: Run, id: ObjectId): ObjectId {
  const target = run.view(id)?.target;
  return target === undefined ? id : rawObject(run, target);
}

export function isFactory(run: Run, context: number, bean: string): boolean {
  const first = run.replay.contexts[context]?.instances.get(bean)?.all[0];
  return run.view(first)?.isFactory === true;
}

/** The latest product of a FactoryBean, cached or not. */
export function productAt(
  run: Run,
  context: number,
  bean: string,
  cursor: number,
): ObjectId | undefined {
  const cached = run.replay.contexts[context]?.products.at(bean, cursor);
  const made = run
    .stepsOf('factoryProduct', context, bean)
    .findLast(({ end }) => end - 1 <= cursor);
  return cached ?? made?.object;
}

/** A scoped proxy is its factory's product, but exists before anybody asks for it. */
export function scopedProxyAt(
  run: Run,
  context: number,
  bean: string,
  cursor: number,
): ObjectId | undefined {
  const made = run.stepsOf('proxy', context, bean).findLast(({ end }) => end - 1 <= cursor);
  const isScoped = run.view(made?.object)?.proxy?.purpose === 'scoped';
  return productAt(run, context, bean, cursor) ?? (isScoped ? made?.object : undefined);
}

/** The proxy around the bean's own object. It counts from when it is made, before any tier holds it. */
export function proxyAt(
  run: Run,
  context: number,
  bean: string,
  cursor: number,
): ObjectId | undefined {
  const instance = run.replay.contexts[context]?.instances.at(bean, cursor);
  if (instance === undefined) return undefined;
  if (run.view(instance)?.proxy) return instance;
  return run
    .stepsOf('proxy', context, bean)
    .findLast(({ end, object }) => end - 1 <= cursor && rawObject(run, object) === instance)
    ?.object;
}

/** A proxy and those inside it, outermost first. */
export function layersOf(run: Run, id: ObjectId | undefined): ObjectId[] {
  const view = run.view(id);
  return view?.proxy ? [id!, ...layersOf(run, view.target)] : [];
}

export function adviceOf(run: Run, proxy: ObjectId) {
  return layersOf(run, proxy).flatMap((layer) => run.view(layer)!.proxy!.advice);
}

export type CallStep = StepOf<'proxyCall' | 'advice' | 'targetCall' | 'selfCall'>;

/** How far the innermost call through `proxy` has got, if one is under way. */
export function callAt(run: Run, proxy: ObjectId, cursor: number): CallStep | undefined {
  const here = run.steps[cursor];
  if (here?.kind === 'selfCall' && here.object === rawObject(run, proxy)) return here;
  const layers = layersOf(run, proxy);
  let reached: CallStep | undefined;
  for (let step = here; step; step = run.steps[step.parent]) {
    if (step.kind === 'advice' || step.kind === 'targetCall') reached ??= step;
    if (step.kind !== 'proxyCall') continue;
    if (layers.includes(step.object)) return reached ?? step;
    reached = undefined;
  }
  return undefined;
}
