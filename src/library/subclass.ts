import { JClass } from '../reflect/class';
import { NullPointerException } from '../reflect/exceptions';
import { InheritedConstructor, inheriting } from '../reflect/inherited-constructors';
import type { JConstructor, CallShape, JMethod, Value } from '../reflect/members';
import { Modifier } from '../reflect/modifiers';
import { CLASS } from '../reflect/native';
import type { Interceptor, SubclassSpec } from '../reflect/runtime';
import { classOf } from '../reflect/values';
import { Opaque } from './opaque/opaque';

/** A run-time subclass of a class with no source. It intercepts calls made through reflection. */
export class LibrarySubclass extends JClass {
  readonly name: string;
  readonly modifiers = Modifier.PUBLIC;
  readonly genericSuperclass: JClass;
  readonly genericInterfaces: readonly JClass[];
  readonly annotations = [];
  readonly typeParameters = [];
  readonly declaredMethods = [];
  readonly declaredFields = [];
  private readonly inherit = inheriting(
    (original): JConstructor => new LibraryConstructor(this, original),
  );
  private readonly interceptors = new Map<JMethod, Interceptor | null>();

  constructor(private readonly spec: SubclassSpec) {
    super();
    this.name = spec.name;
    this.genericSuperclass = spec.superclass;
    this.genericInterfaces = spec.interfaces;
  }

  get declaredConstructors(): readonly JConstructor[] {
    return this.inherit(this.genericSuperclass.declaredConstructors);
  }

  override constructorsFor(wanted: CallShape): readonly JConstructor[] {
    return this.inherit(this.genericSuperclass.constructorsFor(wanted));
  }

  interceptorFor(method: JMethod): Interceptor | null {
    if (method.isFinal) return null;
    if (!this.interceptors.has(method))
      this.interceptors.set(method, this.spec.interceptorFor(method));
    return this.interceptors.get(method)!;
  }
}

class LibraryConstructor extends InheritedConstructor {
  newInstance(args: readonly Value[]): Value {
    const object = this.original.newInstance(args) as object;
    if (object instanceof Opaque) return Opaque.as(this.declaringClass, object);
    return Object.assign(object, { [CLASS]: this.declaringClass });
  }
}

/** Calls an instance method through the interceptor that the target's class has for it, if any. */
export function intercepted(
  method: JMethod,
  target: Value,
  args: readonly Value[],
  proceed: (args: readonly Value[]) => Value,
): Value {
  if (target == null) throw new NullPointerException();
  const type = classOf(target);
  const interceptor = type instanceof LibrarySubclass && type.interceptorFor(method);
  return interceptor ? interceptor(target, method, args, proceed) : proceed(args);
}
