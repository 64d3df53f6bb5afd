import type { JClass } from '../../reflect/class';
import type { JMethod, Value } from '../../reflect/members';
import { classOf, type TypeName } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import type { AdviceRole } from '../../trace/views';

// The interfaces of Spring AOP. A method marked optional has a default in Java.

export const AOP = 'org.springframework.aop.';
export const FRAMEWORK = `${AOP}framework.`;
export const SUPPORT = `${AOP}support.`;
export const AUTOPROXY = `${FRAMEWORK}autoproxy.`;

export const SPRING_PROXY = `${AOP}SpringProxy`;
export const ADVISED = `${FRAMEWORK}Advised`;
export const AOP_INFRASTRUCTURE_BEAN = `${FRAMEWORK}AopInfrastructureBean`;
export const DECORATING_PROXY = 'org.springframework.core.DecoratingProxy';
export const CGLIB_FACTORY = 'org.springframework.cglib.proxy.Factory';

export interface ClassFilter {
  matches(type: JClass): boolean;
}

export interface MethodMatcher {
  /** With `args`, it is the second test that a run-time matcher makes at each call. */
  matches(method: JMethod, targetClass: JClass, args?: readonly Value[]): boolean;
  isRuntime(): boolean;
  /** For a proxy that has been given interfaces which its target lacks. */
  matchesIntroduced?(method: JMethod, targetClass: JClass): boolean;
  /** Whether a class whose methods nobody has seen is taken to have one that matches. */
  matchesUnseen?(type: JClass): boolean;
}

export interface Pointcut {
  getClassFilter(): ClassFilter;
  getMethodMatcher(): MethodMatcher;
}
export const Pointcut: TypeName<Pointcut> = `${AOP}Pointcut`;

/** Any advice. What it says of itself here is only for the trace. */
export interface Advice {
  /** Such as `@Transactional` or `Audit.log`. The default is the class's simple name. */
  readonly label?: string;
  readonly at?: SourcePosition | undefined;
  /** Null for plumbing that the trace leaves out. */
  readonly role?: AdviceRole | null;
}
export const Advice: TypeName<Advice> = 'org.aopalliance.aop.Advice';

export interface MethodInvocation {
  getMethod(): JMethod;
  /** The target. */
  getThis(): Value;
  getProxy(): Value;
  /** The program's own `Object[]`, which advice may change in place. */
  getArguments(): Value;
  /** The arguments as they are now. */
  readonly args: readonly Value[];
  readonly targetClass: JClass | null;
  /** The proxy's bean, if it is one. */
  readonly beanName: string | undefined;
  setArguments(args: readonly Value[]): void;
  proceed(): Value;
  /** A copy that goes on from here, as often as it is made. */
  invocableClone(args?: readonly Value[]): MethodInvocation;
  /** Runs advice that does not surround the call, as a step of its own. */
  runAdvice<T>(advice: Advice, body: () => T): T;
}

export interface MethodInterceptor extends Advice {
  invoke(invocation: MethodInvocation): Value;
}
export const MethodInterceptor: TypeName<MethodInterceptor> =
  'org.aopalliance.intercept.MethodInterceptor';

export interface Advisor {
  getAdvice(): Advice;
}
export const Advisor: TypeName<Advisor> = `${AOP}Advisor`;

export interface PointcutAdvisor extends Advisor {
  getPointcut(): Pointcut;
}
export const PointcutAdvisor: TypeName<PointcutAdvisor> = `${AOP}PointcutAdvisor`;

export interface IntroductionInfo {
  getInterfaces(): readonly JClass[];
}
export const IntroductionInfo: TypeName<IntroductionInfo> = `${AOP}IntroductionInfo`;

export interface IntroductionAdvisor extends Advisor, IntroductionInfo {
  getClassFilter(): ClassFilter;
  validateInterfaces(): void;
}
export const IntroductionAdvisor: TypeName<IntroductionAdvisor> = `${AOP}IntroductionAdvisor`;

export interface DynamicIntroductionAdvice extends Advice {
  implementsInterface(type: JClass): boolean;
}
export const DynamicIntroductionAdvice: TypeName<DynamicIntroductionAdvice> = `${AOP}DynamicIntroductionAdvice`;

export interface TargetClassAware {
  getTargetClass(): JClass | null;
}
export const TargetClassAware: TypeName<TargetClassAware> = `${AOP}TargetClassAware`;

export interface TargetSource extends TargetClassAware {
  isStatic?(): boolean;
  getTarget(): Value;
  releaseTarget?(target: Value): void;
}
export const TargetSource: TypeName<TargetSource> = `${AOP}TargetSource`;

/** Of a class that nobody has seen, so that none of its methods can be called. */
export function isUnseen(value: Value): boolean {
  return value != null && classOf(value).isAssumed;
}

export function isLambdaClass(type: JClass): boolean {
  return type.name.includes('$$Lambda');
}
