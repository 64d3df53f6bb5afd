import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classOf, isA } from '../../../reflect/values';
import { LOWEST_PRECEDENCE } from '../../api/ordered';
import { construct } from '../../io/jdk';
import {
  type Advice,
  AOP,
  type ClassFilter,
  DynamicIntroductionAdvice,
  type IntroductionAdvisor,
  IntroductionInfo,
  type MethodInterceptor,
  type MethodInvocation,
  SUPPORT,
} from '../api';
import { required } from '../errors';
import { allInterfacesOf, AopUtils } from './aop-utils';

/** Answers the methods of the interfaces that it adds to a proxy, and lets the others pass. */
abstract class Introduction implements MethodInterceptor {
  protected readonly published = new Set<JClass>();

  protected abstract delegateFor(target: Value): Value;

  suppressInterface(type: JClass): void {
    this.published.delete(type);
  }

  getInterfaces(): JClass[] {
    return [...this.published];
  }

  implementsInterface(type: JClass): boolean {
    return type.isInterface && [...this.published].some((each) => type.isAssignableFrom(each));
  }

  invoke(invocation: MethodInvocation): Value {
    if (!this.isMethodOnIntroducedInterface(invocation)) return this.doProceed(invocation);
    const delegate = this.delegateFor(invocation.getThis());
    const method = invocation.getMethod();
    const result = AopUtils.invokeJoinpointUsingReflection(delegate, method, invocation.args);
    return result === delegate ? invocation.getProxy() : result;
  }

  protected isMethodOnIntroducedInterface(invocation: MethodInvocation): boolean {
    return this.implementsInterface(invocation.getMethod().declaringClass);
  }

  protected doProceed(invocation: MethodInvocation): Value {
    return invocation.proceed();
  }

  protected publish(type: JClass): void {
    const own = [`${AOP}IntroductionInterceptor`, DynamicIntroductionAdvice];
    for (const each of allInterfacesOf(type))
      if (!own.includes(each.name)) this.published.add(each);
  }
}

export class DelegatingIntroductionInterceptor extends Introduction {
  static readonly javaName: string = `${SUPPORT}DelegatingIntroductionInterceptor`;
  /** Null where a subclass is its own delegate. */
  private readonly delegate: Value;

  constructor(delegate?: Value) {
    super();
    this.delegate = delegate === undefined ? null : required(delegate, 'Delegate must not be null');
    this.publish(classOf(this.delegateFor()));
  }

  protected delegateFor(): Value {
    return this.delegate ?? this;
  }
}

export class DelegatePerTargetObjectIntroductionInterceptor extends Introduction {
  static readonly javaName: string = `${SUPPORT}DelegatePerTargetObjectIntroductionInterceptor`;
  private readonly delegates = new Map<Value, Value>();

  constructor(
    private readonly implementation: JClass,
    private readonly introduced: JClass,
  ) {
    super();
    // Spring makes one at once, to learn its interfaces.
    this.create();
    this.publish(implementation);
  }

  protected delegateFor(target: Value): Value {
    if (!this.delegates.has(target)) this.delegates.set(target, this.create());
    return this.delegates.get(target);
  }

  private create(): Value {
    const type = this.implementation;
    if (type.isAssumed) return runtime().unknownValue(type);
    if (!type.isAbstract && type.declaredConstructors.some((each) => each.parameters.length === 0))
      return construct(type, '');
    throw new IllegalArgumentException(
      `Cannot create default implementation for '${this.introduced.name}' mixin (${type.name}): java.lang.NoSuchMethodException: ${type.name}.<init>()`,
    );
  }
}

export class DefaultIntroductionAdvisor implements IntroductionAdvisor, ClassFilter {
  static readonly javaName: string = `${SUPPORT}DefaultIntroductionAdvisor`;
  private readonly interfaces = new Set<JClass>();
  private order = LOWEST_PRECEDENCE;

  constructor(
    private readonly advice: Advice,
    introduced: IntroductionInfo | JClass | null = isA(advice, IntroductionInfo) ? advice : null,
  ) {
    if (introduced === null) return;
    const types = 'getInterfaces' in introduced ? introduced.getInterfaces() : [introduced];
    if (types.length === 0) {
      throw new IllegalArgumentException(
        `IntroductionInfo defines no interfaces to introduce: ${runtime().show(introduced)}`,
      );
    }
    for (const type of types) this.addInterface(type);
  }

  addInterface(type: JClass): void {
    if (!type.isInterface)
      throw new IllegalArgumentException(`Specified class [${type.name}] must be an interface`);
    this.interfaces.add(type);
  }

  getInterfaces(): JClass[] {
    return [...this.interfaces];
  }

  validateInterfaces(): void {
    const { advice } = this;
    if (!isA(advice, DynamicIntroductionAdvice)) return;
    const missing = this.getInterfaces().find((type) => !advice.implementsInterface(type));
    if (!missing) return;
    throw new IllegalArgumentException(
      `DynamicIntroductionAdvice [${runtime().show(advice)}] does not implement interface [${missing.name}] specified for introduction`,
    );
  }

  setOrder(order: number): void {
    this.order = order;
  }

  getOrder(): number {
    return this.order;
  }

  getAdvice(): Advice {
    return this.advice;
  }

  getClassFilter(): ClassFilter {
    return this;
  }

  matches(): boolean {
    return true;
  }

  toString(): string {
    const names = this.getInterfaces().map((type) => type.name);
    return `${classOf(this).name}: advice [${runtime().show(this.advice)}]; interfaces [${names.join(', ')}]`;
  }
}
