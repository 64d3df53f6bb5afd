import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import type { ImplicitMethod, SourceMethod } from '../../model/source-members';
import { JArray } from '../../values/array';
import { equal, hashOf, stringOf } from '../../values/objects';
import type { Invoker } from '../frame';
import { enumValueOf } from './enums';

/** The code of a method that javac adds to an enum or a record. */
export function implicitMethod(method: SourceMethod, which: ImplicitMethod): Invoker {
  const type = method.declaringClass;
  const fields = type.recordComponents;
  switch (which) {
    case 'values':
      return () => new JArray(type, [...type.enumConstants!]);
    case 'valueOf':
      return (_, [name]) => enumValueOf(type, name as string | null);
    case 'accessor': {
      const field = fields.find(({ name }) => name === method.name)!;
      return (self) => field.get(self);
    }
    case 'toString':
      return (self) => {
        const parts = fields.map((field) => `${field.name}=${stringOf(field.get(self))}`);
        return `${type.simpleName}[${parts.join(', ')}]`;
      };
    case 'hashCode':
      return (self) =>
        fields.reduce((hash, field) => (Math.imul(hash, 31) + hashOf(field.get(self))) | 0, 0);
    case 'equals':
      return (self, [other]: Value[]) =>
        other !== null &&
        classOf(other) === type &&
        fields.every((field) => equal(field.get(self), field.get(other)));
  }
}
