import {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  IOException,
} from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { LOWEST_PRECEDENCE } from '../api/ordered';
import { PropertyValue } from '../definition/property-values';
import { BeanDefinitionVisitor } from '../definition/visitor';
import { BeansException } from '../errors/beans';
import { BeanInitializationException } from '../errors/creation';
import { BeanDefinitionStoreException } from '../errors/store';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { propertyNamesOrder } from '../io/hash-order';
import type { LocatedProperties } from '../io/properties';
import type { Keys } from '../io/outside-values';
import { assumePlaceholder, toleratePlaceholder } from '../io/unseen-values';
import type { StandardEnvironment } from './environment';
import { MutablePropertySources } from './mutable-property-sources';
import { replacePlaceholders, type PlaceholderSyntax } from './placeholders';
import { PropertiesLoaderSupport } from './properties-loader';
import { keysOf, recordRead } from './property-reads';
import { isProbe, PropertySourcesPropertyResolver } from './property-resolver';
import { PropertiesPropertySource, PropertySource } from './property-sources';
import { recordOf } from '../lapses/record';

const CONFIG = 'org.springframework.beans.factory.config.';

/** A factory post-processor that changes definitions by the properties it loads. */
export abstract class PropertyResourceConfigurer extends PropertiesLoaderSupport {
  static override readonly javaName: string = `${CONFIG}PropertyResourceConfigurer`;
  order = LOWEST_PRECEDENCE;

  getOrder(): number {
    return this.order;
  }

  abstract postProcessBeanFactory(factory: DefaultListableBeanFactory): void;

  convertProperty(_name: string, value: string): string | null {
    return this.convertPropertyValue(value);
  }

  /** For a subclass that decrypts values, say. */
  convertPropertyValue(value: string): string | null {
    return value;
  }

  protected convertedProperties(): LocatedProperties {
    const properties = this.load((cause) => `Could not load properties: ${cause.getMessage()}`);
    const { values } = properties;
    for (const key of propertyNamesOrder(values.keys())) {
      values.set(key, this.convertProperty(key, values.get(key)!) ?? values.get(key)!);
    }
    return properties;
  }

  protected load(failure: (cause: IOException) => string): LocatedProperties {
    try {
      return this.mergeLocatedProperties();
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      throw new BeanInitializationException(failure(error), error);
    }
  }
}

export abstract class PlaceholderConfigurerSupport
  extends PropertyResourceConfigurer
  implements PlaceholderSyntax
{
  static override readonly javaName: string = `${CONFIG}PlaceholderConfigurerSupport`;
  placeholderPrefix = '${';
  placeholderSuffix = '}';
  valueSeparator: string | null = ':';
  escapeCharacter: string | null = '\\';
  trimValues = false;
  /** A resolved text that stands for null. */
  nullValue: string | null = null;
  ignoreUnresolvablePlaceholders = false;
  private ownName: string | null = null;
  private ownFactory: Value = null;

  setBeanName(name: string): void {
    this.ownName = name;
  }

  setBeanFactory(factory: Value): void {
    this.ownFactory = factory;
  }

  /** Resolves placeholders in every definition and alias now, and in annotations from now on. */
  protected resolveIn(
    factory: DefaultListableBeanFactory,
    valueOf: (key: string, at?: SourcePosition) => string | null,
    keys: Keys,
  ): void {
    const resolveStringValue = (text: string, at?: SourcePosition) => {
      const mayStay = (placeholder: string, key: string) => {
        const unresolved = { text: placeholder, key, at, keys };
        if (!this.ignoreUnresolvablePlaceholders) return assumePlaceholder(unresolved);
        toleratePlaceholder(unresolved);
        return true;
      };
      const lookUp = (key: string) => valueOf(key, at);
      const replaced = replacePlaceholders(text, this, { lookUp, mayStay, keys });
      const resolved = this.trimValues ? replaced.trim() : replaced;
      return resolved === this.nullValue ? null : resolved;
    };
    recordOf(factory.parts).placeholderKeys.push(keys);
    const visitor = new BeanDefinitionVisitor({ resolveStringValue });
    for (const name of factory.getBeanDefinitionNames()) {
      // Its own definition may name locations by placeholders that it cannot resolve itself.
      if (name === this.ownName && factory === this.ownFactory) continue;
      const definition = factory.getBeanDefinition(name);
      try {
        visitor.visitBeanDefinition(definition);
      } catch (error) {
        if (!(error instanceof Exception)) throw error;
        const where = definition.resourceDescription;
        throw BeanDefinitionStoreException.invalid(where, name, error.getMessage(), error);
      }
    }
    factory.resolveAliases({ resolveStringValue });
    factory.addEmbeddedValueResolver({ resolveStringValue });
  }
}

export class PropertySourcesPlaceholderConfigurer extends PlaceholderConfigurerSupport {
  static override readonly javaName: string =
    'org.springframework.context.support.PropertySourcesPlaceholderConfigurer';
  private sources: MutablePropertySources | null = null;
  private applied: MutablePropertySources | null = null;
  private environment: StandardEnvironment | null = null;

  /** With these, neither the environment nor its own properties are asked. */
  setPropertySources(sources: MutablePropertySources): void {
    this.sources = new MutablePropertySources(sources);
  }

  setEnvironment(environment: StandardEnvironment): void {
    this.environment = environment;
  }

  postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    const sources = (this.sources ??= this.defaultSources());
    const resolver = new PropertySourcesPropertyResolver(sources);
    resolver.valueSeparator = this.valueSeparator;
    this.resolveIn(
      factory,
      (key, at) => resolver.getPropertyAsRawString(key, at),
      () => keysOf(sources),
    );
    this.applied = sources;
  }

  getAppliedPropertySources(): MutablePropertySources {
    if (this.applied) return this.applied;
    throw new IllegalStateException('PropertySources have not yet been applied');
  }

  private defaultSources(): MutablePropertySources {
    const { environment } = this;
    const sources = new MutablePropertySources(
      environment ? [new EnvironmentPropertySource('environmentProperties', environment)] : [],
    );
    const located = this.load(() => 'Could not load properties');
    const local = new PropertiesPropertySource('localProperties', located.values);
    local.located = located;
    if (this.localOverride) sources.addFirst(local);
    else sources.addLast(local);
    return sources;
  }
}

/** Whatever sources the environment has at the time of asking. */
class EnvironmentPropertySource extends PropertySource<StandardEnvironment> {
  getProperty(name: string): string | null {
    return this.source.getPropertyAsRawString(name);
  }

  override innerSources(): Iterable<PropertySource> {
    return this.source.getPropertySources();
  }
}

const SystemProperties = { NEVER: 0, FALLBACK: 1, OVERRIDE: 2 } as const;

/** The older configurer, which knows system properties but no Environment. */
export class PropertyPlaceholderConfigurer extends PlaceholderConfigurerSupport {
  static override readonly javaName: string = `${CONFIG}PropertyPlaceholderConfigurer`;
  systemPropertiesMode: number = SystemProperties.FALLBACK;
  searchSystemEnvironment = true;
  private loaded: LocatedProperties | undefined;

  setSystemPropertiesModeName(name: string): void {
    const mode = Object.entries(SystemProperties).find(
      ([each]) => name === `SYSTEM_PROPERTIES_MODE_${each}`,
    );
    if (!mode) throw new IllegalArgumentException('Only system properties mode constants allowed');
    this.systemPropertiesMode = mode[1];
  }

  postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    this.loaded = this.convertedProperties();
    this.processProperties(factory, this.loaded.values);
  }

  processProperties(factory: DefaultListableBeanFactory, properties: Map<string, string>): void {
    this.resolveIn(
      factory,
      (key, at) => {
        const value = this.resolvePlaceholder(key, properties, this.systemPropertiesMode);
        recordRead(key, value === null ? [] : this.sourcesOf(key, value), {
          at,
          isProbe: isProbe(key, this),
        });
        return value;
      },
      () => properties.keys(),
    );
  }

  /** Those that have the key, in the order asked. A subclass may have given a value of its own. */
  private sourcesOf(key: string, winner: string) {
    const { loaded, systemPropertiesMode: mode } = this;
    const local = [
      { value: loaded?.values.get(key), at: loaded?.positions.get(key) },
      ...(loaded?.overridden.get(key) ?? []),
    ].map((each) => ({ name: 'localProperties', ...each }));
    const system = { name: 'systemProperties', value: runtime().systemProperties.get(key) };
    const found = [
      ...(mode === SystemProperties.OVERRIDE ? [system] : []),
      ...local,
      ...(mode === SystemProperties.FALLBACK ? [system] : []),
    ].flatMap(({ value, ...rest }) => (value === undefined ? [] : [{ value, ...rest }]));
    return found[0]?.value === winner
      ? found
      : [{ name: classOf(this).simpleName, value: winner }, ...found];
  }

  /** Subclasses override either form: with a mode, system properties are asked too. */
  resolvePlaceholder(key: string, properties: Map<string, string>, mode?: number): string | null {
    if (mode === undefined) return properties.get(key) ?? null;
    const system = (when: number) => (mode === when ? this.resolveSystemProperty(key) : null);
    return (
      system(SystemProperties.OVERRIDE) ??
      this.resolvePlaceholder(key, properties) ??
      system(SystemProperties.FALLBACK)
    );
  }

  resolveSystemProperty(key: string): string | null {
    return runtime().systemProperties.get(key) ?? null;
  }
}

/** Pushes `beanName.property=value` lines into definitions. */
export class PropertyOverrideConfigurer extends PropertyResourceConfigurer {
  static override readonly javaName: string = `${CONFIG}PropertyOverrideConfigurer`;
  beanNameSeparator = '.';
  ignoreInvalidKeys = false;
  private readonly overridden = new Set<string>();

  postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    const { values, positions } = this.convertedProperties();
    // The order shows: it is the order in which the setters of added properties are called.
    for (const key of propertyNamesOrder(values.keys())) {
      try {
        this.override(factory, key, values.get(key)!, positions.get(key));
      } catch (error) {
        if (!(error instanceof BeansException)) throw error;
        if (this.ignoreInvalidKeys) continue;
        tracer().threw(error, positions.get(key));
        const message = `Could not process key '${key}' in PropertyOverrideConfigurer`;
        throw new BeanInitializationException(message, error);
      }
    }
  }

  hasPropertyOverridesFor(beanName: string): boolean {
    return this.overridden.has(beanName);
  }

  private override(
    factory: DefaultListableBeanFactory,
    key: string,
    value: string,
    at: SourcePosition | undefined,
  ): void {
    const separator = this.beanNameSeparator;
    const index = key.indexOf(separator);
    if (index < 0) {
      throw new BeanInitializationException(
        `Invalid key '${key}': expected 'beanName${separator}property'`,
      );
    }
    const beanName = key.slice(0, index);
    this.overridden.add(beanName);
    let definition = factory.getBeanDefinition(beanName);
    while (definition.originatingBeanDefinition) definition = definition.originatingBeanDefinition;
    const property = new PropertyValue(key.slice(index + separator.length), value).locatedAt(at);
    property.optional = this.ignoreInvalidKeys;
    definition.propertyValues.addPropertyValue(property);
  }
}
