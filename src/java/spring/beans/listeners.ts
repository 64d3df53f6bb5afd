import { LOWEST_PRECEDENCE } from '../../../container/api/ordered';
import type { ApplicationEvent, PayloadApplicationEvent } from '../../../container/context/events';
import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { classNamed } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import type { Consumer } from '../../values/functional';
import { callJava } from '../../values/objects';
import { CONTEXT, defaults, hostStatics } from '../tables';

/** Hands the events of one type to a consumer. */
export class GenericApplicationListenerDelegate {
  static readonly javaName: string = `${CONTEXT}event.GenericApplicationListenerDelegate`;

  constructor(
    private readonly eventType: JClass,
    private readonly consumer: Consumer,
  ) {}

  onApplicationEvent(event: ApplicationEvent): void {
    this.consumer.accept(event);
  }

  supportsEventType(type: ResolvableType | JClass): boolean {
    return ResolvableType.forRawClass(this.eventType).isAssignableFrom(type);
  }

  supportsSourceType(): boolean {
    return true;
  }

  getOrder(): number {
    return LOWEST_PRECEDENCE;
  }
}

export const adapters: Adapters = {
  [`${CONTEXT}ApplicationListener`]: {
    ...defaults({ supportsAsyncExecution: () => true }),
    ...hostStatics({
      forPayload: (consumer: Consumer) =>
        new GenericApplicationListenerDelegate(classNamed(`${CONTEXT}PayloadApplicationEvent`), {
          accept: (event) => consumer.accept((event as PayloadApplicationEvent).payload),
        }),
    }),
  },
  [`${CONTEXT}event.SmartApplicationListener`]: defaults({
    supportsSourceType: () => true,
    getOrder: () => LOWEST_PRECEDENCE,
    getListenerId: () => '',
  }),
  [`${CONTEXT}event.GenericApplicationListener`]: {
    ...defaults({
      supportsEventType: (self: Value, type: JClass) =>
        callJava(self, 'supportsEventType', ResolvableType.forClass(type)),
    }),
    ...hostStatics({
      forEventType: (type: JClass, consumer: Consumer) =>
        new GenericApplicationListenerDelegate(type, consumer),
    }),
  },
  [`${CONTEXT}ApplicationEventPublisher`]: defaults({
    publishEvent: (self: Value, event: Value) =>
      classNamed(`${CONTEXT}ApplicationEventPublisher`)
        .declaredMethods.find((method) => method.isAbstract)!
        .invoke(self, [event]),
  }),
};
