import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import { allMethods, methodsNamed } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { caught } from '../../reflect/throwable';
import { classNamed, classOf, elementsOf } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { thrownAt } from '../../trace/tracer';
import { LOWEST_PRECEDENCE } from '../api/ordered';
import type { ApplicationContext } from '../context/application-context';
import {
  ApplicationEvent,
  type ApplicationListener,
  DESCRIPTION,
  PayloadApplicationEvent,
  typeOfInstance,
} from '../context/events';
import { BeanInitializationException } from '../errors/creation';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { userClass } from '../factory/creation/factory-method-choice';
import { NullBean } from '../factory/null-bean';
import type { MergedAnnotation } from '../metadata/merged-annotation';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { AnnotationAwareOrderComparator } from '../metadata/order';
import { SCOPED_TARGET_PREFIX } from './scopes';

const EVENT = 'org.springframework.context.event.';

interface ListenerFactory {
  supportsMethod(method: JMethod): boolean;
  createApplicationListener(bean: string, type: JClass, method: JMethod): ApplicationListener;
}

function listenerAnnotation(method: JMethod): MergedAnnotation {
  return MergedAnnotations.from(method, 'TYPE_HIERARCHY').get(`${EVENT}EventListener`);
}

/** Subscribes `@EventListener` methods, but only once all singletons are made: they miss earlier events. */
export class EventListenerMethodProcessor {
  static readonly javaName: string = `${EVENT}EventListenerMethodProcessor`;
  private context!: ApplicationContext;
  private factories: ListenerFactory[] = [];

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
    const factory = this.context?.getBeanFactory();
    for (const name of factory?.getBeanNamesForType(classNamed('java.lang.Object')) ?? []) {
      const type = name.startsWith(SCOPED_TARGET_PREFIX) ? null : factory.getType(name);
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
      const listener = this.factories
        .find((each) => each.supportsMethod(method))
        ?.createApplicationListener(name, type, method);
      if (listener instanceof ApplicationListenerMethodAdapter) listener.context = this.context;
      if (listener) this.context.addApplicationListener(listener);
    }
  }
}

export class DefaultEventListenerFactory implements ListenerFactory {
  static readonly javaName: string = `${EVENT}DefaultEventListenerFactory`;

  getOrder(): number {
    return LOWEST_PRECEDENCE;
  }

  supportsMethod(): boolean {
    return true;
  }

  createApplicationListener(bean: string, type: JClass, method: JMethod): ApplicationListener {
    return new ApplicationListenerMethodAdapter(bean, type, method);
  }
}

export class ApplicationListenerMethodAdapter implements ApplicationListener {
  static readonly javaName: string = `${EVENT}ApplicationListenerMethodAdapter`;
  context!: ApplicationContext;
  private readonly wanted: ResolvableType[];

  constructor(
    private readonly bean: string,
    type: JClass,
    private readonly method: JMethod,
  ) {
    const annotation = listenerAnnotation(method);
    const refuse = (problem: string) =>
      thrownAt(new IllegalStateException(`${problem}: ${method.toString()}`), method.at);
    if (method.parameters.length > 1)
      throw refuse('Maximum one parameter is allowed for event listener method');
    const listed = annotation.getClassArray('classes').map((each) => ResolvableType.forClass(each));
    this.wanted =
      listed.length > 0
        ? listed
        : method.parameters.map((each) => ResolvableType.forType(each.type, type));
    if (this.wanted.length === 0)
      throw refuse('Event parameter is mandatory for event listener method');
    if (annotation.getString('condition') !== '') {
      throw new EngineLimit(
        "Beanscope does not evaluate an @EventListener's condition.",
        annotation.at,
      );
    }
  }

  get [DESCRIPTION]() {
    const { declaringClass, name, at } = this.method;
    return { listener: `${declaringClass.simpleName}.${name}()`, bean: this.bean, at };
  }

  getOrder(): number {
    return AnnotationAwareOrderComparator.INSTANCE.orderOf(this.method);
  }

  supportsEventType(event: ResolvableType): boolean {
    const payload = event.as(PayloadApplicationEvent.javaName).getGeneric();
    return this.wanted.some(
      (each) =>
        accepts(each, event) || (payload !== ResolvableType.NONE && each.isAssignableFrom(payload)),
    );
  }

  onApplicationEvent(event: ApplicationEvent): void {
    const unwraps =
      event instanceof PayloadApplicationEvent &&
      !this.wanted.some(
        (each) =>
          each.toClass().isSubtypeOf(ApplicationEvent.javaName) &&
          accepts(each, typeOfInstance(event)),
      );
    const bean = this.context.getBean(this.bean);
    if (bean instanceof NullBean) return;
    const method = methodsNamed(classOf(bean), this.method.name).find((each) =>
      each.hasParameterTypes(this.method.parameterTypes),
    );
    const args: Value[] = this.method.parameters.map(() => (unwraps ? event.payload : event));
    // Whatever a listener returns is published in turn.
    const result = (method ?? this.method).invoke(bean, args);
    for (const next of elementsOf(result) ?? [result])
      if (next != null) this.context.publishEvent(next);
  }
}

function accepts(wanted: ResolvableType, actual: ResolvableType): boolean {
  return actual.hasUnresolvableGenerics()
    ? wanted.toClass().isAssignableFrom(actual.toClass())
    : wanted.isAssignableFrom(actual);
}
