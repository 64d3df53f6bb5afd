import { programClassLoader } from '../../reflect/class-loader';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { identityString } from '../../reflect/values';
import { withFault } from '../../trace/faults';
import type { Resource } from '../api/resource';
import { StandardEnvironment } from '../env/environment';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { BeanLookups } from '../factory/lookups';
import type { Parts } from '../factory/parts';
import {
  DefaultResourceLoader,
  PathMatchingResourcePatternResolver,
  type ProtocolResolver,
  type ResourcePatternResolver,
} from '../io/resource-loader';
import type { MessageRequest, MessageSource } from './messages/resolvable';

/** What a context only passes on: to its factory, its environment, its resource loader and its messages. */
export abstract class ContextFacade extends BeanLookups implements MessageSource {
  id: string = identityString(this);
  displayName: string = this.id;
  active = false;
  closed = false;
  protected messageSource: MessageSource | null = null;
  private environment: StandardEnvironment | null = null;
  private classLoader: Value = null;
  private readonly resourceLoader = Object.assign(new DefaultResourceLoader(), {
    getResourceByPath: (path: string) => this.getResourceByPath(path),
  });

  abstract getBeanFactory(): DefaultListableBeanFactory;
  abstract override toString(): string;

  get parts(): Parts {
    this.assertBeanFactoryActive();
    return this.getBeanFactory().parts;
  }

  getApplicationName(): string {
    return '';
  }

  getAutowireCapableBeanFactory(): DefaultListableBeanFactory {
    return this.parts.factory;
  }

  override containsBean(name: string): boolean {
    return this.getBeanFactory().containsBean(name);
  }

  override containsLocalBean(name: string): boolean {
    return this.getBeanFactory().containsLocalBean(name);
  }

  override getAliases(name: string): string[] {
    return this.getBeanFactory().getAliases(name);
  }

  getEnvironment(): StandardEnvironment {
    return (this.environment ??= this.createEnvironment());
  }

  setEnvironment(environment: StandardEnvironment): void {
    this.environment = environment;
  }

  getMessage(...request: MessageRequest): string | null {
    if (this.messageSource) return this.messageSource.getMessage(...request);
    throw new IllegalStateException(
      `MessageSource not initialized - call 'refresh' before accessing messages via the context: ${runtime().show(this)}`,
    );
  }

  getResource(location: string): Resource {
    return this.resourceLoader.getResource(location);
  }

  getResources(pattern: string): Resource[] {
    return this.getResourcePatternResolver().getResources(pattern);
  }

  getResourceByPath(path: string): Resource {
    return new DefaultResourceLoader().getResourceByPath(path);
  }

  addProtocolResolver(resolver: ProtocolResolver): void {
    this.resourceLoader.addProtocolResolver(resolver);
  }

  getProtocolResolvers(): Set<ProtocolResolver> {
    return this.resourceLoader.protocolResolvers;
  }

  getClassLoader(): Value {
    return this.classLoader ?? programClassLoader();
  }

  setClassLoader(loader: Value): void {
    this.classLoader = loader;
  }

  /** Nothing is cached. */
  clearResourceCaches(): void {}

  protected override get definitions(): Parts['definitions'] {
    return this.getBeanFactory().parts.definitions;
  }

  protected createEnvironment(): StandardEnvironment {
    return new StandardEnvironment();
  }

  protected getResourcePatternResolver(): ResourcePatternResolver {
    return new PathMatchingResourcePatternResolver(this);
  }

  protected assertBeanFactoryActive(): void {
    if (this.active) return;
    throw withFault(
      new IllegalStateException(
        `${this.displayName} has ${this.closed ? 'been closed already' : 'not been refreshed yet'}`,
      ),
      { kind: 'contextState', state: this.closed ? 'closed' : 'notRefreshed' },
    );
  }
}
