import type { JClass } from '../../reflect/class';
import { ClassCastException, IllegalStateException } from '../../reflect/exceptions';
import { methodsNamed } from '../../reflect/lookup';
import type { ResolvableType } from '../../reflect/resolvable-type';
import { caught, Throwable } from '../../reflect/throwable';
import { classNamed, classOf, isA } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { AopProxyUtils } from '../aop/framework/proxy-utils';
import { AopUtils } from '../aop/support/aop-utils';
import { userClass } from '../factory/creation/factory-method-choice';
import type { Runnable } from '../api/lifecycle';
import { NoSuchBeanDefinitionException } from '../errors/lookup';
import type { BeanLookups } from '../factory/lookups';
import { AnnotationAwareOrderComparator } from '../metadata/order';
import {
  type ApplicationEvent,
  ApplicationListener,
  DESCRIPTION,
  eventName,
  PayloadApplicationEvent,
  typeOfInstance,
} from './events';
import { beanMaySupport, supports } from './listener-matching';

const EVENT = 'org.springframework.context.event.';

/** Who hears one kind of event. Beans that are not singletons are fetched anew each time. */
interface Audience {
  readonly type: ResolvableType;
  readonly source: JClass;
  readonly listeners: Set<ApplicationListener>;
  readonly beans: string[];
}

interface Predicate<T> {
  test(value: T): boolean;
}

class Delivery implements Runnable {
  static readonly javaName: string = 'java.lang.Runnable';

  constructor(readonly run: () => void) {}
}

/** Keeps the listeners, and picks those that want an event. */
export abstract class AbstractApplicationEventMulticaster {
  static readonly javaName: string = `${EVENT}AbstractApplicationEventMulticaster`;
  protected beanFactory: BeanLookups | null = null;
  protected readonly beanNames = new WeakMap<ApplicationListener, string>();
  private readonly listeners = new Set<ApplicationListener>();
  private readonly listenerBeans = new Set<string>();
  private audiences: Audience[] = [];

  setBeanFactory(factory: BeanLookups | null): void {
    this.beanFactory = factory;
  }

  setBeanClassLoader(): void {}

  addApplicationListener(listener: ApplicationListener): void {
    // A proxy takes its target's place, or the target would hear everything twice.
    this.listeners.delete(AopProxyUtils.getSingletonTarget(listener) as ApplicationListener);
    this.listeners.add(listener);
    this.audiences = [];
  }

  addApplicationListenerBean(name: string): void {
    this.listenerBeans.add(name);
    this.audiences = [];
  }

  removeApplicationListener(listener: ApplicationListener): void {
    this.removeApplicationListeners({ test: (each) => each === listener });
  }

  removeApplicationListenerBean(name: string): void {
    this.removeApplicationListenerBeans({ test: (each) => each === name });
  }

  removeApplicationListeners(predicate: Predicate<ApplicationListener>): void {
    for (const listener of this.listeners)
      if (predicate.test(listener)) this.listeners.delete(listener);
    this.audiences = [];
  }

  removeApplicationListenerBeans(predicate: Predicate<string>): void {
    for (const name of this.listenerBeans)
      if (predicate.test(name)) this.listenerBeans.delete(name);
    this.audiences = [];
  }

  removeAllListeners(): void {
    this.listeners.clear();
    this.listenerBeans.clear();
    this.audiences = [];
  }

  /** With no event, all of them. */
  getApplicationListeners(event?: ApplicationEvent, type?: ResolvableType): ApplicationListener[] {
    if (!event || !type) return this.withBeans(this.listeners, this.listenerBeans);
    const source = classOf(event.source);
    const known = this.audiences.find((each) => each.source === source && each.type.equals(type));
    return known ? this.withBeans(known.listeners, known.beans) : this.gather(type, source);
  }

  /** A listener bean is made now if its class says that it wants the event. */
  private gather(type: ResolvableType, source: JClass): ApplicationListener[] {
    const { audiences } = this;
    const found = new Set([...this.listeners].filter((each) => supports(each, type, source)));
    const passing = new Map<ApplicationListener, string>();
    for (const name of Array.from(this.listenerBeans)) {
      unlessGone(() => {
        const { parts } = this.requireFactory();
        if (!beanMaySupport(parts, name, type))
          return void found.delete(parts.singletons.peek(name) as ApplicationListener);
        const listener = this.fetch(name);
        if (found.delete(AopProxyUtils.getSingletonTarget(listener) as ApplicationListener))
          found.add(listener);
        if (found.has(listener) || !supports(listener, type, source)) return;
        found.add(listener);
        if (!parts.factory.isSingleton(name)) passing.set(listener, name);
      });
    }
    const sorted = AnnotationAwareOrderComparator.INSTANCE.sorted([...found]);
    const listeners = new Set(sorted.filter((each) => !passing.has(each)));
    audiences.push({ type, source, listeners, beans: [...passing.values()] });
    return sorted;
  }

  private withBeans(
    listeners: Iterable<ApplicationListener>,
    names: Iterable<string>,
  ): ApplicationListener[] {
    const all = new Set(listeners);
    const { size } = all;
    for (const name of names) unlessGone(() => all.add(this.fetch(name)));
    return all.size > size ? AnnotationAwareOrderComparator.INSTANCE.sorted([...all]) : [...all];
  }

  private fetch(name: string): ApplicationListener {
    const request = { reason: 'contextService', type: classNamed(ApplicationListener) } as const;
    const listener = this.requireFactory().parts.getter.doGetBean(
      name,
      request,
    ) as ApplicationListener;
    this.beanNames.set(listener, name);
    return listener;
  }

  private requireFactory(): BeanLookups {
    if (this.beanFactory) return this.beanFactory;
    throw new IllegalStateException(
      'ApplicationEventMulticaster cannot retrieve listener beans because it is not associated with a BeanFactory',
    );
  }
}

export class SimpleApplicationEventMulticaster extends AbstractApplicationEventMulticaster {
  static override readonly javaName: string = `${EVENT}SimpleApplicationEventMulticaster`;
  taskExecutor: { execute(task: Runnable): void } | null = null;
  errorHandler: { handleError(thrown: Throwable): void } | null = null;

  constructor(factory: BeanLookups | null = null) {
    super();
    this.beanFactory = factory;
  }

  multicastEvent(event: ApplicationEvent, type: ResolvableType | null = null): void {
    const executor = this.taskExecutor;
    for (const listener of this.getApplicationListeners(event, type ?? typeOfInstance(event))) {
      const run = () => this.invokeListener(listener, event);
      if (!executor || !(listener.supportsAsyncExecution?.() ?? true)) {
        run();
        continue;
      }
      try {
        executor.execute(new Delivery(run));
      } catch (error) {
        if (!isA(caught(error), 'java.util.concurrent.RejectedExecutionException')) throw error;
        run();
      }
    }
  }

  invokeListener(listener: ApplicationListener, event: ApplicationEvent): void {
    try {
      this.deliver(listener, event);
    } catch (error) {
      if (!this.errorHandler) throw error;
      this.errorHandler.handleError(caught(error));
    }
  }

  private deliver(listener: ApplicationListener, event: ApplicationEvent): void {
    const trace = tracer();
    const { steps } = trace.trace;
    const mark = steps.length;
    const context = this.beanFactory?.parts.journal.context ?? trace.context;
    const who = listener[DESCRIPTION] ?? this.describe(listener);
    let isHeard = true;
    trace.span({ kind: 'listener', ...who, event: eventName(event), context }, () => {
      try {
        listener.onApplicationEvent(event);
      } catch (error) {
        if (!isWrongEventFor(event, error)) throw error;
        trace.dropThrow(mark);
        isHeard = false;
      }
    });
    if (!isHeard && steps.length === mark + 1) steps.pop();
  }

  private describe(listener: ApplicationListener) {
    const type = userClass(AopUtils.getTargetClass(listener));
    const bean = this.beanNames.get(listener);
    const name = type.name.includes('$$Lambda') ? 'a lambda' : type.simpleName || 'anonymous';
    const at = methodsNamed(type, 'onApplicationEvent')[0]?.at;
    return { listener: name, ...(bean !== undefined && { bean }), at };
  }
}

/** A listener bean may have been removed meanwhile, as during destruction. */
function unlessGone(body: () => void): void {
  try {
    body();
  } catch (error) {
    if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
  }
}

/** A lambda's event type is erased, so it is offered every event and refuses others with a failed cast. */
function isWrongEventFor(event: ApplicationEvent, error: unknown): boolean {
  if (!(error instanceof Throwable) || !classOf(error).isSubtypeOf(ClassCastException.javaName))
    return false;
  const message = error.getMessage();
  const subjects = event instanceof PayloadApplicationEvent ? [event, event.payload] : [event];
  return message === null || subjects.some((each) => message.startsWith(classOf(each).toString()));
}
