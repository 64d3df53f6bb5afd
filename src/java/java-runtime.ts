import type { Extension } from '../library/binding/bindings';
import { LibraryRuntime, type RuntimeOptions } from '../library/library-runtime';
import { isContainer, usualClassName } from '../library/plain/collections';
import { Annotation } from '../reflect/annotation';
import type { JClass } from '../reflect/class';
import type { JMethod, Value } from '../reflect/members';
import { CLASS } from '../reflect/native';
import { boxed, primitive } from '../reflect/primitives';
import type { SubclassSpec } from '../reflect/runtime';
import { Throwable } from '../reflect/throwable';
import type { JType } from '../reflect/types';
import { EngineLimit } from '../trace/limit';
import type { SourcePosition } from '../trace/position';
import { JAVA_EXTENSIONS } from './extension';
import { fromHost, toHost } from './interpret/host-values';
import { Interpreter } from './interpret/interpreter';
import { machine } from './interpret/machine';
import { GeneratedClass, isProgramClass } from './interpret/objects/generated-classes';
import { ROOT_ADAPTERS } from './interpret/objects/root-adapters';
import { memberMethods } from './interpret/types/methods';
import { systemProperties } from './jdk/lang/system-properties';
import { type DeferredUnits, Program } from './model/program';
import type { CompilationUnit } from './syntax/ast';
import { JArray } from './values/array';
import { primitiveNameOf } from './values/boxes';
import { atExit } from '../reflect/threads/exit';
import { ProgramExit } from './values/call-stack';
import { equal, stringOf } from './values/objects';
import { isLombokConfig } from './lombok/config';
import { Lombok } from './lombok/lombok';
import { newSites } from './model/new-sites';
import type { NewSite } from '../reflect/sightings';

/** The runtime of a program that has Java source. */
export class JavaRuntime extends LibraryRuntime {
  override readonly standsForJars = true;
  readonly program: Program;
  readonly lombok: Lombok;
  private readonly interpreter: Interpreter;
  /** For values that carry no class: by `typeof`, or by their JavaScript class. */
  private readonly classes = new Map<unknown, JClass>();

  constructor(
    options: RuntimeOptions,
    units: readonly CompilationUnit[],
    deferred?: DeferredUnits,
  ) {
    const overrides: Extension = {
      overrideOf: (method, target) => this.overrideOf(method, target),
    };
    super(options, [
      overrides,
      { adapters: ROOT_ADAPTERS },
      ...JAVA_EXTENSIONS.map((extension) => ({ ...extension, isWhole: true })),
    ]);
    this.interpreter = new Interpreter(this.loader.bindings);
    const configs = deferred?.lombokConfigs ?? [...options.files.values()].filter(isLombokConfig);
    this.lombok = new Lombok(units, configs, !deferred);
    this.program = new Program(units, this.interpreter, deferred, this.lombok);
  }

  /** Runs `main`, and then what the JVM runs before it ends. */
  runMain(mainClass: JClass): void {
    const mains = memberMethods(mainClass, 'main');
    const main =
      mains.find(
        ({ parameterTypes: types }) =>
          types.map(({ name }) => name).join() === '[Ljava.lang.String;',
      ) ?? mains.find(({ parameters }) => parameters.length === 0);
    if (!main) throw new EngineLimit(`${mainClass.name} has no main method.`, mainClass.at);
    this.runToExit(() => {
      this.interpreter.initialize(mainClass);
      const target = main.isStatic
        ? null
        : mainClass.declaredConstructors
            .find((each) => each.parameters.length === 0)
            ?.newInstance([]);
      main.invoke(
        target,
        main.parameters.map(() => JArray.of('java.lang.String', [])),
      );
    });
  }

  /** Runs `body` as the main thread. `System.exit` ends it, and `atExit` follows even a failure. */
  runToExit(body: () => void): void {
    let failure: Throwable | undefined;
    try {
      untilExit(body);
    } catch (error) {
      if (!(error instanceof Throwable)) throw error;
      failure = error;
    }
    for (const tasks = atExit(); tasks.length > 0;) untilExit(tasks.shift()!);
    if (failure) throw failure;
  }

  classOf(value: Value): JClass {
    let key: unknown = typeof value;
    if (typeof value === 'object' && value !== null) {
      const own = (value as { [CLASS]?: JClass })[CLASS];
      if (own) return own;
      if (value instanceof Annotation) return value.type;
      key = value.constructor;
      if (key === Object) return this.classOfShared(value) ?? this.loadClass('java.lang.Object');
    }
    let type = this.classes.get(key);
    if (!type) this.classes.set(key, (type = this.findClassOf(value)));
    return type;
  }

  toHost(value: Value, type: JType): unknown {
    return toHost(this.loader.bindings, value, type);
  }

  fromHost(host: unknown, type: JType): Value {
    return fromHost(host, type);
  }

  show(value: Value): string {
    return stringOf(isContainer(value) ? fromHost(value, this.classOf(value)) : value);
  }

  equal(a: Value, b: Value): boolean {
    return equal(a ?? null, b ?? null);
  }

  override sourceClasses(): readonly JClass[] {
    return this.program.classes;
  }

  newSites(types: ReadonlySet<JClass>): NewSite[] {
    return newSites([...this.program.classes], types);
  }

  override subclass(spec: SubclassSpec): JClass {
    return new GeneratedClass(spec, (type, constructor, args) =>
      this.interpreter.instantiate(type, constructor, args),
    );
  }

  override allocate(type: JClass): Value {
    return isProgramClass(type) ? this.interpreter.allocate(type) : super.allocate(type);
  }

  override systemPropertiesObject(): Value {
    return systemProperties();
  }

  override position(): SourcePosition | undefined {
    return machine().position;
  }

  protected override sourceClass(name: string): JClass | null {
    return this.program.find(name);
  }

  private findClassOf(value: Value): JClass {
    if (typeof value === 'string') return this.loadClass('java.lang.String');
    const name = primitiveNameOf(value);
    if (name) return boxed(primitive(name));
    const shared = typeof value === 'object' && value !== null && this.classOfShared(value);
    return (
      shared || this.loadClass(isContainer(value) ? usualClassName(value) : 'java.lang.Object')
    );
  }

  /** Reflection on a library method must reach the program's override, lambda or interceptor. */
  private overrideOf(method: JMethod, target: Value): Pick<JMethod, 'invoke'> | null {
    const type = this.classOf(target);
    if (!isProgramClass(type) && !(target instanceof Annotation)) return null;
    const invoker = this.interpreter.dispatch.virtual(type, method);
    return { invoke: (self, args) => invoker(self, [...args]) };
  }
}

function untilExit(body: () => void): void {
  try {
    body();
  } catch (error) {
    if (!(error instanceof ProgramExit)) throw error;
  }
}
