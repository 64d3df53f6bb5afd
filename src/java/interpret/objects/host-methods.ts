import type { Bindings } from '../../../library/binding/bindings';
import { assumeNotRun } from '../../../library/opaque/calls';
import { libraryBaseOf } from '../../../library/opaque/library-part';
import { Opaque } from '../../../library/opaque/opaque';
import type { JClass } from '../../../reflect/class';
import { classChain } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { isAssignableValue } from '../../../reflect/primitives';
import { runtime } from '../../../reflect/runtime';
import { classOf } from '../../../reflect/values';
import { SourceMethod } from '../../model/source-members';
import { defaultValue } from '../../values/boxes';
import { isOpaque } from '../unseen';
import type { Dispatch } from './dispatch';
import { isProgramClass } from './generated-classes';

// The container and the natives call library methods as JavaScript methods. These give the
// program's objects those methods.

type HostMethod = (this: object, ...args: unknown[]) => unknown;

const standIns = new WeakMap<object, Opaque>();

/** By name, the JavaScript methods that instances of `type` need beyond those that `base` has. */
export function hostMethods(
  type: JClass,
  base: object,
  dispatch: Dispatch,
  bindings: Bindings,
): Map<string, HostMethod> {
  const exposed = new Map<string, HostMethod>();
  for (const [name, overloads] of libraryMethods(type)) {
    const inherited = nativeMethod(base, name);
    const overridden = overloads.filter((method) => dispatch.overrides(type, method));
    const isSupplied =
      name === 'toString' ||
      name === 'compareTo' ||
      overloads.some((method) => bindings.inheritedAdapter(type, method));
    const lacking = overridden.length === 0 && !isSupplied && !hasProperty(base, name);
    const isOfLibrary = lacking && isLibraryCallback(type, name, bindings);
    const standIn = lacking && !isOfLibrary && standInMethod(type, name, bindings);
    if (standIn) exposed.set(name, standIn);
    const isLeftAlone = inherited || !(isSupplied || isOfLibrary) || hasProperty(base, name);
    if (overridden.length === 0 && isLeftAlone) continue;
    exposed.set(name, function (...args) {
      const method = overloadFor(overloads, args);
      if (inherited && !(method && overridden.includes(method))) return inherited.apply(this, args);
      return callFromHost(dispatch, method ?? overridden[0] ?? overloads[0]!, this, args);
    });
  }
  return exposed;
}

/** A method that the container may call, and that the object inherits from a library's class. */
function isLibraryCallback(type: JClass, name: string, bindings: Bindings): boolean {
  const parent = libraryBaseOf(type);
  return !!parent && !bindings.isImplemented(parent) && hasProperty(Opaque.of(parent), name);
}

/** A Spring interface's method that comes from a superclass of Spring's with no code here. */
function standInMethod(type: JClass, name: string, bindings: Bindings): HostMethod | undefined {
  const parents = classChain(type).filter((each) => !isProgramClass(each));
  const owner = parents.find((each) =>
    each.declaredMethodsNamed(name).some((method) => !method.isAbstract),
  );
  if (!owner?.name.startsWith('org.springframework.') || bindings.isImplemented(owner))
    return undefined;
  const parent = parents[0]!;
  if (!hasProperty(Opaque.of(parent), name)) return undefined;
  return function (...args) {
    if (!standIns.has(this)) standIns.set(this, Opaque.of(parent));
    assumeNotRun(parent);
    const standIn = standIns.get(this)!;
    return nativeMethod(standIn, name)!.apply(standIn, args);
  };
}

function libraryMethods(type: JClass): Map<string, JMethod[]> {
  const byName = new Map<string, JMethod[]>();
  for (const owner of type.supertypes.values()) {
    if (isProgramClass(owner)) continue;
    for (const method of owner.declaredMethods) {
      if (method.isStatic || method instanceof SourceMethod) continue;
      const overloads = byName.get(method.name) ?? [];
      if (!overloads.some((each) => each.hasParameterTypes(method.parameterTypes)))
        byName.set(method.name, [...overloads, method]);
    }
  }
  return byName;
}

/** Reads no getter, which would run on a prototype. */
function descriptorOf(base: object, name: string): PropertyDescriptor | undefined {
  for (let link = base; link !== Object.prototype; link = Object.getPrototypeOf(link) as object) {
    const descriptor = Object.getOwnPropertyDescriptor(link, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

function hasProperty(base: object, name: string): boolean {
  return descriptorOf(base, name) !== undefined;
}

function nativeMethod(base: object, name: string): HostMethod | undefined {
  const code: unknown = descriptorOf(base, name)?.value;
  return typeof code === 'function' ? (code as HostMethod) : undefined;
}

function overloadFor(overloads: readonly JMethod[], args: readonly unknown[]): JMethod | undefined {
  if (overloads.length === 1 && overloads[0]!.parameters.length >= args.length) return overloads[0];
  const count = args.findLastIndex((arg) => arg !== undefined) + 1;
  const sized = overloads.filter(({ parameters }) => parameters.length === count);
  if (sized.length <= 1) return sized[0];
  const fitting = sized.filter((method) =>
    method.parameterTypes.every((type, index) => fits(type, args[index])),
  );
  const isNarrower = (a: JMethod, b: JMethod) =>
    a.parameterTypes.every((type, index) => b.parameterTypes[index]!.isAssignableFrom(type));
  return fitting.find((a) => fitting.every((b) => isNarrower(a, b))) ?? fitting[0] ?? sized[0];
}

function fits(type: JClass, host: unknown): boolean {
  if (Array.isArray(host))
    return type.componentType !== null || type.isSubtypeOf('java.lang.Iterable');
  return isAssignableValue(type, runtime().fromHost(host, type));
}

function callFromHost(dispatch: Dispatch, method: JMethod, self: object, args: unknown[]): unknown {
  const values = method.parameters.map(({ type }, index): Value => {
    const given = args[index];
    return given === undefined
      ? defaultValue(method.parameterTypes[index]!)
      : runtime().fromHost(given, type);
  });
  const result = dispatch.virtual(classOf(self), method)(self, values);
  const keepsValue = method.declaringClass.name.startsWith('java.') && !isOpaque(result);
  return keepsValue ? result : runtime().toHost(result, method.returnType);
}
