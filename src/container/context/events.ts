import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { runtime } from '../../reflect/runtime';
import { clock } from '../../reflect/threads/clock';
import { classOf, isA, type TypeName } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { ask } from '../io/jdk';

const CONTEXT = 'org.springframework.context.';

export const DESCRIPTION = Symbol('description');

export interface ApplicationListener {
  onApplicationEvent(event: ApplicationEvent): void;
  supportsAsyncExecution?(): boolean;
  /** How the trace names it, if not by its class. */
  [DESCRIPTION]?: { listener: string; bean: string; at: SourcePosition | undefined };
}
export const ApplicationListener: TypeName<ApplicationListener> = `${CONTEXT}ApplicationListener`;

const TypeProvider: TypeName<{ getResolvableType(): ResolvableType | null }> =
  'org.springframework.core.ResolvableTypeProvider';

/** An object's type, with its generics if it can say what they are. */
export function typeOfInstance(value: Value): ResolvableType {
  return (
    (isA(value, TypeProvider) ? value.getResolvableType() : null) ??
    ResolvableType.forClass(classOf(value))
  );
}

export class ApplicationEvent {
  static readonly javaName: string = `${CONTEXT}ApplicationEvent`;
  readonly timestamp: bigint;

  constructor(
    readonly source: Value,
    javaClock?: Value,
  ) {
    if (source == null) throw new IllegalArgumentException('null source');
    this.timestamp = javaClock ? (ask(javaClock, 'millis()') as bigint) : clock().millis();
  }

  toString(): string {
    return `${classOf(this).name}[source=${runtime().show(this.source)}]`;
  }
}

/** Carries an object that was published although it is no event. */
export class PayloadApplicationEvent extends ApplicationEvent {
  static override readonly javaName: string = `${CONTEXT}PayloadApplicationEvent`;

  constructor(
    source: Value,
    readonly payload: Value,
    private readonly payloadType: ResolvableType | null = null,
  ) {
    super(source);
  }

  getResolvableType(): ResolvableType {
    return ResolvableType.forClassWithGenerics(classOf(this), [
      this.payloadType ?? typeOfInstance(this.payload),
    ]);
  }
}

/** The simple name of the event's class, or of its payload's. */
export function eventName(event: ApplicationEvent): string {
  const type = classOf(event instanceof PayloadApplicationEvent ? event.payload : event);
  return type.simpleName || type.name;
}

export class ApplicationContextEvent extends ApplicationEvent {
  static override readonly javaName: string = `${CONTEXT}event.ApplicationContextEvent`;

  getApplicationContext(): Value {
    return this.source;
  }
}

export class ContextRefreshedEvent extends ApplicationContextEvent {
  static override readonly javaName: string = `${CONTEXT}event.ContextRefreshedEvent`;
}

export class ContextStartedEvent extends ApplicationContextEvent {
  static override readonly javaName: string = `${CONTEXT}event.ContextStartedEvent`;
}

export class ContextStoppedEvent extends ApplicationContextEvent {
  static override readonly javaName: string = `${CONTEXT}event.ContextStoppedEvent`;
}

export class ContextRestartedEvent extends ContextStartedEvent {
  static override readonly javaName: string = `${CONTEXT}event.ContextRestartedEvent`;
}

export class ContextPausedEvent extends ContextStoppedEvent {
  static override readonly javaName: string = `${CONTEXT}event.ContextPausedEvent`;
}

export class ContextClosedEvent extends ApplicationContextEvent {
  static override readonly javaName: string = `${CONTEXT}event.ContextClosedEvent`;
}
