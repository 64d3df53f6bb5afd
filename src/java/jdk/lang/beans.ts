import {
  decapitalized,
  propertiesOf,
  type PropertyDescriptor,
} from '../../../container/convert/introspection';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import { type Adapters, statics } from '../../values/bind';
import { callJava, equal, stringOf } from '../../values/objects';
import { required } from './arguments';

export class PropertyChangeEvent {
  static readonly javaName: string = 'java.beans.PropertyChangeEvent';
  propagationId: Value = null;

  constructor(
    readonly source: Value,
    readonly propertyName: string | null,
    readonly oldValue: Value,
    readonly newValue: Value,
  ) {
    if (source === null) throw new IllegalArgumentException('null source');
  }

  toString(): string {
    const { propertyName, oldValue, newValue, propagationId, source } = this;
    const fields = Object.entries({ propertyName, oldValue, newValue, propagationId, source });
    return `${classOf(this).name}[${fields.map(([name, value]) => `${name}=${stringOf(value)}`).join('; ')}]`;
  }
}

/** A listener, which may come after the name of the one property that it listens to. */
type Registration = [listener: Value] | [property: string, listener: Value];

export class PropertyChangeSupport {
  static readonly javaName: string = 'java.beans.PropertyChangeSupport';
  /** By property; null for those that listen to all. */
  private readonly listeners = new Map<Value, Value[]>();

  constructor(private readonly bean: Value) {
    required(bean);
  }

  addPropertyChangeListener(...args: Registration): void {
    const property = args.at(-2) ?? null;
    if (!args.includes(null))
      this.listeners.set(property, [...this.listenersOf(property), args.at(-1)]);
  }

  removePropertyChangeListener(...args: Registration): void {
    const listeners = this.listenersOf(args.at(-2) ?? null);
    const index = listeners.findIndex((each) => equal(args.at(-1), each));
    if (index >= 0) listeners.splice(index, 1);
  }

  getPropertyChangeListeners(property?: string): Value[] {
    return property === undefined
      ? [...this.listeners.values()].flat()
      : [...this.listenersOf(property)];
  }

  hasListeners(property: string | null): boolean {
    return this.listenersOf(null).length + this.listenersOf(property).length > 0;
  }

  firePropertyChange(
    first: PropertyChangeEvent | string | null,
    oldValue?: Value,
    newValue?: Value,
  ): void {
    const event =
      first instanceof PropertyChangeEvent
        ? first
        : new PropertyChangeEvent(this.bean, first, oldValue, newValue);
    if (event.oldValue !== null && equal(event.oldValue, event.newValue)) return;
    const named = event.propertyName === null ? [] : this.listenersOf(event.propertyName);
    for (const listener of [...this.listenersOf(null), ...named])
      callJava(listener, 'propertyChange', event);
  }

  private listenersOf(property: Value): Value[] {
    return this.listeners.get(property) ?? [];
  }
}

export class BeanInfo {
  static readonly javaName: string = 'java.beans.BeanInfo';
  readonly propertyDescriptors: PropertyDescriptor[];

  /** What `stop` has is left out, and so are the record-style accessors that only Spring knows. */
  constructor(type: JClass, stop: JClass | null) {
    this.propertyDescriptors = propertiesOf(type).filter(({ name, readMethod, writeMethod }) => {
      const isInherited =
        stop !== null && (readMethod ?? writeMethod)!.declaringClass.isAssignableFrom(stop);
      return readMethod?.name !== name && !isInherited;
    });
  }
}

export const adapters: Adapters = {
  'java.beans.Introspector': statics({
    decapitalize: (name: string | null) => name && decapitalized(name),
    getBeanInfo: (type: JClass, stop: JClass | number | null = null) =>
      new BeanInfo(required(type), typeof stop === 'number' ? null : stop),
    flushCaches: () => null,
  }),
};
