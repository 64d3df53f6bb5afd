import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, methods } from '../../values/bind';
import { exception } from '../../values/objects';

function clone(self: object): Value {
  if (self instanceof JArray) return new JArray(self.componentType, [...(self as JArray).items]);
  if (!isA(self as Value, 'java.lang.Cloneable'))
    throw exception('java.lang.CloneNotSupportedException', classOf(self).name);
  return Object.create(
    Object.getPrototypeOf(self) as object,
    Object.getOwnPropertyDescriptors(self),
  );
}

export const adapters: Adapters = {
  'java.lang.Object': methods<object>({ 'clone()': clone, 'finalize()': () => null }),
};
