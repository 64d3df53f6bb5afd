import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import { allMethods } from '../../reflect/lookup';
import type { JMethod } from '../../reflect/members';
import { caught } from '../../reflect/throwable';
import { classNamed } from '../../reflect/values';
import { thrownAt } from '../../trace/tracer';
import { AutoProxyUtils } from '../aop/autoproxy/utils';
import { AopUtils } from '../aop/support/aop-utils';
import { userClass } from '../factory/creation/factory-method-choice';
import { LOWEST_PRECEDENCE } from '../api/ordered';
import type { ApplicationContext } from '../context/application-context';
import type { ApplicationListener } from '../context/events';
import { BeanInitializationException } from '../errors/creation';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { AnnotationAwareOrderComparator } from '../metadata/order';
import { ApplicationListenerMethodAdapter, listenerAnnotation } from './listener-method';
import { SCOPED_TARGET_PREFIX } from './scopes';
import type { ResolvableType } from '../../reflect/resolvable-type';
import { noteSubscribed } from '../lapses/events';

const EVENT = 'org.springframework.context.event.';

interface ListenerFactory {
  supportsMethod(method: JMethod): boolean;
  createApplicationListener(bean: string, type: JClass, method: JMethod): ApplicationListener;
}

/** Subscribes `@EventListener` methods, but only once all singletons are made: they miss earlier events. */
export class EventListenerMethodProcessor {
  static readonly javaName: string = `${EVENT}EventListenerMethodProcessor`;
  private context!: ApplicationContext;
  private factories: ListenerFactory[] | undefined;

  setApplicationContext(context: ApplicationContext): void {
    this.context = context;
  }

  postProcessBeanFactory({ parts }: DefaultListableBeanFactory): void {
    const found = parts.finder.beans(`${EVENT}EventListenerFactory`, {
      includeNonSingletons: false,
      allowEagerInit: false,
    });
    this.factories = AnnotationAwareOrderComparator.INSTANCE.sorted([
      ...found.values(),
    ] as ListenerFactory[]);
  }

  afterSingletonsInstantiated(): void {
    // A bare factory runs no factory post-processors.
    if (!this.factories) throw new IllegalStateException('No ConfigurableListableBeanFactory set');
    const factory = this.context?.getBeanFactory();
    for (const name of factory?.getBeanNamesForType(classNamed('java.lang.Object')) ?? []) {
      const type = name.startsWith(SCOPED_TARGET_PREFIX) ? null : targetClassOf(factory, name);
      try {
        if (type && userClass(type).at) this.subscribe(name, userClass(type));
      } catch (error) {
        const cause = caught(error);
        const message = `Failed to process @EventListener annotation on bean with name '${name}': ${cause.getMessage()}`;
        throw new BeanInitializationException(message, cause);
      }
    }
  }

  private subscribe(name: string, type: JClass): void {
    for (const method of allMethods(type).filter(
      (each) => each.at && listenerAnnotation(each).isPresent(),
    )) {
      const factory = this.factories?.find((each) => each.supportsMethod(method));
      const listener = factory?.createApplicationListener(name, type, this.invocable(method, name));
      if (listener instanceof ApplicationListenerMethodAdapter) {
        listener.context = this.context;
        const wants = (event: ResolvableType) =>
          listener.defaultExecution && listener.supportsEventType(event);
        noteSubscribed(this.context.journal, name, method, wants);
      }
      if (listener) this.context.addApplicationListener(listener);
    }
  }

  /** The method as the bean, which may be a proxy, has it. */
  private invocable(method: JMethod, name: string): JMethod {
    try {
      return AopUtils.selectInvocableMethod(method, this.context.getType(name));
    } catch (error) {
      throw thrownAt(error, method.at);
    }
  }
}

/** The class behind any proxy, a scoped one included. */
function targetClassOf(factory: DefaultListableBeanFactory, name: string): JClass | null {
  const type = AutoProxyUtils.determineTargetClass(factory, name);
  const target = SCOPED_TARGET_PREFIX + name;
  const isScoped =
    type?.isSubtypeOf('org.springframework.aop.scope.ScopedObject') && factory.containsBean(target);
  return isScoped ? (AutoProxyUtils.determineTargetClass(factory, target) ?? type) : type;
}

export class DefaultEventListenerFactory implements ListenerFactory {
  static readonly javaName: string = `${EVENT}DefaultEventListenerFactory`;
  order = LOWEST_PRECEDENCE;

  getOrder(): number {
    return this.order;
  }

  supportsMethod(): boolean {
    return true;
  }

  createApplicationListener(bean: string, type: JClass, method: JMethod): ApplicationListener {
    return new ApplicationListenerMethodAdapter(bean, type, method);
  }
}
