import { replacePlaceholders } from '../../../container/env/placeholders';
import { keysOf } from '../../../container/env/property-reads';
import type { PropertySource } from '../../../container/env/property-sources';
import { assumePlaceholder, hasUnseenValue } from '../../../container/io/unseen-values';
import { runtime } from '../../../reflect/runtime';
import type { SourcePosition } from '../../../trace/position';
import { NEEDS_A_VALUE } from '../../../trace/trace';
import { tracer } from '../../../trace/tracer';
import { ConfigurationPropertyName } from './name';
import {
  findProperty,
  relaxedSources,
  type ConfigurationProperty,
  type RelaxedSource,
} from './relaxed';

const SYNTAX = {
  placeholderPrefix: '${',
  placeholderSuffix: '}',
  valueSeparator: ':',
  escapeCharacter: '\\',
};

/** Resolves placeholders as Boot's binder does: one with no value stays, and is no error. */
export function resolveLeniently(
  text: string,
  sources: Iterable<PropertySource>,
  at?: SourcePosition,
): string {
  const lookUp = (key: string) => {
    for (const source of sources) {
      const value = source.getProperty(key);
      if (value != null) return runtime().show(value);
    }
    return null;
  };
  const mayStay = (placeholder: string, key: string) => {
    assumePlaceholder({ text: placeholder, key, at, keys: () => keysOf(sources) });
    return true;
  };
  return replacePlaceholders(text, SYNTAX, { lookUp, mayStay });
}

export interface ListItem {
  readonly text: string;
  readonly property: ConfigurationProperty;
}

/** Reads the settings that decide which files are loaded, from those loaded so far. */
export class ConfigSettings {
  constructor(readonly sources: readonly PropertySource[]) {}

  /** The list in the first of `from` that has one, with commas or with indexes. */
  list(key: string, from = this.sources): ListItem[] | undefined {
    const name = ConfigurationPropertyName.of(key);
    for (const source of relaxedSources(from)) {
      const properties = listed(source, name);
      if (properties.length > 0) return properties.flatMap((each) => this.itemsOf(each));
    }
    return undefined;
  }

  texts(key: string, from = this.sources): string[] | undefined {
    return this.list(key, from)?.map(({ text }) => text);
  }

  /** What is not known is left out: it names no profile or file that we could find. */
  private itemsOf(property: ConfigurationProperty): ListItem[] {
    const { at, name } = property;
    const resolved = resolveLeniently(runtime().show(property.value), this.sources, at);
    const texts = resolved.split(',').map((each) => each.trim());
    const unknown = texts.filter((text) => /@[\w.-]+@/.test(text) || hasUnseenValue(text));
    if (unknown.length > 0) {
      const message = `${name.toString()} has ${unknown.join(', ')}, whose value is not in these files. That part is left out.`;
      tracer().assume({
        kind: 'value',
        subject: name.toString(),
        message,
        at,
        group: NEEDS_A_VALUE,
      });
    }
    return texts
      .filter((text) => text !== '' && !unknown.includes(text))
      .map((text) => ({ text, property }));
  }
}

/** The property of that name, or else its indexed items. */
export function listed(
  source: RelaxedSource,
  name: ConfigurationPropertyName,
): ConfigurationProperty[] {
  const whole = findProperty([source], name);
  if (whole) return [whole];
  const items: ConfigurationProperty[] = [];
  for (let item; (item = source.find(name.append(`[${items.length}]`)));) items.push(item);
  return items;
}
