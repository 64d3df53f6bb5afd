// The facts behind the container's decisions. `diagnose/why` puts them into words.
import type { SourcePosition } from './position';

/** How a `resolve` step looks for its value. Absent, it is plain autowiring by type. */
export type Via =
  | 'ref'
  | 'inner'
  | 'expression'
  | 'resource' // @Resource found a bean of its name
  | 'resourceByType' // @Resource found none, and fell back on the type
  | 'persistenceUnit'
  | 'autowireByName'
  | 'generated' // a library's bean, wired as the library would
  | 'optional'
  | 'provider' // the decision is that of its first use, if it is ever used
  | 'lazy'; // likewise

/** What settled a search by type. */
export type Rule =
  | 'only' // one candidate was left
  | 'name' // it is named like the field or parameter
  | 'qualifierName' // it is named like the qualifier's value
  | 'primary'
  | 'notFallback'
  | 'priority'
  | 'defaultCandidate'
  | 'builtIn' // no bean: the context, the factory, the request
  | 'self' // the bean itself, or a product of its own, as a last resort
  | 'collection' // every candidate is taken
  | 'remembered' // an earlier instance of the bean has searched
  | 'value' // @Value
  | 'assumed' // a bean that we cannot see is taken to be meant
  | 'none'
  | 'ambiguous';

/** Why a bean could not be a candidate at all. */
export type Objection =
  | 'type' // it has the name, but not the type
  | 'proxyType' // its class has the type, but its interface proxy has not
  | 'generics'
  | 'qualifier'
  | 'autowireCandidate'
  | 'defaultCandidate'
  | 'self'
  | 'null' // its factory returned null
  | 'resolver'; // a custom AutowireCandidateResolver

export interface CandidateFacts {
  bean: string;
  chosen?: true;
  objection?: Objection;
  primary?: true;
  fallback?: true;
  priority?: number;
}

export interface Decision {
  rule: Rule;
  /** The binary name of the class that was searched for: the elements' for a collection. */
  type: string;
  /** The chosen come first. When a name settles it Spring makes no search, so no others are here. */
  candidates: CandidateFacts[];
  /** How many more there were. */
  more?: number;
  /** The qualifiers at the injection point, as written. */
  qualifiers?: string[];
  optional?: true;
  /** The text of `@Value`. */
  text?: string;
}

/** Who asked for a registration, a scan or a file. Classes have their binary names. */
export type Cause = { at?: SourcePosition | undefined } & (
  | { kind: 'registered' } // a class handed to a context or a reader
  | { kind: 'componentScan'; by: string }
  /** `step` is the `import` step. A class nested in `by` has none. */
  | { kind: 'import'; by: string; step?: number | undefined }
  | { kind: 'beanMethod'; by: string; method: string; returns: string }
  | { kind: 'importResource'; by: string }
  | { kind: 'registrar'; by: string; registrar: string }
  | { kind: 'generated'; by: string }
  /** An XML element other than `<bean>`, such as `import` or `context:component-scan`. */
  | { kind: 'element'; name: string }
  | { kind: 'autoConfiguration' }
  | { kind: 'code' }
);

/** What one scan made of a class. */
export interface Sighting {
  /** The `scan` step. */
  step: number;
  outcome:
    | 'accepted'
    | 'excluded'
    | 'notIncluded'
    | 'condition'
    | 'notInstantiable'
    | 'nameTaken'
    | 'refused'; // by a custom scanner
  /** The exclude filter, or the name that was taken. */
  detail?: string;
}

/** One of the program's named classes. */
export interface ClassInfo {
  /** The binary name. */
  name: string;
  simpleName: string;
  /** `inner` is nested and not static. */
  kind: 'class' | 'abstract' | 'interface' | 'inner' | 'enum' | 'annotation';
  at?: SourcePosition | undefined;
  /** Binary names, without itself and `Object`. */
  supertypes: string[];
  /** The annotation that makes it a component, such as `Service`. */
  stereotype?: string;
  /** It has no stereotype, but this supertype has one. */
  stereotypeOn?: string;
  hasBeanMethods?: true;
  /** The component scans that came upon it. */
  sightings: Sighting[];
}

/** A definition that was read but never registered. */
export interface Omission {
  context: number;
  step: number;
  /** The name that it has, or for an imported class none. */
  bean?: string | undefined;
  /** The binary name of its class, or of what its `@Bean` method returns. */
  type?: string | undefined;
  at?: SourcePosition | undefined;
  /**
   * `condition` and `profile`: `step` is the one that failed. `owner`: the class `by`, which declares or
   * imports it, was left out. `nameTaken`: a `@Bean` method gave way to an existing definition.
   */
  why: 'condition' | 'profile' | 'owner' | 'nameTaken';
  by?: string | undefined;
  method?: string | undefined;
  /** For a scan that was left out, in place of a bean: its packages. */
  packages?: string[] | undefined;
}

/** One constructor or factory method that might have made a bean. */
export interface Contender {
  /** Such as `Orders(Stock)`. */
  call: string;
  at?: SourcePosition | undefined;
  outcome:
    | 'chosen'
    | 'notOffered' // no annotation or argument points to it
    | 'markIgnored' // it has @Autowired, but no post-processor reads that
    | 'notPublic'
    | 'untried'
    | 'shorter' // a longer one had fitted already
    | 'tooFewParameters'
    | 'otherCount' // it does not take as many arguments as getBean was given
    | 'unsatisfied'
    | 'looser' // it fits, but less closely
    | 'tie';
  /** The parameter that could not be filled. */
  parameter?: string;
}

export interface Construction {
  basis:
    | 'marked' // @Autowired or @Inject, required
    | 'optionalMarks'
    | 'processor' // offered by some other post-processor, or by the definition
    | 'default'
    | 'autowire'
    | 'arguments'
    | 'explicit'
    | 'overloads';
  contenders: Contender[];
}

/** Why a proxy is a JDK proxy, or one of a class. */
export type ProxyBasis =
  | 'interfaces'
  | 'noClass' // there is no class to extend: the target is an interface, a lambda or a proxy
  | 'noInterfaces'
  | 'forced' // proxyTargetClass
  | 'preserved'; // its own definition asks to keep its class

/** What makes a piece of advice apply to a bean, as far as that is known. */
export interface Trigger {
  /** Where the annotation is, or else the method. */
  at?: SourcePosition | undefined;
  annotation?: string;
  /** The class or `method()` that has the annotation. */
  on?: string;
  pointcut?: string;
  /** The first method that matched. */
  method?: string;
}
