import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import type { ConversionService } from '../convert/conversion-service';
import type { TypeDescriptor } from '../convert/type-descriptor';
import { DataBindingPropertyAccessor, ReflectivePropertyAccessor } from './accessors';
import {
  type BeanResolver,
  type ConstructorResolver,
  type EvaluationContext,
  type IndexAccessor,
  type MethodResolver,
  type OperatorOverloader,
  type PropertyAccessor,
  type TypeComparator,
  type TypeConverter,
  type TypeLocator,
  TypedValue,
} from './api';
import { SpelEvaluationException } from './errors';
import { StandardOperatorOverloader, StandardTypeComparator } from './operators';
import {
  DataBindingMethodResolver,
  ReflectiveConstructorResolver,
  ReflectiveMethodResolver,
  StandardTypeConverter,
  StandardTypeLocator,
  SUPPORT,
} from './resolvers';

/** What both contexts hold. Java's setters write these fields. */
abstract class ContextParts implements EvaluationContext {
  root = TypedValue.NULL;
  propertyAccessors: PropertyAccessor[] = [];
  indexAccessors: IndexAccessor[] = [];
  constructorResolvers: ConstructorResolver[] = [];
  methodResolvers: MethodResolver[] = [];
  beanResolver: BeanResolver | null = null;
  typeLocator: TypeLocator = new StandardTypeLocator();
  typeConverter: TypeConverter = new StandardTypeConverter();
  typeComparator: TypeComparator = StandardTypeComparator.INSTANCE;
  operatorOverloader: OperatorOverloader = new StandardOperatorOverloader();
  assignmentEnabled = true;
  private readonly variables = new Map<string, Value>();

  getRootObject(): TypedValue {
    return this.root;
  }

  getPropertyAccessors(): PropertyAccessor[] {
    return this.propertyAccessors;
  }

  getIndexAccessors(): IndexAccessor[] {
    return this.indexAccessors;
  }

  getConstructorResolvers(): ConstructorResolver[] {
    return this.constructorResolvers;
  }

  getMethodResolvers(): MethodResolver[] {
    return this.methodResolvers;
  }

  getBeanResolver(): BeanResolver | null {
    return this.beanResolver;
  }

  getTypeLocator(): TypeLocator {
    return this.typeLocator;
  }

  getTypeConverter(): TypeConverter {
    return this.typeConverter;
  }

  getTypeComparator(): TypeComparator {
    return this.typeComparator;
  }

  getOperatorOverloader(): OperatorOverloader {
    return this.operatorOverloader;
  }

  isAssignmentEnabled(): boolean {
    return this.assignmentEnabled;
  }

  setVariable(name: string, value: Value): void {
    this.variables.set(name, value);
  }

  assignVariable(name: string, supplier: { get(): TypedValue }): TypedValue {
    const result = supplier.get();
    this.setVariable(name, result.value);
    return result;
  }

  lookupVariable(name: string): Value {
    return this.variables.get(name) ?? null;
  }
}

export class StandardEvaluationContext extends ContextParts {
  static readonly javaName: string = `${SUPPORT}StandardEvaluationContext`;
  private readonly reflectiveMethods = new ReflectiveMethodResolver();

  constructor(root: Value = null) {
    super();
    this.root = new TypedValue(root);
    this.propertyAccessors = [new ReflectivePropertyAccessor()];
    this.constructorResolvers = [new ReflectiveConstructorResolver()];
    this.methodResolvers = [this.reflectiveMethods];
  }

  setRootObject(root: Value, type: TypeDescriptor | null = null): void {
    this.root = new TypedValue(root, type);
  }

  setVariables(variables: ReadonlyMap<string, Value>): void {
    for (const [name, value] of variables) this.setVariable(name, value);
  }

  registerFunction(name: string, method: JMethod): void {
    this.setVariable(name, method);
  }

  registerMethodFilter(
    type: JClass,
    filter: { filter(methods: JMethod[]): JMethod[] } | null,
  ): void {
    this.reflectiveMethods.registerMethodFilter(type, filter);
  }

  // What is added goes before the reflective default, which stays last.

  addPropertyAccessor(accessor: PropertyAccessor): void {
    this.propertyAccessors.splice(-1, 0, accessor);
  }

  addMethodResolver(resolver: MethodResolver): void {
    this.methodResolvers.splice(-1, 0, resolver);
  }

  addConstructorResolver(resolver: ConstructorResolver): void {
    this.constructorResolvers.splice(-1, 0, resolver);
  }

  addIndexAccessor(accessor: IndexAccessor): void {
    this.indexAccessors.push(accessor);
  }

  removePropertyAccessor(accessor: PropertyAccessor): boolean {
    return remove(this.propertyAccessors, accessor);
  }

  removeMethodResolver(resolver: MethodResolver): boolean {
    return remove(this.methodResolvers, resolver);
  }

  removeConstructorResolver(resolver: ConstructorResolver): boolean {
    return remove(this.constructorResolvers, resolver);
  }

  removeIndexAccessor(accessor: IndexAccessor): boolean {
    return remove(this.indexAccessors, accessor);
  }
}

/** No types, constructors or beans, and only the accessors and methods that it was built with. */
export class SimpleEvaluationContext extends ContextParts {
  static readonly javaName: string = `${SUPPORT}SimpleEvaluationContext`;

  override typeLocator: TypeLocator = {
    findType(name) {
      throw new SpelEvaluationException('TYPE_NOT_FOUND', name);
    },
  };

  static forReadOnlyDataBinding(): SimpleContextBuilder {
    return new SimpleContextBuilder([
      DataBindingPropertyAccessor.forReadOnlyAccess(),
    ]).withAssignmentDisabled();
  }

  static forReadWriteDataBinding(): SimpleContextBuilder {
    return new SimpleContextBuilder([DataBindingPropertyAccessor.forReadWriteAccess()]);
  }

  static forPropertyAccessors(accessors: PropertyAccessor[]): SimpleContextBuilder {
    refusePlain(accessors, 'ReflectivePropertyAccessor', 'DataBindingPropertyAccessor');
    return new SimpleContextBuilder(accessors);
  }

  override assignVariable(name: string): never {
    throw new SpelEvaluationException('VARIABLE_ASSIGNMENT_NOT_SUPPORTED', `#${name}`);
  }
}

export class SimpleContextBuilder {
  static readonly javaName: string = `${SUPPORT}SimpleEvaluationContext$Builder`;
  private readonly parts: Partial<ContextParts>;

  constructor(propertyAccessors: PropertyAccessor[]) {
    this.parts = { propertyAccessors };
  }

  withAssignmentDisabled(): this {
    return this.with({ assignmentEnabled: false });
  }

  withIndexAccessors(indexAccessors: IndexAccessor[]): this {
    return this.with({ indexAccessors });
  }

  withMethodResolvers(methodResolvers: MethodResolver[]): this {
    refusePlain(methodResolvers, 'ReflectiveMethodResolver', 'DataBindingMethodResolver');
    return this.with({ methodResolvers });
  }

  withInstanceMethods(): this {
    return this.with({ methodResolvers: [new DataBindingMethodResolver()] });
  }

  withConversionService(service: ConversionService): this {
    return this.withTypeConverter(new StandardTypeConverter(service));
  }

  withTypeConverter(typeConverter: TypeConverter): this {
    return this.with({ typeConverter });
  }

  withRootObject(root: Value): this {
    return this.withTypedRootObject(root, null);
  }

  withTypedRootObject(root: Value, type: TypeDescriptor | null): this {
    return this.with({ root: new TypedValue(root, type) });
  }

  build(): SimpleEvaluationContext {
    return Object.assign(new SimpleEvaluationContext(), this.parts);
  }

  private with(parts: Partial<ContextParts>): this {
    Object.assign(this.parts, parts);
    return this;
  }
}

function refusePlain(parts: readonly object[], plain: string, better: string): void {
  if (!parts.some((part) => classOf(part).name === SUPPORT + plain)) return;
  throw new IllegalArgumentException(
    `SimpleEvaluationContext is not designed for use with a plain ${plain}. Consider using ${better} or a custom subclass.`,
  );
}

function remove<T>(list: T[], item: T): boolean {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}
