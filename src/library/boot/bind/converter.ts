import type { ConversionService } from '../../../container/convert/conversion-service';
import {
  ConversionException,
  ConversionFailedException,
  ConverterNotFoundException,
} from '../../../container/convert/errors';
import { SimpleTypeConverter } from '../../../container/convert/type-converter';
import { TypeDescriptor } from '../../../container/convert/type-descriptor';
import { neededValue, standInFor } from '../../../container/convert/unseen';
import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { ApplicationConversionService } from './conversion-service';

/** Tries each conversion service and then property editors. If all fail, the first failure counts. */
export class BindConverter {
  constructor(
    private readonly services: readonly ConversionService[] = [
      ApplicationConversionService.getSharedInstance(),
    ],
    private readonly editors = new SimpleTypeConverter(),
  ) {}

  convert(value: Value, target: TypeDescriptor): Value {
    const source = TypeDescriptor.forObject(value);
    if (!source || runtime().isUnknown(value)) return value;
    const needed = neededValue(value, target.type);
    if (needed !== undefined) return needed;
    let failure: ConversionFailedException | undefined;
    for (const way of this.ways(value, source, target)) {
      try {
        return way();
      } catch (error) {
        if (!(error instanceof ConversionException)) throw error;
        if (error instanceof ConversionFailedException) failure ??= error;
      }
    }
    const standIn = standInFor(value, target.type);
    if (standIn) return standIn.value;
    throw failure ?? new ConverterNotFoundException(source, target);
  }

  private *ways(value: Value, source: TypeDescriptor, target: TypeDescriptor) {
    const services = this.services.filter((service) => service.canConvert(source, target));
    for (const service of services) yield () => service.convert(value, source, target);
    const element = target.getElementTypeDescriptor();
    if (typeof value === 'string' && this.hasEditor(element ?? target))
      yield () => this.edit(value, source, target);
    if (services.length === 0 && isLibraryType(element?.type ?? target.type))
      yield () => runtime().unknownValue(target.type);
  }

  private hasEditor({ type }: TypeDescriptor): boolean {
    const isContainer =
      type.isSubtypeOf('java.util.Collection') || type.isSubtypeOf('java.util.Map');
    if (isContainer || type.name === 'java.lang.Object' || type.name === 'java.io.File')
      return false;
    return (
      (this.editors.getDefaultEditor(type) ?? this.editors.findCustomEditor(type, null)) !== null
    );
  }

  private edit(text: string, source: TypeDescriptor, target: TypeDescriptor): Value {
    try {
      return this.editors.convertIfNecessary(text, target.type, target);
    } catch (error) {
      throw new ConversionFailedException(source, target, text, caught(error));
    }
  }
}

/** A class whose code we lack, so that we cannot tell what it is made from or what it accepts. */
export function isLibraryType(type: JClass): boolean {
  if (type.at || type.isPrimitive || type.componentType || type.name.startsWith('java.'))
    return false;
  return type.isAssumed || !runtime().hasCodeFor(type.name);
}
