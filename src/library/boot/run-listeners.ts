import type { ApplicationContext } from '../../container/context/application-context';
import {
  type ApplicationEvent,
  type ApplicationListener,
  eventName,
} from '../../container/context/events';
import { SimpleApplicationEventMulticaster } from '../../container/context/multicaster';
import type { StandardEnvironment } from '../../container/env/environment';
import { log } from '../../container/factory/log';
import { duration } from '../../container/scheduling/threads';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { clock } from '../../reflect/threads/clock';
import { caught, type Throwable } from '../../reflect/throwable';
import { classOf, isA } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import {
  ApplicationContextInitializedEvent,
  ApplicationEnvironmentPreparedEvent,
  ApplicationFailedEvent,
  ApplicationPreparedEvent,
  ApplicationReadyEvent,
  ApplicationStartedEvent,
  ApplicationStartingEvent,
  AvailabilityChangeEvent,
  LIVENESS,
  READINESS,
} from './events';
import { loadFactories } from './factories';
import { BOOT, SPRING } from './names';
import type { ApplicationOptions } from './options';
import { enumValue } from './support';

/** Tells the application's listeners, and the project's own run listeners, how far start-up is. */
export class RunListeners {
  private readonly own: Value[];
  private readonly began = clock().millis();
  private readonly bootstrap = runtime().unknownValue();

  constructor(
    private readonly application: ApplicationOptions,
    private readonly args: readonly string[],
  ) {
    const array = runtime().fromHost(args, runtime().loadClass('java.lang.String').arrayType);
    this.own = loadFactories([`${BOOT}SpringApplicationRunListener`], application, array);
  }

  starting(): void {
    this.multicast(new ApplicationStartingEvent(this.bootstrap, this.application, this.args));
    this.tell('starting', this.bootstrap);
  }

  environmentPrepared(environment: StandardEnvironment): void {
    const { bootstrap, application, args } = this;
    this.multicast(
      new ApplicationEnvironmentPreparedEvent(bootstrap, application, args, environment),
    );
    this.tell('environmentPrepared', bootstrap, environment);
  }

  contextPrepared(context: ApplicationContext): void {
    this.multicast(new ApplicationContextInitializedEvent(this.application, this.args, context));
    this.tell('contextPrepared', context);
  }

  /** From here on the application's listeners hear the context's events too. */
  contextLoaded(context: ApplicationContext): void {
    for (const listener of this.application.getListeners()) {
      const aware = `${SPRING}context.ApplicationContextAware`;
      if (isA<{ setApplicationContext(context: Value): void }>(listener, aware))
        listener.setApplicationContext(context);
      context.addApplicationListener(listener);
    }
    this.multicast(new ApplicationPreparedEvent(this.application, this.args, context));
    this.tell('contextLoaded', context);
  }

  started(context: ApplicationContext): void {
    const taken = this.timeTaken();
    context.publishEvent(new ApplicationStartedEvent(this.application, this.args, context, taken));
    AvailabilityChangeEvent.publish(context, enumValue(LIVENESS, 'CORRECT'));
    this.tell('started', context, taken);
  }

  ready(context: ApplicationContext): void {
    const taken = this.timeTaken();
    context.publishEvent(new ApplicationReadyEvent(this.application, this.args, context, taken));
    AvailabilityChangeEvent.publish(context, enumValue(READINESS, 'ACCEPTING_TRAFFIC'));
    this.tell('ready', context, taken);
  }

  failed(context: ApplicationContext | null, failure: Throwable): void {
    const event = new ApplicationFailedEvent(this.application, this.args, context, failure);
    try {
      if (context?.active) context.publishEvent(event);
      else this.multicast(event, context?.getApplicationListeners());
      this.tell('failed', context, failure);
    } catch (error) {
      log('WARNING', 'Error calling ApplicationEventListener', caught(error));
    }
  }

  private timeTaken(): Value {
    return duration((clock().millis() - this.began) * 1_000_000n);
  }

  private multicast(event: ApplicationEvent, more: Iterable<ApplicationListener> = []): void {
    const listeners = new Set([...this.application.getListeners(), ...more]);
    if (listeners.size === 0) return;
    const multicaster = new SimpleApplicationEventMulticaster();
    for (const listener of listeners) multicaster.addApplicationListener(listener);
    const { context, position: at } = tracer();
    tracer().span({ kind: 'event', event: eventName(event), context, at }, () =>
      multicaster.multicastEvent(event),
    );
  }

  /** Older versions of the interface have fewer parameters, and these are the ones that they lack. */
  private tell(name: string, ...args: Value[]): void {
    for (const listener of this.own) {
      const method = classOf(listener).declaredMethodsNamed(name)[0];
      const kept =
        name === 'environmentPrepared' ? args.slice(-(method?.parameters.length ?? 0)) : args;
      method?.invoke(listener, kept.slice(0, method.parameters.length));
    }
  }
}
