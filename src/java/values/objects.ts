import { castMessage } from '../../reflect/cast-message';
import { decimalText } from '../../library/plain/scalars';
import { stringHash } from '../../container/io/hash-order';
import { ClassCastException, NullPointerException } from '../../reflect/exceptions';
import { methodsNamed } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { isAssignableValue } from '../../reflect/primitives';
import type { Throwable } from '../../reflect/throwable';
import { classNamed, classOf } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { isBox, JChar, JDouble, JFloat } from './boxes';

// What every Java value can do, whichever way it is represented.

/** `String.valueOf`. */
export function stringOf(value: Value): string {
  if (typeof value === 'string') return value;
  if (value == null) return 'null';
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean')
    return String(value);
  if (value instanceof JChar) return value.text;
  if (value instanceof JDouble) return decimalText(value.value);
  if (value instanceof JFloat) return decimalText(value.value, 'float');
  return isBox(value) ? String(value.value) : stringOf(objectMethod('toString').invoke(value, []));
}

/** `Objects.equals`. */
export function equal(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || a === null) return false;
  if (isBox(a)) return isBox(b) && a.constructor === b.constructor && Object.is(a.value, b.value);
  return objectMethod('equals').invoke(a, [b]) === true;
}

const bits = new DataView(new ArrayBuffer(8));

/** `Objects.hashCode`. */
export function hashOf(value: Value): number {
  if (value == null) return 0;
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return stringHash(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (typeof value === 'bigint' || value instanceof JDouble) {
    if (typeof value === 'bigint') bits.setBigInt64(0, value);
    else bits.setFloat64(0, value.value);
    return bits.getInt32(0) ^ bits.getInt32(4);
  }
  if (value instanceof JFloat) {
    bits.setFloat32(0, value.value);
    return bits.getInt32(0);
  }
  return isBox(value) ? value.value : (objectMethod('hashCode').invoke(value, []) as number);
}

/** The natural order: `a.compareTo(b)`. */
export function compare(a: Value, b: Value): number {
  if (a == null || b == null) throw new NullPointerException();
  if (typeof a === 'number' && typeof b === 'number') return Math.sign(a - b);
  const comparable = classNamed('java.lang.Comparable');
  if (!comparable.isInstance(a)) throw castFailure(a, comparable.name);
  if ((typeof a !== 'object' || isBox(a)) && classOf(a) !== classOf(b))
    throw castFailure(b, classOf(a).name);
  return comparable.declaredMethods[0]!.invoke(a, [b]) as number;
}

/** As the JVM words it. */
export function castFailure(value: Value, target: string): ClassCastException {
  return new ClassCastException(castMessage(classOf(value).name, target));
}

/** Calls the first instance method of that name that takes these values, on any Java value. */
export function callJava(target: Value, name: string, ...args: Value[]): Value {
  if (target == null) throw new NullPointerException();
  const method = methodsNamed(classOf(target), name).find(
    ({ parameterTypes: types }) =>
      types.length === args.length &&
      types.every((type, index) => isAssignableValue(type, args[index])),
  );
  if (!method) throw unsupported(`${classOf(target).name}.${name}`);
  return method.invoke(target, args);
}

/** Any catalogued exception that takes a message, such as `java.util.NoSuchElementException`. */
export function exception(
  className: string,
  message: string | null = null,
  cause?: Throwable,
): Throwable {
  const constructor = classNamed(className).declaredConstructors.find(
    ({ parameterTypes: types }) => types.length === 1 && types[0]!.name === 'java.lang.String',
  );
  const made = (constructor ?? classNamed(className).declaredConstructors[0]!).newInstance([
    message,
  ]) as Throwable;
  return cause ? made.initCause(cause) : made;
}

/** For what Java has and Beanscope lacks. */
export function unsupported(what: string): EngineLimit {
  return new EngineLimit(`Beanscope does not implement ${what}.`, tracer().position);
}

function objectMethod(name: string): JMethod {
  return classNamed('java.lang.Object').declaredMethods.find((method) => method.name === name)!;
}
