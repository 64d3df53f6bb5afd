import type { JClass } from '../../../reflect/class';
import {
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
} from '../../../reflect/exceptions';
import { classChain, methodsNamed } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { isAssignableValue, unboxed } from '../../../reflect/primitives';
import { isProxyClass } from '../../../reflect/proxy';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import { classOf, isA } from '../../../reflect/values';
import { withBadMethod } from '../../errors/facts';
import { userClass } from '../../factory/creation/factory-method-choice';
import {
  type Advisor,
  IntroductionAdvisor,
  isUnseen,
  Pointcut,
  PointcutAdvisor,
  SPRING_PROXY,
  SUPPORT,
  TargetClassAware,
} from '../api';
import { AopInvocationException, required } from '../errors';
import { ANY_METHOD, MethodMatchers } from './matchers';
import { hasPointcut, matched } from '../../why/proxies';

/** Those that the class and its superclasses name, without the ones that they extend in turn. */
export function allInterfacesOf(type: JClass): JClass[] {
  if (type.isInterface) return [type];
  return [...new Set(classChain(type).flatMap((each) => each.interfaces))];
}

export class AopUtils {
  static readonly javaName: string = `${SUPPORT}AopUtils`;

  static isAopProxy(object: Value): boolean {
    return AopUtils.isJdkDynamicProxy(object) || AopUtils.isCglibProxy(object);
  }

  static isJdkDynamicProxy(object: Value): boolean {
    return isA(object, SPRING_PROXY) && isProxyClass(classOf(object));
  }

  static isCglibProxy(object: Value): boolean {
    return isA(object, SPRING_PROXY) && classOf(object).name.includes('$$');
  }

  static getTargetClass(candidate: Value): JClass {
    const type = classOf(required(candidate, 'Candidate object must not be null'));
    const told = isA(candidate, TargetClassAware) ? candidate.getTargetClass() : null;
    return told ?? (AopUtils.isCglibProxy(candidate) ? type.superclass! : type);
  }

  static selectInvocableMethod(method: JMethod, targetType: JClass | null): JMethod {
    if (!targetType) return method;
    const chosen = method.declaringClass.isAssignableFrom(targetType)
      ? method
      : methodsNamed(targetType, method.name).find(
          (each) => each.isPublic && each.hasParameterTypes(method.parameterTypes),
        );
    const owner = method.declaringClass.simpleName;
    if (!chosen) {
      throw withBadMethod(
        new IllegalStateException(
          `Need to invoke method '${method.name}' declared on target class '${owner}', but not found in any interface(s) of the exposed proxy type. Either pull the method up to an interface or switch to CGLIB proxies by enforcing proxy-target-class mode in your configuration.`,
        ),
        'hiddenByProxy',
        method,
      );
    }
    if (chosen.isPrivate && !chosen.isStatic && targetType.isSubtypeOf(SPRING_PROXY)) {
      throw withBadMethod(
        new IllegalStateException(
          `Need to invoke method '${method.name}' found on proxy for target class '${owner}' but cannot be delegated to target bean. Switch its visibility to package or protected.`,
        ),
        'privateBehindProxy',
        method,
      );
    }
    return chosen;
  }

  static isEqualsMethod(method: JMethod | null): boolean {
    return method?.name === 'equals' && method.parameterTypes.join() === 'class java.lang.Object';
  }

  static isHashCodeMethod(method: JMethod | null): boolean {
    return method?.name === 'hashCode' && method.parameters.length === 0;
  }

  static isToStringMethod(method: JMethod | null): boolean {
    return method?.name === 'toString' && method.parameters.length === 0;
  }

  static isFinalizeMethod(method: JMethod | null): boolean {
    return method?.name === 'finalize' && method.parameters.length === 0;
  }

  /** The method that runs in the target class, for one of an interface or a superclass. */
  static getMostSpecificMethod(method: JMethod, targetClass: JClass | null): JMethod {
    if (!targetClass || method.isPrivate || method.isStatic) return method;
    const type = userClass(targetClass);
    if (type === method.declaringClass) return method;
    const candidates = methodsNamed(type, method.name).filter(
      (each) => !each.isPrivate && each.parameters.length === method.parameters.length,
    );
    if (candidates.length === 1 && candidates[0]!.hasParameterTypes(method.parameterTypes))
      return candidates[0]!;
    const seen = ({ parameters }: JMethod) =>
      parameters.map((each) => ResolvableType.forType(each.type, type).toClass().name).join();
    const wanted = seen(method);
    const found = candidates.find(
      (each) => each.hasParameterTypes(method.parameterTypes) || seen(each) === wanted,
    );
    return found ?? method;
  }

  static canApply(
    what: Advisor | Pointcut,
    targetClass: JClass,
    hasIntroductions = false,
  ): boolean {
    if (isA(what, IntroductionAdvisor)) return what.getClassFilter().matches(targetClass);
    if (isA(what, PointcutAdvisor))
      return appliesTo(what.getPointcut(), targetClass, hasIntroductions, what);
    return isA(what, Pointcut) ? appliesTo(what, targetClass, hasIntroductions) : true;
  }

  /** Introductions come first. */
  static findAdvisorsThatCanApply(candidates: readonly Advisor[], type: JClass): Advisor[] {
    const introduces = (advisor: Advisor): boolean => isA(advisor, IntroductionAdvisor);
    const added = candidates.filter((each) => introduces(each) && AopUtils.canApply(each, type));
    const others = candidates.filter(
      (each) => !introduces(each) && AopUtils.canApply(each, type, added.length > 0),
    );
    return [...added, ...others];
  }

  static invokeJoinpointUsingReflection(
    target: Value,
    method: JMethod,
    args: readonly Value[] | null,
  ): Value {
    if (target == null && !method.isStatic) throw new NullPointerException();
    const problem = misfit(target, method, args ?? []);
    if (problem !== null) {
      throw new AopInvocationException(
        `AOP configuration seems to be invalid: tried calling method [${method.toString()}] on target [${runtime().show(target)}]`,
        new IllegalArgumentException(problem),
      );
    }
    return method.invoke(target, widened(method, args ?? []));
  }
}

function appliesTo(
  pointcut: Pointcut,
  targetClass: JClass,
  hasIntroductions: boolean,
  advisor?: Advisor,
): boolean {
  if (advisor) hasPointcut(advisor, pointcut);
  if (isUnseen(pointcut) || !pointcut.getClassFilter().matches(targetClass)) return false;
  const matcher = pointcut.getMethodMatcher();
  if (matcher === ANY_METHOD) return true;
  if (targetClass.isAssumed) return matcher.matchesUnseen?.(targetClass) ?? false;
  const own = isProxyClass(targetClass) ? [] : classChain(userClass(targetClass));
  const interfaces = [...targetClass.supertypes.values()].filter((type) => type.isInterface);
  for (const owner of new Set([...own, ...interfaces])) {
    const method = owner.declaredMethods.find((each) =>
      MethodMatchers.matches(matcher, each, targetClass, hasIntroductions),
    );
    if (!method) continue;
    matched(pointcut, targetClass, method);
    return true;
  }
  return false;
}

const WIDENING = ['byte', 'short', 'int', 'long', 'float', 'double'];

/** Whether reflection passes the value for a parameter of that type. */
export function fitsParameter(type: JClass, value: Value): boolean {
  if (isAssignableValue(type, value)) return true;
  if (value == null) return false;
  const from = WIDENING.indexOf(unboxed(classOf(value)).name);
  return classOf(value).hasUnknownAncestry || (from >= 0 && from < WIDENING.indexOf(type.name));
}

export function widened(method: JMethod, args: readonly Value[]): Value[] {
  return method.parameterTypes.map((type, index) =>
    type.isPrimitive ? runtime().fromHost(args[index], type) : args[index],
  );
}

function misfit(target: Value, method: JMethod, args: readonly Value[]): string | null {
  if (!method.isStatic && !method.declaringClass.isAssumed)
    if (!fitsParameter(method.declaringClass, target))
      return 'object is not an instance of declaring class';
  if (args.length !== method.parameters.length) return 'wrong number of arguments';
  const fits = method.parameterTypes.every(
    (type, index) => type.isAssumed || fitsParameter(type, args[index]),
  );
  return fits ? null : 'argument type mismatch';
}
