import { JClass } from '../../reflect/class';
import { IllegalArgumentException, NoSuchMethodException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf, elementsOf } from '../../reflect/values';
import { MutablePropertyValues, PropertyValue } from '../definition/property-values';
import { BeanInstantiationException } from '../errors/beans';
import { defaultConstructor } from './collections';
import {
  InvalidPropertyException,
  NotReadablePropertyException,
  NotWritablePropertyException,
  NullValueInNestedPathException,
  PropertyAccessException,
  PropertyBatchUpdateException,
} from './errors';
import {
  findProperty,
  propertiesOf,
  similarProperties,
  type PropertyDescriptor,
} from './introspection';
import { PropertyOwner } from './property-owner';
import { isNestedOrIndexedProperty, parsePath, stepText, type PathStep } from './property-path';
import { SimpleTypeConverter } from './type-converter';
import type { TypeDescriptor } from './type-descriptor';

/** Runs `set`, with whatever the caller wants to happen around it. */
type Around = (property: PropertyValue, set: () => void) => void;

/** Reads and writes a bean's properties by path, converting values on the way in. */
export class BeanWrapper extends SimpleTypeConverter {
  static override readonly javaName: string = 'org.springframework.beans.BeanWrapperImpl';
  autoGrowNestedPaths = false;
  autoGrowCollectionLimit = 2 ** 31 - 1;
  extractOldValueForEditor = false;
  wrappedInstance: Value;
  /** What `convertForProperty` made of text, so that an editor does not see a value twice. */
  private converted: Map<string, Value> | undefined;

  /** A class stands for a new instance of it. */
  constructor(bean: Value = null) {
    super();
    this.wrappedInstance = bean instanceof JClass ? instantiate(bean) : bean;
  }

  get wrappedClass(): JClass {
    return classOf(this.wrappedInstance);
  }

  setBeanInstance(bean: Value): void {
    this.wrappedInstance = bean;
  }

  findProperty(type: JClass, name: string): PropertyDescriptor | undefined {
    return findProperty(type, name);
  }

  notWritable(path: string, name: string): NotWritablePropertyException {
    const type = this.wrappedClass;
    return NotWritablePropertyException.suggesting(type, path, name, similarProperties(type, name));
  }

  getPropertyDescriptors(): PropertyDescriptor[] {
    return propertiesOf(this.wrappedClass);
  }

  getPropertyDescriptor(path: string): PropertyDescriptor {
    const [owner, { name }] = this.locate(path);
    const property = this.findProperty(owner.type, name) ?? owner.property(name, 'write');
    if (property) return property;
    throw new InvalidPropertyException(this.wrappedClass, path, `No property '${path}' found`);
  }

  getPropertyType(path: string): JClass | null {
    return this.getPropertyTypeDescriptor(path)?.type ?? null;
  }

  getPropertyTypeDescriptor(path: string): TypeDescriptor | null {
    return this.ifValid(path, null, (owner, { name, keys }) => {
      let type = this.findProperty(owner.type, name)?.typeDescriptor ?? null;
      for (let depth = 0; type && depth < keys.length; depth++) {
        type = type.isMap() ? type.getMapValueTypeDescriptor() : type.getElementTypeDescriptor();
      }
      return type;
    });
  }

  isReadableProperty(path: string): boolean {
    return this.allows(path, 'read');
  }

  isWritableProperty(path: string): boolean {
    return this.allows(path, 'write');
  }

  /** Whether a value can be converted before it is set: the path is plain and has one setter. */
  isConvertibleProperty(path: string): boolean {
    if (isNestedOrIndexedProperty(path)) return false;
    return this.rootOwner().property(path, 'write')?.overloads.length === 0;
  }

  /** A value for a property with several setters stays as it is, since it picks among them. */
  convertForProperty(value: Value, name: string): Value {
    const owner = this.rootOwner();
    const property = owner.property(name, 'write') ?? this.getPropertyDescriptor(name);
    if (property.overloads.length > 0) return value;
    const result = owner.convert(value, property.typeDescriptor, name);
    if (typeof value === 'string' && (typeof result === 'string' || !elementsOf(result))) {
      (this.converted ??= new Map()).set(name, result);
    }
    return result;
  }

  getPropertyValue(path: string): Value {
    const [owner, step] = this.locate(path);
    return owner.read(step).value;
  }

  setPropertyValue(property: string | PropertyValue, value: Value = null): void {
    const given = typeof property === 'string' ? new PropertyValue(property, value) : property;
    const [owner, step] = this.locateForWriting(given.name);
    if (given.optional && step.keys.length === 0 && !owner.property(step.name, 'write')) return;
    const ready = this.converted?.has(given.name) && this.converted.get(given.name) === given.value;
    owner.write(step, given.value, ready);
  }

  /** Sets all that it can, and then throws PropertyBatchUpdateException for those that failed. */
  setPropertyValues(
    values: MutablePropertyValues | Map<Value, Value>,
    aroundOrIgnoreUnknown: Around | boolean = false,
    ignoreInvalid = false,
  ): void {
    const around: Around =
      typeof aroundOrIgnoreUnknown === 'function' ? aroundOrIgnoreUnknown : (_, set) => set();
    const failures: PropertyAccessException[] = [];
    for (const property of listed(values)) {
      try {
        around(property, () => this.setPropertyValue(property));
      } catch (error) {
        const ignored =
          (error instanceof NotWritablePropertyException && aroundOrIgnoreUnknown === true) ||
          (error instanceof NullValueInNestedPathException && ignoreInvalid);
        if (error instanceof PropertyAccessException) failures.push(error);
        else if (!ignored) throw error;
      }
    }
    if (failures.length > 0) throw new PropertyBatchUpdateException(failures);
  }

  private rootOwner(): PropertyOwner {
    return new PropertyOwner(this, this.wrappedInstance);
  }

  /** The object that has the path's last property, and that last step. */
  private locate(path: string, stopAtUnseen = false): [PropertyOwner, PathStep] {
    const steps = parsePath(path);
    let owner = this.rootOwner();
    for (const [index, step] of steps.entries()) {
      // Nobody knows what an unseen getter returns, so the rest of the path is one property.
      if (
        stopAtUnseen &&
        (owner.type.hasUnknownAncestry || owner.type.mayDiffer) &&
        (!this.findProperty(owner.type, step.name) ||
          (runtime().isUnknown(owner.bean) && (index < steps.length - 1 || step.keys.length > 0)))
      ) {
        return [owner, { name: steps.slice(index).map(stepText).join('.'), keys: [] }];
      }
      if (index < steps.length - 1) owner = owner.nested(step);
    }
    return [owner, steps.at(-1)!];
  }

  private locateForWriting(path: string): [PropertyOwner, PathStep] {
    try {
      return this.locate(path, true);
    } catch (error) {
      if (!(error instanceof NotReadablePropertyException)) throw error;
      const problem = `Nested property in path '${path}' does not exist`;
      throw new NotWritablePropertyException(this.wrappedClass, path, problem, error);
    }
  }

  private allows(path: string, use: 'read' | 'write'): boolean {
    return this.ifValid(path, false, (owner, step) =>
      Boolean(step.keys.length > 0 ? owner.read(step) : owner.property(step.name, use)),
    );
  }

  private ifValid<T>(
    path: string,
    otherwise: T,
    ask: (owner: PropertyOwner, step: PathStep) => T,
  ): T {
    try {
      return ask(...this.locate(path, true));
    } catch (error) {
      if (error instanceof InvalidPropertyException) return otherwise;
      throw error;
    }
  }
}

export class PropertyAccessorFactory {
  static readonly javaName: string = 'org.springframework.beans.PropertyAccessorFactory';

  static forBeanPropertyAccess(bean: Value): BeanWrapper {
    if (bean == null) throw new IllegalArgumentException('Target object must not be null');
    const wrapper = new BeanWrapper();
    wrapper.setBeanInstance(bean);
    return wrapper;
  }
}

function listed(values: MutablePropertyValues | Map<Value, Value>): PropertyValue[] {
  if (values instanceof MutablePropertyValues) return values.getPropertyValues();
  return [...values].map(([name, value]) => new PropertyValue(runtime().show(name), value));
}

function instantiate(type: JClass): Value {
  const constructor = defaultConstructor(type);
  if (constructor) return constructor.newInstance([]);
  const cause = new NoSuchMethodException(`${type.name}.<init>()`);
  throw new BeanInstantiationException(type, 'No default constructor found', cause);
}
