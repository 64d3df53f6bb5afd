import type { SourcePosition } from '../trace/position';
import type { Splice } from '../trace/trace';
import type { Words } from '../trace/words';

/** Something that might mend a fault. It becomes a fix only if a run of the edited program agrees. */
export interface Remedy {
  title: Words;
  changes: Alteration[];
}

/**
 * What to change, in no language's syntax. `at` lies in the thing meant: the innermost class, member,
 * parameter or XML element there that the change can apply to.
 */
export type Alteration =
  // Java and TypeScript. Types and annotations have their full names, and are imported as needed.
  | { kind: 'annotate'; at: SourcePosition; on: Target; annotation: string; values?: Attributes }
  | { kind: 'unannotate'; at: SourcePosition; on: Target; annotation: string }
  | { kind: 'modifiers'; at: SourcePosition; on: Target; add?: string[]; remove?: string[] }
  | { kind: 'retype'; at: SourcePosition; on: Target; type: string }
  /** Adds a `@Bean` method that returns a new `type` to the class. */
  | { kind: 'addBeanMethod'; at: SourcePosition; name: string; type: string; isStatic?: boolean }
  /** Gives the class a `@Lazy @Autowired` field, through which it can call its own proxy. */
  | { kind: 'injectSelf'; at: SourcePosition; name: string; type: string }
  /** Adds a setter for the field at `at`. */
  | { kind: 'addSetter'; at: SourcePosition; name: string }
  /** Adds a package to the scan at `at`, be that an annotation, an XML element or a call. */
  | { kind: 'widenScan'; at: SourcePosition; basePackage: string }
  /** Has a static field filled by an instance setter, which takes over its annotations. */
  | { kind: 'instanceSetter'; at: SourcePosition; field: string }
  /** Puts an injected field in the place of the `new` at `at`. */
  | { kind: 'injectInsteadOfNew'; at: SourcePosition; type: string }
  /** Moves the initialiser, or the rest of the constructor, at `at` into a `@PostConstruct` method. */
  | { kind: 'moveToPostConstruct'; at: SourcePosition }
  // XML
  | { kind: 'attribute'; at: SourcePosition; element?: string; name: string; value: string | null }
  /** Adds XML beside the top-level element at `at`, and declares the prefixes that it uses. */
  | { kind: 'addElement'; at: SourcePosition; xml: string }
  /** Adds XML at the end of the `<bean>` at `at`. */
  | { kind: 'addChild'; at: SourcePosition; xml: string }
  | { kind: 'removeElement'; at: SourcePosition; element?: string }
  | { kind: 'argumentToProperty'; at: SourcePosition; property: string }
  // Any file
  /** Replaces the word `from` nearest to `at`. */
  | { kind: 'replace'; at: SourcePosition; from: string; to: string; imports?: string[] }
  | ({ kind: 'splice' } & Splice)
  | { kind: 'appendLine'; file: string; text: string };

/** A `point` is a field, a parameter, or the setter or constructor that `at` names. */
export type Target = 'class' | 'method' | 'constructor' | 'field' | 'point';

/** If the annotation is there already, these are set on it. */
export type Attributes = Record<string, AttributeValue | AttributeValue[]>;
export type AttributeValue =
  string | number | boolean | { type: string } | { type: string; constant: string };
