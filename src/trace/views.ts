import type { SourcePosition } from './position';
import type { ProxyBasis, Trigger } from './reasons';

/** Index into `Trace.objects`. Shown as `#label`. */
export type ObjectId = number;

export interface ObjectView {
  type: string;
  /** Counts the user's objects from 1. Spring's own objects have none. */
  label?: number;
  /** For a proxy, what it stands for. */
  target?: ObjectId;
  proxy?: ProxyView;
  /** It is a FactoryBean: what its bean's name gives is its product. */
  isFactory?: boolean;
}

export type AdviceRole =
  'before' | 'after' | 'afterReturning' | 'afterThrowing' | 'around' | 'interceptor';

export interface ProxyView {
  kind: 'jdk' | 'class';
  /** Scoped and lazy proxies have no one target: they look it up at each call. */
  purpose: 'advice' | 'scoped' | 'lazy';
  /** Simple names, without Spring's own markers. */
  interfaces: string[];
  /** Outermost first. A name is like `Audit.log` or `@Transactional`. */
  advice: { name: string; role: AdviceRole; at?: SourcePosition | undefined; trigger?: Trigger }[];
  basis?: ProxyBasis;
}

export type ValueView =
  | { kind: 'text'; text: string }
  | { kind: 'object'; object: ObjectId }
  | { kind: 'list'; items: ValueView[]; more: number }
  | { kind: 'map'; entries: [ValueView, ValueView][]; more: number };

export interface AttributeView {
  group: 'attribute' | 'argument' | 'property';
  /** Spring's name for an attribute (`lazyInit`), an argument's index or name, a property's name. */
  name: string;
  value: string;
  at?: SourcePosition | undefined;
}

export interface DefinitionView {
  /** The definition's simple class name, such as `GenericBeanDefinition`. */
  kind: string;
  /** Spring's description of where it was defined. */
  source: string | null;
  at?: SourcePosition | undefined;
  /** Only what differs from Spring's defaults. */
  attributes: AttributeView[];
  /** The beans that it names, as written: a name may be an alias, or name nothing. */
  references: { label: string; bean: string }[];
}

export interface MergedView {
  /** The bean, then its parent, and so on. */
  chain: string[];
  /** `from` names the definitions that gave the value: none for a default, several for a merged collection. */
  attributes: (AttributeView & { from: string[] })[];
  references: DefinitionView['references'];
  stale: boolean;
}

export type OrderReason =
  | 'added' // added in code, so it stands where it was added
  | 'priorityOrdered'
  | 'ordered'
  | 'unordered'
  | 'mergedDefinition' // moved behind the others
  | 'listenerDetector'; // moved to the very end

export interface ProcessorView {
  name: string;
  bean?: string | undefined;
  reason: OrderReason;
  order?: number | undefined;
  /** Simple names of the post-processor interfaces that it implements. */
  interfaces: string[];
}

export type BeanState =
  'defined' | 'instantiating' | 'populating' | 'initializing' | 'ready' | 'failed' | 'destroyed';

export type EdgeState = 'resolving' | 'injected' | 'early' | 'failed';
