import type { JClass } from '../../reflect/class';
import { Exception, IllegalArgumentException } from '../../reflect/exceptions';
import { findField } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';
import { classNamed, classOf } from '../../reflect/values';
import { BeanWrapper, PropertyAccessorFactory } from '../convert/bean-wrapper';
import { DirectFieldAccessor } from '../convert/direct-field-accessor';
import { findProperty } from '../convert/introspection';
import type { PropertyEditorSupport } from '../convert/property-editor';
import { TypeDescriptor } from '../convert/type-descriptor';
import { Errors } from './errors';
import { DefaultMessageCodesResolver, type MessageCodesResolver } from './message-codes';
import { type ObjectError, VALIDATION } from './object-error';

export abstract class BindingResult extends Errors {
  static override readonly javaName: string = `${VALIDATION}AbstractBindingResult`;
  messageCodesResolver: MessageCodesResolver = new DefaultMessageCodesResolver();
  private readonly suppressed = new Set<string>();

  resolveMessageCodes(code: string, field?: string): string[] {
    const { messageCodesResolver: resolver, objectName } = this;
    if (field === undefined) return resolver.resolveMessageCodes(code, objectName);
    const type = this.getFieldType(field);
    return resolver.resolveMessageCodes(code, objectName, this.fixedField(field), type);
  }

  recordSuppressedField(field: string): void {
    this.suppressed.add(field);
  }

  getSuppressedFields(): string[] {
    return [...this.suppressed];
  }

  getModel(): Map<string, Value> {
    return new Map([
      [this.objectName, this.target],
      [`${VALIDATION}BindingResult.${this.objectName}`, this],
    ]);
  }
}

export class MapBindingResult extends BindingResult {
  static override readonly javaName: string = `${VALIDATION}MapBindingResult`;

  getTargetMap(): Map<Value, Value> {
    return this.target as Map<Value, Value>;
  }

  getRawFieldValue(path: string): Value {
    return this.getTargetMap().get(path) ?? null;
  }
}

export class BeanPropertyBindingResult extends BindingResult {
  static override readonly javaName: string = `${VALIDATION}BeanPropertyBindingResult`;
  readonly propertyAccessor = this.newAccessor();

  constructor(target: Value, objectName: string, autoGrows = true, growthLimit = 2 ** 31 - 1) {
    super(target, objectName);
    this.propertyAccessor.extractOldValueForEditor = true;
    this.propertyAccessor.autoGrowNestedPaths = autoGrows;
    this.propertyAccessor.autoGrowCollectionLimit = growthLimit;
  }

  protected newAccessor(): BeanWrapper {
    if (this.target == null) return new BeanWrapper();
    return PropertyAccessorFactory.forBeanPropertyAccess(this.target);
  }

  getRawFieldValue(path: string): Value {
    return this.target == null ? null : this.propertyAccessor.getPropertyValue(path);
  }

  override getFieldType(field: string | null): JClass | null {
    if (this.target == null) return null;
    return this.propertyAccessor.getPropertyType(this.fixedField(field));
  }

  /** As a form would show it: through the field's editor, or else the conversion service. */
  override formatFieldValue(path: string, value: Value): Value {
    if (this.target == null) return value;
    const accessor = this.propertyAccessor;
    const type = accessor.getPropertyTypeDescriptor(path);
    const editor = accessor.findCustomEditor(type?.type ?? null, path);
    editor?.setValue(value);
    const edited = (editor as PropertyEditorSupport | null)?.getAsText();
    if (edited != null) return edited;
    const service = accessor.getConversionService();
    const text = TypeDescriptor.valueOf(classNamed('java.lang.String'));
    return type && service?.canConvert(type, text) ? service.convert(value, type, text) : value;
  }
}

export class DirectFieldBindingResult extends BeanPropertyBindingResult {
  static override readonly javaName: string = `${VALIDATION}DirectFieldBindingResult`;

  protected override newAccessor(): BeanWrapper {
    return new DirectFieldAccessor(this.target);
  }
}

/** What `Validator.validateObject` fills: plain codes, and no nested paths. */
export class SimpleErrors extends Errors {
  static override readonly javaName: string = `${VALIDATION}SimpleErrors`;

  constructor(target: Value, objectName = classOf(target).simpleName) {
    super(target, objectName);
  }

  resolveMessageCodes(code: string): string[] {
    return [code];
  }

  getRawFieldValue(name: string): Value {
    const type = classOf(this.target);
    if (findProperty(type, name)?.readMethod)
      return new BeanWrapper(this.target).getPropertyValue(name);
    const field = findField(type, name);
    if (field) return field.get(this.target);
    throw new IllegalArgumentException(
      `Cannot retrieve value for field '${name}' - neither a getter method nor a raw field found`,
    );
  }

  override getAllErrors(): ObjectError[] {
    return [...this.getGlobalErrors(), ...this.getFieldErrors()];
  }

  override toString(): string {
    return ['', ...this.getAllErrors()].join('\n');
  }
}

export class BindException extends Exception {
  static override readonly javaName: string = `${VALIDATION}BindException`;
  readonly bindingResult: BindingResult;

  /** Takes a result, or a target and its name. */
  constructor(first: Value, objectName?: string) {
    super();
    this.bindingResult =
      objectName === undefined
        ? (first as BindingResult)
        : new BeanPropertyBindingResult(first, objectName);
  }

  override getMessage(): string {
    return this.bindingResult.toString();
  }
}
