import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { JMethod } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import type { StepOf } from '../../trace/steps';
import { thrownAt, tracer } from '../../trace/tracer';
import { olderSpringAccepts } from '../io/older-spring';
import { ApplicationListenerMethodAdapter } from '../annotation/listener-method';
import { type ApplicationEvent, type ApplicationListener, DESCRIPTION } from '../context/events';
import { implementing } from '../infrastructure/objects';
import { type MergedAnnotation, MergedAnnotations } from '../metadata/merged-annotations';
import { TX } from './errors';
import { TRANSACTIONAL } from './sources';
import { Completion, threadState } from './synchronization';

const LISTENER = `${TX}event.TransactionalEventListener`;

function annotationOn(element: JMethod | JClass, type: string): MergedAnnotation {
  return MergedAnnotations.from(element, 'TYPE_HIERARCHY').get(type);
}

/** Keeps each event until the publisher's transaction reaches a phase. With no transaction it drops it. */
export class TransactionalApplicationListenerMethodAdapter extends ApplicationListenerMethodAdapter {
  static override readonly javaName: string = `${TX}event.TransactionalApplicationListenerMethodAdapter`;
  private readonly timing: MergedAnnotation;

  constructor(bean: string, type: JClass, method: JMethod) {
    super(bean, type, method);
    this.timing = annotationOn(method, LISTENER);
  }

  /** It must hear the event on the thread that has the transaction. */
  supportsAsyncExecution(): boolean {
    return false;
  }

  override onApplicationEvent(event: ApplicationEvent): void {
    const { context } = tracer();
    const deliver = () =>
      tracer().span(
        {
          kind: 'listener',
          event: heard?.event ?? classOf(event).simpleName,
          context,
          ...this[DESCRIPTION],
        },
        () => this.processEvent(event),
      );
    const { synchronizations, isActual } = threadState().current;
    const heard =
      tracer().current?.kind === 'listener' ? (tracer().current as StepOf<'listener'>) : null;
    if (!synchronizations || !isActual) {
      if (this.timing.getBoolean('fallbackExecution')) this.processEvent(event);
      else if (heard) heard.skipped = true;
      return;
    }
    const phase = this.timing.getEnumName('phase');
    const callbacks = {
      getOrder: () => this.getOrder(),
      beforeCommit() {
        if (phase === 'BEFORE_COMMIT') deliver();
      },
      afterCompletion(status: number) {
        const isDue =
          phase === 'AFTER_COMPLETION' ||
          (phase === 'AFTER_COMMIT' && status === Completion.COMMITTED) ||
          (phase === 'AFTER_ROLLBACK' && status === Completion.ROLLED_BACK);
        if (isDue) deliver();
      },
    };
    synchronizations.add(implementing(`${TX}support.TransactionSynchronization`, callbacks));
  }
}

export class TransactionalEventListenerFactory {
  static readonly javaName: string = `${TX}event.TransactionalEventListenerFactory`;
  order = 50;

  getOrder(): number {
    return this.order;
  }

  supportsMethod(method: JMethod): boolean {
    return annotationOn(method, LISTENER).isPresent();
  }

  createApplicationListener(bean: string, type: JClass, method: JMethod): ApplicationListener {
    return new TransactionalApplicationListenerMethodAdapter(bean, type, method);
  }
}

/** Refuses a listener that would join a transaction which is already over. */
export class RestrictedTransactionalEventListenerFactory extends TransactionalEventListenerFactory {
  static override readonly javaName: string = `${TX}annotation.RestrictedTransactionalEventListenerFactory`;

  override createApplicationListener(
    bean: string,
    type: JClass,
    method: JMethod,
  ): ApplicationListener {
    const listener = super.createApplicationListener(bean, type, method);
    const transactional = [method, type]
      .map((element) => annotationOn(element, TRANSACTIONAL))
      .find((each) => each.isPresent());
    const isRefused =
      transactional &&
      annotationOn(method, LISTENER).getEnumName('phase') !== 'BEFORE_COMMIT' &&
      !['REQUIRES_NEW', 'NOT_SUPPORTED'].includes(transactional.getEnumName('propagation'));
    if (
      !isRefused ||
      olderSpringAccepts('@Transactional on a transactional listener', '6.1', method.at)
    )
      return listener;
    const message = `@TransactionalEventListener method must not be annotated with @Transactional unless when declared as REQUIRES_NEW or NOT_SUPPORTED: ${method.toString()}`;
    throw thrownAt(new IllegalStateException(message), transactional.at);
  }
}
