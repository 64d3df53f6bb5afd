import type { Report } from '../../diagnose/finding';
import type { SourcePosition } from '../../trace/position';
import { Replay, type ContextReplay } from '../../trace/replay';
import type { Step, StepOf } from '../../trace/steps';
import type { BeanInfo } from '../../trace/trace';
import type { ObjectId, ObjectView, ValueView } from '../../trace/views';
import { labels } from '../text/labels';
import { SCOPED_TARGET, typeLabel } from './names';

export function beanOf(step: Step): string | undefined {
  return 'bean' in step ? step.bean : undefined;
}

export interface Bean extends BeanInfo {
  /** The `@Bean` method that makes it. */
  beanMethod?: string | undefined;
}

function beanMethodOf(container: ContextReplay, bean: string): string | undefined {
  const definition = container.definitions.get(bean)?.all.findLast(Boolean);
  if (definition?.kind !== 'ConfigurationClassBeanDefinition') return undefined;
  return definition.attributes.find(({ name }) => name === 'factoryMethodName')?.value;
}

const ABOUT_THEIR_PARENT = new Set<Step['kind']>(['output', 'transaction', 'cache', 'async']);
const INDEXED = [
  'createBean',
  'registerDefinition',
  'proxy',
  'factoryProduct',
  'listener',
  'merge',
] as const;
type Indexed = (typeof INDEXED)[number];

/** A report, with the look-ups that the panels share. */
export class Run {
  readonly replay: Replay;
  readonly steps: Step[];
  private readonly beans: Map<string, Bean>[];
  /** Step indexes, by kind, context and bean. */
  private readonly indexed = new Map<string, number[]>();
  /** The steps that made lazy proxies, by context, bean and injection point. */
  private readonly lazyProxies = new Map<string, StepOf<'proxy'>>();

  constructor(readonly report: Report) {
    const { contexts, steps } = report.trace;
    this.replay = new Replay(report.trace);
    this.steps = steps;
    this.beans = contexts.map(({ beans }, context) => {
      const container = this.replay.contexts[context]!;
      return new Map(
        beans.map((bean) => [
          bean.name,
          { ...bean, beanMethod: beanMethodOf(container, bean.name) },
        ]),
      );
    });
    steps.forEach((step, index) => this.index(step, index));
  }

  private index(step: Step, index: number): void {
    if (!(INDEXED as readonly string[]).includes(step.kind)) return;
    const isLazy = step.kind === 'proxy' && this.view(step.object)?.proxy?.purpose === 'lazy';
    const need = isLazy ? this.enclosing(index, 'resolve') : undefined;
    if (isLazy && need)
      this.lazyProxies.set(`${need.context} ${need.bean}\0${need.point.name}`, step);
    const key = `${step.kind} ${step.context} ${beanOf(step) ?? ''}`;
    if (!this.indexed.get(key)?.push(index)) this.indexed.set(key, [index]);
  }

  private indexesOf(kind: Indexed, context: number, bean: string): number[] {
    return this.indexed.get(`${kind} ${context} ${bean}`) ?? [];
  }

  stepsOf<K extends Indexed>(kind: K, context: number, bean: string): StepOf<K>[] {
    return this.indexesOf(kind, context, bean).map((index) => this.step(index) as StepOf<K>);
  }

  /** `label` is that of the injection point's edge. */
  lazyProxy(context: number, bean: string, label: string): StepOf<'proxy'> | undefined {
    return this.lazyProxies.get(`${context} ${bean}\0${label.replace(/^arg /, '')}`);
  }

  view(id: ObjectId | undefined): ObjectView | undefined {
    return id === undefined ? undefined : this.report.trace.objects[id];
  }

  /** A context, then its parent, and so on. */
  lineage(context: number): number[] {
    const lineage = new Set<number>();
    let next: number | null | undefined = context;
    for (; next != null && !lineage.has(next); next = this.report.trace.contexts[next]?.parent)
      lineage.add(next);
    return [...lineage];
  }

  /** The context that answers when `context` is asked for that bean. */
  owner(context: number, name: string): number {
    const has = (each: number) => (this.bean(each, name)?.origin ?? 'missing') !== 'missing';
    return this.lineage(context).find(has) ?? context;
  }

  step(index: number): Step {
    return this.replay.step(index);
  }

  bean(context: number, name: string | undefined): Bean | undefined {
    return name === undefined ? undefined : this.beans[context]?.get(name);
  }

  beansOf(context: number): Bean[] {
    return [...(this.beans[context]?.values() ?? [])];
  }

  /** The container that is at work at a step, or else the last one that was. */
  contextAt(index: number): number {
    for (let at = index; at >= 0 && this.beans.length > 1; at--) {
      const { context } = this.step(at);
      if (context >= 0) return context;
    }
    return 0;
  }

  /** The bean that a step is about. One that names none, like a printed line, is about the bean that Spring is working on. */
  subject(index: number): string | undefined {
    const step = this.step(index);
    return beanOf(ABOUT_THEIR_PARENT.has(step.kind) ? (this.steps[step.parent] ?? step) : step);
  }

  /** The steps directly inside one. */
  *children(index: number): Generator<Step> {
    const { end } = this.step(index);
    for (let at = index + 1; at < end; at = this.step(at).end) yield this.step(at);
  }

  isInternal(context: number, name: string | undefined): boolean {
    return this.bean(context, name)?.internal ?? false;
  }

  /** The names of the beans that the user defined, in every context. */
  userBeans(): string[] {
    return this.report.trace.contexts
      .flatMap(({ beans }) => beans)
      .filter((bean) => !bean.internal && bean.origin === 'definition' && !bean.abstract)
      .map((bean) => bean.name)
      .filter((name) => !name.startsWith(SCOPED_TARGET));
  }

  /** The bean's latest `createBean` step up to `index`, or else its first. */
  creation(context: number, name: string, index: number): number | undefined {
    const all = this.indexesOf('createBean', context, name);
    return all.findLast((at) => at <= index) ?? all[0];
  }

  /** The step that registered the definition which the bean has at `index`. */
  registration(context: number, name: string, index: number): number | undefined {
    return this.indexesOf('registerDefinition', context, name).findLast((at) => at <= index);
  }

  nextMerge(context: number, name: string, index: number): number | undefined {
    return this.indexesOf('merge', context, name).find((at) => at > index);
  }

  /** The nearest step of that kind around `index`. */
  enclosing<K extends Step['kind']>(index: number, kind: K): StepOf<K> | undefined {
    for (let step = this.steps[this.step(index).parent]; step; step = this.steps[step.parent]) {
      if (step.kind === kind) return step as StepOf<K>;
    }
    return undefined;
  }

  /** Where in the source the step is, or the nearest step around it that says. */
  position(index: number): SourcePosition | undefined {
    for (let step = this.steps[index]; step; step = this.steps[step.parent]) {
      if (step.at) return step.at;
    }
    return undefined;
  }

  /** An object's short identity: `#3`, or `proxy #4 → #1`. Spring's own objects have none. */
  identity(id: ObjectId): string {
    const object = this.report.trace.objects[id];
    const label = object?.label === undefined ? '' : `#${object.label}`;
    if (object?.target !== undefined)
      return `${`${labels.proxy.advice} ${label}`.trim()} → ${this.identity(object.target) || this.object(object.target)}`;
    if (!object?.proxy) return label;
    const { purpose } = object.proxy;
    return `${labels.proxy[purpose]} ${label}`.trim();
  }

  /** Such as `Orders #1`. */
  object(id: ObjectId): string {
    const object = this.report.trace.objects[id];
    if (!object || object.proxy || object.target !== undefined) return this.identity(id);
    return `${typeLabel(object.type)} ${this.identity(id)}`.trim();
  }

  value(view: ValueView): string {
    if (view.kind === 'text') return view.text === '(unknown)' ? labels.unknownValue : view.text;
    if (view.kind === 'object') return this.object(view.object);
    const parts =
      view.kind === 'list'
        ? view.items.map((item) => this.value(item))
        : view.entries.map(([key, value]) => `${this.value(key)}=${this.value(value)}`);
    if (view.more > 0) parts.push(`… +${view.more}`);
    return view.kind === 'list' ? `[${parts.join(', ')}]` : `{${parts.join(', ')}}`;
  }

  /** How often a bean was given another that was not finished. Each closes one cycle. */
  earlyHandOuts(): number {
    const pairs = new Set<string>();
    for (const step of this.steps) {
      const early = step.kind === 'earlyReference' || (step.kind === 'cacheHit' && step.tier === 2);
      if (early && step.requester !== undefined)
        pairs.add(`${step.context}\0${step.bean}\0${step.requester}`);
    }
    return pairs.size;
  }
}
