import type { Extension } from '../library/binding/bindings';
import { LibraryRuntime, type RuntimeOptions } from '../library/library-runtime';
import { isContainer, usualClassName } from '../library/plain/collections';
import { Annotation } from '../reflect/annotation';
import type { JClass } from '../reflect/class';
import type { JMethod, Value } from '../reflect/members';
import { boxed, primitive } from '../reflect/primitives';
import type { SubclassSpec } from '../reflect/runtime';
import { atExit } from '../reflect/threads/exit';
import { Throwable } from '../reflect/throwable';
import type { JType } from '../reflect/types';
import type { SourcePosition } from '../trace/position';
import { Program } from './model/program';
import { OBJECT, ProgramClass } from './model/program-class';
import type { Code, JavaValues, Parts } from './parts';
import { Decorators } from './running/decorators';
import { Machine } from './running/machine';
import { Modules } from './running/modules';
import type { Project } from './syntax/project';
import { Dispatch } from './values/dispatch';
import { Facades } from './values/facades';
import { GeneratedClass } from './values/generated-class';
import { Peers } from './values/peers';
import { Values } from './values/values';
import { newSites } from './model/new-sites';
import type { NewSite } from '../reflect/sightings';

/** The runtime of a program that has TypeScript source. `parts.ts` explains its two sides. */
export class TypeScriptRuntime extends LibraryRuntime {
  readonly parts: Parts;

  /** `mains` are the paths of the files that start a program. */
  constructor(
    options: RuntimeOptions,
    project: Project,
    mains: ReadonlySet<string>,
    private readonly java: JavaValues,
  ) {
    const overrides: Extension = {
      overrideOf: (method, target) => this.overrideOf(method, target),
    };
    super(options, [overrides, ...java.extensions]);
    this.parts = {
      java,
      catalogue: options.catalogue,
      bindings: this.loader.bindings,
      program: new Program(project),
      machine: new Machine(),
      modules: new Modules(project, mains),
      decorators: new Decorators(),
      values: new Values(),
      peers: new Peers(),
      facades: new Facades(),
      dispatch: new Dispatch(),
    };
  }

  /** Runs `body`, then promises and timers, and then, even after a failure, the shutdown hooks. */
  runToExit(body: () => void): void {
    let failure: Throwable | undefined;
    try {
      this.untilExit(() => {
        body();
        this.parts.modules.loop.finish();
      });
    } catch (error) {
      if (!(error instanceof Throwable)) throw error;
      failure = error;
    }
    for (const tasks = atExit(); tasks.length > 0;) this.untilExit(tasks.shift()!);
    if (failure) throw failure;
  }

  classOf(value: Value): JClass {
    if (typeof value === 'string') return this.loader.catalogued('java.lang.String');
    const name = this.java.primitiveNameOf(value);
    if (name) return boxed(primitive(name));
    const shared = typeof value === 'object' && value !== null && this.classOfShared(value);
    return shared || this.loadClass(isContainer(value) ? usualClassName(value) : OBJECT);
  }

  toHost(value: Value, type: JType): unknown {
    return this.java.toHost(this.loader.bindings, value, type);
  }

  fromHost(host: unknown, type: JType): Value {
    return this.java.fromHost(host, type);
  }

  show(value: Value): string {
    return this.java.show(isContainer(value) ? this.fromHost(value, this.classOf(value)) : value);
  }

  literal(value: Value): string {
    return String(this.toHost(value, this.classOf(value)));
  }

  equal(a: Value, b: Value): boolean {
    return this.java.equal(a ?? null, b ?? null);
  }

  newSites(types: ReadonlySet<JClass>): NewSite[] {
    return newSites(this.parts.program, types);
  }

  override sourceClasses(): readonly JClass[] {
    return this.parts.program.classes;
  }

  override subclass(spec: SubclassSpec): JClass {
    const isUnseen = [spec.superclass, ...spec.interfaces].some((type) => type.isAssumed);
    return isUnseen ? super.subclass(spec) : new GeneratedClass(spec);
  }

  override allocate(type: JClass): Value {
    if (!(type instanceof ProgramClass)) return super.allocate(type);
    const { prototype } = this.parts.facades.codeOf(type) as Code;
    return this.parts.peers.blank(Object.create(prototype) as object, type);
  }

  override systemPropertiesObject(): Value {
    return this.java.systemProperties();
  }

  override position(): SourcePosition | undefined {
    return this.parts.machine.position;
  }

  protected override sourceClass(name: string): JClass | null {
    return this.parts.program.find(name);
  }

  /** Reflection on a library method must reach the script's override or an interceptor. */
  private overrideOf(method: JMethod, target: Value): Pick<JMethod, 'invoke'> | null {
    if (!(target instanceof Annotation || this.classOf(target) instanceof ProgramClass))
      return null;
    return { invoke: (self, args) => this.parts.dispatch.invoke(method, self, args) };
  }

  private untilExit(body: () => void): void {
    try {
      body();
    } catch (error) {
      if (!this.java.isExit(error)) throw error;
    }
  }
}
