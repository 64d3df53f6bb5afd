import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { classNamed, classOf, collectionOf } from '../../reflect/values';
import { callOpaque, callUnseen, callUnseenStatic } from '../opaque/calls';
import { callLibraryPart, libraryBaseOf } from '../opaque/library-part';
import { Opaque } from '../opaque/opaque';
import { NATIVE_PROTOTYPE, type Bindings } from './bindings';
import { accessedProperty, hostArguments, notImplemented, programResult } from './host';

/** What every JavaScript object or class inherits, such as `toString` and `valueOf`. */
const BUILT_INS = new Set<unknown>(
  [Object.prototype, Function.prototype].flatMap((builtIn) =>
    Object.values(Object.getOwnPropertyDescriptors(builtIn)).map(({ value }): unknown => value),
  ),
);

export function callStatic(bindings: Bindings, method: JMethod, args: readonly Value[]): Value {
  const owner = method.declaringClass;
  const adapter = bindings.ownAdapter(method);
  if (adapter) return adapter(null, args, method) ?? null;
  const native = bindings.nativeOf(owner);
  const result = native && callHost(method, native, native, args);
  if (result !== undefined) return result;
  if (owner.isEnum && method.name === 'values')
    return collectionOf(owner.arrayType, owner.enumConstants!);
  if (owner.isEnum && method.name === 'valueOf' && typeof args[0] === 'string')
    return enumConstant(owner, args[0]);
  if (bindings.isImplemented(owner) && !owner.isLibrary) throw notImplemented(method);
  return callUnseenStatic(method, args);
}

/** Runs an instance method as `type` has it: the target's class, or a superclass for `super`. */
export function callMethod(
  bindings: Bindings,
  method: JMethod,
  target: Value,
  args: readonly Value[],
  type: JClass,
): Value {
  if (target instanceof Opaque) {
    const adapter = bindings.adapterIn(classNamed('java.lang.Object'), method);
    return adapter ? (adapter(target, args, method) ?? null) : callOpaque(method, target, args);
  }
  const adapter = bindings.inheritedAdapter(type, method);
  if (adapter) return adapter(target, args, method) ?? null;

  if (hasJavaMethods(target)) {
    const holder =
      (target as { [NATIVE_PROTOTYPE]?: object })[NATIVE_PROTOTYPE] ??
      (type === classOf(target) ? target : bindings.nearestNative(type)?.prototype);
    const result = holder && callHost(method, holder, target, args);
    if (result !== undefined) return result;
  }
  const fallback = bindings.rootAdapter(type, method);
  if (fallback) return fallback(target, args, method) ?? null;
  if (bindings.nearestNative(type)?.isPartial) return callUnseen(method);
  const base = libraryBaseOf(type);
  if (base && !bindings.isImplemented(base) && method.declaringClass.isAssignableFrom(base)) {
    if (method.declaringClass.isLibrary || !bindings.nearestNative(type))
      return callLibraryPart(base, method, target as object, args);
  }
  if (method.declaringClass.isLibrary) return callUnseen(method);
  const isOurs = [type, method.declaringClass].some((each) => bindings.isImplemented(each));
  if (isOurs || bindings.nearestNative(type)) throw notImplemented(method);
  return callUnseen(method);
}

/** The methods of JavaScript's own values only look like Java's. */
function hasJavaMethods(target: Value): target is object {
  const isCollection = Array.isArray(target) || target instanceof Map || target instanceof Set;
  return (
    typeof target === 'object' &&
    target !== null &&
    (!isCollection || 'javaName' in target.constructor)
  );
}

/** Calls the JavaScript method that `holder` has, or uses `self`'s property. Undefined if neither exists. */
function callHost(method: JMethod, holder: object, self: object, args: readonly Value[]): Value {
  const code: unknown = Reflect.get(
    Object.hasOwn(self, method.name) ? self : holder,
    method.name,
    self,
  );
  if (typeof code === 'function' && !BUILT_INS.has(code)) {
    return programResult(method, code.apply(self, hostArguments(method, args)));
  }
  const property = accessedProperty(method.name, args.length);
  if (property !== undefined && property in self) {
    if (args.length === 0) return programResult(method, Reflect.get(self, property));
    return Reflect.set(self, property, hostArguments(method, args)[0])
      ? programResult(method, self)
      : undefined;
  }
  // A JavaScript getter of the method's very name, such as `isInterface`.
  const isValue = code !== undefined && typeof code !== 'function';
  return isValue && args.length === 0 ? programResult(method, code) : undefined;
}

function enumConstant(type: JClass, name: string): Value {
  const constants = type.enumConstants as { name(): string }[];
  const found = constants.find((constant) => constant.name() === name);
  if (found) return found;
  throw new IllegalArgumentException(`No enum constant ${type.name.replaceAll('$', '.')}.${name}`);
}
