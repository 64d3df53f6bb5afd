import { Histories } from './history';
import type { Step } from './steps';
import type { ChainKind, Change, TierEntry, Trace } from './trace';
import type {
  BeanState,
  DefinitionView,
  EdgeState,
  MergedView,
  ObjectId,
  ProcessorView,
  ValueView,
} from './views';

export interface Edge {
  bean: string;
  target: string;
  label: string;
  state: EdgeState;
}

export interface ScopedEntry {
  scope: string;
  store: string;
  bean: string;
  object: ObjectId;
}

/** One container's state at every step. Keys are bean names unless said otherwise. */
export class ContextReplay {
  readonly definitions = new Histories<string, DefinitionView | null>();
  readonly merged = new Histories<string, MergedView | null>();
  /** From alias to the name it stands for. */
  readonly aliases = new Histories<string, string | null>();
  readonly tiers = new Histories<string, TierEntry | null>();
  readonly states = new Histories<string, BeanState>();
  /** The bean's latest object. */
  readonly instances = new Histories<string, ObjectId>();
  /** By `edgeKey`. */
  readonly edges = new Histories<string, Edge>();
  readonly products = new Histories<string, ObjectId | null>();
  /** By store and bean. */
  readonly scoped = new Histories<string, ScopedEntry | null>();
  readonly chains = new Histories<ChainKind, ProcessorView[]>();
}

export function edgeKey(edge: Omit<Edge, 'state'>): string {
  return `${edge.bean}\0${edge.target}\0${edge.label}`;
}

/** An index over a trace that answers "what held at step n" at the same cost for every n. */
export class Replay {
  readonly contexts: ContextReplay[];
  /** For each object, the history of each field. */
  readonly fields = new Map<ObjectId, Histories<string, ValueView>>();

  constructor(readonly trace: Trace) {
    this.contexts = trace.contexts.map(() => new ContextReplay());
    for (const change of trace.changes) this.index(change);
  }

  /** The steps around `index`, outermost first, ending with that step. */
  path(index: number): number[] {
    const path: number[] = [];
    for (let at = index; at >= 0; at = this.step(at).parent) path.push(at);
    return path.reverse();
  }

  step(index: number): Step {
    const step = this.trace.steps[index];
    if (!step) throw new RangeError(`The trace has no step ${index}.`);
    return step;
  }

  private index(change: Change & { step: number }): void {
    const { step } = change;
    if (change.kind === 'field') {
      let fields = this.fields.get(change.object);
      if (!fields) this.fields.set(change.object, (fields = new Histories()));
      // Code assigns between steps, so only an injection shows its own effect.
      const after = fields.has(change.name) && this.trace.steps[step]?.kind !== 'inject';
      return fields.add(change.name, after ? step + 1 : step, change.value);
    }
    const context = this.contexts[change.context]!;
    switch (change.kind) {
      case 'definition':
        return context.definitions.add(change.bean, step, change.view);
      case 'merged':
        return context.merged.add(change.bean, step, change.view);
      case 'alias':
        return context.aliases.add(change.alias, step, change.bean);
      case 'tier':
        return context.tiers.add(change.bean, step, change.entry);
      case 'state':
        return context.states.add(change.bean, step, change.state);
      case 'instance':
        return context.instances.add(change.bean, step, change.object);
      case 'edge':
        return context.edges.add(edgeKey(change), step, change);
      case 'product':
        return context.products.add(change.bean, step, change.object);
      case 'scoped': {
        const { scope, store, bean, object } = change;
        return context.scoped.add(
          `${store}\0${bean}`,
          step,
          object === null ? null : { scope, store, bean, object },
        );
      }
      case 'chain':
        return context.chains.add(change.chain, step, change.processors);
    }
  }
}
