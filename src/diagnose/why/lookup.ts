import type { ClassInfo, Omission } from '../../trace/reasons';
import type { Step } from '../../trace/steps';
import type { BeanInfo, Trace } from '../../trace/trace';
import type { DefinitionView } from '../../trace/views';

export interface BeanRef {
  context: number;
  bean: string;
}

/** What the explanations look up in a trace, gathered in one pass. Lists of steps are in order. */
export class Lookup {
  readonly classes = new Map<string, ClassInfo>();
  readonly componentScans: number[] = [];
  readonly omissionsByType = new Map<string, Omission[]>();
  /** A failure cut the reading of definitions short. */
  endedEarly = false;
  private readonly named = new Map<string, (BeanRef & { step: number })[]>();
  private readonly steps = new Map<string, number[]>();
  private readonly infos = new Map<string, BeanInfo>();
  private readonly definitions = new Map<string, { step: number; view: DefinitionView | null }[]>();
  private readonly supertypes = new Map<string, readonly string[]>();
  private readonly byClass = new Map<string, BeanRef[]>();
  private readonly bySupertype = new Map<string, BeanRef[]>();

  constructor(readonly trace: Trace) {
    for (const info of trace.classes) this.classes.set(info.name, info);
    for (const { name, supertypes } of [...trace.classes, ...trace.libraryClasses])
      this.supertypes.set(name, supertypes);
    for (const omission of trace.omissions)
      if (omission.type) append(this.omissionsByType, omission.type, omission);
    trace.steps.forEach((step, index) => {
      if (step.kind === 'scan' && step.components) this.componentScans.push(index);
      if (step.failed && readsDefinitions(step)) this.endedEarly = true;
      if (INDEXED.has(step.kind) && 'bean' in step && step.bean !== undefined)
        append(this.steps, key(step.context, step.bean), index);
    });
    for (const change of trace.changes) {
      if (change.kind !== 'definition') continue;
      const { context, bean, step, view } = change;
      append(this.definitions, key(context, bean), change);
      const registered = trace.steps[step];
      const cause = registered?.kind === 'registerDefinition' ? registered.cause : undefined;
      const type =
        cause?.kind === 'beanMethod' ? cause.returns : attributeOf(view, 'beanClassName');
      if (type !== undefined) append(this.named, type, { context, bean, step });
    }
    trace.contexts.forEach(({ beans }, context) => {
      for (const info of beans) this.addBean(context, info);
    });
  }

  info({ context, bean }: BeanRef): BeanInfo | undefined {
    return this.infos.get(key(context, bean));
  }

  /** The bean of that name that `context` sees, which may be an ancestor's. */
  visible(context: number, bean: string): BeanRef | undefined {
    return this.lineage(context)
      .map((each) => ({ context: each, bean }))
      .find((ref) => (this.info(ref)?.origin ?? 'missing') !== 'missing');
  }

  /** The context and its ancestors. */
  lineage(context: number): number[] {
    const all: number[] = [];
    for (
      let at: number | null | undefined = context;
      at != null;
      at = this.trace.contexts[at]?.parent
    )
      all.push(at);
    return all;
  }

  stepsOf({ context, bean }: BeanRef, kind: IndexedKind): number[] {
    return (this.steps.get(key(context, bean)) ?? []).filter(
      (index) => this.trace.steps[index]!.kind === kind,
    );
  }

  /** As it was at that step, or at the end. */
  definition({ context, bean }: BeanRef, step = Infinity): DefinitionView | undefined {
    return (
      this.definitions.get(key(context, bean))?.findLast((each) => each.step <= step)?.view ??
      undefined
    );
  }

  /** Those whose class is exactly that one. */
  beansOfClass(className: string): readonly BeanRef[] {
    return this.byClass.get(className) ?? [];
  }

  /** The definitions that ever named that class, each with the step at which it did. */
  onceOfClass(className: string): readonly (BeanRef & { step: number })[] {
    return this.named.get(className) ?? [];
  }

  /** Those whose class extends or implements that one. */
  beansBelow(className: string): readonly BeanRef[] {
    return this.bySupertype.get(className) ?? [];
  }

  isSubtype(className: string, of: string): boolean {
    return className === of || (this.supertypes.get(className)?.includes(of) ?? false);
  }

  /** The class of its object, or else the one that its `@Bean` method declares. */
  classOf(ref: BeanRef): string | undefined {
    const step = this.trace.steps[this.stepsOf(ref, 'registerDefinition').at(-1) ?? -1];
    const cause = step?.kind === 'registerDefinition' ? step.cause : undefined;
    return this.info(ref)?.type ?? (cause?.kind === 'beanMethod' ? cause.returns : undefined);
  }

  private addBean(context: number, info: BeanInfo): void {
    const ref = { context, bean: info.name };
    this.infos.set(key(context, info.name), info);
    const type = this.classOf(ref);
    const isRemoved = info.origin === 'definition' && !this.definition(ref);
    if (type === undefined || info.origin === 'missing' || info.abstract || isRemoved) return;
    append(this.byClass, type, ref);
    for (const parent of this.supertypes.get(type) ?? []) append(this.bySupertype, parent, ref);
  }
}

const KINDS = [
  'registerDefinition',
  'removeDefinition',
  'createBean',
  'createBeanInstance',
  'instantiate',
  'populateBean',
  'resolve',
  'addSingleton',
  'factoryProduct',
  'proxy',
] as const;
type IndexedKind = (typeof KINDS)[number];
const INDEXED = new Set<string>(KINDS);

const lookups = new WeakMap<Trace, Lookup>();

export function lookupOf(trace: Trace): Lookup {
  let lookup = lookups.get(trace);
  if (!lookup) lookups.set(trace, (lookup = new Lookup(trace)));
  return lookup;
}

export function attributeOf(
  view: DefinitionView | null | undefined,
  name: string,
): string | undefined {
  return view?.attributes.find((each) => each.group === 'attribute' && each.name === name)?.value;
}

function readsDefinitions(step: Step): boolean {
  if (step.kind === 'phase') return step.phase === 'invokeBeanFactoryPostProcessors';
  return step.kind === 'loadFile' || step.kind === 'scan';
}

function key(context: number, bean: string): string {
  return `${context}\0${bean}`;
}

function append<T>(lists: Map<string, T[]>, name: string, item: T): void {
  const list = lists.get(name);
  if (list) list.push(item);
  else lists.set(name, [item]);
}
