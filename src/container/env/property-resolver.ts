import { JClass } from '../../reflect/class';
import { Exception, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { DefaultConversionService, type ConversionService } from '../convert/conversion-service';
import { neededValue, standInFor } from '../convert/unseen';
import { assumeInMissingFile, assumePlaceholder, toleratePlaceholder } from '../io/unseen-values';
import {
  replacePlaceholders,
  type PlaceholderSyntax,
  type PlaceholderValues,
} from './placeholders';
import { keysOf, readProperty } from './property-reads';
import type { PropertySource } from './property-sources';

const ENV = 'org.springframework.core.env.';

export class MissingRequiredPropertiesException extends IllegalStateException {
  static override readonly javaName: string = `${ENV}MissingRequiredPropertiesException`;

  constructor(readonly missingRequiredProperties: Set<string>) {
    super(
      `The following properties were declared as required but could not be resolved: [${[...missingRequiredProperties].join(', ')}]`,
    );
  }
}

/** Spring asks for its own settings, and tries all of `key:default` as a key before it splits it. */
export function isProbe(key: string, { valueSeparator }: PlaceholderSyntax): boolean {
  return key.startsWith('spring.profiles.') || (!!valueSeparator && key.includes(valueSeparator));
}

/** Reads properties from sources in order, with their placeholders resolved. */
export class PropertySourcesPropertyResolver implements PlaceholderSyntax {
  static readonly javaName: string = `${ENV}PropertySourcesPropertyResolver`;
  placeholderPrefix = '${';
  placeholderSuffix = '}';
  valueSeparator: string | null = ':';
  escapeCharacter: string | null = '\\';
  ignoreUnresolvableNestedPlaceholders = false;
  private service: ConversionService | undefined;
  private readonly required = new Set<string>();
  private readonly keys = () => keysOf(this.sources);

  constructor(private readonly sources: Iterable<PropertySource>) {}

  getConversionService(): ConversionService {
    return (this.service ??= new DefaultConversionService());
  }

  setConversionService(service: ConversionService): void {
    this.service = service;
  }

  containsProperty(key: string): boolean {
    return [...this.sources].some((source) => source.containsProperty(key));
  }

  getProperty(key: string): string | null;
  getProperty(key: string, fallback: string): string;
  getProperty(key: string, type: JClass, fallback?: Value): Value;
  getProperty(key: string, second: JClass | string | null = null, fallback: Value = null): Value {
    const [type, otherwise] =
      second instanceof JClass ? [second, fallback] : [classNamed('java.lang.String'), second];
    return this.typedProperty(key, type) ?? otherwise ?? this.unseenProperty(key, type);
  }

  getRequiredProperty(key: string): string;
  getRequiredProperty(key: string, type: JClass): Value;
  getRequiredProperty(key: string, type = classNamed('java.lang.String')): Value {
    const value =
      this.typedProperty(key, type) ?? this.unseenProperty(key, type, assumePlaceholder);
    if (value == null) throw new IllegalStateException(`Required key '${key}' not found`);
    return value;
  }

  /** The value as text, with its placeholders still in it. */
  getPropertyAsRawString(key: string, at?: SourcePosition): string | null {
    const value = this.read(key, at);
    if (value === null || typeof value === 'string') return value;
    return this.converted(value, classNamed('java.lang.String')) as string | null;
  }

  /** Leaves a placeholder that has no value as it is. */
  resolvePlaceholders(text: string): string {
    return this.replace(text, (placeholder, key) => {
      toleratePlaceholder({ text: placeholder, key, keys: this.keys });
      return true;
    });
  }

  resolveRequiredPlaceholders(text: string, at?: SourcePosition): string {
    const mayStay = (placeholder: string, key: string) =>
      assumePlaceholder({ text: placeholder, key, at, keys: this.keys });
    return this.replace(text, mayStay, at);
  }

  setRequiredProperties(...keys: (string | string[])[]): void {
    for (const key of keys.flat()) this.required.add(key);
  }

  validateRequiredProperties(): void {
    const missing = [...this.required].filter((key) => this.getProperty(key) === null);
    if (missing.length > 0) throw new MissingRequiredPropertiesException(new Set(missing));
  }

  private read(key: string, at?: SourcePosition): Value {
    return readProperty(this.sources, key, { at, isProbe: isProbe(key, this) });
  }

  private typedProperty(key: string, type: JClass): Value {
    let value = this.read(key);
    if (typeof value === 'string') {
      value = this.ignoreUnresolvableNestedPlaceholders
        ? this.resolvePlaceholders(value)
        : this.resolveRequiredPlaceholders(value);
    }
    return value === null ? null : (neededValue(value, type) ?? this.converted(value, type));
  }

  /** An unknown value, if something that was not given may have the key. */
  private unseenProperty(key: string, type: JClass, assume = assumeInMissingFile): Value {
    const text = `\${${key}}`;
    const isSprings = key.startsWith('spring.') && assume === assumeInMissingFile;
    if (isSprings || !assume({ text, key, keys: this.keys })) return null;
    return runtime().unknownValue(type, text);
  }

  private converted(value: Value, type: JClass): Value {
    if (!this.service && type.isInstance(value)) return value;
    try {
      return (this.service ?? DefaultConversionService.getSharedInstance()).convert(value, type);
    } catch (error) {
      const standIn = error instanceof Exception && standInFor(value, type);
      if (!standIn) throw error;
      return standIn.value;
    }
  }

  private replace(
    text: string,
    mayStay: PlaceholderValues['mayStay'],
    at?: SourcePosition,
  ): string {
    const lookUp = (key: string) => this.getPropertyAsRawString(key, at);
    return replacePlaceholders(text, this, { lookUp, mayStay, keys: () => keysOf(this.sources) });
  }
}
