import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import type { Throwable } from '../../reflect/throwable';
import { classOf } from '../../reflect/values';
import type { Arguments } from '../context/messages/resolvable';
import { FieldError, ObjectError, VALIDATION } from './object-error';

/** Nothing, a default message, or arguments and a default message. */
export type Details = [] | [string | null] | [Arguments, string | null];

/** What was found wrong with one object. A subclass says how its fields are read. */
export abstract class Errors {
  static readonly javaName: string = `${VALIDATION}AbstractErrors`;
  protected readonly errors: ObjectError[] = [];
  private path = '';
  private outerPaths: string[] = [];

  constructor(
    readonly target: Value,
    readonly objectName: string,
  ) {}

  abstract getRawFieldValue(path: string): Value;
  abstract resolveMessageCodes(code: string, field?: string): string[];

  getNestedPath(): string {
    return this.path;
  }

  setNestedPath(path: string | null): void {
    this.path = asPrefix(path ?? '');
    this.outerPaths = [];
  }

  pushNestedPath(path: string): void {
    this.outerPaths.push(this.path);
    this.path = asPrefix(this.path + path);
  }

  popNestedPath(): void {
    const outer = this.outerPaths.pop();
    if (outer === undefined)
      throw new IllegalStateException('Cannot pop nested path: no nested path on stack');
    this.path = outer;
  }

  reject(code: string, ...details: Details): void {
    this.addError(
      new ObjectError(this.objectName, this.resolveMessageCodes(code), ...spelledOut(details)),
    );
  }

  rejectValue(field: string | null, code: string, ...details: Details): void {
    const path = this.fixedField(field);
    if (path === '') return this.reject(code, ...details);
    const value = this.getRawFieldValue(path);
    const codes = this.resolveMessageCodes(code, field ?? '');
    this.addError(
      new FieldError(this.objectName, path, value, false, codes, ...spelledOut(details)),
    );
  }

  addError(error: ObjectError): void {
    this.errors.push(error);
  }

  addAllErrors(other: Errors | { bindingResult: Errors }): void {
    this.errors.push(...('bindingResult' in other ? other.bindingResult : other).getAllErrors());
  }

  failOnError(exceptionFor: { apply(message: string): Throwable }): void {
    if (this.hasErrors()) throw exceptionFor.apply(this.toString());
  }

  getAllErrors(): ObjectError[] {
    return [...this.errors];
  }

  hasErrors(): boolean {
    return this.errors.length > 0;
  }

  getErrorCount(): number {
    return this.errors.length;
  }

  getGlobalErrors(): ObjectError[] {
    return this.errors.filter((error) => !(error instanceof FieldError));
  }

  hasGlobalErrors(): boolean {
    return this.getGlobalErrorCount() > 0;
  }

  getGlobalErrorCount(): number {
    return this.getGlobalErrors().length;
  }

  getGlobalError(): ObjectError | null {
    return this.getGlobalErrors()[0] ?? null;
  }

  /** A field that ends in `*` stands for all that start so. */
  getFieldErrors(field?: string): FieldError[] {
    const wanted = field === undefined ? '*' : this.fixedField(field);
    const fits = (name: string) =>
      wanted.endsWith('*') ? name.startsWith(wanted.slice(0, -1)) : name === wanted;
    return this.errors.filter((error) => error instanceof FieldError).filter((e) => fits(e.field));
  }

  hasFieldErrors(field?: string): boolean {
    return this.getFieldErrorCount(field) > 0;
  }

  getFieldErrorCount(field?: string): number {
    return this.getFieldErrors(field).length;
  }

  getFieldError(field?: string): FieldError | null {
    return this.getFieldErrors(field)[0] ?? null;
  }

  getFieldValue(field: string): Value {
    const error = this.getFieldError(field);
    if (error?.bindingFailure) return error.rejectedValue;
    const path = this.fixedField(field);
    return this.formatFieldValue(path, error ? error.rejectedValue : this.getRawFieldValue(path));
  }

  getFieldType(field: string | null): JClass | null {
    const value = this.getRawFieldValue(this.fixedField(field));
    return value == null ? null : classOf(value);
  }

  formatFieldValue(_path: string, value: Value): Value {
    return value;
  }

  /** The field's path from the root object. */
  fixedField(field: string | null): string {
    return field ? this.path + field : this.path.replace(/\.$/, '');
  }

  toString(): string {
    return [`${classOf(this).name}: ${this.errors.length} errors`, ...this.errors].join('\n');
  }
}

function asPrefix(path: string): string {
  return path === '' || path.endsWith('.') ? path : `${path}.`;
}

function spelledOut(details: Details): [Arguments, string | null] {
  return details.length === 2 ? details : [null, details[0] ?? null];
}
