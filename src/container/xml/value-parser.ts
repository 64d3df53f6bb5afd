import type { Value } from '../../reflect/members';
import { identityHex } from '../../reflect/values';
import { BeanDefinitionHolder, type BeanDefinition } from '../definition/bean-definition';
import {
  ManagedArray,
  ManagedList,
  ManagedMap,
  ManagedProperties,
  ManagedSet,
  type Managed,
  type ManagedCollection,
} from '../definition/managed';
import {
  RuntimeBeanNameReference,
  RuntimeBeanReference,
  TypedStringValue,
} from '../definition/values';
import { flag, type ParserContext } from './context';
import { withoutOneOf } from './document/mends';
import type { XmlElement } from './document/tree';
import { modernised } from './schema/mends';
import { xmlSettings } from './settings';
import { hasText } from './text';

/** Reads the definitions that stand inside a value. */
export interface InnerBeans {
  parseBean(element: XmlElement, containing: BeanDefinition): BeanDefinitionHolder;
  parseCustom(element: XmlElement, containing: BeanDefinition): BeanDefinition | null;
}

/** Turns the elements that stand for values into their unresolved forms. */
export class ValueParser {
  constructor(
    private readonly context: ParserContext,
    private readonly beans: InnerBeans,
  ) {}

  /** The value of a `<property>` or `<constructor-arg>`, which `label` names in problems. */
  parseHeld(element: XmlElement, owner: BeanDefinition, label: string): Value {
    const fail = (problem: string) => this.context.error(`${label} ${problem}`, element);
    const [child, second] = valueElements(element).filter((each) => !each.is('meta'));
    if (second) throw fail('must not contain more than one sub-element');
    if (count(element.has('ref'), element.has('value'), child) > 1) {
      throw this.context.mendable(
        `${label} is only allowed to contain either 'ref' attribute OR 'value' attribute OR sub-element`,
        element,
        withoutOneOf(element, 'value', 'ref'),
      );
    }
    if (element.has('ref')) return this.reference(element, 'ref', label);
    if (element.has('value')) return attributeText(element, 'value', '');
    if (!child) throw fail('must specify a ref or value');
    return this.parseValue(child, owner);
  }

  /** `defaultType` is the type that the enclosing collection gives its text values. */
  parseValue(element: XmlElement, owner: BeanDefinition, defaultType = ''): Value {
    if (!element.isDefault) return this.parseCustom(element, owner);
    switch (element.localName) {
      case 'bean':
        return this.beans.parseBean(element, owner);
      case 'ref':
        return this.parseRef(element);
      case 'idref':
        return this.parseIdref(element);
      case 'value':
        return parseText(element, defaultType);
      case 'null':
        return new TypedStringValue(null).locatedAt(element.at);
      case 'array':
        return this.parseCollection(element, owner, new ManagedArray());
      case 'list':
        return this.parseCollection(element, owner, new ManagedList());
      case 'set':
        return this.parseCollection(element, owner, new ManagedSet());
      case 'map':
        return this.parseMap(element, owner);
      case 'props':
        return this.parseProps(element);
      default:
        throw this.context.error(`Unknown property sub-element: [${element.name}]`, element);
    }
  }

  parseCollection<T extends ManagedCollection>(
    element: XmlElement,
    owner: BeanDefinition,
    into: T,
  ): T {
    const type = element.get('value-type');
    into.elementTypeName = type || null;
    for (const child of valueElements(element)) into.add(this.parseValue(child, owner, type));
    return this.managed(into, element);
  }

  parseMap(element: XmlElement, owner: BeanDefinition): ManagedMap {
    const map = new ManagedMap();
    map.keyTypeName = element.get('key-type') || null;
    map.valueTypeName = element.get('value-type') || null;
    for (const entry of element.childrenNamed('entry')) {
      const [key, secondKey] = entry.childrenNamed('key');
      const [value, secondValue] = valueElements(entry).filter((each) => !each.is('key'));
      if (secondKey)
        throw this.entryError(entry, 'is only allowed to contain one <key> sub-element');
      if (secondValue) {
        throw this.entryError(entry, 'must not contain more than one value sub-element');
      }
      map.put(
        this.entryKey(entry, key, owner, element.get('key-type')),
        this.entryValue(entry, value, owner, element.get('value-type')),
      );
    }
    return this.managed(map, element);
  }

  parseProps(element: XmlElement): ManagedProperties {
    const properties = new ManagedProperties();
    for (const prop of element.childrenNamed('prop')) {
      const value = new TypedStringValue(prop.text.trim()).locatedAt(prop.at);
      properties.put(attributeText(prop, 'key', ''), value);
    }
    return this.managed(properties, element);
  }

  private managed<T extends Managed>(collection: T, element: XmlElement): T {
    collection.mergeEnabled = flag(element, 'merge', this.context.defaults.merge);
    return collection.locatedAt(element.at);
  }

  private entryKey(
    entry: XmlElement,
    key: XmlElement | undefined,
    owner: BeanDefinition,
    type: string,
  ): Value {
    if (count(entry.has('key'), entry.has('key-ref'), key) > 1) {
      throw this.entryError(
        entry,
        "is only allowed to contain either a 'key' attribute OR a 'key-ref' attribute OR a <key> sub-element",
      );
    }
    if (entry.has('key')) return attributeText(entry, 'key', type);
    if (entry.has('key-ref')) return this.reference(entry, 'key-ref', '<entry> element');
    if (!key) throw this.entryError(entry, 'must specify a key');
    const [child, second] = key.children;
    if (second) {
      throw this.context.error(
        '<key> element must not contain more than one value sub-element',
        key,
      );
    }
    return child ? this.parseValue(child, owner, type) : null;
  }

  private entryValue(
    entry: XmlElement,
    child: XmlElement | undefined,
    owner: BeanDefinition,
    type: string,
  ): Value {
    if (count(entry.has('value'), entry.has('value-ref'), child) > 1) {
      throw this.context.mendable(
        "<entry> element is only allowed to contain either 'value' attribute OR 'value-ref' attribute OR <value> sub-element",
        entry,
        withoutOneOf(entry, 'value', 'value-ref'),
      );
    }
    if (entry.has('value')) {
      return attributeText(entry, 'value', entry.get('value-type').trim() || type);
    }
    if (entry.has('value-type')) {
      throw this.entryError(
        entry,
        "is only allowed to contain a 'value-type' attribute when it has a 'value' attribute",
      );
    }
    if (entry.has('value-ref')) return this.reference(entry, 'value-ref', '<entry> element');
    if (!child) throw this.entryError(entry, 'must specify a value');
    return this.parseValue(child, owner, type);
  }

  private entryError(entry: XmlElement, problem: string) {
    return this.context.error(`<entry> element ${problem}`, entry);
  }

  private reference(element: XmlElement, attribute: string, label: string): RuntimeBeanReference {
    const name = element.get(attribute);
    if (!hasText(name)) {
      throw this.context.error(`${label} contains empty '${attribute}' attribute`, element);
    }
    return new RuntimeBeanReference(name).locatedAt(element.positionOf(attribute));
  }

  private parseRef(element: XmlElement): RuntimeBeanReference {
    const attribute = [...targetAttributes(), 'parent'].find((name) => element.get(name) !== '');
    if (!attribute) {
      const local = element.attribute('local');
      throw this.context.mendable(
        "'bean' or 'parent' is required for <ref> element",
        element,
        local ? [modernised(local)] : [],
      );
    }
    const reference = new RuntimeBeanReference(
      this.target(element, attribute),
      attribute === 'parent',
    );
    return reference.locatedAt(element.positionOf(attribute));
  }

  private parseIdref(element: XmlElement): RuntimeBeanNameReference {
    const attribute = targetAttributes().find((name) => element.get(name) !== '');
    if (!attribute) throw this.context.error("'bean' is required for <idref> element", element);
    const reference = new RuntimeBeanNameReference(this.target(element, attribute));
    return reference.locatedAt(element.positionOf(attribute));
  }

  private target(element: XmlElement, attribute: string): string {
    if (hasText(element.get(attribute))) return element.get(attribute);
    throw this.context.error(
      `<${element.localName}> element contains empty target attribute`,
      element,
    );
  }

  private parseCustom(element: XmlElement, owner: BeanDefinition): BeanDefinitionHolder {
    const definition = this.beans.parseCustom(element, owner);
    if (!definition) {
      throw this.context.error(
        `Incorrect usage of element '${element.name}' in a nested manner. This tag cannot be used nested inside <property>.`,
        element,
      );
    }
    return new BeanDefinitionHolder(definition, `${element.name}#${identityHex(definition)}`);
  }
}

function targetAttributes(): string[] {
  return xmlSettings().strictXml ? ['bean'] : ['bean', 'local'];
}

function valueElements(element: XmlElement): XmlElement[] {
  return element.children.filter((child) => !child.is('description'));
}

function count(...present: unknown[]): number {
  return present.filter(Boolean).length;
}

function attributeText(element: XmlElement, attribute: string, type: string): TypedStringValue {
  const value = new TypedStringValue(element.get(attribute), type.trim() || null);
  return value.locatedAt(element.positionOf(attribute));
}

function parseText(element: XmlElement, defaultType: string): TypedStringValue {
  const specified = element.get('type').trim() || null;
  const value = new TypedStringValue(element.text, specified ?? (defaultType.trim() || null));
  value.specifiedTypeName = specified;
  return value.locatedAt(element.at);
}
