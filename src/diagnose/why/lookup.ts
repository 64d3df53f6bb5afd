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
  /** From a class to a bean that a static method of it makes. */
  readonly staticFactories = new Map<string, BeanRef>();
  /** The conditions that held, by context and subject. */
  private readonly conditions = new Map<string, number[]>();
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
      if (step.kind === 'condition' && step.matched)
        append(this.conditions, key(step.context, step.subject), index);
      if (INDEXED.has(step.kind) && 'bean' in step && step.bean !== undefined)
        append(this.steps, key(step.context, step.bean), index);
    });
    for (const change of trace.changes) {
      if (change.kind !== 'definition') continue;
      const { context, bean, step, view } = change;
      append(this.definitions, key(context, bean), change);
      const type = view ? this.namedClass(change, step) : undefined;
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

  /** The `condition` steps that let a class, or `method()`, through. */
  conditionsOn(context: number, subject: string): readonly number[] {
    return this.conditions.get(key(context, subject)) ?? [];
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

  /** The class of its object, or else the one that its definition names. */
  classOf(ref: BeanRef): string | undefined {
    return this.info(ref)?.type?.replace(GENERATED, '') ?? this.namedClass(ref, Infinity);
  }

  /** The class that its definition promises at that step. A static factory's class is none. */
  namedClass(ref: BeanRef, step: number): string | undefined {
    const index = this.stepsOf(ref, 'registerDefinition').findLast((each) => each <= step);
    const registration = this.trace.steps[index ?? -1];
    const cause = registration?.kind === 'registerDefinition' ? registration.cause : undefined;
    if (cause?.kind === 'beanMethod') return cause.returns;
    const seen = new Set<string>();
    for (let bean: string | undefined = ref.bean; bean !== undefined && !seen.has(bean);) {
      seen.add(bean);
      const view = this.definition({ context: ref.context, bean }, step);
      if (attributeOf(view, 'factoryMethodName') !== undefined) return undefined;
      const type = attributeOf(view, 'beanClassName');
      if (type !== undefined) return type.replace(GENERATED, '');
      bean = attributeOf(view, 'parentName');
    }
    return undefined;
  }

  private addBean(context: number, info: BeanInfo): void {
    const ref = { context, bean: info.name };
    this.infos.set(key(context, info.name), info);
    const type = this.classOf(ref);
    const view = this.definition(ref);
    const factory = attributeOf(view, 'factoryMethodName') && attributeOf(view, 'beanClassName');
    if (factory) this.staticFactories.set(factory, ref);
    // What a FactoryBean makes is what its name gives.
    const made = this.trace.steps[this.stepsOf(ref, 'factoryProduct')[0] ?? -1];
    const product = made?.kind === 'factoryProduct' && this.trace.objects[made.object ?? -1]?.type;
    if (product) this.addOfClass(product, ref);
    const isRemoved = info.origin === 'definition' && !this.definition(ref);
    if (type === undefined || info.origin === 'missing' || info.abstract || isRemoved) return;
    if (type !== product) this.addOfClass(type, ref);
  }

  private addOfClass(type: string, ref: BeanRef): void {
    append(this.byClass, type, ref);
    for (const parent of this.supertypes.get(type) ?? []) append(this.bySupertype, parent, ref);
  }
}

const GENERATED = /\$\$SpringCGLIB\$\$.*/;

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
