import type { JClass } from '../../reflect/class';
import {
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { UndeclaredThrowableException } from '../../reflect/proxy';
import { ResolvableType } from '../../reflect/resolvable-type';
import { runtime } from '../../reflect/runtime';
import { caught, type Throwable } from '../../reflect/throwable';
import { classNamed, classOf, elementsOf, isA } from '../../reflect/values';
import { thrownAt, tracer } from '../../trace/tracer';
import { AopUtils, fitsParameter } from '../aop/support/aop-utils';
import type { ApplicationContext } from '../context/application-context';
import {
  ApplicationEvent,
  type ApplicationListener,
  DESCRIPTION,
  PayloadApplicationEvent,
} from '../context/events';
import { withBadMethod } from '../errors/facts';
import { evaluateForMethod } from '../expression/method-context';
import { log } from '../factory/log';
import { NullBean } from '../factory/null-bean';
import { call } from '../io/jdk';
import type { MergedAnnotation } from '../metadata/merged-annotation';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { AnnotationAwareOrderComparator } from '../metadata/order';

const EVENT = 'org.springframework.context.event.';

export function listenerAnnotation(method: JMethod): MergedAnnotation {
  return MergedAnnotations.from(method, 'TYPE_HIERARCHY').get(`${EVENT}EventListener`);
}

class EventExpressionRootObject {
  static readonly javaName: string = `${EVENT}EventExpressionRootObject`;

  constructor(
    readonly event: ApplicationEvent,
    readonly args: readonly Value[],
  ) {}
}

class Completion {
  static readonly javaName: string = 'java.util.function.BiConsumer';

  constructor(readonly accept: (result: Value, failure: Throwable | null) => void) {}
}

/** The listener that stands for one `@EventListener` method. */
export class ApplicationListenerMethodAdapter implements ApplicationListener {
  static readonly javaName: string = `${EVENT}ApplicationListenerMethodAdapter`;
  context!: ApplicationContext;
  /** As the bean's class has it, where `method` may be an interface's. */
  readonly targetMethod: JMethod;
  readonly condition: string;
  readonly defaultExecution: boolean;
  private readonly id: string;
  private readonly wanted: ResolvableType[];

  constructor(
    protected readonly bean: string,
    type: JClass,
    protected readonly method: JMethod,
  ) {
    this.targetMethod = AopUtils.getMostSpecificMethod(method, type);
    const annotation = listenerAnnotation(this.targetMethod);
    const isAnnotated = annotation.isPresent();
    const refuse = (problem: string) =>
      thrownAt(new IllegalStateException(`${problem}: ${method.toString()}`), method.at);
    if (method.parameters.length > 1)
      throw withBadMethod(
        refuse('Maximum one parameter is allowed for event listener method'),
        'listenerWithParameters',
        method,
      );
    const listed = isAnnotated ? annotation.getClassArray('classes') : [];
    this.wanted =
      listed.length > 0
        ? listed.map((each) => ResolvableType.forClass(each))
        : method.parameters.map((each) => ResolvableType.forType(each.type, method.declaringClass));
    if (this.wanted.length === 0)
      throw refuse('Event parameter is mandatory for event listener method');
    this.condition = isAnnotated ? annotation.getString('condition') : '';
    this.defaultExecution = !isAnnotated || annotation.getBoolean('defaultExecution');
    this.id = isAnnotated ? annotation.getString('id') : '';
  }

  get [DESCRIPTION]() {
    const { declaringClass, name, at } = this.targetMethod;
    return { listener: `${declaringClass.simpleName}.${name}()`, bean: this.bean, at };
  }

  getOrder(): number {
    return AnnotationAwareOrderComparator.INSTANCE.orderOf(this.targetMethod);
  }

  getListenerId(): string {
    const { declaringClass, name, parameterTypes } = this.targetMethod;
    return (
      this.id ||
      `${declaringClass.name}.${name}(${parameterTypes.map((type) => type.name).join(',')})`
    );
  }

  supportsEventType(event: ResolvableType): boolean {
    const isPayload = event.toClass().isSubtypeOf(PayloadApplicationEvent.javaName);
    const payload = event.as(PayloadApplicationEvent.javaName).getGeneric();
    return this.wanted.some(
      (each) =>
        accepts(each, event) ||
        (isPayload && (each.isAssignableFrom(payload) || payload.resolve() === null)),
    );
  }

  supportsSourceType(): boolean {
    return true;
  }

  onApplicationEvent(event: ApplicationEvent): void {
    if (this.defaultExecution) this.processEvent(event);
  }

  processEvent(event: ApplicationEvent): void {
    const args = this.resolveArguments(event);
    if (!args || !this.meetsCondition(event, args)) {
      const step = tracer().current;
      if (step?.kind === 'listener') step.skipped = true;
      return;
    }
    const result = this.doInvoke(args);
    if (result != null) this.handleResult(result);
  }

  shouldHandle(event: ApplicationEvent): boolean {
    const args = this.resolveArguments(event);
    return args !== null && this.meetsCondition(event, args);
  }

  toString(): string {
    return call(this.method, 'toGenericString()') as string;
  }

  /** Null if the event is not for this method after all. */
  protected resolveArguments(event: ApplicationEvent): Value[] | null {
    const carrier = event instanceof PayloadApplicationEvent ? event : null;
    const payloadType = carrier
      ?.getResolvableType()
      .as(PayloadApplicationEvent.javaName)
      .getGeneric();
    const isForPayload = (type: ResolvableType) =>
      !type.toClass().isSubtypeOf(ApplicationEvent.javaName);
    const declared = this.wanted.find(
      (each) =>
        (payloadType &&
          isForPayload(each) &&
          (each.isAssignableFrom(payloadType) || payloadType.resolve() === null)) ||
        each.toClass().isInstance(event),
    );
    if (!declared) return null;
    const unwraps =
      carrier && isForPayload(declared) && declared.toClass().isInstance(carrier.payload);
    return this.method.parameters.map(() => (unwraps ? carrier.payload : event));
  }

  protected getTargetBean(): Value {
    return this.context.getBean(this.bean);
  }

  protected doInvoke(args: readonly Value[]): Value {
    const bean = this.getTargetBean();
    if (bean instanceof NullBean) return null;
    if (!this.method.parameterTypes.every((type, index) => fitsParameter(type, args[index]))) {
      const cause = new IllegalArgumentException('argument type mismatch');
      throw new IllegalStateException(this.failure(cause.getMessage()!, bean, args), cause);
    }
    try {
      return this.method.invoke(bean, args);
    } catch (error) {
      const cause = caught(error);
      if (cause instanceof RuntimeException) throw cause;
      throw new UndeclaredThrowableException(
        cause,
        this.failure('Failed to invoke event listener method', bean, args),
      );
    }
  }

  /** Whatever a listener returns is published in turn. */
  protected handleResult(result: Value): void {
    const publish = (events: Value) => {
      for (const next of elementsOf(events) ?? [events])
        if (next != null) this.context.publishEvent(next);
    };
    if (!isA(result, 'java.util.concurrent.CompletionStage')) return publish(result);
    const completion = new Completion((value, failure) =>
      failure
        ? log('WARNING', 'Unexpected error occurred in asynchronous listener', failure)
        : publish(value),
    );
    call(result, 'whenComplete(BiConsumer)', completion);
  }

  private meetsCondition(event: ApplicationEvent, args: readonly Value[]): boolean {
    if (this.condition.trim() === '') return true;
    const holds = evaluateForMethod(this.condition, {
      root: new EventExpressionRootObject(event, args),
      method: this.targetMethod,
      args,
      factory: this.context,
      type: classNamed('java.lang.Boolean'),
    });
    return holds === true;
  }

  private failure(problem: string, bean: Value, args: readonly Value[]): string {
    const described = args.map(
      (arg, index) => `[${index}] [type=${classOf(arg).name}] [value=${runtime().show(arg)}]\n`,
    );
    return `${problem}\nApplicationListenerMethodAdapter details: \nBean [${classOf(bean).name}]\nMethod [${this.toString()}]\nResolved arguments: \n${described.join('')}`;
  }
}

function accepts(wanted: ResolvableType, actual: ResolvableType): boolean {
  return actual.hasUnresolvableGenerics()
    ? wanted.toClass().isAssignableFrom(actual.toClass())
    : wanted.isAssignableFrom(actual);
}
