import type { JClass } from '../../../reflect/class';
import { unsupported } from '../../values/objects';

// What only a class with source can tell or do.

export function initialise(type: JClass): void {
  type.declaredFields.find((field) => type.at && field.isStatic && !field.isFinal)?.get(null);
}

export function permittedSubclasses(_type: JClass): readonly JClass[] | null {
  throw unsupported('reflection on sealed classes');
}
