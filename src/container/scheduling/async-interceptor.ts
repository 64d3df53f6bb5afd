import { IllegalArgumentException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { scheduler } from '../../reflect/threads/scheduler';
import { caught, type Throwable } from '../../reflect/throwable';
import { erase } from '../../reflect/types';
import { classNamed, classOf, isA } from '../../reflect/values';
import { thrownAt, tracer } from '../../trace/tracer';
import type { MethodInterceptor, MethodInvocation } from '../aop/api';
import { AopUtils } from '../aop/support/aop-utils';
import { withBadMethod } from '../errors/facts';
import { userClass } from '../factory/creation/factory-method-choice';
import { HIGHEST_PRECEDENCE } from '../api/ordered';
import { NoSuchBeanDefinitionException } from '../errors/lookup';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { log } from '../factory/log';
import { qualifiedBean, tryLookup } from '../infrastructure/lookup';
import { hasNoCode, implementing, once } from '../infrastructure/objects';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { SimpleAsyncTaskExecutor, submitCompletable, TaskExecutorAdapter } from './executors';
import { CONCURRENT, type Executor, SCHEDULING, TASK } from './threads';

export const ASYNC = `${SCHEDULING}annotation.Async`;
const EXECUTOR = `${CONCURRENT}Executor`;
const FUTURE = `${CONCURRENT}Future`;

export interface AsyncUncaughtExceptionHandler {
  handleUncaughtException(failure: Throwable, method: JMethod, args: readonly Value[]): void;
}

export class SimpleAsyncUncaughtExceptionHandler implements AsyncUncaughtExceptionHandler {
  static readonly javaName: string =
    'org.springframework.aop.interceptor.SimpleAsyncUncaughtExceptionHandler';

  handleUncaughtException(failure: Throwable, method: JMethod): void {
    log(
      'SEVERE',
      `Unexpected exception occurred invoking async method: ${method.toString()}`,
      failure,
    );
  }
}

/** What the configuration chose, asked for at the first call. Null leaves it to the default. */
export interface AsyncDefaults {
  executor(): Value;
  exceptionHandler(): AsyncUncaughtExceptionHandler | null;
}

export class AnnotationAsyncExecutionInterceptor implements MethodInterceptor {
  static readonly javaName: string = `${SCHEDULING}annotation.AnnotationAsyncExecutionInterceptor`;
  readonly label = '@Async';
  private readonly executors = new Map<JMethod, Value>();
  private readonly defaultExecutor = once(() => this.defaults.executor() ?? this.executorBean());
  private readonly handler = once(
    () => this.defaults.exceptionHandler() ?? new SimpleAsyncUncaughtExceptionHandler(),
  );

  constructor(
    private readonly factory: DefaultListableBeanFactory,
    private readonly defaults: AsyncDefaults,
  ) {}

  getOrder(): number {
    return HIGHEST_PRECEDENCE;
  }

  invoke(invocation: MethodInvocation): Value {
    const target = invocation.getThis();
    const called = invocation.getMethod();
    const method = AopUtils.getMostSpecificMethod(
      called,
      target == null ? null : AopUtils.getTargetClass(target),
    );
    const executor = this.executorFor(method);
    const returns = erase(called.returnType);
    if (![FUTURE, `${CONCURRENT}CompletableFuture`, 'void'].includes(returns.name)) {
      const message = `Invalid return type for async method (only Future and void supported): ${returns.toString()}`;
      throw thrownAt(
        withBadMethod(new IllegalArgumentException(message), 'asyncResult', method),
        method.at,
      );
    }
    const step = {
      kind: 'async',
      method: method.name,
      executor: this.nameOf(executor),
      context: tracer().context,
      at: method.at,
    } as const;
    const call = () =>
      tracer().span({ ...step, action: 'run', thread: scheduler().current.name }, () =>
        this.run(invocation, method),
      );
    const task = implementing(`${CONCURRENT}Callable`, { call });
    const future = tracer().span({ ...step, action: 'submit' }, () => {
      const isSprings = isA<Executor & { submit(task: Value): Value }>(
        executor,
        `${TASK}AsyncTaskExecutor`,
      );
      const springs = isSprings ? executor : new TaskExecutorAdapter(executor as Executor);
      return returns.simpleName === 'CompletableFuture'
        ? submitCompletable(springs, task)
        : springs.submit(task);
    });
    return returns.isPrimitive ? null : future;
  }

  /** The future that the method returns only carries its value to the one that the caller holds. */
  private run(invocation: MethodInvocation, method: JMethod): Value {
    try {
      const result = invocation.proceed();
      return isA<{ get(): Value }>(result, FUTURE) ? result.get() : null;
    } catch (error) {
      const thrown = caught(error);
      const failure =
        (isA(error, `${CONCURRENT}ExecutionException`) && thrown.getCause()) || thrown;
      if (erase(method.returnType).isSubtypeOf(FUTURE)) throw failure;
      try {
        this.handler().handleUncaughtException(failure, method, invocation.args);
      } catch (later) {
        const message = `Exception handler for async method '${method.toString()}' threw unexpected exception itself`;
        log('WARNING', message, caught(later));
      }
      return null;
    }
  }

  private executorFor(method: JMethod): Value {
    if (!this.executors.has(method)) {
      const written = [method, method.declaringClass]
        .map((element) => MergedAnnotations.from(element, 'TYPE_HIERARCHY').get(ASYNC))
        .find((each) => each.isPresent())
        ?.getString('value');
      const qualifier = this.factory.resolveEmbeddedValue(written ?? null);
      const found = qualifier
        ? qualifiedBean(this.factory, EXECUTOR, qualifier)
        : this.defaultExecutor();
      this.executors.set(method, working(found));
    }
    return this.executors.get(method);
  }

  private executorBean(): Value {
    const { factory } = this;
    let found = tryLookup(() => factory.getBean(classNamed(`${TASK}TaskExecutor`)));
    if (found instanceof NoSuchBeanDefinitionException && factory.containsBean('taskExecutor'))
      found = factory.getBean('taskExecutor', classNamed(EXECUTOR));
    if (!(found instanceof NoSuchBeanDefinitionException)) return found;
    if (found.getNumberOfBeansFound() > 1)
      log(
        'INFO',
        "More than one TaskExecutor bean found within the context, and none is named 'taskExecutor'.",
      );
    return new SimpleAsyncTaskExecutor();
  }

  private nameOf(executor: Value): string {
    const { singletons } = this.factory.parts;
    const bean = singletons.names().find((name) => singletons.peek(name) === executor);
    return bean ?? (userClass(classOf(executor)).simpleName || 'an executor');
  }
}

/** The executor itself, or one that starts a thread for each task if its code is not here. */
function working(executor: Value): Value {
  const type = classOf(executor);
  if (!hasNoCode(executor)) return executor;
  const message = `The code of ${type.simpleName} is not here. It is taken to run each task on a new thread.`;
  tracer().assume({ kind: 'call', subject: `${type.name} as an executor`, message });
  return new SimpleAsyncTaskExecutor(`${type.simpleName}-`);
}
