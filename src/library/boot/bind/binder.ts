import type { StandardEnvironment } from '../../../container/env/environment';
import { construct } from '../../../container/io/jdk';
import { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { withFault } from '../../../trace/faults';
import { ConfigurationPropertyName } from '../config/name';
import { BIND, Bindable } from './bindable';
import { Binding } from './binding';
import { InvalidConfigurationPropertyNameException } from './errors';

type Name = string | ConfigurationPropertyName;

/** The binder as a program calls it. */
export class Binder {
  static readonly javaName: string = `${BIND}Binder`;

  private constructor(private readonly environment: StandardEnvironment) {}

  static get(environment: StandardEnvironment): Binder {
    return new Binder(environment);
  }

  bind(name: Name, target: JClass | Bindable): BindResult {
    return new BindResult(this.run(name, target, false));
  }

  bindOrCreate(name: Name, target: JClass | Bindable): Value {
    return this.run(name, target, true);
  }

  private run(name: Name, target: JClass | Bindable, create: boolean): Value {
    return new Binding(this.environment.getPropertySources(), { create }).bind(
      typeof name === 'string' ? validName(name) : name,
      target instanceof JClass ? Bindable.of(target) : target,
    );
  }
}

/** A prefix must be in lower case with dashes, however the files spell it. */
export function validName(text: string): ConfigurationPropertyName {
  if (ConfigurationPropertyName.isValid(text)) return ConfigurationPropertyName.of(text);
  throw withFault(new InvalidConfigurationPropertyNameException(text), {
    kind: 'badPrefix',
    prefix: text,
  });
}

export class BindResult {
  static readonly javaName: string = `${BIND}BindResult`;

  constructor(private readonly value: Value) {}

  isBound(): boolean {
    return this.value !== null;
  }

  get(): Value {
    if (this.isBound()) return this.value;
    throw construct('java.util.NoSuchElementException', 'String', 'No value bound');
  }

  ifBound(consumer: { accept(value: Value): void }): void {
    if (this.isBound()) consumer.accept(this.value);
  }

  map(mapper: { apply(value: Value): Value }): BindResult {
    return this.isBound() ? new BindResult(mapper.apply(this.value)) : this;
  }

  orElse(other: Value): Value {
    return this.value ?? other;
  }

  orElseGet(supplier: { get(): Value }): Value {
    return this.value ?? supplier.get();
  }

  orElseThrow(supplier: { get(): Value }): Value {
    if (this.isBound()) return this.value;
    throw supplier.get();
  }
}
