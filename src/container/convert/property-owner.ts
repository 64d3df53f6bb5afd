import type { JClass } from '../../reflect/class';
import {
  IndexOutOfBoundsException,
  InvocationTargetException,
  NumberFormatException,
} from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { isAssignableValue, primitive } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { caught, type Throwable } from '../../reflect/throwable';
import { classOf, collectionOf, elementsOf, isA } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { call, callStatic } from '../io/jdk';
import {
  canCreate,
  COLLECTION,
  defaultConstructor,
  MAP,
  newCollection,
  newMap,
} from './collections';
import {
  InvalidPropertyException,
  MethodInvocationException,
  NotReadablePropertyException,
  NotWritablePropertyException,
  NullValueInNestedPathException,
  TypeMismatchException,
} from './errors';
import { assumedProperty, type PropertyDescriptor } from './introspection';
import { parseNumber, zeroOf } from './numbers';
import { stepText, type PathStep } from './property-path';
import type { SimpleTypeConverter } from './type-converter';
import type { TypeDescriptor } from './type-descriptor';
import { convertForLibrary } from './unseen';

const LIST = 'java.util.List';
const MAX_GROWTH = 100_000;

export interface Root extends SimpleTypeConverter {
  readonly wrappedClass: JClass;
  readonly autoGrowNestedPaths: boolean;
  readonly autoGrowCollectionLimit: number;
  findProperty(type: JClass, name: string): PropertyDescriptor | undefined;
  notWritable(path: string, name: string): NotWritablePropertyException;
}

interface Typed {
  value: Value;
  type: TypeDescriptor | null;
}

/** One object along a property path: the wrapped bean itself, or something reached from it. */
export class PropertyOwner {
  readonly type: JClass;

  constructor(
    private readonly root: Root,
    readonly bean: Value,
    /** The path from the root bean, with its trailing dot. */
    readonly prefix = '',
  ) {
    this.type = classOf(bean);
  }

  property(name: string, use: 'read' | 'write'): PropertyDescriptor | undefined {
    const method = use === 'read' ? 'readMethod' : 'writeMethod';
    const known = this.root.findProperty(this.type, name);
    if (known?.[method]) return known;
    const assumed =
      this.type.hasUnknownAncestry || this.type.mayDiffer
        ? assumedProperty(this.type, name, use)
        : undefined;
    return assumed?.[method] ? assumed : undefined;
  }

  nested(step: PathStep): PropertyOwner {
    const path = this.prefix + stepText(step);
    let { value } = this.read(step);
    if (isA(value, 'java.util.Optional')) value = call(value, 'orElse(Object)', null);
    if (value == null && this.root.autoGrowNestedPaths) value = this.grow(step);
    if (value == null) throw new NullValueInNestedPathException(this.root.wrappedClass, path);
    return new PropertyOwner(this.root, value, `${path}.`);
  }

  /** `shown` is the name for messages. */
  read(step: PathStep, shown = stepText(step)): Typed {
    const { wrappedClass, autoGrowNestedPaths } = this.root;
    const property = this.property(step.name, 'read');
    if (!property) throw new NotReadablePropertyException(wrappedClass, this.prefix + shown);
    let found: Typed = { value: this.invokeGetter(property, shown), type: property.typeDescriptor };
    for (const [index, key] of step.keys.entries()) {
      const reached = { name: step.name, keys: step.keys.slice(0, index) };
      if (found.value == null && autoGrowNestedPaths) found.value = this.grow(reached);
      if (found.value == null) throw this.nothingToIndex(shown);
      found = this.element(found, reached, key, shown);
    }
    return found;
  }

  /** With `converted`, the value is known to suit the setter. */
  write(step: PathStep, value: Value, converted = false): void {
    if (step.keys.length > 0) return this.writeElement(step, value);
    const path = this.prefix + step.name;
    const property = this.property(step.name, 'write');
    if (!property) throw this.root.notWritable(path, step.name);
    let setter = property.writeMethod!;
    let argument = value;
    try {
      try {
        if (!converted) argument = this.convert(value, property.typeDescriptor, step.name);
      } catch (error) {
        const { overloads } = property;
        const fitting = overloads.findLast((each) =>
          isAssignableValue(each.parameterTypes[0]!, value),
        );
        if (!(error instanceof TypeMismatchException) || (!fitting && overloads.length !== 1))
          throw error;
        setter = fitting ?? overloads[0]!;
        if (!fitting) argument = this.convert(value, property.typeTakenBy(setter), step.name);
      }
      setter.invoke(this.bean, [argument]);
    } catch (error) {
      if (error instanceof TypeMismatchException) throw error;
      const cause = caught(error);
      if (!isA(error, 'java.lang.ClassCastException'))
        throw new MethodInvocationException(path, value, cause);
      throw new TypeMismatchException(value, property.propertyType, cause, path);
    }
  }

  convert(value: Value, type: TypeDescriptor | null, name: string): Value {
    const convert = () => this.root.convertFor(value, { type, path: this.prefix + name });
    return this.type.mayDiffer && type && runtime().isUnknown(this.bean)
      ? convertForLibrary(convert, value, type.type, `${this.type.simpleName}.${name}`)
      : convert();
  }

  private invokeGetter(property: PropertyDescriptor, shown: string): Value {
    try {
      return property.readMethod!.invoke(this.bean, []);
    } catch (error) {
      const thrown = new InvocationTargetException(caught(error));
      throw this.invalid(shown, `Getter for property '${property.name}' threw exception`, thrown);
    }
  }

  private element({ value, type }: Typed, reached: PathStep, key: string, shown: string): Typed {
    if (isA(value, MAP)) {
      const found = call(value, 'get(Object)', this.mapKey(key, type));
      return { value: found, type: type?.getMapValueTypeDescriptor() ?? null };
    }
    let items = elementsOf(value);
    if (!items) throw this.notIndexable(shown, value, 'nor a List/Set/Collection/Iterable');
    const index = this.index(key, shown);
    const element = type?.getElementTypeDescriptor() ?? null;
    const isArray = !isA(value, COLLECTION);
    if (this.root.autoGrowNestedPaths && element && this.mayGrow(items, index)) {
      const added = Array.from({ length: index + 1 - items.length }, () =>
        this.fresh(element, shown),
      );
      if (isArray) this.write(reached, collectionOf(classOf(value), [...items, ...added]), true);
      else if (isA(value, LIST)) for (const item of added) call(value, 'add(Object)', item);
      items = isArray ? [...items, ...added] : elementsOf(value)!;
    }
    if (index >= 0 && index < items.length) return { value: items[index], type: element };
    if (!isArray && !isA(value, LIST)) {
      const problem = `Cannot get element with index ${index} from Collection of size ${items.length}, accessed using property path '${shown}'`;
      throw this.invalid(shown, problem);
    }
    const problem = `Index of out of bounds in property path '${shown}'`;
    throw this.invalid(shown, problem, outOfBounds(index, items.length));
  }

  private writeElement(step: PathStep, value: Value): void {
    const shown = stepText(step);
    const reached = { name: step.name, keys: step.keys.slice(0, -1) };
    const key = step.keys.at(-1)!;
    const { value: holder, type } = this.holder(reached, shown);
    if (isA(holder, MAP)) {
      const entry = [
        this.mapKey(key, type),
        this.convert(value, type?.getMapValueTypeDescriptor() ?? null, shown),
      ];
      call(holder, 'put(Object,Object)', ...entry);
      return;
    }
    const isList = isA(holder, LIST);
    if (!isList && !classOf(holder).componentType)
      throw this.notIndexable(shown, holder, 'nor a List');
    const items = elementsOf(holder)!;
    const index = this.index(key, shown);
    const item = this.convert(value, type?.getElementTypeDescriptor() ?? null, shown);
    if (this.mayGrow(items, index)) {
      const blank = isList ? null : zeroOf(classOf(holder).componentType!);
      const added = [...Array.from({ length: index - items.length }, () => blank), item];
      if (isList) for (const each of added) call(holder, 'add(Object)', each);
      else this.write(reached, collectionOf(classOf(holder), [...items, ...added]), true);
    } else if (index < 0 || index >= items.length) {
      const problem = `Invalid ${isList ? 'list' : 'array'} index in property path '${shown}'`;
      throw this.invalid(shown, problem, outOfBounds(index, items.length));
    } else if (isList) call(holder, 'set(int,Object)', index, item);
    else callStatic('java.lang.reflect.Array', 'set(Object,int,Object)', holder, index, item);
  }

  /** The array, list or map that an element is to be put in. */
  private holder(step: PathStep, shown: string): Typed {
    const { wrappedClass, autoGrowNestedPaths } = this.root;
    const path = this.prefix + shown;
    const problem = `Cannot access indexed value in property referenced in indexed property path '${shown}'`;
    if (!this.property(step.name, 'read')) {
      const cause = new NotReadablePropertyException(wrappedClass, path);
      throw new NotWritablePropertyException(wrappedClass, path, problem, cause);
    }
    const found = this.read(step, shown);
    if (found.value == null && autoGrowNestedPaths) found.value = this.grow(step);
    if (found.value != null) return found;
    if (step.keys.length === 0) throw this.nothingToIndex(shown);
    throw new NullValueInNestedPathException(wrappedClass, path, `${problem}: returned null`);
  }

  /** Puts a new object where the path meets null, and returns what the bean then has there. */
  private grow(step: PathStep): Value {
    this.write(step, this.fresh(this.read(step).type, stepText(step)));
    return this.read(step).value;
  }

  private fresh(described: TypeDescriptor | null, name: string): Value {
    const refusal = (problem: string) =>
      new NullValueInNestedPathException(this.root.wrappedClass, this.prefix + name, problem);
    if (!described)
      throw refusal('Could not determine property type for auto-growing a default value');
    const { type } = described;
    if (type.isPrimitive) return zeroOf(type);
    if (type.componentType) return collectionOf(type, []);
    if (described.isCollection() && canCreate(type)) {
      return newCollection(type, [], described.getElementTypeDescriptor()?.type);
    }
    if (described.isMap() && canCreate(type))
      return newMap(type, [], described.getMapKeyTypeDescriptor()?.type);
    const constructor = defaultConstructor(type);
    if (constructor && !constructor.isPrivate) return constructor.newInstance([]);
    throw refusal(
      `Could not instantiate property type [${type.name}] to auto-grow nested property path`,
    );
  }

  private mayGrow(items: readonly Value[], index: number): boolean {
    if (index < items.length || index >= this.root.autoGrowCollectionLimit) return false;
    if (index <= MAX_GROWTH) return true;
    throw new EngineLimit(
      `Index ${index} is beyond what Beanscope grows a list to.`,
      tracer().position,
    );
  }

  private mapKey(key: string, map: TypeDescriptor | null): Value {
    return this.root.convertFor(key, { type: map?.getMapKeyTypeDescriptor() ?? null, path: null });
  }

  private index(key: string, shown: string): number {
    try {
      return Number(runtime().show(parseNumber(key, primitive('int'))));
    } catch (error) {
      if (!(error instanceof NumberFormatException)) throw error;
      throw this.invalid(shown, `Invalid index in property path '${shown}'`, error);
    }
  }

  private nothingToIndex(shown: string): InvalidPropertyException {
    const problem = `Cannot access indexed value of property referenced in indexed property path '${shown}': returned null`;
    return new NullValueInNestedPathException(this.root.wrappedClass, this.prefix + shown, problem);
  }

  private notIndexable(shown: string, value: Value, kinds: string): InvalidPropertyException {
    const problem = `Property referenced in indexed property path '${shown}' is neither an array ${kinds} nor a Map; returned value was [${runtime().show(value)}]`;
    return this.invalid(shown, problem);
  }

  private invalid(name: string, problem: string, cause: Throwable | null = null) {
    return new InvalidPropertyException(this.root.wrappedClass, this.prefix + name, problem, cause);
  }
}

function outOfBounds(index: number, length: number): Throwable {
  return new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}
