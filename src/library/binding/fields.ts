import type { JClass } from '../../reflect/class';
import { NullPointerException } from '../../reflect/exceptions';
import type { JField, Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { CLASS } from '../../reflect/native';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { Opaque } from '../opaque/opaque';
import type { Bindings } from './bindings';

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

export function readField(field: JField, target: Value): Value {
  if (target instanceof Opaque) return Opaque.read(target, field.name, erase(field.type));
  return runtime().fromHost(Reflect.get(holderOf(field, target), field.name) ?? null, field.type);
}

export function writeField(field: JField, target: Value, value: Value): void {
  if (target instanceof Opaque) Opaque.write(target, field.name, value);
  else Reflect.set(holderOf(field, target), field.name, runtime().toHost(value, field.type));
}

function holderOf(field: JField, target: Value): object {
  if (target == null) throw new NullPointerException();
  if (typeof target === 'object' && field.name in target) return target;
  const name = `${field.declaringClass.name}.${field.name}`;
  throw new EngineLimit(`Beanscope does not implement the field ${name}.`, tracer().position);
}
