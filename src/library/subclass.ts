import { JClass } from '../reflect/class';
import { NullPointerException } from '../reflect/exceptions';
import { JConstructor, type CallShape, type JMethod, type Value } from '../reflect/members';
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
  private readonly constructors = new Map<JConstructor, JConstructor>();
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

  private inherit(originals: readonly JConstructor[]): JConstructor[] {
    return originals.map((original) => {
      if (!this.constructors.has(original))
        this.constructors.set(original, new InheritedConstructor(this, original));
      return this.constructors.get(original)!;
    });
  }
}

class InheritedConstructor extends JConstructor {
  readonly name: string;
  readonly modifiers = Modifier.PUBLIC;
  readonly annotations = [];
  readonly parameters: JConstructor['parameters'];
  readonly typeParameters: JConstructor['typeParameters'];
  readonly exceptionTypes: JConstructor['exceptionTypes'];
  readonly isVarArgs: boolean;

  constructor(
    readonly declaringClass: JClass,
    private readonly original: JConstructor,
  ) {
    super();
    this.name = declaringClass.name;
    this.parameters = original.parameters;
    this.typeParameters = original.typeParameters;
    this.exceptionTypes = original.exceptionTypes;
    this.isVarArgs = original.isVarArgs;
  }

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
