import { ApplicationEvent, PayloadApplicationEvent } from '../../container/context/events';
import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import type { Throwable } from '../../reflect/throwable';
import { classOf } from '../../reflect/values';
import { BOOT } from './names';
import { enumValue } from './support';

const EVENT = `${BOOT}context.event.`;
const AVAILABILITY = `${BOOT}availability.`;
export const LIVENESS = `${AVAILABILITY}LivenessState`;
export const READINESS = `${AVAILABILITY}ReadinessState`;

export class SpringApplicationEvent extends ApplicationEvent {
  static override readonly javaName: string = `${EVENT}SpringApplicationEvent`;

  constructor(
    readonly springApplication: Value,
    readonly args: readonly string[],
  ) {
    super(springApplication);
  }
}

export class ApplicationStartingEvent extends SpringApplicationEvent {
  static override readonly javaName: string = `${EVENT}ApplicationStartingEvent`;

  constructor(
    readonly bootstrapContext: Value,
    application: Value,
    args: readonly string[],
  ) {
    super(application, args);
  }
}

export class ApplicationEnvironmentPreparedEvent extends SpringApplicationEvent {
  static override readonly javaName: string = `${EVENT}ApplicationEnvironmentPreparedEvent`;

  constructor(
    readonly bootstrapContext: Value,
    application: Value,
    args: readonly string[],
    readonly environment: Value,
  ) {
    super(application, args);
  }
}

abstract class EventWithContext extends SpringApplicationEvent {
  constructor(
    application: Value,
    args: readonly string[],
    readonly applicationContext: Value,
    /** How long start-up has taken, or what it failed with. */
    protected readonly detail: Value = null,
  ) {
    super(application, args);
  }
}

export class ApplicationContextInitializedEvent extends EventWithContext {
  static override readonly javaName: string = `${EVENT}ApplicationContextInitializedEvent`;
}

export class ApplicationPreparedEvent extends EventWithContext {
  static override readonly javaName: string = `${EVENT}ApplicationPreparedEvent`;
}

export class ApplicationStartedEvent extends EventWithContext {
  static override readonly javaName: string = `${EVENT}ApplicationStartedEvent`;

  getTimeTaken(): Value {
    return this.detail;
  }
}

export class ApplicationReadyEvent extends EventWithContext {
  static override readonly javaName: string = `${EVENT}ApplicationReadyEvent`;

  getTimeTaken(): Value {
    return this.detail;
  }
}

export class ApplicationFailedEvent extends EventWithContext {
  static override readonly javaName: string = `${EVENT}ApplicationFailedEvent`;

  getException(): Throwable {
    return this.detail as Throwable;
  }
}

export class ExitCodeEvent extends ApplicationEvent {
  static override readonly javaName: string = `${BOOT}ExitCodeEvent`;

  constructor(
    source: Value,
    readonly exitCode: number,
  ) {
    super(source);
  }
}

export class AvailabilityChangeEvent extends PayloadApplicationEvent {
  static override readonly javaName: string = `${AVAILABILITY}AvailabilityChangeEvent`;

  /** After the publisher come the state alone, or a source and the state. */
  static publish(publisher: { publishEvent(event: Value): void }, ...rest: Value[]): void {
    const source = rest.length > 1 ? rest[0] : publisher;
    publisher.publishEvent(new AvailabilityChangeEvent(source, rest.at(-1)));
  }

  getState(): Value {
    return this.payload;
  }
}

export class ApplicationAvailabilityBean {
  static readonly javaName: string = `${AVAILABILITY}ApplicationAvailabilityBean`;
  private readonly latest = new Map<JClass, AvailabilityChangeEvent>();

  onApplicationEvent(event: AvailabilityChangeEvent): void {
    this.latest.set(classOf(event.getState()), event);
  }

  getLastChangeEvent(type: JClass): AvailabilityChangeEvent | null {
    return this.latest.get(type) ?? null;
  }

  getState(type: JClass, otherwise: Value = null): Value {
    return this.getLastChangeEvent(type)?.getState() ?? otherwise;
  }

  getLivenessState(): Value {
    const broken = enumValue(LIVENESS, 'BROKEN');
    return this.getState(classOf(broken), broken);
  }

  getReadinessState(): Value {
    const refusing = enumValue(READINESS, 'REFUSING_TRAFFIC');
    return this.getState(classOf(refusing), refusing);
  }
}
