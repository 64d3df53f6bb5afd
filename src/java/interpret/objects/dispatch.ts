import type { Bindings } from '../../../library/binding/bindings';
import { callMethod } from '../../../library/binding/calls';
import { CataloguedMethod } from '../../../library/catalogue/catalogued-members';
import { Annotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import type { JMethod } from '../../../reflect/members';
import { erase } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import { annotationMember } from '../../jdk/reflect/annotations';
import { SourceMethod } from '../../model/source-members';
import { exception, unsupported } from '../../values/objects';
import { castCheck } from '../casts';
import type { Invoker } from '../frame';
import { COST, machine } from '../machine';
import { implementationIn } from '../types/methods';
import { isOpaque, opaqueOf, resultWithOpaque } from '../unseen';
import { GeneratedClass, isProgramClass, LambdaClass } from './generated-classes';

/** Finds the code that a call runs, whoever makes it: Java code, reflection or the container. */
export class Dispatch {
  private readonly tables = new WeakMap<JClass, Map<JMethod, Invoker>>();
  private readonly intercepted = new WeakMap<JClass, Map<JMethod, Invoker | null>>();

  constructor(
    private readonly bindings: Bindings,
    private readonly bodyOf: (method: SourceMethod) => Invoker,
  ) {}

  /** An instance method, as objects of exactly that class have it. */
  virtual(type: JClass, method: JMethod): Invoker {
    let table = this.tables.get(type);
    if (!table) this.tables.set(type, (table = new Map()));
    let invoker = table.get(method);
    if (!invoker) table.set(method, (invoker = this.link(type, method)));
    return invoker;
  }

  static(method: JMethod): Invoker {
    if (method instanceof SourceMethod) return this.bodyOf(method);
    return this.guarded(method, (_, args) => method.invoke(null, args));
  }

  /** `super.method(...)`, where `parent` is the superclass or the named interface. */
  inherited(parent: JClass, method: JMethod): Invoker {
    return this.direct(parent, implementationIn(parent, method));
  }

  /** Whether the program, and not the library, supplies this library method for the class. */
  overrides(type: JClass, method: JMethod): boolean {
    const target = implementationIn(type, method);
    if (target instanceof SourceMethod && !target.isAbstract) return true;
    if (type instanceof LambdaClass) return target.isAbstract;
    if (!(type instanceof GeneratedClass)) return false;
    const { superclass } = type;
    return (
      this.interception(type, target) !== null ||
      (superclass instanceof GeneratedClass && this.overrides(superclass, method))
    );
  }

  private link(type: JClass, method: JMethod): Invoker {
    if (!isProgramClass(type)) return this.ofLibraryObject(type, method);
    if (method.isPrivate) return this.direct(type, method);
    const target = implementationIn(type, method);
    if (type instanceof LambdaClass && (target.isAbstract || target.declaringClass.isAssumed))
      return type.body;
    const invoker =
      (type instanceof GeneratedClass && this.interception(type, target)) ||
      this.unintercepted(type, target);
    if (type.isAnnotation) return this.ofAnnotation(method, invoker);
    return bridged(method, target, invoker);
  }

  private unintercepted(type: JClass, target: JMethod): Invoker {
    const { superclass } = type;
    const nearer = superclass instanceof GeneratedClass && this.interception(superclass, target);
    return nearer || this.direct(type, target);
  }

  private interception(type: GeneratedClass, method: JMethod): Invoker | null {
    if (method.isFinal || method.isPrivate || method.isStatic) return null;
    let known = this.intercepted.get(type);
    if (!known) this.intercepted.set(type, (known = new Map()));
    if (!known.has(method)) {
      const interceptor = type.spec.interceptorFor(method);
      const original = interceptor && this.unintercepted(type, method);
      const invoker: Invoker = (self, args) =>
        interceptor!(self, method, args, (given) => original!(self, [...given])) ?? null;
      known.set(method, interceptor && invoker);
    }
    return known.get(method)!;
  }

  /** That very method. `type` says which of the library's code is nearest. */
  private direct(type: JClass, method: JMethod): Invoker {
    if (method instanceof CataloguedMethod) {
      return this.guarded(method, (self, args) =>
        callMethod(this.bindings, method, self, args, type),
      );
    }
    if (!(method instanceof SourceMethod)) return (self, args) => method.invoke(self, args);
    if (method.declaration.body || method.implicit) return this.bodyOf(method);
    return (self) => {
      if (isOpaque(self)) return opaqueOf(erase(method.returnType));
      if (!method.isAbstract) throw unsupported(`the native method ${method.name}`);
      const message = `Receiver class ${classOf(self).name} does not define or inherit an implementation of the resolved method ${method.name}.`;
      throw exception('java.lang.AbstractMethodError', message);
    };
  }

  private ofLibraryObject(type: JClass, method: JMethod): Invoker {
    // Only a value of unknown class gets here with a method of the program's.
    if (method instanceof SourceMethod) return () => opaqueOf(erase(method.returnType));
    const invoker = this.direct(type, method);
    return type.isAnnotation ? this.ofAnnotation(method, invoker) : invoker;
  }

  private ofAnnotation(method: JMethod, otherwise: Invoker): Invoker {
    return (self, args) =>
      self instanceof Annotation ? annotationMember(self, method, args) : otherwise(self, args);
  }

  private guarded(method: JMethod, call: Invoker): Invoker {
    const running = machine();
    const compares = method.name === 'equals';
    return (self, args) => {
      running.spend(COST.library);
      if (args.some(isOpaque) || (compares && isOpaque(self))) {
        const result = resultWithOpaque(method, self, args);
        if (result !== undefined) return result;
      }
      return call(self, args);
    };
  }
}

/** As javac's bridge method does, checks the arguments where an override narrows a generic one. */
function bridged(called: JMethod, target: JMethod, invoker: Invoker): Invoker {
  if (target.hasParameterTypes(called.parameterTypes)) return invoker;
  const checks = target.parameterTypes.map(castCheck);
  return (self, args) => {
    checks.forEach((check, index) => check?.(args[index]));
    return invoker(self, args);
  };
}
