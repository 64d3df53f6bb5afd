import type { Adapter, AdapterTable } from '../../library/binding/bindings';
import { programResult } from '../../library/binding/host';
import { JField, JMethod, type Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';

// A module under `java/jdk` or `java/spring` gives code to catalogued classes in two ways: it exports
// native classes, or `adapters`, a table for each class name. Both are found without being listed.
//
// Adapters, and the natives of `java.*` classes, get program values as their arguments, each already
// converted to its parameter's type, with varargs as one `JArray`. They may return a host value:
// a number for a `double`, a JavaScript array for a `String[]` or a `List`.

export type Adapters = Readonly<Record<string, AdapterTable>>;

/** Instance methods, by name or as `name(erased,types)`. Those of a supertype serve its subtypes. */
export function methods<Self>(
  table: Record<string, (self: Self, ...args: never[]) => unknown>,
): AdapterTable {
  return adapt(table, (code, self, args) => code(self as Self, ...(args as never[])));
}

/** Static methods, constructors as `<init>`, and static fields as `#NAME`. */
export function statics(table: Record<string, (...args: never[]) => unknown>): AdapterTable {
  return adapt(table, (code, _, args) => code(...(args as never[])));
}

function adapt<Code>(
  table: Record<string, Code>,
  call: (code: Code, self: Value, args: readonly Value[]) => unknown,
): AdapterTable {
  const adapter =
    (code: Code): Adapter =>
    (self, args, member) => {
      const result = call(code, self, args);
      if (member instanceof JField) return runtime().fromHost(result, member.type);
      return member instanceof JMethod ? programResult(member, result) : result;
    };
  return Object.fromEntries(Object.entries(table).map(([key, code]) => [key, adapter(code)]));
}
