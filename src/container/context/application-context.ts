import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { atExit } from '../../reflect/threads/exit';
import { caught } from '../../reflect/throwable';
import { classOf, identityString } from '../../reflect/values';
import type { Phase } from '../../trace/steps';
import type { BeanFactoryPostProcessor } from '../api/processors';
import type { Resource } from '../api/resource';
import { StandardEnvironment } from '../env/environment';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { hooks } from '../factory/hooks';
import type { Journal } from '../factory/journal';
import { log } from '../factory/log';
import { BeanLookups } from '../factory/lookups';
import type { Parts } from '../factory/parts';
import { DefaultResourceLoader, PathMatchingResourcePatternResolver } from '../io/resource-loader';
import { registerBeanPostProcessors } from './bean-post-processors';
import { ApplicationListenerDetector, DefaultApplicationStartup } from './built-in-processors';
import { EventPublisher } from './event-publisher';
import {
  type ApplicationListener,
  ContextClosedEvent,
  ContextRefreshedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
} from './events';
import { FactoryPostProcessors } from './factory-post-processors';
import { DefaultLifecycleProcessor } from './lifecycle-processor';
import { DelegatingMessageSource } from './message-source';
import { SimpleApplicationEventMulticaster } from './multicaster';
import { contextService, finishInitialization, prepareFactory } from './preparation';

/** A bean factory with a life: `refresh()` and `close()`. */
export abstract class ApplicationContext extends BeanLookups {
  static readonly javaName: string =
    'org.springframework.context.support.AbstractApplicationContext';
  id: string = identityString(this);
  displayName: string = this.id;
  applicationStartup: object = new DefaultApplicationStartup();
  active = false;
  closed = false;
  readonly events: EventPublisher = new EventPublisher(this);
  readonly beanFactoryPostProcessors: BeanFactoryPostProcessor[] = [];
  private readonly resourceLoader = this.createResourceLoader();
  private readonly listenerDetector = new ApplicationListenerDetector(this);
  private environment: StandardEnvironment | null = null;
  private parent: ApplicationContext | null = null;
  protected messageSource: Value = null;
  private lifecycleProcessor: DefaultLifecycleProcessor | null = null;

  abstract get journal(): Journal;
  abstract getBeanFactory(): DefaultListableBeanFactory;
  protected abstract refreshBeanFactory(): void;
  protected abstract closeBeanFactory(): void;

  refresh(): void {
    const { info } = this.journal;
    this.nameInTrace();
    this.journal.span({ kind: 'refresh' }, undefined, () => {
      info.outcome = 'failed';
      this.phase('prepareRefresh', () => this.prepareRefresh());
      this.phase('obtainFreshBeanFactory', () => this.refreshBeanFactory());
      const factory = this.getBeanFactory();
      const { parts } = factory;
      this.phase('prepareBeanFactory', () => prepareFactory(this, parts, this.listenerDetector));
      try {
        this.phase('postProcessBeanFactory', () => this.postProcessBeanFactory(factory));
        this.phase('invokeBeanFactoryPostProcessors', () =>
          new FactoryPostProcessors(parts).invoke(this.beanFactoryPostProcessors),
        );
        this.phase('registerBeanPostProcessors', () =>
          registerBeanPostProcessors(parts, this.listenerDetector),
        );
        this.phase('initMessageSource', () => this.initMessageSource(parts));
        this.phase('initApplicationEventMulticaster', () => this.initMulticaster(parts));
        this.phase('onRefresh', () => this.onRefresh());
        this.phase('registerListeners', () => this.events.registerListeners(parts));
        this.phase('finishBeanFactoryInitialization', () => finishInitialization(this, parts));
        this.phase('finishRefresh', () => this.finishRefresh());
      } catch (error) {
        log(
          'WARNING',
          'Exception encountered during context initialization - cancelling refresh attempt',
          caught(error),
        );
        if (this.lifecycleProcessor?.isRunning()) this.lifecycleProcessor.stop();
        this.phase('destroyBeans', () => factory.destroySingletons());
        this.phase('cancelRefresh', () => (this.active = false));
        throw error;
      }
      info.outcome = 'started';
    });
  }

  close(): void {
    if (this.active && !this.closed) hooks().beforeClose?.(this.journal.context);
    this.journal.span({ kind: 'close' }, undefined, () => {
      if (!this.active || this.closed) return;
      this.closed = true;
      logFailure('Exception thrown from ApplicationListener handling ContextClosedEvent', () =>
        this.publishEvent(new ContextClosedEvent(this)),
      );
      logFailure('Exception thrown from LifecycleProcessor on context close', () =>
        this.lifecycleProcessor?.onClose(),
      );
      this.getBeanFactory().destroySingletons();
      this.closeBeanFactory();
      this.onClose();
      this.active = false;
    });
  }

  /** Closes the context when the program ends, unless it has been closed by then. */
  registerShutdownHook(): void {
    atExit().push(() => this.closed || this.close());
  }

  get parts(): Parts {
    if (this.active) return this.getBeanFactory().parts;
    throw new IllegalStateException(
      `${this.displayName} has ${this.closed ? 'been closed already' : 'not been refreshed yet'}`,
    );
  }

  getParent(): ApplicationContext | null {
    return this.parent;
  }

  setParent(parent: ApplicationContext | null): void {
    this.parent = parent;
    if (parent) this.getEnvironment().merge(parent.getEnvironment());
  }

  getParentBeanFactory(): ApplicationContext | null {
    return this.parent;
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

  getResource(location: string): Resource {
    return this.resourceLoader.getResource(location);
  }

  getResources(pattern: string): Resource[] {
    return new PathMatchingResourcePatternResolver(this.resourceLoader).getResources(pattern);
  }

  addBeanFactoryPostProcessor(processor: BeanFactoryPostProcessor): void {
    this.beanFactoryPostProcessors.push(processor);
  }

  addApplicationListener(listener: ApplicationListener): void {
    this.events.add(listener);
  }

  removeApplicationListener(listener: ApplicationListener): void {
    this.events.remove(listener);
  }

  publishEvent(event: Value): void {
    if (event == null) throw new IllegalArgumentException('Event must not be null');
    this.events.publish(event);
  }

  start(): void {
    this.requireLifecycleProcessor().start();
    this.publishEvent(new ContextStartedEvent(this));
  }

  stop(): void {
    this.requireLifecycleProcessor().stop();
    this.publishEvent(new ContextStoppedEvent(this));
  }

  isRunning(): boolean {
    return this.lifecycleProcessor?.isRunning() ?? false;
  }

  override toString(): string {
    return this.parent
      ? `${this.displayName}, parent: ${this.parent.displayName}`
      : this.displayName;
  }

  protected override get definitions(): Parts['definitions'] {
    return this.getBeanFactory().parts.definitions;
  }

  protected nameInTrace(): void {
    hooks().containers.set(this.journal.context, this);
    this.journal.info.type = classOf(this).simpleName || classOf(this).superclass!.simpleName;
  }

  protected createEnvironment(): StandardEnvironment {
    return new StandardEnvironment();
  }

  protected createResourceLoader(): DefaultResourceLoader {
    return new DefaultResourceLoader();
  }

  // Hooks for subclasses.
  protected initPropertySources(): void {}
  protected postProcessBeanFactory(_factory: DefaultListableBeanFactory): void {}
  protected onRefresh(): void {}
  protected onClose(): void {}

  protected prepareRefresh(): void {
    this.closed = false;
    this.active = true;
    this.initPropertySources();
    this.getEnvironment().validateRequiredProperties();
    this.events.holdBack();
  }

  protected finishRefresh(): void {
    const factory = this.getBeanFactory();
    this.lifecycleProcessor = contextService(
      factory.parts,
      'lifecycleProcessor',
      'LifecycleProcessor',
      () => new DefaultLifecycleProcessor(factory),
    );
    this.lifecycleProcessor.onRefresh();
    this.publishEvent(new ContextRefreshedEvent(this));
  }

  private initMessageSource(parts: Parts): void {
    const standIn = () => new DelegatingMessageSource(this.parent?.messageSource ?? null);
    this.messageSource = contextService(parts, 'messageSource', 'MessageSource', standIn);
  }

  private initMulticaster(parts: Parts): void {
    this.events.multicaster = contextService(
      parts,
      'applicationEventMulticaster',
      'event.ApplicationEventMulticaster',
      () => new SimpleApplicationEventMulticaster(parts.factory),
    );
  }

  private requireLifecycleProcessor(): DefaultLifecycleProcessor {
    if (this.lifecycleProcessor) return this.lifecycleProcessor;
    throw new IllegalStateException(
      `LifecycleProcessor not initialized - call 'refresh' before invoking lifecycle methods via the context: ${this.toString()}`,
    );
  }

  private phase(phase: Phase, body: () => void): void {
    this.journal.span({ kind: 'phase', phase }, undefined, body);
  }
}

function logFailure(message: string, body: () => void): void {
  try {
    body();
  } catch (error) {
    log('WARNING', message, caught(error));
  }
}
