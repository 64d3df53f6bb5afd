import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import { JField, type Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { convertValue, type Target } from './conversion';
import { EditorRegistry } from './editor-registry';
import {
  ConversionException,
  ConversionNotSupportedException,
  ConverterNotFoundException,
  TypeMismatchException,
} from './errors';
import { TypeDescriptor } from './type-descriptor';

export class SimpleTypeConverter extends EditorRegistry {
  static override readonly javaName: string = 'org.springframework.beans.SimpleTypeConverter';

  /** `generic` gives the element types of a container. Throws TypeMismatchException. */
  convertIfNecessary(
    value: Value,
    requiredType: JClass | null,
    generic?: ResolvableType | TypeDescriptor | JField | null,
  ): Value {
    return this.convertFor(value, { type: describe(requiredType, generic), path: null });
  }

  /** `fullPath` names the property in messages, where the target's path is not from the root bean. */
  convertFor(value: Value, target: Target, fullPath = target.path): Value {
    try {
      return convertValue(this, value, target);
    } catch (error) {
      const type = target.type?.type ?? null;
      if (error instanceof ConverterNotFoundException || error instanceof IllegalStateException) {
        throw new ConversionNotSupportedException(value, type, error, fullPath);
      }
      if (error instanceof ConversionException || error instanceof IllegalArgumentException) {
        throw new TypeMismatchException(value, type, error, fullPath);
      }
      throw error;
    }
  }
}

function describe(type: JClass | null, generic: Value): TypeDescriptor | null {
  if (generic instanceof TypeDescriptor) return generic;
  if (!type) return null;
  const declared = generic instanceof ResolvableType || generic instanceof JField;
  return declared ? new TypeDescriptor(generic, type) : TypeDescriptor.valueOf(type);
}
