import type { JClass } from '../../reflect/class';
import { allMethods } from '../../reflect/lookup';
import { InheritedConstructor, inheriting } from '../../reflect/inherited-constructors';
import type { CallShape, JConstructor, JMethod, Value } from '../../reflect/members';
import { primitive } from '../../reflect/primitives';
import type { Interceptor, SubclassSpec } from '../../reflect/runtime';
import { PropertyMethod, ScriptConstructor, ScriptMethod } from '../model/members';
import { lazy, UndeclaredClass } from '../model/program-class';
import { type Code, define, parts } from '../parts';
import { chooseOverload } from './overloads';
import { libraryType } from './values';

/** A CGLIB subclass, or the class of a JDK proxy. To the script it is a JavaScript subclass. */
export class GeneratedClass extends UndeclaredClass {
  readonly name: string;
  readonly genericSuperclass: JClass;
  readonly genericInterfaces: readonly JClass[];
  readonly code = lazy(() => this.build());
  private readonly inherit = inheriting(
    (original): JConstructor =>
      new GeneratedConstructor(
        this,
        original instanceof GeneratedConstructor ? original.original : original,
      ),
  );
  private readonly interceptors = new Map<JMethod, Interceptor | null>();

  constructor(private readonly spec: SubclassSpec) {
    super();
    this.name = spec.name;
    this.genericSuperclass = spec.superclass;
    this.genericInterfaces = spec.interfaces;
  }

  override get declaredConstructors(): readonly JConstructor[] {
    return this.inherit(this.genericSuperclass.declaredConstructors);
  }

  override constructorsFor(wanted: CallShape): readonly JConstructor[] {
    return this.inherit(this.genericSuperclass.constructorsFor(wanted));
  }

  interceptorFor(method: JMethod): Interceptor | null {
    if (method.isFinal || method.isPrivate || method.isStatic) return null;
    if (!this.interceptors.has(method))
      this.interceptors.set(method, this.spec.interceptorFor(method));
    return this.interceptors.get(method)!;
  }

  private build(): Code {
    const { dispatch, facades, program } = parts();
    const parent = facades.codeOf(this.genericSuperclass) as unknown as new () => object;
    const code = class extends parent {} as unknown as Code;
    define(code, 'name', this.simpleName);
    program.link(code, this);
    const methods = allMethods(this).filter((each) => !each.isStatic && !each.isPrivate);
    for (const name of new Set(methods.map((each) => each.name))) {
      const overloads = methods.filter((each) => each.name === name);
      const own = dispatch.scriptMethod(this, name);
      if (own instanceof PropertyMethod) this.forwardProperty(code.prototype, own);
      // One that is not intercepted must stay the very function, with no conversion on the way.
      else if (!(name in code.prototype) || overloads.some((each) => this.interceptorFor(each)))
        define(code.prototype, name, forwarder(own, overloads));
    }
    return code;
  }

  /** As in Java, a proxy has fields of its own, which are empty. */
  private forwardProperty(prototype: object, method: PropertyMethod): void {
    if (!method.isAccessor && !method.isAbstract) return;
    const accessor = {
      ...Object.getOwnPropertyDescriptor(prototype, method.key),
      [method.form]: forwarder(method, []),
      configurable: true,
    };
    Object.defineProperty(prototype, method.key, accessor);
  }
}

/** A JavaScript method that takes the call to the container's side, where the interceptors are. */
function forwarder(own: ScriptMethod | undefined, overloads: readonly JMethod[]) {
  return function (this: object, ...given: unknown[]): unknown {
    const { dispatch, machine, values } = parts();
    return machine.leave(() => {
      const [method, args] = own
        ? [own, containerArguments(own, given)]
        : chooseOverload(overloads, given, overloads[0]!.name);
      const target = values.toContainer(this);
      const result = dispatch.forwarding(method.name, () => dispatch.invoke(method, target, args));
      if (method.returnType === primitive('void')) return undefined;
      return values.toScript(result, own?.result ?? libraryType(method.returnType));
    });
  };
}

function containerArguments(method: ScriptMethod, given: readonly unknown[]): Value[] {
  const last = method.parameters.length - 1;
  return method.parameters.map(({ type }, index) =>
    parts().values.toContainer(
      method.isVarArgs && index === last ? given.slice(last) : given[index],
      type,
    ),
  );
}

class GeneratedConstructor extends InheritedConstructor<GeneratedClass> {
  newInstance(args: readonly Value[]): Value {
    const { declaringClass: type, original } = this;
    if (original instanceof ScriptConstructor)
      return parts().dispatch.construct(type, original, args);
    const script = Object.create(type.code().prototype) as object;
    return parts().peers.construct(script, type, original, args);
  }
}
