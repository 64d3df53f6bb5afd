import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf, elementsOf } from '../../reflect/values';
import { simpleMatch } from '../aop/support/simple-match';
import { DefaultMessageSourceResolvable } from '../context/messages/resolvable';
import type { ConversionService } from '../convert/conversion-service';
import { PropertyBatchUpdateException } from '../convert/errors';
import type { SimpleTypeConverter } from '../convert/type-converter';
import type { MutablePropertyValues } from '../definition/property-values';
import {
  BeanPropertyBindingResult,
  BindException,
  DirectFieldBindingResult,
} from './binding-results';
import type { MessageCodesResolver } from './message-codes';
import { FieldError, VALIDATION } from './object-error';
import { validate, type Validator } from './validators';

/** Sets properties on a target and validates it, collecting what goes wrong. */
export class DataBinder {
  static readonly javaName: string = `${VALIDATION}DataBinder`;
  ignoreUnknownFields = true;
  ignoreInvalidFields = false;
  autoGrowNestedPaths = true;
  autoGrowCollectionLimit = 256;
  allowedFields: string[] | null = null;
  disallowedFields: string[] | null = null;
  requiredFields: string[] | null = null;
  private validators: Validator[] = [];
  private result: BeanPropertyBindingResult | undefined;
  private service: ConversionService | null = null;

  constructor(
    readonly target: Value,
    readonly objectName = 'target',
  ) {}

  initBeanPropertyAccess(): void {
    this.init(BeanPropertyBindingResult, 'initBeanPropertyAccess');
  }

  initDirectFieldAccess(): void {
    this.init(DirectFieldBindingResult, 'initDirectFieldAccess');
  }

  getBindingResult(): BeanPropertyBindingResult {
    if (!this.result) this.initBeanPropertyAccess();
    return this.result!;
  }

  getConversionService(): ConversionService | null {
    return this.service;
  }

  setConversionService(service: ConversionService | null): void {
    if (this.service)
      throw new IllegalStateException('DataBinder is already initialized with ConversionService');
    this.service = service;
    this.result?.propertyAccessor.setConversionService(service);
  }

  setMessageCodesResolver(resolver: MessageCodesResolver): void {
    this.getBindingResult().messageCodesResolver = resolver;
  }

  registerCustomEditor(...args: Parameters<SimpleTypeConverter['registerCustomEditor']>): void {
    this.getBindingResult().propertyAccessor.registerCustomEditor(...args);
  }

  findCustomEditor(type: JClass | null, path: string | null): Value {
    return this.getBindingResult().propertyAccessor.findCustomEditor(type, path);
  }

  convertIfNecessary(...args: Parameters<SimpleTypeConverter['convertIfNecessary']>): Value {
    return this.getBindingResult().propertyAccessor.convertIfNecessary(...args);
  }

  setValidator(validator: Validator | null): void {
    this.replaceValidators(validator ? [validator] : []);
  }

  addValidators(validators: Validator[]): void {
    this.validators.push(...this.suitable(validators));
  }

  replaceValidators(validators: Validator[]): void {
    this.validators = [...this.suitable(validators)];
  }

  getValidator(): Validator | null {
    return this.validators[0] ?? null;
  }

  getValidators(): Validator[] {
    return this.validators;
  }

  isAllowed(field: string): boolean {
    const allowed = this.allowedFields?.length ? this.allowedFields : ['*'];
    return (
      allowed.some((pattern) => simpleMatch(pattern, field)) &&
      !this.disallowedFields?.some((each) => simpleMatch(each.toLowerCase(), field.toLowerCase()))
    );
  }

  bind(values: MutablePropertyValues): void {
    const result = this.getBindingResult();
    for (const { name } of values.getPropertyValues()) {
      if (this.isAllowed(name)) continue;
      values.removePropertyValue(name);
      result.recordSuppressedField(name);
    }
    for (const field of this.requiredFields ?? []) {
      if (!isBlank(values.get(field))) continue;
      values.removePropertyValue(field);
      this.fail(field, 'required', '', `Field '${field}' is required`);
    }
    try {
      const { ignoreUnknownFields, ignoreInvalidFields } = this;
      result.propertyAccessor.setPropertyValues(values, ignoreUnknownFields, ignoreInvalidFields);
    } catch (error) {
      if (!(error instanceof PropertyBatchUpdateException)) throw error;
      for (const each of error.propertyAccessExceptions)
        this.fail(each.propertyName!, each.errorCode, each.value, each.getMessage()).wrap(each);
    }
  }

  validate(hints?: Value[]): void {
    if (this.target == null) throw new IllegalStateException('No target to validate');
    for (const each of this.validators) validate(each, this.target, this.getBindingResult(), hints);
  }

  close(): Map<string, Value> {
    const result = this.getBindingResult();
    if (result.hasErrors()) throw new BindException(result);
    return result.getModel();
  }

  private init(Result: typeof BeanPropertyBindingResult, caller: string): void {
    if (this.result) {
      throw new IllegalStateException(
        `DataBinder is already initialized - call ${caller} before other configuration methods`,
      );
    }
    const { target, objectName, autoGrowNestedPaths, autoGrowCollectionLimit } = this;
    this.result = new Result(target, objectName, autoGrowNestedPaths, autoGrowCollectionLimit);
    this.result.propertyAccessor.setConversionService(this.service);
  }

  private suitable(validators: Validator[]): Validator[] {
    const { target } = this;
    const wrong = target != null && validators.find((each) => !each.supports(classOf(target)));
    if (!wrong) return validators;
    throw new IllegalStateException(
      `Invalid target for Validator [${runtime().show(wrong)}]: ${runtime().show(target)}`,
    );
  }

  private fail(field: string, code: string, value: Value, text: string | null): FieldError {
    const result = this.getBindingResult();
    const label = new DefaultMessageSourceResolvable([`${this.objectName}.${field}`, field], field);
    const codes = result.resolveMessageCodes(code, field);
    const error = new FieldError(this.objectName, field, value, true, codes, [label], text);
    // An exception's message is no MessageFormat pattern.
    error.shouldRenderDefaultMessage = () => false;
    result.addError(error);
    return error;
  }
}

function isBlank(value: Value): boolean {
  const isTexts = value != null && classOf(value).typeName === 'java.lang.String[]';
  const first = isTexts ? elementsOf(value)![0] : value;
  return first == null || (typeof first === 'string' && first.trim() === '');
}
