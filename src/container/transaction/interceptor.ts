import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { scheduler } from '../../reflect/threads/scheduler';
import { caught, type Throwable } from '../../reflect/throwable';
import { isA, type TypeName } from '../../reflect/values';
import type { MethodInterceptor, MethodInvocation } from '../aop/api';
import { AopUtils } from '../aop/support/aop-utils';
import { ApplicationEvent } from '../context/events';
import { NoSuchBeanDefinitionException } from '../errors/lookup';
import type { BeanLookups } from '../factory/lookups';
import { qualifiedBean, qualifierOn, requiredBean, tryLookup } from '../infrastructure/lookup';
import { NamedAttribute, type TransactionAttribute } from './attribute';
import { inTransaction } from './demarcation';
import { NoTransactionException, TX } from './errors';
import {
  CompositeTransactionAttributeSource,
  NameMatchTransactionAttributeSource,
  type TransactionAttributeSource,
} from './sources';
import type { TransactionStatus } from './status';

interface Publisher {
  publishEvent(event: Value): void;
}

const MANAGER = `${TX}TransactionManager`;
const Future: TypeName<{ isDone(): boolean; get(): Value }> = 'java.util.concurrent.Future';
/** The thread-local variable for the status of the innermost advised method. */
const CURRENT_STATUS = {};

export class MethodRollbackEvent extends ApplicationEvent {
  static override readonly javaName: string = `${TX}interceptor.MethodRollbackEvent`;

  constructor(
    private readonly invocation: MethodInvocation,
    readonly failure: Throwable,
    readonly transaction: TransactionStatus,
  ) {
    super(invocation);
  }

  getMethod(): Value {
    return this.invocation.getMethod();
  }
}

/** Knows which methods are transactional, and finds the manager for each. */
export abstract class TransactionAspectSupport {
  static readonly javaName: string = `${TX}interceptor.TransactionAspectSupport`;
  transactionManager: Value = null;
  transactionManagerBeanName: string | null = null;
  transactionAttributeSource: TransactionAttributeSource | null = null;
  beanFactory: BeanLookups | null = null;
  /** By qualifier; the default one has none. */
  private readonly managers = new Map<string | null, Value>();

  static currentTransactionStatus(): TransactionStatus {
    const status = scheduler().current.locals.get(CURRENT_STATUS);
    if (status) return status as TransactionStatus;
    throw new NoTransactionException('No transaction aspect-managed TransactionStatus in scope');
  }

  setBeanFactory(factory: BeanLookups): void {
    this.beanFactory = factory;
  }

  setTransactionAttributes(properties: ReadonlyMap<string, string>): void {
    const source = new NameMatchTransactionAttributeSource();
    source.setProperties(properties);
    this.transactionAttributeSource = source;
  }

  setTransactionAttributeSources(sources: readonly TransactionAttributeSource[]): void {
    this.transactionAttributeSource = new CompositeTransactionAttributeSource(sources);
  }

  afterPropertiesSet(): void {
    if (this.transactionManager === null && !this.beanFactory) {
      throw new IllegalStateException(
        "Set the 'transactionManager' property or make sure to run within a BeanFactory containing a TransactionManager bean!",
      );
    }
    if (!this.transactionAttributeSource) {
      throw new IllegalStateException(
        "Either 'transactionAttributeSource' or 'transactionAttributes' is required: If there are no transactional methods, then don't use a transaction aspect.",
      );
    }
  }

  /** Looked up at the first call, so a context with no manager still starts. */
  protected managerFor(attribute: TransactionAttribute, targetClass: JClass | null): Value {
    const factory = this.beanFactory;
    if (!factory) return this.transactionManager;
    const manager = (qualifier: string | null) => {
      if (!this.managers.has(qualifier)) {
        const found = qualifier
          ? qualifiedBean(factory, MANAGER, qualifier)
          : requiredBean(factory, MANAGER);
        this.managers.set(qualifier, found);
      }
      return this.managers.get(qualifier);
    };
    const stated = attribute.getQualifier();
    if (stated?.trim()) return manager(stated);
    const ofClass = qualifierOn(targetClass);
    const preferred = ofClass ? tryLookup(() => manager(ofClass)) : null;
    if (preferred && !(preferred instanceof NoSuchBeanDefinitionException)) return preferred;
    if (this.transactionManagerBeanName) return manager(this.transactionManagerBeanName);
    return this.transactionManager ?? manager(null);
  }
}

export class TransactionInterceptor extends TransactionAspectSupport implements MethodInterceptor {
  static override readonly javaName: string = `${TX}interceptor.TransactionInterceptor`;
  private applicationEventPublisher: Publisher | null = null;

  constructor(
    manager: Value = null,
    attributes?: TransactionAttributeSource | Map<string, string>,
  ) {
    super();
    this.transactionManager = manager;
    if (attributes instanceof Map) this.setTransactionAttributes(attributes);
    else this.transactionAttributeSource = attributes ?? null;
  }

  setApplicationEventPublisher(publisher: Publisher): void {
    this.applicationEventPublisher = publisher;
  }

  get label(): string {
    const isByName = this.transactionAttributeSource instanceof NameMatchTransactionAttributeSource;
    return isByName ? 'TransactionInterceptor' : '@Transactional';
  }

  invoke(invocation: MethodInvocation): Value {
    const method = invocation.getMethod();
    const target = invocation.getThis();
    const targetClass = target == null ? null : AopUtils.getTargetClass(target);
    const attribute = this.transactionAttributeSource?.getTransactionAttribute(method, targetClass);
    const manager = attribute ? this.managerFor(attribute, targetClass) : null;
    if (!attribute || manager === null) return withStatus(null, () => invocation.proceed());

    const rollsBack = (failure: Throwable, status: TransactionStatus) => {
      if (!attribute.rollbackOn(failure)) return false;
      this.applicationEventPublisher?.publishEvent(
        new MethodRollbackEvent(invocation, failure, status),
      );
      return true;
    };
    const work = (status: TransactionStatus) => {
      const result = withStatus(status, () => invocation.proceed());
      const failure = failureOf(result);
      if (failure && rollsBack(failure, status)) status.setRollbackOnly();
      return result;
    };
    const name =
      attribute.getName() ?? `${(targetClass ?? method.declaringClass).name}.${method.name}`;
    return inTransaction(manager, new NamedAttribute(attribute, name), work, rollsBack);
  }
}

function withStatus(status: TransactionStatus | null, body: () => Value): Value {
  const { locals } = scheduler().current;
  const outer = locals.get(CURRENT_STATUS);
  locals.set(CURRENT_STATUS, status);
  try {
    return body();
  } finally {
    locals.set(CURRENT_STATUS, outer);
  }
}

/** A future that has already failed counts as a thrown exception. */
function failureOf(result: Value): Throwable | null {
  if (!isA(result, Future) || result.isDone() !== true) return null;
  try {
    result.get();
    return null;
  } catch (error) {
    const failure = caught(error);
    if (isA(failure as Value, 'java.util.concurrent.ExecutionException')) return failure.getCause();
    throw failure;
  }
}
