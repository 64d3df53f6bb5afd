import { Annotation } from '../reflect/annotation';
import { JClass } from '../reflect/class';
import { JConstructor, JField, JMethod, type Value } from '../reflect/members';
import { CLASS } from '../reflect/native';
import type { ProgramFile, Runtime, SubclassSpec } from '../reflect/runtime';
import type { JType } from '../reflect/types';
import type { SourcePosition } from '../trace/position';
import { Bindings, type Extension } from './binding/bindings';
import { OBJECT_ADAPTERS } from './binding/object-adapters';
import type { Catalogue } from './catalogue/catalogue';
import { ClassLoader } from './class-loader';
import { NATIVE_MODULES } from './natives';
import { Opaque } from './opaque/opaque';
import { LibrarySubclass } from './subclass';
import { DEFAULT_SYSTEM_PROPERTIES } from './system-properties';

export interface RuntimeOptions {
  readonly catalogue: Catalogue;
  readonly files: ReadonlyMap<string, ProgramFile>;
  /** Laid over the JVM's defaults, in a copy. */
  readonly systemProperties: ReadonlyMap<string, string>;
  /** Whether a missing class of this name is Spring's real error and not an assumption. */
  isComplete?(className: string): boolean;
}

/** What every runtime shares. A subclass adds its values and, if it has any, its source classes. */
export abstract class LibraryRuntime implements Runtime {
  readonly files: ReadonlyMap<string, ProgramFile>;
  readonly systemProperties: Map<string, string>;
  readonly loader: ClassLoader;
  readonly standsForJars: boolean = false;
  readonly wouldHaveSource: (className: string) => boolean;
  private readonly bindings: Bindings;
  private readonly hashes = new WeakMap<object, number>();
  private readonly scalarHashes = new Map<unknown, number>();
  private hashCount = 0;

  constructor(options: RuntimeOptions, extensions: readonly Extension[] = []) {
    this.files = options.files;
    this.systemProperties = new Map([...DEFAULT_SYSTEM_PROPERTIES, ...options.systemProperties]);
    const bindings = new Bindings([
      { natives: NATIVE_MODULES, adapters: OBJECT_ADAPTERS },
      ...extensions,
    ]);
    this.bindings = bindings;
    this.wouldHaveSource = (name) => options.isComplete?.(name) ?? false;
    this.loader = new ClassLoader(options.catalogue, bindings, {
      sourceClass: (name) => this.sourceClass(name),
      isComplete: this.wouldHaveSource,
    });
  }

  abstract classOf(value: Value): JClass;
  abstract toHost(value: Value, type: JType): unknown;
  abstract fromHost(host: unknown, type: JType): Value;
  abstract show(value: Value): string;
  abstract equal(a: Value, b: Value): boolean;

  findClass(name: string): JClass | null {
    return this.loader.find(name);
  }

  loadClass(name: string, at?: SourcePosition): JClass {
    return this.loader.load(name, at);
  }

  hasCodeFor(className: string): boolean {
    return this.bindings.hasNative(className);
  }

  sourceClasses(): readonly JClass[] {
    return [];
  }

  identityHash(value: object): number {
    // Strings and numbers have no identity, so equal ones share a hash.
    const hashes = Object(value) === value ? this.hashes : this.scalarHashes;
    let hash = hashes.get(value);
    if (hash === undefined) {
      // Scattered like a JVM's, positive, and always eight hex digits.
      hash = 0x10000000 + ((Math.imul(++this.hashCount, 0x9e3779b1) >>> 0) % 0x70000000);
      hashes.set(value, hash);
    }
    return hash;
  }

  unknownValue(type = this.loadClass('java.lang.Object'), text?: string): Value {
    return text === undefined ? Opaque.of(type) : Opaque.printedAs(type, text);
  }

  isUnknown(value: Value): boolean {
    return value instanceof Opaque;
  }

  subclass(spec: SubclassSpec): JClass {
    return new LibrarySubclass(spec);
  }

  allocate(type: JClass): Value {
    return Opaque.of(type);
  }

  systemPropertiesObject(): Value {
    return this.fromHost(new Map(this.systemProperties), this.loadClass('java.util.Properties'));
  }

  position(): SourcePosition | undefined {
    return undefined;
  }

  protected sourceClass(_name: string): JClass | null {
    return null;
  }

  /** The class of an object that every runtime represents alike; null for any other. */
  protected classOfShared(value: object): JClass | null {
    if (CLASS in value) return value[CLASS] as JClass;
    if (value instanceof Annotation) return value.type;
    const name =
      (value.constructor as { javaName?: string } | undefined)?.javaName ?? reflectionName(value);
    return name === undefined ? null : this.loadClass(name);
  }
}

const TYPE_INTERFACES = new Map<unknown, string>([
  ['parameterized', 'java.lang.reflect.ParameterizedType'],
  ['variable', 'java.lang.reflect.TypeVariable'],
  ['wildcard', 'java.lang.reflect.WildcardType'],
  ['genericArray', 'java.lang.reflect.GenericArrayType'],
]);

function reflectionName(value: object): string | undefined {
  if (value instanceof JClass) return 'java.lang.Class';
  if (value instanceof JMethod) return 'java.lang.reflect.Method';
  if (value instanceof JConstructor) return 'java.lang.reflect.Constructor';
  if (value instanceof JField) return 'java.lang.reflect.Field';
  return 'kind' in value ? TYPE_INTERFACES.get(value.kind) : undefined;
}
