import { callStatic } from '../../container/io/jdk';
import { isNativeClass, type Adapter, type AdapterTable } from '../../library/binding/bindings';
import { hostArguments, memberName, programResult } from '../../library/binding/host';
import type { JClass } from '../../reflect/class';
import { Executable, type JField, JMethod, type Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { collectionOf } from '../../reflect/values';
import { callJava, unsupported } from '../values/objects';

// Tables for Spring's classes. Unlike those of `values/bind`, their functions get host values, as
// the container's own methods do, and a key picks an overload by simple type names, as in
// `forField(Field,int)`. A bare name serves the overloads that have no key of their own.

export const BEANS = 'org.springframework.beans.';
export const FACTORY = `${BEANS}factory.`;
export const CONFIG = `${FACTORY}config.`;
export const SUPPORT = `${FACTORY}support.`;
export const CONTEXT = 'org.springframework.context.';
export const CORE = 'org.springframework.core.';
export const UTIL = 'org.springframework.util.';

type Instance<Self> = Record<string, (self: Self, ...args: never[]) => unknown>;

export function hostMethods<Self>(table: Instance<Self>): AdapterTable {
  return adapt(table, (code, self, args) => code(self as Self, ...(args as never[])));
}

/** Static methods, constructors as `<init>`, and static fields as `#NAME`. */
export function hostStatics(table: Record<string, (...args: never[]) => unknown>): AdapterTable {
  return adapt(table, (code, _, args) => code(...(args as never[])));
}

/** An interface's default methods. They give way to a native that has the method itself. */
export function defaults<Self>(table: Instance<Self>): AdapterTable {
  return adapt(table, (code, self, args, name) => {
    const own = nativeMethod(self as object, name);
    return own ? own.apply(self, args) : code(self as Self, ...(args as never[]));
  });
}

/** The methods of the given names, run on another object: the program's values go through as they are. */
export function delegating<Self>(
  names: readonly string[],
  run: (self: Self, call: (target: Value) => Value) => Value,
): AdapterTable {
  const adapter: Adapter = (self, args, member) =>
    run(self as Self, (target) =>
      member.declaringClass.isInstance(target)
        ? (member as JMethod).invoke(target, args)
        : callJava(target, member.name, ...args),
    );
  return Object.fromEntries(names.map((name) => [name, adapter]));
}

export function javaList(items: Iterable<Value>): Value {
  return collectionOf('java.util.ArrayList', [...items]);
}

export function javaStream(items: Iterable<Value>): Value {
  return callJava(javaList(items), 'stream');
}

export function javaOptional(value: Value): Value {
  return callStatic('java.util.Optional', 'ofNullable(Object)', value);
}

export function simpleNames(types: readonly JClass[]): string {
  return types.map((type) => type.simpleName).join(',');
}

function nativeMethod(self: object, name: string): ((...args: unknown[]) => unknown) | null {
  let prototype = Object.getPrototypeOf(self) as object | null;
  for (; prototype; prototype = Object.getPrototypeOf(prototype) as object | null) {
    if (!Object.hasOwn(prototype, 'constructor') || !isNativeClass(prototype.constructor)) continue;
    const code: unknown = Reflect.get(prototype, name);
    return typeof code === 'function' ? (code as () => unknown) : null;
  }
  return null;
}

function adapt<Code>(
  table: Record<string, Code>,
  call: (code: Code, self: Value, args: unknown[], name: string) => unknown,
): AdapterTable {
  const codes = new Map(Object.entries(table));
  const adapter =
    (name: string): Adapter =>
    (self, args, member) => {
      if (!(member instanceof Executable)) {
        return runtime().fromHost(call(codes.get(name)!, self, [], name), (member as JField).type);
      }
      const code = codes.get(`${name}(${simpleNames(member.parameterTypes)})`) ?? codes.get(name);
      if (!code) throw unsupported(memberName(member));
      const result = call(code, self, hostArguments(member, args), name);
      return member instanceof JMethod ? programResult(member, result) : result;
    };
  const names = [...codes.keys()].map((key) => key.split('(')[0]!);
  return Object.fromEntries(names.map((name) => [name, adapter(name)]));
}
