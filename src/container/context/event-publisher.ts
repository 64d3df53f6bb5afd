import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import type { ResolvableType } from '../../reflect/resolvable-type';
import type { Parts } from '../factory/parts';
import { WITHOUT_INIT } from '../factory/types/finder';
import type { ApplicationContext } from './application-context';
import {
  ApplicationEvent,
  ApplicationListener,
  eventName,
  PayloadApplicationEvent,
  typeOfInstance,
} from './events';
import type { SimpleApplicationEventMulticaster } from './multicaster';
import { notePublished } from '../lapses/events';

/** A context's events and listeners. */
export class EventPublisher {
  multicaster: SimpleApplicationEventMulticaster | null = null;
  listeners = new Set<ApplicationListener>();
  /** Those that were added before the first refresh, and so are there at every later one. */
  private own: ApplicationListener[] | null = null;
  /** Events published during refresh before there is anybody to hear them. */
  private early: Set<ApplicationEvent> | null = null;

  constructor(private readonly context: ApplicationContext) {}

  holdBack(): void {
    this.own ??= [...this.listeners];
    this.listeners = new Set(this.own);
    this.early = new Set();
  }

  /** At close. */
  reset(): void {
    this.listeners = new Set(this.own);
    this.multicaster = null;
  }

  add(listener: ApplicationListener): void {
    this.multicaster?.addApplicationListener(listener);
    this.listeners.add(listener);
  }

  remove(listener: ApplicationListener): void {
    this.multicaster?.removeApplicationListener(listener);
    this.listeners.delete(listener);
  }

  /** For a listener bean that is being destroyed. */
  forget(listener: ApplicationListener, name: string): void {
    this.multicaster?.removeApplicationListener(listener);
    this.multicaster?.removeApplicationListenerBean(name);
  }

  /** Listener beans are registered by name only, so that post-processors still get to see them made. */
  registerListeners({ finder }: Parts): void {
    const multicaster = this.requireMulticaster();
    for (const listener of this.listeners) multicaster.addApplicationListener(listener);
    for (const name of finder.names(ApplicationListener, WITHOUT_INIT))
      multicaster.addApplicationListenerBean(name);
    const held = this.early ?? [];
    this.early = null;
    for (const event of held) this.announce(event, () => multicaster.multicastEvent(event));
  }

  publish(published: Value, hint: ResolvableType | null): void {
    const event =
      published instanceof ApplicationEvent
        ? published
        : new PayloadApplicationEvent(this.context, published, hint);
    const type = (event === published && hint) || typeOfInstance(event);
    this.announce(event, () => {
      notePublished(this.context.journal, eventName(event), type);
      if (this.early) this.early.add(event);
      else this.multicaster?.multicastEvent(event, type);
      this.context.getParent()?.publishEvent(published, hint);
    });
  }

  private announce(event: ApplicationEvent, body: () => void): void {
    const step = {
      kind: 'event',
      event: eventName(event),
      ...(this.early && { held: true }),
    } as const;
    this.context.journal.span(step, undefined, body);
  }

  private requireMulticaster(): SimpleApplicationEventMulticaster {
    if (this.multicaster) return this.multicaster;
    throw new IllegalStateException(
      `ApplicationEventMulticaster not initialized - call 'refresh' before multicasting events via the context: ${this.context.toString()}`,
    );
  }
}
