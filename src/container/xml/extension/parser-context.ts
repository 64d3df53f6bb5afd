import { programClassLoader } from '../../../reflect/class-loader';
import type { Value } from '../../../reflect/members';
import { Throwable } from '../../../reflect/throwable';
import { type BeanDefinition, BeanDefinitionHolder } from '../../definition/bean-definition';
import {
  type BeanDefinitionRegistry,
  generateBeanName,
  registerHolder,
  registerWithGeneratedName,
} from '../../definition/registry';
import { log } from '../../factory/log';
import type { XmlName } from '../document/tree';
import { DomNode } from '../dom/nodes';
import type { HandlerContext } from '../namespaces/handler';
import { BeanDefinitionParserDelegate, XML } from './delegate';

const PARSING = 'org.springframework.beans.factory.parsing.';

/** What the program's own parsers are given. It is a view of the reader's `HandlerContext`. */
export class UserParserContext {
  static readonly javaName: string = `${XML}ParserContext`;
  readonly registry: BeanDefinitionRegistry;
  readonly containingBeanDefinition: BeanDefinition | null;
  readonly readerContext: XmlReaderContext;
  readonly delegate: BeanDefinitionParserDelegate;
  private readonly components: Value[] = [];

  /** `node` is what is being parsed. */
  constructor(
    private readonly context: HandlerContext,
    node: XmlName,
  ) {
    this.registry = context.parser.registry;
    this.containingBeanDefinition = context.containing;
    this.readerContext = new XmlReaderContext(context, node);
    this.delegate = new BeanDefinitionParserDelegate(context, this.readerContext);
  }

  isNested(): boolean {
    return this.containingBeanDefinition !== null;
  }

  isDefaultLazyInit(): boolean {
    return this.context.parser.defaults.lazyInit;
  }

  extractSource(): null {
    return null;
  }

  registerBeanComponent(component: BeanDefinitionHolder): void {
    registerHolder(component, this.registry);
  }

  /** Components are for tools that listen to the reader; the container ignores them. */
  registerComponent(): void {}

  getContainingComponent(): Value {
    return this.components.at(-1) ?? null;
  }

  pushContainingComponent(component: Value): void {
    this.components.push(component);
  }

  popContainingComponent(): Value {
    return this.components.pop();
  }

  popAndRegisterContainingComponent(): void {
    this.components.pop();
  }
}

export class XmlReaderContext {
  static readonly javaName: string = `${XML}XmlReaderContext`;

  constructor(
    private readonly context: HandlerContext,
    private readonly node: XmlName,
  ) {}

  getRegistry(): BeanDefinitionRegistry {
    return this.context.parser.registry;
  }

  getResource(): Value {
    return this.context.parser.resource;
  }

  getEnvironment(): Value {
    return this.context.parser.environment;
  }

  getReader(): Value {
    return this.context.parser.reader;
  }

  getResourceLoader(): Value {
    return this.context.parser.reader.getResourceLoader();
  }

  getBeanClassLoader(): Value {
    return programClassLoader();
  }

  extractSource(): null {
    return null;
  }

  fireComponentRegistered(): void {}

  generateBeanName(definition: BeanDefinition): string {
    return generateBeanName(definition, this.getRegistry());
  }

  registerWithGeneratedName(definition: BeanDefinition): string {
    return registerWithGeneratedName(definition, this.getRegistry());
  }

  error(message: string, source: Value, ...rest: Value[]): never {
    const node = (source instanceof DomNode && source.written) || this.node;
    throw this.context.parser.fileError(
      message,
      node,
      rest.find((each) => each instanceof Throwable),
    );
  }

  fatal(message: string, source: Value, ...rest: Value[]): never {
    this.error(message, source, ...rest);
  }

  warning(message: string): void {
    log(
      'WARNING',
      `Configuration problem: ${message}\nOffending resource: ${this.context.parser.resource.getDescription()}`,
    );
  }
}

export class BeanComponentDefinition extends BeanDefinitionHolder {
  static override readonly javaName: string = `${PARSING}BeanComponentDefinition`;

  constructor(
    first: BeanDefinition | BeanDefinitionHolder,
    name = '',
    aliases: string[] | null = null,
  ) {
    const holder =
      first instanceof BeanDefinitionHolder
        ? first
        : new BeanDefinitionHolder(first, name, aliases);
    super(holder.beanDefinition, holder.beanName, holder.aliases);
  }

  getName(): string {
    return this.beanName;
  }
}

export class CompositeComponentDefinition {
  static readonly javaName: string = `${PARSING}CompositeComponentDefinition`;
  readonly nestedComponents: Value[] = [];

  constructor(
    readonly name: string,
    readonly source: Value,
  ) {}

  addNestedComponent(component: Value): void {
    this.nestedComponents.push(component);
  }
}
