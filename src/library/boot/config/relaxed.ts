import type { MutablePropertySources } from '../../../container/env/mutable-property-sources';
import {
  EnumerablePropertySource,
  PropertySource,
  StubPropertySource,
} from '../../../container/env/property-sources';
import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import { ConfigurationPropertyName } from './name';

const ATTACHED = 'configurationProperties';

export interface ConfigurationProperty {
  readonly name: ConfigurationPropertyName;
  /** The key as its source spells it. */
  readonly written: string;
  readonly value: Value;
  readonly source: PropertySource;
  readonly at: SourcePosition | undefined;
}

/** A property source as it answers to relaxed names. */
export class RelaxedSource {
  readonly names: ConfigurationPropertyName[] = [];
  private readonly spellings = new Map<string, string[]>();
  private readonly ancestors = new Set<string>();

  /** `keys` is null for a source that cannot list them. */
  private constructor(
    readonly source: PropertySource,
    private readonly keys: readonly string[] | null,
  ) {
    for (const key of keys ?? []) {
      const name = ConfigurationPropertyName.of(key);
      const known = this.spellings.get(name.key);
      if (known) known.push(key);
      else {
        this.spellings.set(name.key, [key]);
        this.names.push(name);
      }
      for (let size = 0; size < name.size; size++)
        this.ancestors.add(name.uniform.slice(0, size).join('\0'));
    }
  }

  static of(source: PropertySource): RelaxedSource {
    const lists = isA<EnumerablePropertySource>(source as Value, EnumerablePropertySource.javaName);
    const keys = lists ? (source as EnumerablePropertySource).getPropertyNames() : null;
    let view = views.get(source);
    if (!view || !areSame(view.keys, keys))
      views.set(source, (view = new RelaxedSource(source, keys)));
    return view;
  }

  find(name: ConfigurationPropertyName): ConfigurationProperty | undefined {
    const { source } = this;
    for (const written of [name.toString(), ...(this.spellings.get(name.key) ?? [])]) {
      const value = source.getProperty(written);
      if (value != null) return { name, written, value, source, at: source.positionOf?.(written) };
    }
    return undefined;
  }

  /** Undefined if the source cannot tell. */
  hasDescendantOf(name: ConfigurationPropertyName): boolean | undefined {
    if (this.keys) return this.ancestors.has(name.key);
    return this.source.name === 'random' ? name.uniform[0] === 'random' : undefined;
  }
}

const views = new WeakMap<PropertySource, RelaxedSource>();

export function relaxedSources(sources: Iterable<PropertySource>): RelaxedSource[] {
  return [...sources]
    .filter((each) => each.name !== ATTACHED && !(each instanceof StubPropertySource))
    .map((each) => RelaxedSource.of(each));
}

export function findProperty(
  sources: readonly RelaxedSource[],
  name: ConfigurationPropertyName,
): ConfigurationProperty | undefined {
  if (name.size === 0) return undefined;
  for (const source of sources) {
    const found = source.find(name);
    if (found) return found;
  }
  return undefined;
}

/**
 * Stands first, and gives `@Value` and `getProperty` relaxed names. Where the winner is spelt as it
 * is asked for, this stays silent, so that the trace names the source that really has it.
 */
export class RelaxedPropertySource extends PropertySource<MutablePropertySources> {
  getProperty(key: string): Value {
    return this.respelt(key)?.value ?? null;
  }

  override positionOf(key: string): SourcePosition | undefined {
    return this.respelt(key)?.at;
  }

  private respelt(key: string): ConfigurationProperty | undefined {
    if (!ConfigurationPropertyName.isValid(key) || key.startsWith('random.')) return undefined;
    const found = findProperty(relaxedSources(this.source), ConfigurationPropertyName.of(key));
    return found?.written === key ? undefined : found;
  }
}

export function attachRelaxedNames(sources: MutablePropertySources): void {
  sources.addFirst(new RelaxedPropertySource(ATTACHED, sources));
}

function areSame(a: readonly string[] | null, b: readonly string[] | null): boolean {
  return a?.length === b?.length && (a ?? []).every((key, i) => key === b![i]);
}
