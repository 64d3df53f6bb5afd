import type { Value } from '../../../reflect/members';
import { classNamed, collectionOf } from '../../../reflect/values';
import { BeanDefinitionHolder, type BeanDefinition } from '../../definition/bean-definition';
import { GenericBeanDefinition } from '../../definition/kinds';
import { PropertyValue } from '../../definition/property-values';
import { registerHolder } from '../../definition/registry';
import type { BeanParser } from '../bean-parser';
import type { ParserContext } from '../context';
import type { XmlAttribute, XmlElement } from '../document/tree';
import type { Schema } from '../schema/rules';
import { hasText } from '../text';
import type { ValueParser } from '../value-parser';

export interface HandlerContext {
  readonly parser: ParserContext;
  readonly values: ValueParser;
  readonly beans: BeanParser;
  /** The definition that the element stands in; null at the top level. */
  readonly containing: BeanDefinition | null;
}

/** Registers what the element defines. Inside another definition, returns it instead. */
export type ElementParser = (element: XmlElement, context: HandlerContext) => BeanDefinition | null;

export type Decorator<Node> = (
  node: Node,
  holder: BeanDefinitionHolder,
  context: HandlerContext,
) => BeanDefinitionHolder;

/** Gives a namespace its meaning. An element that it has no parser for is an assumption. */
export interface NamespaceHandler {
  readonly namespace: string;
  /** Without one, its elements are not validated. */
  readonly schema?: Schema;
  /** By local name. */
  readonly parsers?: ReadonlyMap<string, ElementParser>;
  /** For its elements directly inside a `<bean>`, by local name. */
  readonly decorators?: ReadonlyMap<string, Decorator<XmlElement>>;
  /** For its attributes on a `<bean>`. */
  readonly decorateAttribute?: Decorator<XmlAttribute>;
}

/** The one definition that an element stands for, while it is being filled in. */
export class SingleBean {
  readonly definition = new GenericBeanDefinition();

  constructor(
    className: string,
    private readonly element: XmlElement,
    private readonly context: HandlerContext,
  ) {
    const { definition } = this;
    definition.at = element.at;
    definition.beanClassName = className;
    if (context.containing) definition.scope = context.containing.scope;
    if (context.parser.defaults.lazyInit) definition.lazyInit = true;
  }

  /** `attribute` is where the value was written, if not in the element's content. */
  set(property: string, value: Value, attribute = ''): void {
    const at = this.element.positionOf(attribute);
    this.definition.propertyValues.addPropertyValue(
      new PropertyValue(property, value).locatedAt(at),
    );
  }

  /** Sets the property to the attribute's text, if it has any. */
  copy(attribute: string, property: string): void {
    const value = this.element.get(attribute);
    if (value !== '') this.set(property, value, attribute);
  }

  /** Sets `locations` from the comma-separated `location`. */
  copyLocations(): void {
    const written = this.element.get('location');
    if (written === '') return;
    const locations = this.context.parser.environment.resolvePlaceholders(written).split(',');
    const array = collectionOf(classNamed('java.lang.String').arrayType, locations);
    this.set('locations', array, 'location');
  }

  /** Registers it, unless it is an inner bean. */
  finish(name = this.element.get('id')): BeanDefinition {
    const { element, definition } = this;
    const { parser, containing } = this.context;
    if (containing) return definition;
    if (!hasText(name)) {
      // Spring reports this problem, catches the report, and reports its text again.
      const problem = `Id is required for element '${element.localName}' when used as a top-level tag`;
      const offending = `Offending resource: ${parser.resource.getDescription()}`;
      throw parser.fileError(`Configuration problem: ${problem}\n${offending}`, element);
    }
    registerHolder(new BeanDefinitionHolder(definition, name), parser.registry);
    return definition;
  }
}
