import type { SourcePosition } from '../trace/position';
import type { JClass } from './class';
import type { JMethod, Value } from './members';
import type { JType } from './types';
import type { NewSite } from './sightings';

/**
 * The program's classes and values, as the container sees them.
 *
 * A *host* value is the plain JavaScript that the engine's own methods take and return: a number
 * (a bigint for `long`, a one-character string for `char`), an array for an array or a list, a
 * `Set`, a `Map`. Strings, booleans, null, classes, members and all other objects are the same on
 * both sides.
 *
 * An object that implements one of Spring's interfaces has that interface's methods, defaults
 * included, as JavaScript methods of the same names that take and return host values.
 */
export interface Runtime {
  /** A class that is known to exist. Takes binary names, primitives and `X[]`. */
  findClass(name: string): JClass | null;
  /** As `findClass`, but assumes a class that may live elsewhere, or throws ClassNotFoundException. */
  loadClass(name: string, at?: SourcePosition): JClass;
  /** The classes that the user wrote, for scanning. */
  sourceClasses(): readonly JClass[];
  /** Where the user's code makes objects of those classes. */
  newSites?(types: ReadonlySet<JClass>): readonly NewSite[];
  /** Whether a class of that name would be among the sources if it existed. */
  wouldHaveSource(className: string): boolean;
  /** Whether a library class really runs here, and is not a stand-in. */
  hasCodeFor(className: string): boolean;
  /** The value must not be null. */
  classOf(value: Value): JClass;

  toHost(value: Value, type: JType): unknown;
  /** For a collection, `type` picks the implementation; an interface gets its usual ordered one. */
  fromHost(host: unknown, type: JType): Value;

  /** As Java's `String.valueOf`. */
  show(value: Value): string;
  /** A primitive as the program's language writes it, where that is not as `show` does. */
  literal?(value: Value): string;
  equal(a: Value, b: Value): boolean;
  /** Stable within a run, and the same in every run of the same program. */
  identityHash(value: object): number;

  /** An object of which nothing is known but, perhaps, its type, and a text that stands for it. */
  unknownValue(type?: JClass, text?: string): Value;
  /** Whether it is such an object, or one whose code was not run. */
  isUnknown(value: Value): boolean;

  /** A subclass made at run time, with the same constructors: a CGLIB class, or a JDK proxy's. */
  subclass(spec: SubclassSpec): JClass;

  /** An instance on which no constructor has run, as a proxy is. */
  allocate(type: JClass): Value;

  /** Whether the real program would have Spring's jars on its class path, where a scan could find them. */
  readonly standsForJars: boolean;
  /**
   * Every file of the program by its classpath name, with no leading slash. A project's file that
   * no such name leads to is under a slash and its path.
   */
  readonly files: ReadonlyMap<string, ProgramFile>;
  /** The JVM's system properties, which the program may change. */
  readonly systemProperties: Map<string, string>;
  /** The same, as the program's `Properties`. */
  systemPropertiesObject(): Value;
  /** Where the program's own code is running, if it is. */
  position(): SourcePosition | undefined;
}

export interface ProgramFile {
  /** Its name in the workspace, for source positions. */
  readonly path: string;
  readonly text: string;
  /** Its name on the class path, if an earlier module's file has that name too. */
  readonly hiddenName?: string;
  /** If the build filled values in: the user's text, and where an offset in `text` lies in it. */
  readonly written?: { readonly text: string; offsetOf(offset: number): number };
}

/** `callSuper` runs the overridden method. */
export type Interceptor = (
  self: Value,
  method: JMethod,
  args: readonly Value[],
  callSuper: (args: readonly Value[]) => Value,
) => Value;

export interface SubclassSpec {
  readonly name: string;
  readonly superclass: JClass;
  readonly interfaces: readonly JClass[];
  /** Asked once for each method that can be overridden; null leaves it as it is. */
  interceptorFor(method: JMethod): Interceptor | null;
}

let active: Runtime | undefined;

/** The runtime of the run in progress, much as a JVM has one class path. */
export function runtime(): Runtime {
  if (!active) throw new Error('No run is in progress.');
  return active;
}

export function withRuntime<T>(next: Runtime, body: () => T): T {
  const previous = active;
  active = next;
  try {
    return body();
  } finally {
    active = previous;
  }
}

/** State that Java would keep in a static field: made on first use, and anew for every run. */
export function perRun<T>(create: () => T): () => T {
  const values = new WeakMap<Runtime, T>();
  return () => {
    const current = runtime();
    if (!values.has(current)) values.set(current, create());
    return values.get(current) as T;
  };
}
