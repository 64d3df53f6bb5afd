import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf, entriesOf } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import type { Resource } from '../api/resource';
import { propertiesOrder, stringHash } from '../io/hash-order';
import { call } from '../io/jdk';
import type { LocatedProperties } from '../io/properties';
import { DefaultResourceLoader } from '../io/resource-loader';
import { EncodedResource } from '../io/resources';
import { loadProperties } from './properties-loader';

const ENV = 'org.springframework.core.env.';

/** A named set of properties. Two with the same name are equal. */
export abstract class PropertySource<T = Value> {
  static readonly javaName: string = `${ENV}PropertySource`;

  constructor(
    readonly name: string,
    readonly source: T = null as T,
  ) {
    if (!name?.trim()) {
      throw new IllegalArgumentException(
        'Property source name must contain at least one character',
      );
    }
  }

  static named(name: string): PropertySource {
    return new StubPropertySource(name);
  }

  abstract getProperty(name: string): Value;

  getName(): string {
    return this.name;
  }

  containsProperty(name: string): boolean {
    return this.getProperty(name) != null;
  }

  /** Where the property was written, if it came from a file. */
  positionOf(_name: string): SourcePosition | undefined {
    return undefined;
  }

  /** Values of the key that this source read and then replaced. */
  overriddenValues(_name: string): { value: string; at: SourcePosition | undefined }[] {
    return [];
  }

  /** The sources that it asks in turn, if that is all it does. */
  innerSources(): Iterable<PropertySource> | null {
    return null;
  }

  equals(other: Value): boolean {
    return other instanceof PropertySource && other.name === this.name;
  }

  hashCode(): number {
    return stringHash(this.name);
  }

  toString(): string {
    return `${classOf(this).simpleName} {name='${this.name}'}`;
  }
}

/** Holds a place in the order for a source that does not exist yet. */
export class StubPropertySource extends PropertySource {
  static override readonly javaName: string = `${ENV}PropertySource$StubPropertySource`;

  getProperty(): null {
    return null;
  }
}

export abstract class EnumerablePropertySource<T = Value> extends PropertySource<T> {
  static override readonly javaName: string = `${ENV}EnumerablePropertySource`;

  abstract getPropertyNames(): string[];

  override containsProperty(name: string): boolean {
    return this.getPropertyNames().includes(name);
  }
}

/** Its source is a host map or one of the program's. Either way, later changes to it show. */
export class MapPropertySource extends EnumerablePropertySource {
  static override readonly javaName: string = `${ENV}MapPropertySource`;

  getProperty(name: string): Value {
    const { source } = this;
    return source instanceof Map ? (source.get(name) ?? null) : call(source, 'get(Object)', name);
  }

  getPropertyNames(): string[] {
    const entries = this.source instanceof Map ? [...this.source] : (entriesOf(this.source) ?? []);
    return entries.map(([key]) => runtime().show(key));
  }

  override containsProperty(name: string): boolean {
    const { source } = this;
    if (source instanceof Map) return source.has(name);
    return call(source, 'containsKey(Object)', name) === true;
  }
}

export class PropertiesPropertySource extends MapPropertySource {
  static override readonly javaName: string = `${ENV}PropertiesPropertySource`;
  located: LocatedProperties | undefined;

  override positionOf(name: string): SourcePosition | undefined {
    return this.located?.positions.get(name);
  }

  override overriddenValues(name: string) {
    return this.located?.overridden.get(name) ?? [];
  }
}

/** Finds `a.b-c` under the names that a shell allows, such as `A_B_C`. */
export class SystemEnvironmentPropertySource extends MapPropertySource {
  static override readonly javaName: string = `${ENV}SystemEnvironmentPropertySource`;

  override getProperty(name: string): Value {
    const found = [name, name.toUpperCase()]
      .flatMap((each) => [each, ...[/\./g, /-/g, /[.-]/g].map((sign) => each.replace(sign, '_'))])
      .find((spelling) => super.containsProperty(spelling));
    return found === undefined ? null : super.getProperty(found);
  }

  override containsProperty(name: string): boolean {
    return this.getProperty(name) != null;
  }
}

type Location = string | Resource | EncodedResource;

export class ResourcePropertySource extends PropertiesPropertySource {
  static override readonly javaName: string =
    'org.springframework.core.io.support.ResourcePropertySource';
  private readonly resource: Resource;

  /** Takes a location, or a name and a location. */
  constructor(first: Location, second?: Location) {
    const named = second != null && !(typeof second === 'object' && isClassLoader(second));
    const resource = resourceAt(named ? second : first);
    const located = loadProperties(resource);
    const { values } = located;
    const ordered = new Map(propertiesOrder(values.keys()).map((key) => [key, values.get(key)]));
    super(named ? (first as string) : resource.getDescription(), ordered);
    this.located = located;
    this.resource = resource;
  }

  withName(name: string): ResourcePropertySource {
    return name === this.name ? this : new ResourcePropertySource(name, this.resource);
  }

  withResourceName(): ResourcePropertySource {
    return this.withName(this.resource.getDescription());
  }
}

function isClassLoader(value: object): boolean {
  return classOf(value).isSubtypeOf('java.lang.ClassLoader');
}

function resourceAt(location: Location): Resource {
  if (typeof location === 'string') return new DefaultResourceLoader().getResource(location);
  return location instanceof EncodedResource ? location.resource : location;
}

export class CompositePropertySource extends EnumerablePropertySource {
  static override readonly javaName: string = `${ENV}CompositePropertySource`;
  propertySources: PropertySource[] = [];

  addPropertySource(source: PropertySource): void {
    if (!this.propertySources.some((each) => each.equals(source)))
      this.propertySources.push(source);
  }

  addFirstPropertySource(source: PropertySource): void {
    this.propertySources = [source, ...this.propertySources.filter((each) => !each.equals(source))];
  }

  getProperty(name: string): Value {
    return firstProperty(this.propertySources, name);
  }

  override containsProperty(name: string): boolean {
    return this.propertySources.some((source) => source.containsProperty(name));
  }

  override innerSources(): PropertySource[] {
    return this.propertySources;
  }

  getPropertyNames(): string[] {
    const names = this.propertySources.flatMap((source) => {
      if (source instanceof EnumerablePropertySource) return source.getPropertyNames();
      throw new IllegalStateException(
        `Failed to enumerate property names due to non-enumerable property source: ${source.toString()}`,
      );
    });
    return [...new Set(names)];
  }

  override toString(): string {
    const sources = this.propertySources.join(', ');
    return `${classOf(this).simpleName} {name='${this.name}', propertySources=[${sources}]}`;
  }
}

/** The value in the first source that has one. */
export function firstProperty(sources: Iterable<PropertySource>, name: string): Value {
  for (const source of sources) {
    const value = source.getProperty(name);
    if (value != null) return value;
  }
  return null;
}

/** `--name=value` options, and the other arguments under `nonOptionArgs`. */
export class SimpleCommandLinePropertySource extends EnumerablePropertySource {
  static override readonly javaName: string = `${ENV}SimpleCommandLinePropertySource`;
  nonOptionArgsPropertyName = 'nonOptionArgs';
  private readonly options = new Map<string, string[]>();
  private readonly others: string[] = [];

  /** Takes the arguments, or a name and the arguments. */
  constructor(first: string | string[], second?: string[]) {
    super(typeof first === 'string' ? first : 'commandLineArgs');
    let optionsEnded = false;
    for (const arg of typeof first === 'string' ? (second ?? []) : first) {
      if (optionsEnded || !arg.startsWith('--')) this.others.push(arg);
      else if (arg === '--') optionsEnded = true;
      else this.addOption(arg);
    }
  }

  private addOption(arg: string): void {
    const [name, ...value] = arg.slice(2).split('=');
    if (!name) throw new IllegalArgumentException(`Invalid argument syntax: ${arg}`);
    const values = this.options.get(name) ?? [];
    this.options.set(name, value.length > 0 ? [...values, value.join('=')] : values);
  }

  getProperty(name: string): string | null {
    if (name !== this.nonOptionArgsPropertyName) return this.options.get(name)?.join(',') ?? null;
    return this.others.length > 0 ? this.others.join(',') : null;
  }

  override containsProperty(name: string): boolean {
    return this.getProperty(name) !== null;
  }

  getPropertyNames(): string[] {
    return [...this.options.keys()];
  }
}
