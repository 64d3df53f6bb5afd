import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException, NullPointerException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';

export const ENUM_IDENTITY = Symbol('enum');

/** Every enum constant has these, be it the program's or a native. */
export interface JEnum {
  name(): string;
  ordinal(): number;
}

/** What the constants of the program's enums are instances of. */
export class SourceEnum implements JEnum {
  declare [ENUM_IDENTITY]: { name: string; ordinal: number };

  name(): string {
    return this[ENUM_IDENTITY].name;
  }

  ordinal(): number {
    return this[ENUM_IDENTITY].ordinal;
  }
}

/** The enum itself, where the constant has a body and so a class of its own. */
export function enumClassOf(constant: JEnum): JClass {
  const type = classOf(constant);
  return type.isEnum ? type : type.superclass!;
}

export function enumValueOf(type: JClass, name: string | null): Value {
  if (name === null) throw new NullPointerException('Name is null');
  const constants = type.enumConstants as readonly JEnum[] | null;
  if (!constants) throw new IllegalArgumentException(`${type.name} is not an enum class`);
  const found = constants.find((constant) => constant.name() === name);
  if (found) return found;
  throw new IllegalArgumentException(`No enum constant ${type.name.replaceAll('$', '.')}.${name}`);
}
