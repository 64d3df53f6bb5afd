import type { Executable, JMethod, Value } from '../../reflect/members';
import { primitive } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';

/** The JDK's natives work on the program's own values: a sort must change the very list it is given. */
export function hostArguments(member: Executable, args: readonly Value[]): unknown[] {
  if (member.declaringClass.name.startsWith('java.')) return [...args];
  return member.parameters.map((parameter, i) => runtime().toHost(args[i], parameter.type));
}

export function programResult(method: JMethod, result: unknown): Value {
  if (method.returnType === primitive('void')) return null;
  return runtime().fromHost(result ?? null, method.returnType);
}

/** The property that a method of this name and number of parameters reads or writes, if any. */
export function accessedProperty(name: string, arity: number): string | undefined {
  const rest = (arity === 0 ? /^(?:get|is)([^a-z].*)/ : /^set([^a-z].*)/).exec(name)?.[1];
  if (rest === undefined || arity > 1) return undefined;
  return /^[A-Z]{2}/.test(rest) ? rest : rest[0]!.toLowerCase() + rest.slice(1);
}

export function memberName(member: Executable): string {
  const types = member.parameterTypes.map((type) => type.simpleName).join(', ');
  const owner = member.declaringClass.name;
  return `${member.name === owner ? `new ${owner}` : `${owner}.${member.name}`}(${types})`;
}

export function notImplemented(member: Executable): EngineLimit {
  return new EngineLimit(`Beanscope does not implement ${memberName(member)}.`, tracer().position);
}
