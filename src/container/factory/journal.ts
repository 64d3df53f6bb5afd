import { objectId } from '../../reflect/inspect';
import type { Value } from '../../reflect/members';
import type { SourcePosition } from '../../trace/position';
import type { Via } from '../../trace/reasons';
import type { InjectionPoint, Step, StepDetail, StepPlace, Tier } from '../../trace/steps';
import type { BeanInfo, Change, ContextInfo } from '../../trace/trace';
import { tracer } from '../../trace/tracer';
import type { BeanState, EdgeState, ObjectId } from '../../trace/views';
import { runtime } from '../../reflect/runtime';

type Local<C> = C extends { context: number } ? Omit<C, 'context'> : never;

interface Need {
  bean: string;
  point: InjectionPoint;
  via?: Via;
}

/** One container's pen: everything it tells the trace goes through here. */
export class Journal {
  readonly context: number;
  readonly info: ContextInfo;
  private readonly tracer = tracer();
  private readonly beans = new Map<string, BeanInfo>();
  private need: Need | undefined;

  constructor(type: string) {
    [this.context, this.info] = this.tracer.addContext(type);
  }

  step<S extends StepDetail>(detail: S, at?: SourcePosition): S & Step {
    return this.tracer.step(this.place<StepDetail>(detail, at)) as S & Step;
  }

  span<T>(detail: StepDetail, at: SourcePosition | undefined, body: () => T): T {
    return this.tracer.span(this.place(detail, at), body);
  }

  change(change: Local<Change>): void {
    this.tracer.change(Object.assign(change, { context: this.context }));
  }

  /** The run's summary of a bean, begun on first mention. */
  bean(name: string): BeanInfo {
    let info = this.beans.get(name);
    if (!info) {
      const flags = { abstract: false, lazy: false, internal: false, assumed: false };
      info = { name, type: null, scope: 'singleton', origin: 'missing', ...flags };
      this.beans.set(name, info);
      this.info.beans.push(info);
    }
    return info;
  }

  idOf(bean: string, object: Value): ObjectId {
    return objectId(object, !this.beans.get(bean)?.internal);
  }

  state(bean: string, state: BeanState): void {
    this.change({ kind: 'state', bean, state });
  }

  instance(bean: string, object: Value): ObjectId {
    const id = this.idOf(bean, object);
    this.change({ kind: 'instance', bean, object: id });
    return id;
  }

  tier(bean: string, tier: Tier | null, object?: Value): void {
    this.change({ kind: 'tier', bean, entry: tier && { tier, object: this.idOf(bean, object) } });
  }

  /** The bean on whose behalf a lookup is being made. */
  get requester(): string | undefined {
    return this.need?.bean;
  }

  /** Whatever `body` follows is needed by `bean` for `point`. */
  resolve<T>(need: Need, wanted: string, at: SourcePosition | undefined, body: () => T): T {
    const outer = this.need;
    this.need = need;
    try {
      return this.span({ kind: 'resolve', ...need, wanted }, at, body);
    } finally {
      this.need = outer;
    }
  }

  /** Says how the open `resolve` step goes about it. */
  via(via: Via): void {
    const step = this.tracer.current;
    if (step?.kind === 'resolve') step.via ??= via;
  }

  /** A bean's creation, which starts with nobody resolving anything. */
  create<T>(step: StepDetail & { bean: string }, at: SourcePosition | undefined, body: () => T): T {
    const outer = this.need;
    this.need = undefined;
    if (step.kind === 'createBean' && step.reason === 'lookup') {
      const askedAt = runtime().position();
      if (askedAt) step.askedAt = askedAt;
    }
    try {
      return this.span(step, at, () => {
        this.state(step.bean, 'instantiating');
        return body();
      });
    } finally {
      this.need = outer;
    }
  }

  /** Shows the exception before whatever cleans up after it. */
  failed(bean: string, error: unknown): void {
    this.tracer.threw(error);
    this.state(bean, 'failed');
  }

  /** Draws the edge of the need being resolved, if there is one. */
  edge(target: string, state: EdgeState): void {
    if (!this.need) return;
    const { bean, point } = this.need;
    this.change({ kind: 'edge', bean, target, label: edgeLabel(point), state });
  }

  /** Draws the edge to `target` while `get` fetches it. */
  following<T>(target: string, get: () => T, isEarly?: () => boolean): T {
    this.edge(target, 'resolving');
    try {
      const result = get();
      this.edge(target, isEarly?.() ? 'early' : 'injected');
      return result;
    } catch (error) {
      this.tracer.threw(error);
      this.edge(target, 'failed');
      throw error;
    }
  }

  private place<S extends StepDetail>(detail: S, at: SourcePosition | undefined) {
    const placed = detail as S & StepPlace;
    placed.context = this.context;
    placed.at = at ?? this.tracer.position;
    return placed;
  }
}

function edgeLabel({ kind, name }: InjectionPoint): string {
  if (kind === 'dependsOn') return 'depends-on';
  if (kind === 'factoryBean') return 'factory';
  return kind === 'argument' ? `arg ${name}` : name;
}
