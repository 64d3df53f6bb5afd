import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { scheduler } from '../../../reflect/threads/scheduler';
import { classNamed, classOf, collectionOf, elementsOf } from '../../../reflect/values';
import { withFault } from '../../../trace/faults';
import { HIGHEST_PRECEDENCE } from '../../api/ordered';
import {
  type Advice,
  type Advisor,
  AOP,
  FRAMEWORK,
  type MethodInterceptor,
  type MethodInvocation,
} from '../api';
import { DefaultPointcutAdvisor } from '../support/advisors';
import { AopUtils } from '../support/aop-utils';
import { type Link, viewOf } from './chain';
import type { CallRecorder } from './recorder';

/** What stays the same while one call passes along its chain. */
export interface Call {
  readonly proxy: Value;
  readonly target: Value;
  readonly targetClass: JClass | null;
  readonly method: JMethod;
  readonly chain: readonly Link[];
  readonly recorder: CallRecorder;
}

export class ReflectiveMethodInvocation implements MethodInvocation {
  static readonly javaName: string = `${FRAMEWORK}ReflectiveMethodInvocation`;
  /** Made only when advice asks for it. From then on it holds the arguments. */
  private array: Value = null;

  constructor(
    private readonly call: Call,
    private given: readonly Value[],
    private next = 0,
    readonly userAttributes = new Map<string, Value>(),
  ) {}

  get args(): readonly Value[] {
    return elementsOf(this.array) ?? this.given;
  }

  get targetClass(): JClass | null {
    return this.call.targetClass;
  }

  get beanName(): string | undefined {
    return this.call.recorder.bean;
  }

  getProxy(): Value {
    return this.call.proxy;
  }

  getThis(): Value {
    return this.call.target;
  }

  getMethod(): JMethod {
    return this.call.method;
  }

  getStaticPart(): JMethod {
    return this.call.method;
  }

  getArguments(): Value {
    return (this.array ??= collectionOf(classNamed('java.lang.Object').arrayType, this.given));
  }

  setArguments(args: readonly Value[]): void {
    this.given = args;
    this.array = null;
  }

  proceed(): Value {
    const { chain, method, target, targetClass, recorder } = this.call;
    for (let link = chain[this.next]; link; link = chain[this.next]) {
      this.next++;
      const { interceptor, runtimeMatcher, view } = link;
      const type = targetClass ?? method.declaringClass;
      if (runtimeMatcher && !runtimeMatcher.matches(method, type, this.args)) continue;
      const surrounds = view?.role === 'around' || view?.role === 'interceptor';
      return recorder.advice(surrounds ? view : null, () => interceptor.invoke(this));
    }
    return recorder.target(target, () =>
      AopUtils.invokeJoinpointUsingReflection(target, method, this.args),
    );
  }

  runAdvice<T>(advice: Advice, body: () => T): T {
    return this.call.recorder.advice(viewOf(advice as MethodInterceptor), body);
  }

  invocableClone(args = this.args): ReflectiveMethodInvocation {
    return new ReflectiveMethodInvocation(this.call, args, this.next, this.userAttributes);
  }

  setUserAttribute(key: string, value: Value): void {
    if (value == null) this.userAttributes.delete(key);
    else this.userAttributes.set(key, value);
  }

  getUserAttribute(key: string): Value {
    return this.userAttributes.get(key) ?? null;
  }

  toString(): string {
    const { method, target } = this.call;
    const whose = target == null ? 'null' : `of class [${classOf(target).name}]`;
    return `ReflectiveMethodInvocation: ${method.toString()}; target is ${whose}`;
  }
}

/** Runs `body` with the thread's variable `key` set. */
export function withThreadLocal<T>(key: object, value: Value, body: () => T): T {
  const { locals } = scheduler().current;
  const outer = locals.get(key);
  locals.set(key, value);
  try {
    return body();
  } finally {
    locals.set(key, outer);
  }
}

export class AopContext {
  static readonly javaName: string = `${FRAMEWORK}AopContext`;

  static currentProxy(): Value {
    const proxy = scheduler().current.locals.get(AopContext);
    if (proxy != null) return proxy;
    throw withFault(
      new IllegalStateException(
        "Cannot find current proxy: Set 'exposeProxy' property on Advised to 'true' to make it available, and ensure that AopContext.currentProxy() is invoked in the same thread as the AOP invocation context.",
      ),
      { kind: 'proxyNotExposed' },
    );
  }
}

class ExposeInvocationAdvisor extends DefaultPointcutAdvisor {
  override toString(): string {
    return `${ExposeInvocationInterceptor.javaName}.ADVISOR`;
  }
}

/** First in every chain with AspectJ advice, whose pointcuts need the call that is being made. */
export class ExposeInvocationInterceptor implements MethodInterceptor {
  static readonly javaName: string = `${AOP}interceptor.ExposeInvocationInterceptor`;
  static readonly INSTANCE: ExposeInvocationInterceptor = new ExposeInvocationInterceptor();
  static readonly ADVISOR: Advisor = new ExposeInvocationAdvisor(this.INSTANCE);
  readonly role = null;

  static current(): MethodInvocation | undefined {
    return scheduler().current.locals.get(ExposeInvocationInterceptor) as
      MethodInvocation | undefined;
  }

  static currentInvocation(): MethodInvocation {
    const invocation = ExposeInvocationInterceptor.current();
    if (invocation) return invocation;
    throw new IllegalStateException(
      'No MethodInvocation found: Check that an AOP invocation is in progress and that the ExposeInvocationInterceptor is upfront in the interceptor chain. Specifically, note that advices with order HIGHEST_PRECEDENCE will execute before ExposeInvocationInterceptor! In addition, ExposeInvocationInterceptor and ExposeInvocationInterceptor.currentInvocation() must be invoked from the same thread.',
    );
  }

  invoke(invocation: MethodInvocation): Value {
    return withThreadLocal(ExposeInvocationInterceptor, invocation, () => invocation.proceed());
  }

  getOrder(): number {
    return HIGHEST_PRECEDENCE + 1;
  }
}
