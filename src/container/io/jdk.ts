import type { JClass } from '../../reflect/class';
import { methodsNamed } from '../../reflect/lookup';
import type { Executable, JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed, classOf } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';

// Calls into the JDK by reflection. A signature lists simple parameter type names, such as
// `valueOf(String)`. Arguments are host values; results are program values.

export function construct(type: JClass | string, parameters: string, ...args: unknown[]): Value {
  const owner = typeof type === 'string' ? classNamed(type) : type;
  const found = owner.declaredConstructors.find((each) => parametersOf(each) === parameters);
  if (!found) throw lacking(`new ${owner.name}(${parameters})`);
  return found.newInstance(programValues(found, args));
}

export function callStatic(type: JClass | string, signature: string, ...args: unknown[]): Value {
  const method = methodOf(typeof type === 'string' ? classNamed(type) : type, signature);
  return method.invoke(null, programValues(method, args));
}

export function call(target: Value, signature: string, ...args: unknown[]): Value {
  const method = methodOf(classOf(target), signature);
  return method.invoke(target, programValues(method, args));
}

/** As `call`, with the result as a host value. */
export function ask(target: Value, signature: string, ...args: unknown[]): unknown {
  const method = methodOf(classOf(target), signature);
  return runtime().toHost(method.invoke(target, programValues(method, args)), method.returnType);
}

/** Text as the host value of a `byte[]`, in UTF-8. */
export function bytesOf(text: string): number[] {
  return [...new Int8Array(new TextEncoder().encode(text))];
}

export function textOf(bytes: ArrayLike<number>): string {
  return new TextDecoder().decode(Uint8Array.from(bytes));
}

function methodOf(type: JClass, signature: string): JMethod {
  const [name = '', parameters] = signature.split(/[()]/);
  const found = methodsNamed(type, name).find((each) => parametersOf(each) === parameters);
  if (!found) throw lacking(`${type.name}.${signature}`);
  return found;
}

function parametersOf(executable: Executable): string {
  return executable.parameterTypes.map((type) => type.simpleName).join(',');
}

function programValues(executable: Executable, args: readonly unknown[]): Value[] {
  return executable.parameterTypes.map((type, index) => runtime().fromHost(args[index], type));
}

function lacking(what: string): EngineLimit {
  return new EngineLimit(`Beanscope does not implement ${what}.`, tracer().position);
}
