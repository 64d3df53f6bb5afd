import { type JClass, UNKNOWN_CLASS } from '../../reflect/class';
import { fieldChanged } from '../../reflect/inspect';
import type { JMethod, Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { boxed } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { classNamed, identityString } from '../../reflect/values';

const STATE = Symbol('state');
const texts = new WeakMap<object, string>();

/**
 * An object whose code was not run: all that is known is its class and what it was given. Its
 * state hides behind a symbol and its helpers are static, so that no Java method's name collides.
 */
export class Opaque {
  declare readonly [CLASS]: JClass;
  declare readonly [STATE]: Map<string, Value>;

  /** A value of which only the declared type is known; `Object` says nothing. */
  static of(declared: JClass): Opaque {
    const type = declared.name === 'java.lang.Object' ? classNamed(UNKNOWN_CLASS) : boxed(declared);
    return Opaque.as(type, Object.assign(new Opaque(), { [STATE]: new Map() }));
  }

  /** One that is printed as that text, such as the placeholder that it stands for. */
  static printedAs(declared: JClass, text: string): Opaque {
    const object = Opaque.of(declared);
    texts.set(object, text);
    return object;
  }

  static textOf(object: object): string | undefined {
    return texts.get(object);
  }

  /** Makes `type` the object's class. */
  static as(type: JClass, object: Opaque): Opaque {
    return Object.assign(Object.setPrototypeOf(object, prototypeOf(type)) as Opaque, {
      [CLASS]: type,
    });
  }

  /** What the object holds, by property. */
  static state(object: Opaque): Map<string, Value> {
    return object[STATE];
  }

  /** What was written there, or else an opaque value that is the same each time. */
  static read(object: Opaque, property: string, type: JClass): Value {
    if (!object[STATE].has(property)) object[STATE].set(property, Opaque.of(type));
    return object[STATE].get(property);
  }

  static write(object: Opaque, property: string, value: Value): void {
    object[STATE].set(property, value);
    fieldChanged(object, property, value);
  }

  toString(): string {
    return texts.get(this) ?? identityString(this);
  }
}

const prototypes = new WeakMap<JClass, object>();

/** Has the methods of the class's Spring interfaces, which the container calls as JavaScript. */
function prototypeOf(type: JClass): object {
  let prototype = prototypes.get(type);
  if (prototype) return prototype;
  const overloads = new Map<string, JMethod[]>();
  for (const owner of type.supertypes.values()) {
    if (!owner.isInterface || !isCalledByContainer(owner)) continue;
    for (const method of owner.declaredMethods) {
      if (!method.isStatic)
        overloads.set(method.name, [...(overloads.get(method.name) ?? []), method]);
    }
  }
  prototype = Object.create(Opaque.prototype) as object;
  for (const [name, methods] of overloads) Reflect.set(prototype, name, hostMethod(methods));
  if (type.isSubtypeOf('java.lang.Enum')) Reflect.set(prototype, 'name', () => UNKNOWN_CLASS);
  prototypes.set(type, prototype);
  return prototype;
}

function isCalledByContainer({ name }: JClass): boolean {
  return /^(org\.(springframework|aopalliance)\.|java\.lang\.(AutoCloseable|Runnable)$|java\.util\.concurrent\.Executor$)/.test(
    name,
  );
}

function hostMethod(overloads: readonly JMethod[]) {
  return function (this: Opaque, ...args: unknown[]): unknown {
    const method =
      overloads.find((each) => each.parameters.length === args.length) ?? overloads[0]!;
    const given = method.parameters.map(({ type }, i) => runtime().fromHost(args[i] ?? null, type));
    return runtime().toHost(method.invoke(this, given), method.returnType);
  };
}
