import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import type { ResolvableType } from '../../reflect/resolvable-type';
import { clock } from '../../reflect/threads/clock';
import { atExit } from '../../reflect/threads/exit';
import { caught, type Throwable } from '../../reflect/throwable';
import { classOf, isA, type TypeName } from '../../reflect/values';
import type { Phase } from '../../trace/steps';
import { tracer } from '../../trace/tracer';
import type { BeanFactoryPostProcessor } from '../api/processors';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { hooks } from '../factory/hooks';
import type { Journal } from '../factory/journal';
import { log } from '../factory/log';
import { registerBeanPostProcessors } from './bean-post-processors';
import { ApplicationListenerDetector } from './built-in-processors';
import { ContextFacade } from './context-facade';
import { EventPublisher } from './event-publisher';
import {
  type ApplicationListener,
  ContextClosedEvent,
  ContextPausedEvent,
  ContextRefreshedEvent,
  ContextRestartedEvent,
  ContextStartedEvent,
  ContextStoppedEvent,
} from './events';
import { FactoryPostProcessors } from './factory-post-processors';
import { DefaultLifecycleProcessor } from './lifecycle-processor';
import type { MessageSource } from './messages/resolvable';
import { DelegatingMessageSource } from './messages/sources';
import { SimpleApplicationEventMulticaster } from './multicaster';
import { contextService, finishInitialization, prepareFactory } from './preparation';
import { defaultStartup } from './startup';

const HierarchicalMessageSource: TypeName<{
  getParentMessageSource(): MessageSource | null;
  setParentMessageSource(parent: MessageSource | null): void;
}> = 'org.springframework.context.HierarchicalMessageSource';

/** A bean factory with a life: `refresh()` and `close()`. A subclass may override any phase. */
export abstract class ApplicationContext extends ContextFacade {
  static readonly javaName: string =
    'org.springframework.context.support.AbstractApplicationContext';
  startupDate = 0n;
  applicationStartup: object = defaultStartup();
  readonly events: EventPublisher = new EventPublisher(this);
  readonly beanFactoryPostProcessors: BeanFactoryPostProcessor[] = [];
  private readonly listenerDetector = new ApplicationListenerDetector(this);
  private parent: ApplicationContext | null = null;
  private lifecycleProcessor: DefaultLifecycleProcessor | null = null;

  abstract get journal(): Journal;
  protected abstract refreshBeanFactory(): void;
  protected abstract closeBeanFactory(): void;

  refresh(): void {
    const { info } = this.journal;
    this.nameInTrace();
    this.journal.span({ kind: 'refresh' }, undefined, () => {
      info.outcome = 'failed';
      this.phase('prepareRefresh', () => this.prepareRefresh());
      const factory = this.phase('obtainFreshBeanFactory', () => this.obtainFreshBeanFactory());
      this.phase('prepareBeanFactory', () => this.prepareBeanFactory(factory));
      try {
        this.phase('postProcessBeanFactory', () => this.postProcessBeanFactory(factory));
        this.phase('invokeBeanFactoryPostProcessors', () =>
          this.invokeBeanFactoryPostProcessors(factory),
        );
        this.phase('registerBeanPostProcessors', () => this.registerBeanPostProcessors(factory));
        this.phase('initMessageSource', () => this.initMessageSource());
        this.phase('initApplicationEventMulticaster', () => this.initApplicationEventMulticaster());
        this.phase('onRefresh', () => this.onRefresh());
        this.phase('registerListeners', () => this.registerListeners());
        this.phase('finishBeanFactoryInitialization', () =>
          this.finishBeanFactoryInitialization(factory),
        );
        this.phase('finishRefresh', () => this.finishRefresh());
      } catch (error) {
        const cause = caught(error);
        log(
          'WARNING',
          'Exception encountered during context initialization - cancelling refresh attempt',
          cause,
        );
        if (this.lifecycleProcessor?.isRunning()) this.lifecycleProcessor.stop();
        this.phase('destroyBeans', () => this.destroyBeans());
        this.phase('cancelRefresh', () => this.cancelRefresh(cause));
        throw error;
      }
      info.outcome = 'started';
    });
  }

  close(): void {
    if (this.active && !this.closed) hooks().beforeClose?.(this.journal.context);
    this.doClose();
  }

  /** Closes the context when the program ends, unless it has been closed by then. */
  registerShutdownHook(): void {
    atExit().push(() => this.closed || this.close());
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

  setApplicationStartup(startup: object): void {
    this.applicationStartup = startup;
    if (startup === defaultStartup()) return;
    const message = "Spring's own start-up steps are not reported to this ApplicationStartup.";
    tracer().assume({ kind: 'call', subject: 'ApplicationStartup', message });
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

  getApplicationListeners(): Set<ApplicationListener> {
    return this.events.listeners;
  }

  publishEvent(event: Value, type: ResolvableType | null = null): void {
    if (event == null) throw new IllegalArgumentException('Event must not be null');
    this.events.publish(event, type);
  }

  start(): void {
    this.requireLifecycleProcessor().start();
    this.publishEvent(new ContextStartedEvent(this));
  }

  stop(): void {
    this.requireLifecycleProcessor().stop();
    this.publishEvent(new ContextStoppedEvent(this));
  }

  restart(): void {
    this.requireLifecycleProcessor().onRestart();
    this.publishEvent(new ContextRestartedEvent(this));
  }

  pause(): void {
    this.requireLifecycleProcessor().onPause();
    this.publishEvent(new ContextPausedEvent(this));
  }

  isRunning(): boolean {
    return this.lifecycleProcessor?.isRunning() ?? false;
  }

  override toString(): string {
    const own = `${this.displayName}, started on ${dateText(this.startupDate)}`;
    return this.parent ? `${own}, parent: ${this.parent.displayName}` : own;
  }

  protected nameInTrace(): void {
    hooks().containers.set(this.journal.context, this);
    this.journal.info.type = classOf(this).simpleName || classOf(this).superclass!.simpleName;
  }

  protected getInternalParentBeanFactory(): DefaultListableBeanFactory | null {
    return this.parent?.getBeanFactory() ?? null;
  }

  protected getInternalParentMessageSource(): MessageSource | null {
    return this.parent?.messageSource ?? null;
  }

  // Hooks for subclasses.
  protected initPropertySources(): void {}
  protected postProcessBeanFactory(_factory: DefaultListableBeanFactory): void {}
  protected onRefresh(): void {}
  protected onClose(): void {}
  protected resetCommonCaches(): void {}

  protected prepareRefresh(): void {
    this.startupDate = clock().millis();
    this.closed = false;
    this.active = true;
    this.initPropertySources();
    this.getEnvironment().validateRequiredProperties();
    this.events.holdBack();
  }

  protected obtainFreshBeanFactory(): DefaultListableBeanFactory {
    this.refreshBeanFactory();
    return this.getBeanFactory();
  }

  protected prepareBeanFactory({ parts }: DefaultListableBeanFactory): void {
    prepareFactory(this, parts, this.listenerDetector);
  }

  protected invokeBeanFactoryPostProcessors({ parts }: DefaultListableBeanFactory): void {
    new FactoryPostProcessors(parts).invoke(this.beanFactoryPostProcessors);
  }

  protected registerBeanPostProcessors({ parts }: DefaultListableBeanFactory): void {
    registerBeanPostProcessors(parts, this.listenerDetector);
  }

  protected initMessageSource(): void {
    const inherited = this.getInternalParentMessageSource();
    const standIn = (): MessageSource => new DelegatingMessageSource(inherited);
    const source = contextService(
      this.getBeanFactory().parts,
      'messageSource',
      'MessageSource',
      standIn,
    );
    this.messageSource = source;
    if (source instanceof DelegatingMessageSource) source.parentMessageSource ??= inherited;
    else if (
      this.parent &&
      isA(source, HierarchicalMessageSource) &&
      !source.getParentMessageSource()
    )
      source.setParentMessageSource(inherited);
  }

  protected initApplicationEventMulticaster(): void {
    const factory = this.getBeanFactory();
    this.events.multicaster = contextService(
      factory.parts,
      'applicationEventMulticaster',
      'event.ApplicationEventMulticaster',
      () => new SimpleApplicationEventMulticaster(factory),
    );
  }

  protected registerListeners(): void {
    this.events.registerListeners(this.getBeanFactory().parts);
  }

  protected finishBeanFactoryInitialization({ parts }: DefaultListableBeanFactory): void {
    finishInitialization(this, parts);
  }

  protected finishRefresh(): void {
    this.initLifecycleProcessor();
    this.requireLifecycleProcessor().onRefresh();
    this.publishEvent(new ContextRefreshedEvent(this));
  }

  protected initLifecycleProcessor(): void {
    const factory = this.getBeanFactory();
    const standIn = () => new DefaultLifecycleProcessor(factory);
    this.lifecycleProcessor = contextService(
      factory.parts,
      'lifecycleProcessor',
      'LifecycleProcessor',
      standIn,
    );
  }

  protected destroyBeans(): void {
    this.getBeanFactory().destroySingletons();
  }

  protected cancelRefresh(_cause: Throwable): void {
    this.active = false;
  }

  protected doClose(): void {
    this.journal.span({ kind: 'close' }, undefined, () => {
      if (!this.active || this.closed) return;
      this.closed = true;
      logFailure('Exception thrown from ApplicationListener handling ContextClosedEvent', () =>
        this.publishEvent(new ContextClosedEvent(this)),
      );
      logFailure('Exception thrown from LifecycleProcessor on context close', () =>
        this.lifecycleProcessor?.onClose(),
      );
      this.destroyBeans();
      this.closeBeanFactory();
      this.onClose();
      this.events.reset();
      this.messageSource = this.lifecycleProcessor = null;
      this.active = false;
    });
  }

  private requireLifecycleProcessor(): DefaultLifecycleProcessor {
    if (this.lifecycleProcessor) return this.lifecycleProcessor;
    throw new IllegalStateException(
      `LifecycleProcessor not initialized - call 'refresh' before invoking lifecycle methods via the context: ${this.toString()}`,
    );
  }

  private phase<T>(phase: Phase, body: () => T): T {
    return this.journal.span({ kind: 'phase', phase }, undefined, body);
  }
}

/** As Java prints a Date. */
function dateText(millis: bigint): string {
  const [weekday, day, month, year, time] = new Date(Number(millis)).toUTCString().split(/,? /);
  return `${weekday} ${month} ${day} ${time} UTC ${year}`;
}

function logFailure(message: string, body: () => void): void {
  try {
    body();
  } catch (error) {
    log('WARNING', message, caught(error));
  }
}
