import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { isAssignable, isAssignableValue } from '../../../reflect/primitives';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { caught } from '../../../reflect/throwable';
import { erase, type JType } from '../../../reflect/types';
import { classNamed, classOf } from '../../../reflect/values';
import type { Advice, MethodInterceptor, MethodInvocation } from '../api';
import { AopInvocationException } from '../errors';
import { ExposeInvocationInterceptor } from '../framework/invocation';
import { fitsParameter, widened } from '../support/aop-utils';
import { type AspectJExpressionPointcut, SPRING_ASPECTJ } from './expression-pointcut';
import { MethodInvocationProceedingJoinPoint } from './join-point';
import { statedNames } from './pointcut/compile';

const PROCEEDING = 'org.aspectj.lang.ProceedingJoinPoint';
const JOIN_POINTS = [
  'org.aspectj.lang.JoinPoint',
  'org.aspectj.lang.JoinPoint$StaticPart',
  PROCEEDING,
];

export interface AspectInstanceFactory {
  getAspectInstance(): Value;
  getOrder(): number;
}

/** All advice on one call that does not surround it shares a join point. */
const joinPoints = new WeakMap<MethodInvocation, MethodInvocationProceedingJoinPoint>();

/** One method of an aspect, with the pointcut that says when it runs and what it is given. */
export abstract class AbstractAspectJAdvice implements Advice {
  static readonly javaName: string = `${SPRING_ASPECTJ}AbstractAspectJAdvice`;
  abstract readonly role: NonNullable<Advice['role']>;
  readonly label: string;
  readonly at: Advice['at'];
  aspectName = '';
  declarationOrder = 0;
  /** A parameter's name, or else a class's, that narrows what is returned or thrown. */
  protected outcomeName: string | null = null;
  protected outcomeType: JType | null = null;
  private argumentNames: readonly string[] | null = null;
  /** The parameters after the join point. */
  private boundNames: readonly string[] | undefined;

  constructor(
    readonly aspectJAdviceMethod: JMethod,
    private readonly pointcut: AspectJExpressionPointcut,
    readonly aspectInstanceFactory: AspectInstanceFactory,
  ) {
    this.label = `${aspectJAdviceMethod.declaringClass.simpleName}.${aspectJAdviceMethod.name}`;
    this.at = aspectJAdviceMethod.at ?? pointcut.at;
  }

  getOrder(): number {
    return this.aspectInstanceFactory.getOrder();
  }

  isBeforeAdvice(): boolean {
    return this.role === 'before';
  }

  isAfterAdvice(): boolean {
    return this.role.startsWith('after');
  }

  setArgumentNames(names: string): void {
    this.argumentNames = statedNames(names);
  }

  setReturningName(name: string): void {
    this.outcomeName = name;
  }

  setThrowingName(name: string): void {
    this.outcomeName = name;
  }

  getPointcut(): AspectJExpressionPointcut {
    this.calculateArgumentBindings();
    return this.pointcut;
  }

  /** Tells the pointcut which parameters are left for it to bind. */
  calculateArgumentBindings(): void {
    if (this.boundNames) return;
    const method = this.aspectJAdviceMethod;
    const first = method.parameterTypes[0]?.name ?? '';
    if (first === PROCEEDING && this.role !== 'around')
      throw new IllegalArgumentException('ProceedingJoinPoint is only supported for around advice');
    const skipped = JOIN_POINTS.includes(first) ? 1 : 0;
    const parameters = method.parameters.slice(skipped);
    const names = parameters.length === 0 ? [] : this.namesAfter(skipped);
    const outcome = this.outcomeName;
    const index = outcome === null ? -1 : names.indexOf(outcome);
    if (index >= 0) this.outcomeType = parameters[index]!.type;
    else if (outcome?.includes('.')) this.outcomeType = classNamed(outcome);
    else if (outcome !== null && parameters.length > 0) {
      const kind = this.role === 'afterReturning' ? 'Returning' : 'Throwing';
      throw new IllegalStateException(
        `${kind} argument name '${outcome}' was not bound in advice arguments`,
      );
    }
    this.pointcut.parameterNames = names.filter((_, place) => place !== index);
    this.pointcut.parameterTypes = parameters
      .filter((_, place) => place !== index)
      .map(({ type }) => erase(type));
    this.pointcut.hasUnseenParameters = method.declaringClass.isAssumed;
    this.boundNames = names;
  }

  toString(): string {
    return `${classOf(this).name}: advice method [${this.aspectJAdviceMethod.toString()}]; aspect name '${this.aspectName}'`;
  }

  /** `own` is the join point of around advice. */
  protected invokeAdviceMethod(outcome: Value, own?: MethodInvocationProceedingJoinPoint): Value {
    this.calculateArgumentBindings();
    const method = this.aspectJAdviceMethod;
    const names = this.boundNames!;
    const exposed = own
      ? ExposeInvocationInterceptor.current()
      : ExposeInvocationInterceptor.currentInvocation();
    const bindings = exposed && this.pointcut.boundFor(exposed);
    const args = names.map((name) => (name === this.outcomeName ? outcome : bindings?.get(name)));
    if (args.includes(undefined)) {
      const bound = method.parameters.length - args.filter((each) => each === undefined).length;
      throw new IllegalStateException(
        `Required to bind ${method.parameters.length} arguments, but only bound ${bound} (JoinPointMatch ${bindings ? 'WAS' : 'was NOT'} bound in invocation)`,
      );
    }
    if (names.length < method.parameters.length) args.unshift(own ?? sharedJoinPoint(exposed!));
    const aspect = this.aspectInstanceFactory.getAspectInstance();
    if (!method.parameterTypes.every((type, index) => fitsParameter(type, args[index]))) {
      throw new AopInvocationException(
        `Mismatch on arguments to advice method [${method.toString()}]; pointcut expression [${this.pointcut.expression}]`,
        new IllegalArgumentException('argument type mismatch'),
      );
    }
    return method.invoke(aspect, widened(method, args));
  }

  private namesAfter(skipped: number): string[] {
    const { parameters } = this.aspectJAdviceMethod;
    const stated = this.argumentNames;
    if (!stated) return parameters.slice(skipped).map(({ name }, index) => name ?? `arg${index}`);
    if (stated.length === parameters.length) return stated.slice(skipped);
    if (stated.length === parameters.length - skipped) return [...stated];
    throw new IllegalStateException(
      `Expecting to find ${parameters.length} arguments to bind by name in advice, but actually found ${stated.length} arguments.`,
    );
  }
}

function sharedJoinPoint(invocation: MethodInvocation): MethodInvocationProceedingJoinPoint {
  let joinPoint = joinPoints.get(invocation);
  if (!joinPoint)
    joinPoints.set(invocation, (joinPoint = new MethodInvocationProceedingJoinPoint(invocation)));
  return joinPoint;
}

export class AspectJAroundAdvice extends AbstractAspectJAdvice implements MethodInterceptor {
  static override readonly javaName: string = `${SPRING_ASPECTJ}AspectJAroundAdvice`;
  readonly role = 'around';

  invoke(call: MethodInvocation): Value {
    if (this.aspectJAdviceMethod.declaringClass.isAssumed) return call.proceed();
    return this.invokeAdviceMethod(null, new MethodInvocationProceedingJoinPoint(call));
  }
}

export class AspectJMethodBeforeAdvice extends AbstractAspectJAdvice {
  static override readonly javaName: string = `${SPRING_ASPECTJ}AspectJMethodBeforeAdvice`;
  readonly role = 'before';

  before(): void {
    this.invokeAdviceMethod(null);
  }
}

export class AspectJAfterAdvice extends AbstractAspectJAdvice implements MethodInterceptor {
  static override readonly javaName: string = `${SPRING_ASPECTJ}AspectJAfterAdvice`;
  readonly role = 'after';

  invoke(call: MethodInvocation): Value {
    const finish = () => call.runAdvice(this, () => this.invokeAdviceMethod(null));
    let result: Value;
    try {
      result = call.proceed();
    } catch (error) {
      // Not a `finally`: the program's code must not run on after the engine has given up.
      const thrown = caught(error);
      finish();
      throw thrown;
    }
    finish();
    return result;
  }
}

export class AspectJAfterReturningAdvice extends AbstractAspectJAdvice {
  static override readonly javaName: string = `${SPRING_ASPECTJ}AspectJAfterReturningAdvice`;
  readonly role = 'afterReturning';

  afterReturning(result: Value, method: JMethod): void {
    if (this.takesResult(result, method)) this.invokeAdviceMethod(result ?? null);
  }

  /** The type of the `returning` parameter narrows the calls that are advised. */
  takesResult(result: Value, method: JMethod): boolean {
    const wanted = this.outcomeType;
    if (!wanted) return true;
    const [type, declared]: JClass[] = [erase(wanted), erase(method.returnType)];
    const fits =
      result == null
        ? type!.name === 'java.lang.Object' || isAssignable(type!, declared!)
        : isAssignableValue(type!, result);
    if (!fits || wanted.kind !== 'parameterized') return fits;
    return ResolvableType.forType(wanted).isAssignableFrom(
      ResolvableType.forType(method.returnType),
    );
  }
}

export class AspectJAfterThrowingAdvice extends AbstractAspectJAdvice implements MethodInterceptor {
  static override readonly javaName: string = `${SPRING_ASPECTJ}AspectJAfterThrowingAdvice`;
  readonly role = 'afterThrowing';

  invoke(call: MethodInvocation): Value {
    try {
      return call.proceed();
    } catch (error) {
      const thrown = caught(error);
      if (!this.outcomeType || erase(this.outcomeType).isInstance(thrown))
        call.runAdvice(this, () => this.invokeAdviceMethod(thrown));
      throw thrown;
    }
  }
}
