import type { Bindings } from '../../library/binding/bindings';
import type { JClass } from '../../reflect/class';
import {
  IllegalArgumentException,
  InstantiationException,
  NullPointerException,
} from '../../reflect/exceptions';
import type { Executable, JConstructor, JMethod, Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { Throwable } from '../../reflect/throwable';
import { erase } from '../../reflect/types';
import { classOf } from '../../reflect/values';
import type { Executor } from '../model/executor';
import type { SourceClass } from '../model/source-class';
import { SourceConstructor, type SourceField, type SourceMethod } from '../model/source-members';
import { reflected } from './casts';
import type { Context } from './compile/context';
import { constructorRoutine, initializerRoutine, methodRoutine } from './compile/routines';
import type { Captured, Invoker } from './frame';
import { COST, machine } from './machine';
import { Dispatch } from './objects/dispatch';
import { GeneratedConstructor } from './objects/generated-classes';
import { Heap, isUnseenException, unseenException, type Instance } from './objects/heap';
import { implicitMethod } from './objects/implicit-methods';
import { Statics } from './objects/statics';
import { isOpaque, resultWithOpaque } from './unseen';

/** Runs the program's classes. Each body is compiled to closures when it is first called. */
export class Interpreter implements Executor {
  readonly dispatch: Dispatch;
  readonly heap: Heap;
  readonly statics = new Statics((type) => this.initializers(type, true)?.(null, []));
  /** Where each local or anonymous class is declared. */
  readonly sites = new Map<JClass, Context>();
  /** What each local class last captured, for an instance that reflection makes. */
  readonly lastCaptured = new Map<JClass, Captured>();
  private readonly bodies = new Map<Executable | JClass, Invoker | null>();

  constructor(bindings: Bindings) {
    this.dispatch = new Dispatch(bindings, (method) => this.bodyOf(method));
    this.heap = new Heap(bindings, this.dispatch);
  }

  initialize(type: JClass): void {
    this.statics.initializerOf(type)();
  }

  newInstance(constructor: SourceConstructor, args: readonly Value[]): Value {
    if (constructor.declaringClass.isAbstract) throw new InstantiationException();
    return this.instantiate(constructor.declaringClass, constructor, args);
  }

  /** For reflection: `type` is the constructor's class, or a generated subclass of it. */
  instantiate(type: JClass, constructor: JConstructor, args: readonly Value[]): Value {
    return this.construct(constructor, this.allocate(type), reflectedArguments(constructor, args));
  }

  invoke(method: JMethod, target: Value, args: readonly Value[]): Value {
    const values = reflectedArguments(method, args);
    if (!method.isStatic)
      return this.dispatch.virtual(classOf(receiver(target)), method)(target, values);
    this.initialize(method.declaringClass);
    return this.dispatch.static(method)(null, values);
  }

  read(field: SourceField, target: Value): Value {
    if (!field.isStatic) return this.heap.reader(field)(receiver(target));
    this.initialize(field.declaringClass);
    return this.statics.cellOf(field).value;
  }

  write(field: SourceField, target: Value, given: Value): void {
    const value = reflected(given, erase(field.type));
    if (!field.isStatic) return this.heap.writer(field)(receiver(target), value);
    this.initialize(field.declaringClass);
    this.statics.cellOf(field).value = value;
  }

  allocate(type: JClass): Instance {
    this.initialize(type);
    return this.heap.blank(type);
  }

  /** Runs a constructor on `blank`, and gives the object, which a native superclass makes anew. */
  construct(constructor: JConstructor, blank: Instance, args: Value[]): Instance {
    if (constructor instanceof GeneratedConstructor)
      return this.construct(constructor.original, blank, args);
    if (!(constructor instanceof SourceConstructor))
      return this.heap.constructLibraryPart(constructor, blank, args);
    let body = this.bodies.get(constructor);
    if (!body) {
      body = machine().invoker(constructorRoutine(this, constructor));
      this.bodies.set(constructor, body);
    }
    return body(blank, args) as Instance;
  }

  /** `new` of a class with no source. */
  newLibraryObject(constructor: JConstructor, args: Value[]): Value {
    const type = constructor.declaringClass;
    const running = machine();
    running.spend(COST.library);
    const made = isUnseenException(type)
      ? Object.assign(unseenException(args), { [CLASS]: type })
      : ((args.some(isOpaque) ? resultWithOpaque(constructor, null, args) : undefined) ??
        constructor.newInstance(args));
    if (made instanceof Throwable) running.fillInStackTrace(made);
    return made;
  }

  /** Runs the field initialisers and initialiser blocks that the class itself declares. */
  initializeFields(type: SourceClass, self: Instance): void {
    if (!this.bodies.has(type)) this.bodies.set(type, this.initializers(type, false));
    this.bodies.get(type)?.(self, []);
  }

  private initializers(type: SourceClass, isStatic: boolean): Invoker | null {
    const routine = initializerRoutine(this, type, isStatic);
    return routine && machine().invoker(routine);
  }

  private bodyOf(method: SourceMethod): Invoker {
    let body = this.bodies.get(method);
    if (!body) {
      body = method.implicit
        ? implicitMethod(method, method.implicit)
        : machine().invoker(methodRoutine(this, method));
      this.bodies.set(method, body);
    }
    return body;
  }
}

function receiver(target: Value): Value {
  if (target == null) throw new NullPointerException();
  return target;
}

function reflectedArguments(member: Executable, args: readonly Value[]): Value[] {
  const types = member.parameterTypes;
  if (types.length !== args.length) throw new IllegalArgumentException('wrong number of arguments');
  return types.map((type, index) => reflected(args[index], type));
}
