import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { TypeDescriptor } from '../convert/type-descriptor';
import { EXPRESSION } from './errors';

// Spring's interfaces around an evaluation. The program may implement any of them.

export class TypedValue {
  static readonly javaName: string = `${EXPRESSION}TypedValue`;
  static readonly NULL = new TypedValue(null);

  constructor(
    readonly value: Value,
    private readonly declared: TypeDescriptor | null = null,
  ) {}

  get typeDescriptor(): TypeDescriptor | null {
    return this.declared ?? TypeDescriptor.forObject(this.value);
  }

  toString(): string {
    return `TypedValue: '${runtime().show(this.value)}' of [${this.typeDescriptor?.toString() ?? null}]`;
  }
}

/** A bean is what the configuration says it is, even where its class has not been seen. */
export class BeanValue extends TypedValue {}

/** Something that an expression can assign to. */
export interface Place {
  get(): TypedValue;
  set(value: Value): void;
  isWritable(): boolean;
}

export interface Accessor<Key> {
  getSpecificTargetClasses(): readonly JClass[] | null;
  canRead(context: EvaluationContext, target: Value, key: Key): boolean;
  read(context: EvaluationContext, target: Value, key: Key): TypedValue;
  canWrite(context: EvaluationContext, target: Value, key: Key): boolean;
  write(context: EvaluationContext, target: Value, key: Key, value: Value): void;
}

export type PropertyAccessor = Accessor<string>;
export type IndexAccessor = Accessor<Value>;
export type ArgumentTypes = readonly (TypeDescriptor | null)[];

export interface MethodExecutor {
  execute(context: EvaluationContext, target: Value, args: readonly Value[]): TypedValue;
}

export interface MethodResolver {
  resolve(
    context: EvaluationContext,
    target: Value,
    name: string,
    types: ArgumentTypes,
  ): MethodExecutor | null;
}

export interface ConstructorExecutor {
  execute(context: EvaluationContext, args: readonly Value[]): TypedValue;
}

export interface ConstructorResolver {
  resolve(
    context: EvaluationContext,
    typeName: string,
    types: ArgumentTypes,
  ): ConstructorExecutor | null;
}

export interface BeanResolver {
  resolve(context: EvaluationContext, name: string): Value;
}

export interface TypeLocator {
  findType(name: string): JClass;
}

export interface TypeConverter {
  canConvert(source: TypeDescriptor | null, target: TypeDescriptor): boolean;
  convertValue(value: Value, source: TypeDescriptor | null, target: TypeDescriptor): Value;
}

export interface TypeComparator {
  canCompare(left: Value, right: Value): boolean;
  compare(left: Value, right: Value): number;
}

export interface OperatorOverloader {
  overridesOperation(operation: Value, left: Value, right: Value): boolean;
  operate(operation: Value, left: Value, right: Value): Value;
}

export interface EvaluationContext {
  getRootObject(): TypedValue;
  getPropertyAccessors(): readonly PropertyAccessor[];
  getIndexAccessors(): readonly IndexAccessor[];
  getConstructorResolvers(): readonly ConstructorResolver[];
  getMethodResolvers(): readonly MethodResolver[];
  getBeanResolver(): BeanResolver | null;
  getTypeLocator(): TypeLocator;
  getTypeConverter(): TypeConverter;
  getTypeComparator(): TypeComparator;
  getOperatorOverloader(): OperatorOverloader;
  isAssignmentEnabled(): boolean;
  setVariable(name: string, value: Value): void;
  assignVariable(name: string, supplier: { get(): TypedValue }): TypedValue;
  lookupVariable(name: string): Value;
}

export interface ParserContext {
  isTemplate(): boolean;
  getExpressionPrefix(): string;
  getExpressionSuffix(): string;
}
