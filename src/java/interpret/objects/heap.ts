import { NATIVE_PROTOTYPE, type Bindings } from '../../../library/binding/bindings';
import { constructBase } from '../../../library/binding/construct';
import { Opaque } from '../../../library/opaque/opaque';
import type { JClass } from '../../../reflect/class';
import { RuntimeException } from '../../../reflect/exceptions';
import { fieldChanged } from '../../../reflect/inspect';
import { classChain } from '../../../reflect/lookup';
import type { JConstructor, JField, Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { Throwable } from '../../../reflect/throwable';
import { erase } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import { SourceClass } from '../../model/source-class';
import { isFilledByUnseen } from '../../model/unseen-types';
import { defaultValue } from '../../values/boxes';
import { COST, machine } from '../machine';
import { OBJECT } from '../types/static-types';
import type { Dispatch } from './dispatch';
import { SourceEnum } from './enums';
import { hostMethods } from './host-methods';

/** An object of the program. Its fields are under symbols, so they clash with nothing of a native's. */
export type Instance = Record<symbol, Value>;

/** Makes the program's objects, as JavaScript instances of their nearest native superclass. */
export class Heap {
  private readonly keys = new Map<JField | JClass, symbol>();
  private readonly prototypes = new WeakMap<JClass, Map<object | null, object>>();

  constructor(
    private readonly bindings: Bindings,
    private readonly dispatch: Dispatch,
  ) {}

  /** Where objects keep that field; for an inner or local class, what they have captured. */
  keyOf(part: JField | JClass): symbol {
    let key = this.keys.get(part);
    if (!key) this.keys.set(part, (key = Symbol(part.name)));
    return key;
  }

  /** An instance on which no constructor has run. */
  blank(type: JClass): Instance {
    return Object.create(this.prototypeOf(type, null)) as Instance;
  }

  reader(field: JField): (target: Value) => Value {
    const key = this.keyOf(field);
    return (target) => {
      const value = (target as Instance)[key];
      if (value !== undefined) return value;
      return target instanceof Opaque ? Opaque.read(target, field.name, erase(field.type)) : null;
    };
  }

  writer(field: JField): (target: Value, value: Value) => void {
    const key = this.keyOf(field);
    const running = machine();
    return (target, value) => {
      (target as Instance)[key] = value;
      if (running.tracer.knownId(target) === undefined) return;
      running.spend(COST.watchedWrite);
      fieldChanged(target, field.name, value);
    };
  }

  /** Runs a library superclass's constructor. A native's makes the object, which replaces `blank`. */
  constructLibraryPart(constructor: JConstructor, blank: Instance, args: Value[]): Instance {
    const owner = constructor.declaringClass;
    if (owner.name === OBJECT) return blank;
    const type = classOf(blank);
    // While the native's constructor runs, overrides find their captured values in `blank`.
    const made = isUnseenException(owner)
      ? unseenException(args)
      : constructBase(this.bindings, constructor, args, blank);
    if (!made) return blank;
    const parent = Object.getPrototypeOf(made) as object;
    const prototype = this.prototypeOf(type, parent === blank ? null : parent);
    Object.setPrototypeOf(made, prototype);
    Reflect.deleteProperty(made, CLASS);
    if (made instanceof Throwable) machine().fillInStackTrace(made, type);
    return Object.assign(made, blank);
  }

  /** `base` is the prototype of what an adapter made, or null for the nearest native's. */
  private prototypeOf(type: JClass, base: object | null): object {
    let byBase = this.prototypes.get(type);
    if (!byBase) this.prototypes.set(type, (byBase = new Map()));
    let prototype = byBase.get(base);
    if (!prototype) byBase.set(base, (prototype = this.build(type, base ?? this.baseOf(type))));
    return prototype;
  }

  private baseOf(type: JClass): object {
    if (type.isSubtypeOf('java.lang.Enum')) return SourceEnum.prototype;
    if (classChain(type).some(isUnseenException)) return RuntimeException.prototype;
    return this.bindings.nearestNative(type)?.prototype ?? Object.prototype;
  }

  private build(type: JClass, base: object): object {
    const prototype = Object.create(base) as Instance;
    const define = (key: PropertyKey, value: unknown) =>
      Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
    define(CLASS, type);
    define(NATIVE_PROTOTYPE, base);
    // As for a JavaScript subclass, it inherits the native's statics and is not the native itself.
    define('constructor', Object.create(base.constructor));
    for (const owner of classChain(type)) {
      for (const field of owner instanceof SourceClass ? owner.declaredFields : []) {
        if (field.isStatic) continue;
        const initial = isFilledByUnseen(field)
          ? Opaque.of(erase(field.type))
          : defaultValue(erase(field.type));
        define(this.keyOf(field), initial);
      }
    }
    for (const [name, code] of hostMethods(type, base, this.dispatch, this.bindings))
      define(name, code);
    return prototype;
  }
}

/** A class that nobody has seen, but that by its name can be thrown. */
export function isUnseenException(type: JClass): boolean {
  return type.isAssumed && /(Exception|Error)$/.test(type.name);
}

export function unseenException(args: readonly Value[]): Throwable {
  return new RuntimeException(
    args.find((arg) => typeof arg === 'string') ?? null,
    args.find((arg) => arg instanceof Throwable) ?? null,
  );
}
