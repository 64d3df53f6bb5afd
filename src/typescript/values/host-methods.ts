import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import { isAssignableValue } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { ProgramClass } from '../model/program-class';
import { parts } from '../parts';

type HostMethod = (this: object, ...args: unknown[]) => unknown;

/**
 * The container calls a library interface's methods as JavaScript methods with host values.
 * These are the ones that the peers of `type` need beyond those of `base`, their native.
 */
export function hostMethods(type: JClass, base: object): Map<string, HostMethod> {
  const { bindings, dispatch } = parts();
  const exposed = new Map<string, HostMethod>();
  for (const [name, overloads] of libraryMethods(type)) {
    const inherited = descriptorOf(base, name);
    const overridden = overloads.filter((method) => dispatch.overrides(type, method));
    const isSupplied =
      name === 'toString' || overloads.some((method) => bindings.inheritedAdapter(type, method));
    if (overridden.length === 0 && (inherited || !isSupplied)) continue;
    exposed.set(name, function (...args) {
      const method = overloadFor(overloads, args);
      if (typeof inherited?.value === 'function' && !(method && overridden.includes(method)))
        return (inherited.value as HostMethod).apply(this, args);
      return callFromHost(method ?? overridden[0] ?? overloads[0]!, this, args);
    });
  }
  return exposed;
}

/** The instance methods that the library declares for the class, by name, nearest first. */
export function libraryMethods(type: JClass): Map<string, JMethod[]> {
  const byName = new Map<string, JMethod[]>();
  for (const owner of type.supertypes.values()) {
    if (owner instanceof ProgramClass) continue;
    for (const method of owner.declaredMethods) {
      const overloads = byName.get(method.name) ?? [];
      if (
        !method.isStatic &&
        !overloads.some((each) => each.hasParameterTypes(method.parameterTypes))
      )
        byName.set(method.name, [...overloads, method]);
    }
  }
  return byName;
}

/** Reads no getter, which would run on a prototype. */
function descriptorOf(base: object, name: string): PropertyDescriptor | undefined {
  if (base === Object.prototype) return undefined;
  return (
    Object.getOwnPropertyDescriptor(base, name) ??
    descriptorOf(Object.getPrototypeOf(base) as object, name)
  );
}

function overloadFor(overloads: readonly JMethod[], args: readonly unknown[]): JMethod | undefined {
  if (overloads.length === 1 && overloads[0]!.parameters.length >= args.length) return overloads[0];
  const count = args.findLastIndex((arg) => arg !== undefined) + 1;
  const sized = overloads.filter(({ parameters }) => parameters.length === count);
  const fitting = sized.filter(({ parameterTypes }) =>
    parameterTypes.every((type, i) => isAssignableValue(type, runtime().fromHost(args[i], type))),
  );
  const isNarrower = (a: JMethod, b: JMethod) =>
    a.parameterTypes.every((type, index) => b.parameterTypes[index]!.isAssignableFrom(type));
  return fitting.find((a) => fitting.every((b) => isNarrower(a, b))) ?? fitting[0] ?? sized[0];
}

function callFromHost(method: JMethod, self: object, args: readonly unknown[]): unknown {
  const values = method.parameters.map(({ type }, index) => runtime().fromHost(args[index], type));
  const result = parts().dispatch.invoke(method, self, values);
  // The JDK's natives work on the container's values as they are.
  if (method.declaringClass.name.startsWith('java.')) return result;
  return runtime().toHost(result, method.returnType);
}
