import type { JClass } from '../../reflect/class';
import { ClassCastException } from '../../reflect/exceptions';
import { ResolvableType } from '../../reflect/resolvable-type';
import { caught, Throwable } from '../../reflect/throwable';
import { classNamed, classOf, isA, type TypeName } from '../../reflect/values';
import type { Runnable } from '../api/lifecycle';
import { NoSuchBeanDefinitionException } from '../errors/lookup';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { userClass } from '../factory/creation/factory-method-choice';
import { OrderComparator } from '../factory/order';
import {
  type ApplicationEvent,
  ApplicationListener,
  PayloadApplicationEvent,
  typeOfInstance,
} from './events';

const EVENT = 'org.springframework.context.event.';

/** A listener that says for itself which events it wants. */
interface Choosy<Type> {
  supportsEventType(type: Type): boolean;
  supportsSourceType?(type: JClass): boolean;
}
const GenericListener: TypeName<Choosy<ResolvableType>> = `${EVENT}GenericApplicationListener`;
const SmartListener: TypeName<Choosy<JClass>> = `${EVENT}SmartApplicationListener`;

class Delivery implements Runnable {
  static readonly javaName: string = 'java.lang.Runnable';

  constructor(readonly run: () => void) {}
}

export class SimpleApplicationEventMulticaster {
  static readonly javaName: string = `${EVENT}SimpleApplicationEventMulticaster`;
  taskExecutor: { execute(task: Runnable): void } | null = null;
  errorHandler: { handleError(thrown: Throwable): void } | null = null;
  private readonly listeners = new Set<ApplicationListener>();
  private readonly listenerBeans = new Set<string>();

  constructor(public beanFactory: DefaultListableBeanFactory | null = null) {}

  addApplicationListener(listener: ApplicationListener): void {
    this.listeners.add(listener);
  }

  addApplicationListenerBean(name: string): void {
    this.listenerBeans.add(name);
  }

  removeApplicationListener(listener: ApplicationListener): void {
    this.listeners.delete(listener);
  }

  removeApplicationListenerBean(name: string): void {
    this.listenerBeans.delete(name);
  }

  multicastEvent(event: ApplicationEvent, type: ResolvableType | null = null): void {
    for (const listener of this.listenersFor(event, type ?? typeOfInstance(event))) {
      const run = () => this.invoke(listener, event);
      const mayWait = this.taskExecutor && (listener.supportsAsyncExecution?.() ?? true);
      if (mayWait) this.taskExecutor!.execute(new Delivery(run));
      else run();
    }
  }

  removeAllListeners(): void {
    this.listeners.clear();
    this.listenerBeans.clear();
  }

  private invoke(listener: ApplicationListener, event: ApplicationEvent): void {
    try {
      listener.onApplicationEvent(event);
    } catch (error) {
      if (isWrongEventFor(event, error)) return;
      if (!this.errorHandler) throw error;
      this.errorHandler.handleError(caught(error));
    }
  }

  /** A listener bean is made now if its class says that it wants the event. */
  private listenersFor(event: ApplicationEvent, type: ResolvableType): ApplicationListener[] {
    const wants = (listener: ApplicationListener) =>
      supports(listener, type, classOf(event.source));
    const found = new Set([...this.listeners].filter(wants));
    const parts = this.beanFactory?.parts;
    for (const name of parts ? [...this.listenerBeans] : []) {
      try {
        const declared = parts!.matcher.getType(name);
        if (declared && !isChoosy(declared) && !listensTo(declared, type)) continue;
        const request = {
          reason: 'contextService',
          type: classNamed(ApplicationListener),
        } as const;
        const listener = parts!.getter.doGetBean(name, request) as ApplicationListener;
        if (wants(listener)) found.add(listener);
      } catch (error) {
        if (!(error instanceof NoSuchBeanDefinitionException)) throw error;
      }
    }
    return (parts?.settings.dependencyComparator ?? OrderComparator.INSTANCE).sorted([...found]);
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

function isChoosy(type: JClass): boolean {
  return type.isSubtypeOf(GenericListener) || type.isSubtypeOf(SmartListener);
}

function listensTo(listener: JClass, event: ResolvableType): boolean {
  const declared = ResolvableType.forClass(userClass(listener))
    .as(ApplicationListener)
    .getGeneric();
  return declared === ResolvableType.NONE || declared.isAssignableFrom(event);
}

function supports(listener: object, event: ResolvableType, source: JClass): boolean {
  if (isA(listener, GenericListener)) {
    return listener.supportsEventType(event) && (listener.supportsSourceType?.(source) ?? true);
  }
  if (isA(listener, SmartListener)) {
    return (
      listener.supportsEventType(event.toClass()) && (listener.supportsSourceType?.(source) ?? true)
    );
  }
  return listensTo(classOf(listener), event);
}
