import type { JClass } from '../../reflect/class';
import { NullPointerException } from '../../reflect/exceptions';
import { methodsNamed } from '../../reflect/lookup';
import type { JField, Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { CLASS } from '../../reflect/native';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { classNamed, classOf } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { Opaque } from '../opaque/opaque';
import { NATIVE_PROTOTYPE, type Bindings } from './bindings';

/** A constant of a catalogued enum that has no native. */
export class EnumValue {
  readonly [CLASS]: JClass;

  constructor(private readonly field: JField) {
    this[CLASS] = field.declaringClass;
  }

  name(): string {
    return this.field.name;
  }

  ordinal(): number {
    return this[CLASS].declaredFields
      .filter((each) => each.modifiers & Modifier.ENUM)
      .indexOf(this.field);
  }

  compareTo(other: EnumValue): number {
    return this.ordinal() - other.ordinal();
  }

  getDeclaringClass(): JClass {
    return this[CLASS];
  }

  toString(): string {
    return this.name();
  }
}

/** The first value of a static field that is not a compile-time constant. */
export function readStatic(bindings: Bindings, field: JField): Value {
  const adapter = bindings.fieldAdapter(field);
  if (adapter) return adapter(null, [], field);
  const native = bindings.nativeOf(field.declaringClass);
  if (native && Object.hasOwn(native, field.name)) {
    return runtime().fromHost(Reflect.get(native, field.name), field.type);
  }
  if (field.modifiers & Modifier.ENUM) return new EnumValue(field);
  const subject = `${field.declaringClass.name}.${field.name}`;
  const message = `The value of ${subject} is not known, since its class's code was not run.`;
  tracer().assume({ kind: 'value', subject, message });
  return Opaque.of(erase(field.type));
}

export function readField(bindings: Bindings, field: JField, target: Value): Value {
  if (target instanceof Opaque) return Opaque.read(target, field.name, erase(field.type));
  if (target != null && !(field.name in Object(target))) {
    const found = missingField(bindings, field, target as object);
    if (found !== undefined) return found;
  }
  return runtime().fromHost(Reflect.get(holderOf(field, target), field.name) ?? null, field.type);
}

/** A protected field that the native does not keep, or of a superclass that has no code. */
function missingField(bindings: Bindings, field: JField, target: object): Value {
  const type = erase(field.type);
  if (type.name === 'org.apache.commons.logging.Log') {
    return methodsNamed(classNamed(`${type.name}Factory`), 'getLog')
      .find((method) => method.parameterTypes[0]?.name === 'java.lang.Class')!
      .invoke(null, [classOf(target)]);
  }
  const getter = `get${field.name[0]!.toUpperCase()}${field.name.slice(1)}`;
  const code: unknown = Reflect.get(Reflect.get(target, NATIVE_PROTOTYPE) ?? target, getter);
  if (typeof code === 'function') return runtime().fromHost(code.call(target), field.type);
  return bindings.isImplemented(field.declaringClass) ? undefined : Opaque.of(type);
}

export function writeField(field: JField, target: Value, value: Value): void {
  if (target == null) throw new NullPointerException();
  if (target instanceof Opaque) Opaque.write(target, field.name, value);
  else
    Reflect.set(
      NATIVE_PROTOTYPE in Object(target) ? target : holderOf(field, target),
      field.name,
      runtime().toHost(value, field.type),
    );
}

function holderOf(field: JField, target: Value): object {
  if (target == null) throw new NullPointerException();
  if (typeof target === 'object' && field.name in target) return target;
  const name = `${field.declaringClass.name}.${field.name}`;
  throw new EngineLimit(`Beanscope does not implement the field ${name}.`, tracer().position);
}
