import type { SourcePosition } from './position';
import type { Cause, Construction, Decision, Via } from './reasons';
import type { AdviceRole, ObjectId, ValueView } from './views';

/** The twelve phases of refresh(), in order. */
export const PHASES = [
  'prepareRefresh',
  'obtainFreshBeanFactory',
  'prepareBeanFactory',
  'postProcessBeanFactory',
  'invokeBeanFactoryPostProcessors',
  'registerBeanPostProcessors',
  'initMessageSource',
  'initApplicationEventMulticaster',
  'onRefresh',
  'registerListeners',
  'finishBeanFactoryInitialization',
  'finishRefresh',
] as const;

/** A phase of refresh(), or one of the two that clean up after a failure. */
export type Phase = (typeof PHASES)[number] | 'destroyBeans' | 'cancelRefresh';

export type Callback =
  | 'postProcessBeanDefinitionRegistry'
  | 'postProcessBeanFactory'
  | 'postProcessBeforeInstantiation'
  | 'determineCandidateConstructors'
  | 'postProcessMergedBeanDefinition'
  | 'getEarlyBeanReference'
  | 'postProcessAfterInstantiation'
  | 'postProcessProperties'
  | 'postProcessBeforeInitialization'
  | 'postProcessAfterInitialization'
  | 'postProcessBeforeDestruction';

/** What a post-processor's return value did. Its other effects are its child steps. */
export type ProcessorOutcome =
  | { kind: 'replaced'; object: ObjectId }
  | { kind: 'returnedNull' }
  | { kind: 'skippedPopulation' }
  | { kind: 'choseConstructors'; constructors: string[] };

export type CreationReason =
  | 'eager' // a singleton that is not lazy
  | 'factoryPostProcessor'
  | 'beanPostProcessor'
  | 'contextService' // the context looks it up by its well-known name
  | 'dependency' // the enclosing `resolve` step says whose
  | 'typeCheck' // a FactoryBean, asked what it makes
  | 'inner'
  | 'lookup'; // somebody called getBean

export interface InjectionPoint {
  /** `call` is one `@Bean` method calling another. */
  kind: 'property' | 'argument' | 'field' | 'parameter' | 'call' | 'dependsOn' | 'factoryBean';
  /** The property, field or parameter; an argument's index if it has no name; else the other bean. */
  name: string;
}

export type TransactionAction =
  | 'begin'
  | 'join'
  | 'none'
  | 'suspend'
  | 'resume'
  | 'savepoint'
  | 'commit'
  | 'rollback'
  | 'rollbackToSavepoint'
  | 'markRollbackOnly';

export type Tier = 1 | 2 | 3;

export type StepDetail =
  | { kind: 'refresh' }
  | { kind: 'phase'; phase: Phase }
  | { kind: 'close' }
  // Definitions
  | { kind: 'loadFile'; file: string; holds?: 'properties' | 'profileProperties'; cause?: Cause }
  | { kind: 'profile'; expression: string; accepted: boolean; active: string[] }
  /** `components` unless it is a library's search for its own kind, such as repositories. */
  | { kind: 'scan'; basePackage: string; components?: true; cause?: Cause }
  /** `type` is a class, selector or registrar that the class `by` imports. Both are simple names. */
  | {
      kind: 'import';
      type: string;
      by: string;
      annotation?: string | undefined;
      selector?: string | undefined;
    }
  /** `subject` is a class's simple name, or `method()`. `condition` is a class, or the `@Annotation` that has it. */
  | {
      kind: 'condition';
      subject: string;
      condition: string;
      matched: boolean;
      undecided?: boolean;
      /** For `@Profile`. */
      profiles?: { wanted: string[]; active: string[] };
    }
  | { kind: 'registerDefinition'; bean: string; overrides?: boolean; cause?: Cause }
  | { kind: 'removeDefinition'; bean: string }
  | { kind: 'changeDefinition'; bean: string; changed: string[] }
  | { kind: 'alias'; bean: string; alias: string }
  | { kind: 'merge'; bean: string; parents: string[]; again: boolean }
  | { kind: 'staleMerged'; beans: string[] }
  // Post-processors
  | { kind: 'addProcessor'; processor: string; bean?: string }
  | {
      kind: 'processor';
      processor: string;
      callback: Callback;
      bean?: string;
      outcome?: ProcessorOutcome;
    }
  // Creation
  | {
      kind: 'createBean';
      bean: string;
      reason: CreationReason;
      scope: string;
      /** Where the program's code asked for it. */
      askedAt?: SourcePosition;
    }
  /** `construction` is there if its class has several constructors, or its factory method overloads. */
  | { kind: 'createBeanInstance'; bean: string; construction?: Construction }
  | {
      kind: 'instantiate';
      bean: string;
      how: 'constructor' | 'staticFactory' | 'instanceFactory' | 'supplier';
      /** Such as `new Orders(Stock)` or `Mailer.of()`. */
      call: string;
      object?: ObjectId;
    }
  /** In the experiment without tier 3, the raw object goes into tier 2 instead. */
  | { kind: 'addSingletonFactory'; bean: string; object: ObjectId }
  | {
      kind: 'populateBean';
      bean: string;
      /** The properties for which autowiring by name found no bean. */
      unmatched?: string[];
    }
  /** `bean` needs something for `point`. Whatever is created for it nests below. */
  | {
      kind: 'resolve';
      bean: string;
      point: InjectionPoint;
      wanted: string;
      via?: Via;
      decision?: Decision;
    }
  /** A lookup is answered from tier 1 or 2. */
  | { kind: 'cacheHit'; bean: string; tier: 1 | 2; object: ObjectId; requester?: string }
  /** The tier 3 factory has run and its result is now in tier 2, unless an experiment has none. */
  | { kind: 'earlyReference'; bean: string; object: ObjectId; requester?: string }
  | { kind: 'registerDependent'; bean: string; dependent: string }
  | { kind: 'inject'; bean: string; point: InjectionPoint; value: ValueView }
  | { kind: 'initializeBean'; bean: string }
  | {
      kind: 'callback';
      bean: string;
      role: 'aware' | 'init' | 'afterSingletons' | 'runner' | 'start' | 'stop' | 'destroy';
      method: string;
      /** The annotation that asks for it, such as `PostConstruct`. */
      annotation?: string;
    }
  | { kind: 'factoryProduct'; bean: string; object?: ObjectId }
  | { kind: 'addSingleton'; bean: string; object: ObjectId; from?: 2 | 3 }
  /** A bean that is not a singleton, or an inner bean, is finished and handed over. */
  | { kind: 'handOver'; bean: string; object: ObjectId; scope: string; inner: boolean }
  // Destruction
  | { kind: 'removeSingleton'; bean: string; from: Tier }
  | { kind: 'clearSingletons'; count: number }
  | { kind: 'destroy'; bean: string }
  // Proxies
  /** A proxy is made. Its `ObjectView` says of which kind, and with what advice. */
  | { kind: 'proxy'; object: ObjectId; bean?: string }
  /** A method is called on a proxy. `advice` is what applies to it, outermost first. */
  | { kind: 'proxyCall'; object: ObjectId; method: string; advice: string[]; bean?: string }
  | { kind: 'advice'; advice: string; role: AdviceRole; method: string; bean?: string }
  /** The call reaches the object behind the proxy. */
  | { kind: 'targetCall'; object: ObjectId; method: string; bean?: string }
  /** The object behind a proxy calls itself, so the `skipped` advice does not run. */
  | { kind: 'selfCall'; object: ObjectId; method: string; skipped: string[]; bean?: string }
  | { kind: 'transaction'; action: TransactionAction; name: string; propagation?: string }
  | {
      kind: 'cache';
      action: 'hit' | 'miss' | 'put' | 'evict' | 'clear';
      cache: string;
      key?: string;
    }
  /** A method is handed to an executor, and later runs on `thread`. */
  | { kind: 'async'; action: 'submit' | 'run'; method: string; executor: string; thread?: string }
  // Scopes. A store is one instance of a scope, such as `request 2` or `thread main`.
  | { kind: 'scope'; action: 'start' | 'end'; scope: string; store: string }
  | {
      kind: 'scoped';
      action: 'store' | 'hit' | 'remove';
      bean: string;
      scope: string;
      store: string;
      object: ObjectId;
    }
  // The rest
  /** `held` if it is kept until the listeners are registered. Those who hear it nest below. */
  | { kind: 'event'; event: string; held?: boolean }
  /** `listener` is a class's simple name, or `Class.method()`. `skipped` if its condition is false. */
  | { kind: 'listener'; listener: string; event: string; bean?: string; skipped?: boolean }
  /** A property is read. The first source that has it wins, and hides the rest. None: it is not set. */
  | {
      kind: 'property';
      key: string;
      sources: { name: string; value: string; at?: SourcePosition | undefined }[];
    }
  /** A line of the console, by its index. `result` is its value as text, `error` why it has none. */
  | { kind: 'console'; line: number; text: string; result?: string; error?: string }
  | { kind: 'output'; text: string; stream: 'out' | 'err' | 'log' }
  /** An exception starts here. It may still be caught further out. */
  | { kind: 'throw'; type: string; message: string; bean?: string }
  | { kind: 'assume'; assumption: number; bean?: string };

export interface StepPlace {
  /** Index into `Trace.contexts`; -1 for the program outside any container. */
  context: number;
  at?: SourcePosition | undefined;
}

export type Step = StepDetail &
  StepPlace & {
    /** Index of the enclosing step, or -1. */
    parent: number;
    /** Index after the last step nested in this one. */
    end: number;
    /** An exception left this step. */
    failed?: true;
  };

export type StepOf<K extends Step['kind']> = Extract<Step, { kind: K }>;
