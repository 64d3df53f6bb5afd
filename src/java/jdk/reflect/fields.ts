import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { JField, Value } from '../../../reflect/members';
import { Modifier, modifierText } from '../../../reflect/modifiers';
import { erase, typeName } from '../../../reflect/types';
import { classNamed, classOf } from '../../../reflect/values';
import { methods, type Adapters } from '../../values/bind';
import { exception, stringOf } from '../../values/objects';
import { checkAccess, isOpened } from './access';
import { fitted, PRIMITIVE_ACCESSORS, receiver, widens } from './arguments';

const fullName = (field: JField) => `${field.declaringClass.name}.${field.name}`;

function cannotSet(field: JField, what: string): string {
  const words = `${field.isStatic ? ' static' : ''}${field.isFinal ? ' final' : ''}`;
  return `Can not set${words} ${erase(field.type).name} field ${fullName(field)} to ${what}`;
}

/** The object that holds the field, once it is known to be allowed and right. */
function holder(field: JField, target: Value): Value {
  if (!field.isStatic) receiver(target);
  checkAccess(field);
  if (field.isStatic) return null;
  if (fitted(target, field.declaringClass) !== undefined) return target;
  throw new IllegalArgumentException(cannotSet(field, classOf(target).name));
}

function set(field: JField, target: Value, value: Value, what?: string): void {
  const owner = holder(field, target);
  const refusal = () =>
    cannotSet(field, what ?? (value == null ? 'null value' : classOf(value).name));
  if (field.isFinal && (field.isStatic || field.declaringClass.isRecord || !isOpened(field)))
    throw exception('java.lang.IllegalAccessException', refusal());
  const fitting = fitted(value, erase(field.type));
  if (fitting === undefined) throw new IllegalArgumentException(refusal());
  field.set(owner, fitting);
}

function primitiveAccessors({ name, suffix }: (typeof PRIMITIVE_ACCESSORS)[number]) {
  return {
    [`get${suffix}`](field: JField, target: Value) {
      const owner = holder(field, target);
      const type = erase(field.type).name;
      if (widens(type, name)) return fitted(field.get(owner), classNamed(name));
      throw new IllegalArgumentException(
        `Attempt to get ${type} field "${fullName(field)}" with illegal data type conversion to ${name}`,
      );
    },
    [`set${suffix}`](field: JField, target: Value, value: Value) {
      checkAccess(field);
      const what = `(${name})${stringOf(value)}`;
      if (!widens(name, erase(field.type).name))
        throw new IllegalArgumentException(cannotSet(field, what));
      return set(field, target, value, what);
    },
  };
}

export const adapters: Adapters = {
  'java.lang.reflect.Field': methods<JField>({
    ...Object.fromEntries(PRIMITIVE_ACCESSORS.map(primitiveAccessors).flatMap(Object.entries)),
    get: (self, target: Value) => self.get(holder(self, target)),
    set,
    getType: (self) => erase(self.type),
    getGenericType: (self) => self.type,
    isEnumConstant: (self) => (self.modifiers & Modifier.ENUM) !== 0,
    toGenericString: (self) =>
      `${modifierText(self.modifiers)} ${typeName(self.type)} ${fullName(self)}`.trimStart(),
  }),
};
