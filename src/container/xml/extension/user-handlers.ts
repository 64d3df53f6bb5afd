import { ClassNotFoundException } from '../../../reflect/exceptions';
import { runtime } from '../../../reflect/runtime';
import { instantiate } from '../../annotation/surroundings';
import type { BeanDefinition, BeanDefinitionHolder } from '../../definition/bean-definition';
import { FatalBeanException } from '../../errors/beans';
import type { XmlAttribute, XmlElement } from '../document/tree';
import { DomElement } from '../dom/nodes';
import type { HandlerContext } from '../namespaces/handler';
import { mapping } from '../xsd/locate';
import { XML } from './delegate';
import { UserParserContext } from './parser-context';
import type { BeanDefinitionDecorator, BeanDefinitionParser } from './parsers';

type Handler = BeanDefinitionParser & BeanDefinitionDecorator & { init(): void };

/** A handler of the program's own, in the reader's terms. */
export class UserHandler {
  constructor(private readonly handler: Handler) {}

  parse(element: XmlElement, context: HandlerContext): BeanDefinition | null {
    const definition = this.handler.parse(
      DomElement.of(element),
      new UserParserContext(context, element),
    );
    if (definition) definition.at = element.at;
    return definition;
  }

  /** `node` is an attribute or a child of `bean`. */
  decorate(
    bean: XmlElement,
    node: XmlElement | XmlAttribute,
    holder: BeanDefinitionHolder,
    context: HandlerContext,
  ): BeanDefinitionHolder {
    const view =
      'children' in node ? DomElement.of(node) : DomElement.of(bean).getAttributeNode(node.name)!;
    return this.handler.decorate(view, holder, new UserParserContext(context, node)) ?? holder;
  }
}

/** The handlers that the program's `META-INF/spring.handlers` names. A reader makes each once. */
export class UserHandlers {
  private readonly made = new Map<string, UserHandler | null>();

  /** Null if none is named, or if its class has no source here. */
  find(namespace: string): UserHandler | null {
    if (!this.made.has(namespace)) {
      const className = mapping('handlers', namespace);
      this.made.set(namespace, className === undefined ? null : create(className, namespace));
    }
    return this.made.get(namespace)!;
  }
}

function create(className: string, namespace: string): UserHandler | null {
  const subject = `[${className}] for namespace [${namespace}]`;
  let type;
  try {
    type = runtime().loadClass(className);
  } catch (error) {
    if (!(error instanceof ClassNotFoundException)) throw error;
    throw new FatalBeanException(`Could not find NamespaceHandler class ${subject}`, error);
  }
  if (type.hasUnknownAncestry || !runtime().sourceClasses().includes(type)) return null;
  if (!type.isSubtypeOf(`${XML}NamespaceHandler`)) {
    throw new FatalBeanException(
      `Class ${subject} does not implement the [${XML}NamespaceHandler] interface`,
    );
  }
  const handler = instantiate<Handler>(type);
  handler.init();
  return new UserHandler(handler);
}
