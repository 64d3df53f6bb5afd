import type { JClass } from '../../../reflect/class';
import { ClassCastException, NullPointerException } from '../../../reflect/exceptions';
import { classOf, isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { methods, statics, type Adapters } from '../../values/bind';
import { exception, hashOf } from '../../values/objects';
import { joinedText } from '../unseen';
import { enumClassOf, enumValueOf, type JEnum } from './enums';

function clone(self: object): object {
  if (self instanceof JArray) return new JArray(self.componentType, [...self.items]);
  if (!classOf(self).isSubtypeOf('java.lang.Cloneable'))
    throw exception('java.lang.CloneNotSupportedException', classOf(self).name);
  return Object.assign(Object.create(Object.getPrototypeOf(self) as object) as object, self);
}

/** What `Object` and `Enum` do for the classes that leave it to them. */
export const ROOT_ADAPTERS: Adapters = {
  'java.lang.Object': methods<object>({
    'toString()': (self) =>
      joinedText(self) ?? `${classOf(self).name}@${(hashOf(self) >>> 0).toString(16)}`,
    'clone()': clone,
    'finalize()': () => null,
  }),
  'java.lang.Enum': {
    ...statics({
      'valueOf(java.lang.Class,java.lang.String)': (type: JClass, name: string | null) =>
        enumValueOf(type, name),
    }),
    ...methods<JEnum>({
      'toString()': (self) => self.name(),
      'getDeclaringClass()': enumClassOf,
      compareTo(self, other: JEnum | null) {
        if (other === null) throw new NullPointerException();
        if (!isA(other, enumClassOf(self).name)) throw new ClassCastException();
        return self.ordinal() - other.ordinal();
      },
    }),
  },
};
