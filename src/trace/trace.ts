import type { Lapse } from './lapses';
import type { SourcePosition } from './position';
import type { ClassInfo, Omission } from './reasons';
import type { Step, Tier } from './steps';
import type {
  BeanState,
  DefinitionView,
  EdgeState,
  MergedView,
  ObjectId,
  ObjectView,
  ProcessorView,
  ValueView,
} from './views';
import type { Experiment, ListKind } from './experiment';
import type { Words } from './words';
import type { Oddity } from './oddities';

/** Everything that one run did, as plain data that survives `structuredClone` and JSON. */
export interface Trace {
  /** In the order they began, so a step's descendants follow it directly. */
  steps: Step[];
  /** In order. A change holds from its step on. */
  changes: (Change & { step: number })[];
  objects: ObjectView[];
  contexts: ContextInfo[];
  assumptions: Assumption[];
  notes: Note[];
  lapses?: Lapse[];
  /** Filled in when the run is over. */
  oddities?: Oddity[];
  /** The program's own. */
  classes: ClassInfo[];
  /** The other classes that beans have. */
  libraryClasses: Pick<ClassInfo, 'name' | 'supertypes'>[];
  omissions: Omission[];
  /** The kinds of list that it met whose order an experiment could change. */
  lists?: ListKind[];
  /** Present if this is not the run that Spring would make of these files. */
  experiment?: Experiment;
}

export type Change =
  | { kind: 'definition'; context: number; bean: string; view: DefinitionView | null }
  | { kind: 'merged'; context: number; bean: string; view: MergedView | null }
  | { kind: 'alias'; context: number; alias: string; bean: string | null }
  | { kind: 'tier'; context: number; bean: string; entry: TierEntry | null }
  | { kind: 'state'; context: number; bean: string; state: BeanState }
  | { kind: 'instance'; context: number; bean: string; object: ObjectId }
  /** `bean` needs `target`. */
  | { kind: 'edge'; context: number; bean: string; target: string; label: string; state: EdgeState }
  | { kind: 'chain'; context: number; chain: ChainKind; processors: ProcessorView[] }
  /** The cache of FactoryBeans' products. */
  | { kind: 'product'; context: number; bean: string; object: ObjectId | null }
  | {
      kind: 'scoped';
      context: number;
      bean: string;
      scope: string;
      store: string;
      object: ObjectId | null;
    }
  | { kind: 'field'; object: ObjectId; name: string; value: ValueView };

/** The factory chain lists processors in the order they have been called so far. */
export type ChainKind = 'factory' | 'bean';

export interface TierEntry {
  tier: Tier;
  /** In tier 3, the raw object that the factory closes over. */
  object: ObjectId;
}

/** One bean factory, with the application context around it if there is one. */
export interface ContextInfo {
  /** Simple class name. */
  type: string;
  parent: number | null;
  outcome: 'notRefreshed' | 'started' | 'failed';
  /** Every bean that it ever had, in the order first seen. */
  beans: BeanInfo[];
  /** The program, or Boot, has switched it off. */
  refusesCycles?: boolean;
  refusesOverriding?: boolean;
}

export interface BeanInfo {
  name: string;
  type: string | null;
  scope: string;
  /** `missing` is a name that something asked for and nothing defined. */
  origin: 'definition' | 'singleton' | 'inner' | 'missing';
  abstract: boolean;
  lazy: boolean;
  /** Spring's own, folded by default. */
  internal: boolean;
  /** Its class, or the bean itself, is an assumption. */
  assumed: boolean;
  at?: SourcePosition | undefined;
}

/** Something the engine could not see or run, and what it took for granted instead. */
export interface Assumption {
  kind: 'class' | 'bean' | 'namespace' | 'file' | 'value' | 'call' | 'legacy' | 'fragment';
  /** The class, bean, element or file that it is about. */
  subject: string;
  message: string;
  at?: SourcePosition | undefined;
  /**
   * What several alike have in common, as a plural phrase that can follow a count, such as
   * `mappers that MyBatis implements`. They are listed as one. Without it, `kind` decides.
   */
  group?: string | undefined;
}

/** The group of the assumptions whose subject is the key of a property that the user could set. */
export const NEEDS_A_VALUE = 'properties that need a value';

/** Something about the input that the user should hear, noticed while reading or running it. */
export interface Note {
  /** `syntax` means that the file does not parse. */
  rule: string;
  severity: 'error' | 'warning' | 'info';
  message: string;
  at?: SourcePosition | undefined;
  mends?: Mend[] | undefined;
}

/** An edit that the reader of a file thinks may put it right. */
export interface Mend {
  title: Words;
  splices: Splice[];
}

/** `start` and `end` are UTF-16 offsets into the file's text. */
export interface Splice {
  file: string;
  start: number;
  end: number;
  text: string;
}
