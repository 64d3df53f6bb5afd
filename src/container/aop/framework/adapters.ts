import { IllegalArgumentException } from '../../../reflect/exceptions';
import { allMethods, classChain } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { caught, Throwable } from '../../../reflect/throwable';
import { classOf, isA, type TypeName } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import {
  Advice,
  Advisor,
  AOP,
  FRAMEWORK,
  isUnseen,
  MethodInterceptor,
  type MethodInvocation,
} from '../api';
import { AopConfigException, UnknownAdviceTypeException } from '../errors';
import { DefaultPointcutAdvisor } from '../support/advisors';

// Every kind of advice runs as an interceptor. These make interceptors of the other kinds.

interface MethodBeforeAdvice extends Advice {
  before(method: JMethod, args: Value, target: Value): void;
}
const MethodBeforeAdvice: TypeName<MethodBeforeAdvice> = `${AOP}MethodBeforeAdvice`;

interface AfterReturningAdvice extends Advice {
  afterReturning(result: Value, method: JMethod, args: Value, target: Value): void;
}
const AfterReturningAdvice: TypeName<AfterReturningAdvice> = `${AOP}AfterReturningAdvice`;

const THROWS_ADVICE = `${AOP}ThrowsAdvice`;
const KINDS = [MethodInterceptor, MethodBeforeAdvice, AfterReturningAdvice, THROWS_ADVICE];

/** Such as `Timing.invoke`, with the place where that method is written. */
export function describeAdvice(advice: Advice, methodName: string): Advice & { label: string } {
  if (typeof advice.label === 'string') return { label: advice.label, at: advice.at };
  const type = classOf(advice);
  const at = classChain(type).flatMap((each) => each.declaredMethodsNamed(methodName))[0]?.at;
  const name = type.simpleName.replace(/\$\$Lambda.*/, ' lambda').replace(/\$\$.*/, '');
  const label = name || `anonymous ${(type.interfaces[0] ?? type.superclass!).simpleName}`;
  return { label, at: at ?? type.at };
}

abstract class Adapted<A extends Advice> implements MethodInterceptor {
  readonly label: string;
  readonly at: Advice['at'];

  constructor(
    protected readonly advice: A,
    readonly role: 'before' | 'afterReturning' | 'afterThrowing',
  ) {
    ({ label: this.label, at: this.at } = describeAdvice(advice, role));
  }

  abstract invoke(invocation: MethodInvocation): Value;
}

export class MethodBeforeAdviceInterceptor extends Adapted<MethodBeforeAdvice> {
  static readonly javaName: string = `${FRAMEWORK}adapter.MethodBeforeAdviceInterceptor`;

  constructor(advice: MethodBeforeAdvice) {
    super(advice, 'before');
  }

  invoke(call: MethodInvocation): Value {
    call.runAdvice(this, () =>
      this.advice.before(call.getMethod(), call.getArguments(), call.getThis()),
    );
    return call.proceed();
  }
}

export class AfterReturningAdviceInterceptor extends Adapted<AfterReturningAdvice> {
  static readonly javaName: string = `${FRAMEWORK}adapter.AfterReturningAdviceInterceptor`;

  constructor(advice: AfterReturningAdvice) {
    super(advice, 'afterReturning');
  }

  invoke(call: MethodInvocation): Value {
    const result = call.proceed();
    call.runAdvice(this, () =>
      this.advice.afterReturning(result, call.getMethod(), call.getArguments(), call.getThis()),
    );
    return result;
  }
}

export class ThrowsAdviceInterceptor extends Adapted<Advice> {
  static readonly javaName: string = `${FRAMEWORK}adapter.ThrowsAdviceInterceptor`;
  /** By the name of the exception that each takes last. */
  private readonly handlers = new Map<string, JMethod>();

  constructor(advice: Advice) {
    super(advice, 'afterThrowing');
    const type = classOf(advice);
    for (const method of allMethods(type)) {
      if (method.name !== 'afterThrowing' || !method.isPublic) continue;
      const thrown = method.parameterTypes.at(-1);
      if (![1, 4].includes(method.parameters.length) || !thrown?.isSubtypeOf(Throwable.javaName))
        throw new AopConfigException(
          `Unsupported afterThrowing signature: single throwable argument or four arguments Method, Object[], target, throwable expected: ${method.toString()}`,
        );
      const other = this.handlers.get(thrown.name);
      if (other)
        throw new AopConfigException(
          `Only one afterThrowing method per specific Throwable subclass allowed: ${method.toString()} / ${other.toString()}`,
        );
      this.handlers.set(thrown.name, method);
    }
    if (this.handlers.size === 0 && !type.hasUnknownAncestry)
      throw new AopConfigException(
        `At least one handler method must be found in class [${type.toString()}]`,
      );
  }

  getHandlerMethodCount(): number {
    return this.handlers.size;
  }

  invoke(call: MethodInvocation): Value {
    try {
      return call.proceed();
    } catch (error) {
      const thrown = caught(error);
      const [handler] = classChain(classOf(thrown)).flatMap(
        ({ name }) => this.handlers.get(name) ?? [],
      );
      if (!handler) throw thrown;
      const all = [call.getMethod(), call.getArguments(), call.getThis(), thrown];
      call.runAdvice(this, () =>
        handler.invoke(this.advice, all.slice(-handler.parameters.length)),
      );
      throw thrown;
    }
  }
}

function unknownAdvice(advice: Value): IllegalArgumentException {
  return new UnknownAdviceTypeException(
    `Advice object [${runtime().show(advice)}] is neither a supported subinterface of [${Advice}] nor an [${Advisor}]`,
  );
}

/** An advisor as it is; advice gets a pointcut that matches everything. */
export function asAdvisor(object: Value): Advisor {
  if (isA(object, Advisor)) return object;
  if (!KINDS.some((kind) => isA(object, kind)) && !classOf(object).hasUnknownAncestry)
    throw unknownAdvice(object);
  return new DefaultPointcutAdvisor(object as Advice);
}

export function interceptorsOf(advice: Advice): MethodInterceptor[] {
  const found: MethodInterceptor[] = [];
  if (isA(advice, MethodInterceptor) && !isUnseen(advice)) found.push(advice);
  if (isA(advice, MethodBeforeAdvice)) found.push(new MethodBeforeAdviceInterceptor(advice));
  if (isA(advice, AfterReturningAdvice)) found.push(new AfterReturningAdviceInterceptor(advice));
  if (isA(advice, THROWS_ADVICE)) found.push(new ThrowsAdviceInterceptor(advice));
  if (found.length > 0) return found;
  const type = classOf(advice);
  if (!type.hasUnknownAncestry) throw unknownAdvice(advice);
  const message = `${type.name} is taken to be advice that lets every call through.`;
  tracer().assume({ kind: 'call', subject: `advice ${type.name}`, message });
  return [{ label: type.simpleName, invoke: (call) => call.proceed() }];
}

/** Whether `interceptorsOf` has something to make of it. */
export function isKnownAdvice(advice: Advice): boolean {
  return KINDS.some((kind) => isA(advice, kind));
}
