import { ConverterNotFoundException } from '../../../container/convert/errors';
import { recordRead } from '../../../container/env/property-reads';
import type { PropertySource } from '../../../container/env/property-sources';
import { classFact, constantsOf } from '../../../container/errors/facts';
import type { JClass } from '../../../reflect/class';
import { Exception } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { withFault } from '../../../trace/faults';
import { EngineLimit } from '../../../trace/limit';
import { tracer } from '../../../trace/tracer';
import type { ConfigurationPropertyName } from '../config/name';
import {
  findProperty,
  relaxedSources,
  type ConfigurationProperty,
  type RelaxedSource,
} from '../config/relaxed';
import { resolveLeniently } from '../config/settings';
import { bindElements, bindMap } from './aggregates';
import type { Bindable } from './bindable';
import { BindConverter } from './converter';
import { BindException, UnboundConfigurationPropertiesException } from './errors';
import { bindJavaBean, bindLibraryObject, createJavaBean } from './java-bean';
import { bindValueObject, createValueObject } from './value-object';

const MAX_DEPTH = 200;
const SYSTEM_SOURCES = ['systemProperties', 'systemEnvironment'];

export interface BindOptions {
  readonly converter?: BindConverter;
  readonly ignoreInvalidFields?: boolean;
  readonly ignoreUnknownFields?: boolean;
  /** The object at the top is bound through its setters, whatever constructors it has. */
  readonly isJavaBean?: boolean;
  /** Makes the object at the top even if no property is for it. */
  readonly create?: boolean;
  validate?(name: ConfigurationPropertyName, result: Value, binding: Binding): void;
}

/** One call of the binder: it walks the target's type, and looks for a property for each part. */
export class Binding {
  readonly converter: BindConverter;
  /** Those in which to look. All of a list comes from one. */
  sources: readonly RelaxedSource[];
  /** The properties that were used, by the keys of their names. */
  readonly used = new Map<string, ConfigurationProperty>();
  private readonly typesInProgress: JClass[] = [];
  private depth = 0;
  private readonly sought: ConfigurationPropertyName[] = [];
  private latest: ConfigurationProperty | undefined;
  private hasUnseenParts = false;

  constructor(
    private readonly all: Iterable<PropertySource>,
    private readonly options: BindOptions = {},
  ) {
    this.sources = relaxedSources(all);
    this.converter = options.converter ?? new BindConverter();
  }

  /** Null if no property is for it. `mayRecur` lets a type hold itself, as it can in a list. */
  bind(name: ConfigurationPropertyName, target: Bindable, mayRecur = false): Value {
    const isTop = this.depth++ === 0;
    try {
      if (this.depth > MAX_DEPTH)
        throw new EngineLimit('These properties nest too deeply to bind.', tracer().position);
      this.latest = undefined;
      this.sought.push(name);
      const result = this.bindObject(name, target, isTop, mayRecur);
      return isTop ? this.finish(name, target, result) : result;
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      if (this.options.ignoreInvalidFields) return target.existing?.() ?? null;
      if (error instanceof BindException) throw error;
      tracer().threw(error, this.latest?.at);
      const { rawClass } = target;
      const text =
        this.latest?.name.key === name.key ? runtime().show(this.latest.value) : undefined;
      throw withFault(new BindException(name, target, error), () => ({
        kind: 'binding',
        key: name.toString(),
        to: classFact(rawClass),
        text,
        constants: constantsOf(rawClass),
      }));
    } finally {
      this.depth--;
    }
  }

  from<T>(source: RelaxedSource, body: () => T): T {
    const outer = this.sources;
    this.sources = [source];
    try {
      return body();
    } finally {
      this.sources = outer;
    }
  }

  /** The property's value with its placeholders resolved. Records the read, and what it hides. */
  use(property: ConfigurationProperty): Value {
    const { name, value, at } = (this.latest = property);
    this.used.set(name.key, property);
    const found = relaxedSources(this.all).flatMap((each) =>
      each.names.length > 0 ? (each.find(name) ?? []) : [],
    );
    const sources = [property, ...found.filter(({ source }) => source !== property.source)].map(
      (each) => ({ name: each.source.name, value: runtime().show(each.value), at: each.at }),
    );
    recordRead(name.toString(), sources, { at });
    return typeof value === 'string' ? resolveLeniently(value, this.all, at) : value;
  }

  convert(property: ConfigurationProperty, target: Bindable): Value {
    return this.converter.convert(this.use(property), target.descriptor);
  }

  hasDescendantOf(name: ConfigurationPropertyName): boolean {
    return this.sources.some((source) => source.hasDescendantOf(name));
  }

  /** The properties below the name, those of the source that wins first. */
  descendantsOf(name: ConfigurationPropertyName): ConfigurationProperty[] {
    return this.sources.flatMap((source) =>
      source.names.flatMap((each) => (name.isAncestorOf(each) && source.find(each)) || []),
    );
  }

  /** `gap` is the first element that a list lacks. */
  refuseUnbound(unbound: readonly ConfigurationProperty[], gap?: ConfigurationPropertyName): void {
    if (unbound.length === 0) return;
    this.latest = unbound[0];
    throw withFault(new UnboundConfigurationPropertiesException(unbound), () => ({
      kind: 'unbound',
      keys: unbound.map(({ written }) => written),
      known: this.sought.map(String),
      gap: gap?.toString(),
    }));
  }

  /** An object with the defaults that its class declares. */
  create(target: Bindable): Value {
    return createValueObject(this, target) ?? createJavaBean(target);
  }

  private bindObject(
    name: ConfigurationPropertyName,
    target: Bindable,
    isTop: boolean,
    mayRecur: boolean,
  ): Value {
    const property = findProperty(this.sources, name);
    if (!property && !isTop && !this.hasDescendantOf(name)) return null;
    const { descriptor } = target;
    if (descriptor.isMap()) return bindMap(this, name, target);
    if (descriptor.isCollection() || descriptor.isArray()) return bindElements(this, name, target);
    if (!property) return this.bindDataObject(name, target, isTop, mayRecur);
    try {
      return this.convert(property, target);
    } catch (error) {
      if (!(error instanceof ConverterNotFoundException)) throw error;
      const bound = this.bindDataObject(name, target, isTop, mayRecur);
      this.latest = property;
      if (bound === null && !isTop) throw error;
      return bound;
    }
  }

  private bindDataObject(
    name: ConfigurationPropertyName,
    target: Bindable,
    isTop: boolean,
    mayRecur: boolean,
  ): Value {
    const type = target.rawClass;
    const isPlain = type.isPrimitive || type.name.startsWith('java.');
    if (isPlain && !this.hasDescendantOf(name)) return null;
    if (!mayRecur && this.typesInProgress.includes(type)) return null;
    this.hasUnseenParts ||= type.hasUnknownAncestry;
    this.typesInProgress.push(type);
    try {
      const unseen = bindLibraryObject(this, name, target);
      if (unseen !== undefined) return unseen;
      const made = isTop && this.options.isJavaBean ? null : bindValueObject(this, name, target);
      return made ?? bindJavaBean(this, name, target);
    } finally {
      this.typesInProgress.pop();
    }
  }

  private finish(name: ConfigurationPropertyName, target: Bindable, bound: Value): Value {
    const { create, ignoreUnknownFields = true } = this.options;
    const result = bound ?? (create ? this.create(target) : null);
    if (!ignoreUnknownFields && !this.hasUnseenParts) {
      // A list that a higher source replaced is not unknown.
      const isHidden = ({ name: each }: ConfigurationProperty) => {
        const index = each.elements.findIndex((_, i) => each.isNumericIndex(i));
        const list = each.chop(index);
        return index > 0 && (this.used.has(list.key) || this.hasOtherSourceFor(list, each));
      };
      this.refuseUnbound(
        this.descendantsOf(name).filter(
          (each) =>
            !this.used.has(each.name.key) &&
            !SYSTEM_SOURCES.includes(each.source.name) &&
            !isHidden(each),
        ),
      );
    }
    this.options.validate?.(name, result ?? target.existing?.() ?? null, this);
    return result;
  }

  private hasOtherSourceFor(list: ConfigurationPropertyName, item: ConfigurationPropertyName) {
    const { source } = findProperty(this.sources, item)!;
    return [...this.used.values()].some(
      (each) => list.isAncestorOf(each.name) && each.source !== source,
    );
  }
}
