import type { Value } from '../../../reflect/members';
import { tracer } from '../../../trace/tracer';
import { type BeanDefinition, Role } from '../../definition/bean-definition';
import { GenericBeanDefinition } from '../../definition/kinds';
import { ManagedList } from '../../definition/managed';
import { PropertyValue } from '../../definition/property-values';
import { registerWithGeneratedName } from '../../definition/registry';
import { RuntimeBeanReference, TypedStringValue } from '../../definition/values';
import { explainedClasses } from '../../factory/unseen';
import type { XmlElement } from '../document/tree';
import { propertyNameOf } from '../text';
import type { ElementParser, HandlerContext } from './handler';

/** An undefined property is left out. */
export type Properties = Record<string, Value>;

/** Defines the library beans that one element stands for. Their code is not run. */
export class LibraryBeans {
  constructor(
    readonly node: XmlElement,
    readonly context: HandlerContext,
  ) {}

  /** A definition that is not registered. A class name that starts with `~` is Spring's. */
  bean(className: string, properties: Properties = {}, args: readonly Value[] = []) {
    const definition = new GenericBeanDefinition().locatedAt(this.node.at);
    definition.beanClassName = className.replace('~', 'org.springframework.');
    definition.resource = this.context.parser.resource;
    explainedClasses().add(definition.beanClassName);
    for (const [name, value] of Object.entries(properties)) {
      if (value === undefined) continue;
      const at = (value instanceof RuntimeBeanReference && value.at) || this.node.at;
      definition.propertyValues.addPropertyValue(new PropertyValue(name, value).locatedAt(at));
    }
    for (const [index, value] of args.entries())
      definition.constructorArgumentValues.addIndexedArgumentValue(index, value);
    return definition;
  }

  /** Registers one of the library's own workings. With no name, it gets a generated one. */
  internal(definition: BeanDefinition, name?: string): RuntimeBeanReference {
    definition.role = Role.INFRASTRUCTURE;
    return this.register(definition, name);
  }

  /** As `internal`, unless a bean has that name already. */
  shared(name: string, className: string, properties?: Properties): RuntimeBeanReference {
    const { registry } = this.context.parser;
    if (registry.containsBeanDefinition(name) || registry.isAlias(name)) return this.to(name);
    return this.internal(this.bean(className, properties), name);
  }

  /** The bean that the element itself is: an inner one, or else registered under its `id`. */
  main(definition: BeanDefinition, defaultName?: string): BeanDefinition {
    const { containing, parser } = this.context;
    if (parser.defaults.lazyInit) definition.lazyInit = true;
    if (containing) definition.scope = containing.scope;
    else this.register(definition, this.node.get('id') || defaultName);
    return definition;
  }

  register(definition: BeanDefinition, name?: string): RuntimeBeanReference {
    const { registry } = this.context.parser;
    if (name === undefined) return this.to(registerWithGeneratedName(definition, registry));
    registry.registerBeanDefinition(name, definition);
    return this.to(name);
  }

  to(name: string, at = this.node.at): RuntimeBeanReference {
    return new RuntimeBeanReference(name).locatedAt(at);
  }

  /** To the bean that an attribute names, if it names one. */
  ref(attribute: string, node: XmlElement | null = this.node): RuntimeBeanReference | undefined {
    const name = node?.get(attribute).trim();
    return name ? this.to(name, node!.positionOf(attribute)) : undefined;
  }

  text(attribute: string, node: XmlElement | null = this.node): TypedStringValue | undefined {
    const text = node?.get(attribute);
    return text ? new TypedStringValue(text).locatedAt(node!.positionOf(attribute)) : undefined;
  }

  /** The attributes as properties of the same names in camel case. */
  texts(attributes: string, node: XmlElement = this.node): Properties {
    return Object.fromEntries(
      attributes.split(' ').map((name) => [propertyNameOf(name), this.text(name, node)]),
    );
  }

  child(localName: string, node: XmlElement | null = this.node): XmlElement | null {
    return node?.children.find((each) => each.localName === localName) ?? null;
  }

  /** One attribute of each child of that name. */
  each(localName: string, attribute: string, node: XmlElement = this.node): ManagedList {
    const children = node.children.filter((each) => each.localName === localName);
    return listOf(children.flatMap((each) => this.text(attribute, each) ?? []));
  }

  /** The `<bean>` and `<ref>` elements directly inside a node; undefined if there is no node. */
  nested(node: XmlElement | null): ManagedList | undefined {
    if (!node) return undefined;
    const held = node.children.filter((each) => each.is('bean') || each.is('ref'));
    return listOf(held.map((each) => this.value(each)));
  }

  value(element: XmlElement): Value {
    const owner = this.context.containing ?? new GenericBeanDefinition();
    return this.context.values.parseValue(element, owner);
  }
}

export function listOf(values: Iterable<Value>): ManagedList {
  const list = new ManagedList();
  for (const value of values) list.add(value);
  return list;
}

export type Definer = (beans: LibraryBeans) => BeanDefinition | void;

/** Parsers that also record `consequence`: what is taken for granted, as the beans do not run. */
export function libraryParsers(
  consequence: string,
  definers: Record<string, Definer>,
): Map<string, ElementParser> {
  return new Map(
    Object.entries(definers).map(([localName, define]) => [
      localName,
      (node, context) => {
        tracer().assume({
          kind: 'namespace',
          subject: `<${node.name}>`,
          message: `<${node.name}> defines library beans, whose code was not run. ${consequence}`,
          group: 'XML elements whose library beans are defined and wired, but not run',
          at: node.at,
        });
        return define(new LibraryBeans(node, context)) ?? null;
      },
    ]),
  );
}
