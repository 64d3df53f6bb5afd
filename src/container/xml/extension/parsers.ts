import type { JClass } from '../../../reflect/class';
import { type BeanDefinition, BeanDefinitionHolder } from '../../definition/bean-definition';
import { BeanDefinitionBuilder } from '../../definition/builder';
import { type BeanDefinitionRegistry, registerHolder } from '../../definition/registry';
import { BeanDefinitionStoreException } from '../../errors/store';
import { call } from '../../io/jdk';
import { DomAttribute, type DomElement, type DomNode } from '../dom/nodes';
import { hasText, propertyNameOf } from '../text';
import { XML } from './delegate';
import type { UserParserContext } from './parser-context';

// The classes that the program's own handlers and parsers extend.

export interface BeanDefinitionParser {
  parse(element: DomElement, context: UserParserContext): BeanDefinition | null;
}

export interface BeanDefinitionDecorator {
  decorate(
    node: DomNode,
    holder: BeanDefinitionHolder,
    context: UserParserContext,
  ): BeanDefinitionHolder | null;
}

export class NamespaceHandlerSupport implements BeanDefinitionParser, BeanDefinitionDecorator {
  static readonly javaName: string = `${XML}NamespaceHandlerSupport`;
  private readonly registered = {
    parsers: new Map<string | null, BeanDefinitionParser>(),
    element: new Map<string | null, BeanDefinitionDecorator>(),
    attribute: new Map<string | null, BeanDefinitionDecorator>(),
  };

  registerBeanDefinitionParser(name: string, parser: BeanDefinitionParser): void {
    this.registered.parsers.set(name, parser);
  }

  registerBeanDefinitionDecorator(name: string, decorator: BeanDefinitionDecorator): void {
    this.registered.element.set(name, decorator);
  }

  registerBeanDefinitionDecoratorForAttribute(
    name: string,
    decorator: BeanDefinitionDecorator,
  ): void {
    this.registered.attribute.set(name, decorator);
  }

  parse(element: DomElement, context: UserParserContext): BeanDefinition | null {
    const parser = this.registered.parsers.get(element.localName);
    if (parser) return parser.parse(element, context);
    return context.readerContext.fatal(
      `Cannot locate BeanDefinitionParser for element [${element.localName}]`,
      element,
    );
  }

  decorate(
    node: DomNode,
    holder: BeanDefinitionHolder,
    context: UserParserContext,
  ): BeanDefinitionHolder | null {
    const kind = node instanceof DomAttribute ? 'attribute' : 'element';
    const decorator = this.registered[kind].get(node.localName);
    if (decorator) return decorator.decorate(node, holder, context);
    return context.readerContext.fatal(
      `Cannot locate BeanDefinitionDecorator for ${kind} [${node.localName}]`,
      node,
    );
  }
}

export abstract class AbstractBeanDefinitionParser implements BeanDefinitionParser {
  static readonly javaName: string = `${XML}AbstractBeanDefinitionParser`;

  abstract parseInternal(element: DomElement, context: UserParserContext): BeanDefinition | null;

  parse(element: DomElement, context: UserParserContext): BeanDefinition | null {
    const definition = this.parseInternal(element, context);
    if (!definition || context.isNested()) return definition;
    definition.at = element.element.at;
    try {
      const id = this.resolveId(element, definition, context);
      if (!hasText(id ?? '')) {
        context.readerContext.error(
          `Id is required for element '${element.localName}' when used as a top-level tag`,
          element,
        );
      }
      const names = this.shouldParseNameAsAliases() ? element.getAttribute('name') : '';
      const holder = new BeanDefinitionHolder(
        definition,
        id!,
        names ? names.split(',').map((name) => name.trim()) : null,
      );
      this.registerBeanDefinition(holder, context.registry);
    } catch (error) {
      if (!(error instanceof BeanDefinitionStoreException)) throw error;
      context.readerContext.error(error.getMessage() ?? error.toString(), element);
    }
    return definition;
  }

  resolveId(
    element: DomElement,
    definition: BeanDefinition,
    context: UserParserContext,
  ): string | null {
    const id = element.getAttribute('id');
    const generates =
      this.shouldGenerateId() || (!hasText(id) && this.shouldGenerateIdAsFallback());
    return generates ? context.readerContext.generateBeanName(definition) : id;
  }

  registerBeanDefinition(holder: BeanDefinitionHolder, registry: BeanDefinitionRegistry): void {
    registerHolder(holder, registry);
  }

  shouldGenerateId(): boolean {
    return false;
  }

  shouldGenerateIdAsFallback(): boolean {
    return false;
  }

  shouldParseNameAsAliases(): boolean {
    return true;
  }
}

export class AbstractSingleBeanDefinitionParser extends AbstractBeanDefinitionParser {
  static override readonly javaName: string = `${XML}AbstractSingleBeanDefinitionParser`;

  parseInternal(element: DomElement, context: UserParserContext): BeanDefinition {
    const parentName = this.getParentName(element);
    const builder = BeanDefinitionBuilder.genericBeanDefinition(
      this.getBeanClass(element) ?? this.getBeanClassName(element),
    );
    const definition = builder.getRawBeanDefinition();
    definition.setParentName(parentName);
    if (context.containingBeanDefinition) definition.scope = context.containingBeanDefinition.scope;
    if (context.isDefaultLazyInit()) definition.lazyInit = true;
    // By signature, since a subclass overrides either of two methods of this name.
    call(this, 'doParse(Element,ParserContext,BeanDefinitionBuilder)', element, context, builder);
    return builder.getBeanDefinition();
  }

  getParentName(_element: DomElement): string | null {
    return null;
  }

  getBeanClass(_element: DomElement): JClass | null {
    return null;
  }

  getBeanClassName(_element: DomElement): string | null {
    return null;
  }

  doParse(element: DomElement, _second: unknown, builder?: BeanDefinitionBuilder): void {
    if (builder) call(this, 'doParse(Element,BeanDefinitionBuilder)', element, builder);
  }
}

/** Makes a property of every attribute. */
export class AbstractSimpleBeanDefinitionParser extends AbstractSingleBeanDefinitionParser {
  static override readonly javaName: string = `${XML}AbstractSimpleBeanDefinitionParser`;

  override doParse(element: DomElement, context: unknown, builder?: BeanDefinitionBuilder): void {
    if (!builder) return;
    for (const attribute of element.getAttributes().nodes) {
      if (!call(this, 'isEligibleAttribute(Attr,ParserContext)', attribute, context)) continue;
      builder.addPropertyValue(this.extractPropertyName(attribute.localName!), attribute.nodeValue);
    }
    this.postProcess(builder, element);
  }

  isEligibleAttribute(attribute: DomAttribute | string): boolean {
    if (typeof attribute === 'string') return attribute !== 'id';
    return (
      !/^xmlns(:|$)/.test(attribute.nodeName) &&
      call(this, 'isEligibleAttribute(String)', attribute.localName) === true
    );
  }

  extractPropertyName(attribute: string): string {
    return propertyNameOf(attribute);
  }

  postProcess(_builder: BeanDefinitionBuilder, _element: DomElement): void {}
}
