import type { Value } from '../../../reflect/members';
import type { BeanDefinition, BeanDefinitionHolder } from '../../definition/bean-definition';
import { GenericBeanDefinition } from '../../definition/kinds';
import { ManagedList, ManagedSet } from '../../definition/managed';
import { applyBeanAttributes } from '../bean-attributes';
import { BEANS } from '../document/tree';
import type { DomElement, DomNode } from '../dom/nodes';
import type { HandlerContext } from '../namespaces/handler';

export const XML = 'org.springframework.beans.factory.xml.';

type Owner = BeanDefinition | null;

/** Lets the program's own parser hand parts of its element back to the reader. */
export class BeanDefinitionParserDelegate {
  static readonly javaName: string = `${XML}BeanDefinitionParserDelegate`;

  constructor(
    private readonly context: HandlerContext,
    readonly readerContext: Value,
  ) {}

  parseBeanDefinitionElement(
    { element }: DomElement,
    second: Owner | string = null,
    containing: Owner = null,
  ): Value {
    const { beans } = this.context;
    return typeof second === 'string'
      ? beans.parseDefinition(element, second, containing)
      : beans.parseUndecorated(element, second);
  }

  decorateBeanDefinitionIfRequired(
    { element }: DomElement,
    holder: BeanDefinitionHolder,
    containing: Owner = null,
  ): BeanDefinitionHolder {
    return this.context.beans.decorate(element, holder, containing);
  }

  parseCustomElement({ element }: DomElement, containing: Owner = null): Owner {
    return this.context.beans.parseCustom(element, containing);
  }

  parseBeanDefinitionAttributes(
    { element }: DomElement,
    name: string,
    containing: Owner,
    definition: BeanDefinition,
  ): BeanDefinition {
    // The class and the parent are the caller's to set.
    const [beanClassName, parentName] = [definition.beanClassName, definition.getParentName()];
    applyBeanAttributes(element, name, definition, containing, this.context.parser);
    definition.beanClassName = beanClassName;
    definition.setParentName(parentName);
    return definition;
  }

  parsePropertyElements({ element }: DomElement, definition: BeanDefinition): void {
    for (const child of element.childrenNamed('property'))
      this.context.beans.addProperty(child, definition);
  }

  parsePropertyElement({ element }: DomElement, definition: BeanDefinition): void {
    this.context.beans.addProperty(element, definition);
  }

  parseConstructorArgElements({ element }: DomElement, definition: BeanDefinition): void {
    for (const child of element.childrenNamed('constructor-arg'))
      this.context.beans.addArgument(child, definition);
  }

  parseConstructorArgElement({ element }: DomElement, definition: BeanDefinition): void {
    this.context.beans.addArgument(element, definition);
  }

  parsePropertyValue({ element }: DomElement, owner: Owner, name: string | null): Value {
    const label =
      name === null ? '<constructor-arg> element' : `<property> element for property '${name}'`;
    return this.context.values.parseHeld(element, orBlank(owner), label);
  }

  parsePropertySubElement(
    { element }: DomElement,
    owner: Owner,
    type: string | null = null,
  ): Value {
    return this.context.values.parseValue(element, orBlank(owner), type ?? '');
  }

  parseListElement({ element }: DomElement, owner: Owner): Value {
    return this.context.values.parseCollection(element, orBlank(owner), new ManagedList());
  }

  parseSetElement({ element }: DomElement, owner: Owner): Value {
    return this.context.values.parseCollection(element, orBlank(owner), new ManagedSet());
  }

  parseMapElement({ element }: DomElement, owner: Owner): Value {
    return this.context.values.parseMap(element, orBlank(owner));
  }

  parsePropsElement({ element }: DomElement): Value {
    return this.context.values.parseProps(element);
  }

  getLocalName(node: DomNode): string | null {
    return node.localName;
  }

  getNamespaceURI(node: DomNode): string | null {
    return node.namespaceURI;
  }

  nodeNameEquals(node: DomNode, name: string): boolean {
    return node.nodeName === name || node.localName === name;
  }

  isDefaultNamespace(subject: DomNode | string | null): boolean {
    const namespace = typeof subject === 'string' ? subject : subject?.namespaceURI;
    return !namespace || namespace === BEANS;
  }
}

function orBlank(owner: Owner): BeanDefinition {
  return owner ?? new GenericBeanDefinition();
}
