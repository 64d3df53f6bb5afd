import type { JClass } from '../../../reflect/class';
import { ClassCastException, IllegalArgumentException } from '../../../reflect/exceptions';
import { allMethods } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { boxed, isAssignableValue, unboxed } from '../../../reflect/primitives';
import { asDeclared, isProxyClass, newProxy, proxyClass } from '../../../reflect/proxy';
import { type Interceptor, perRun, runtime } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { erase } from '../../../reflect/types';
import { classNamed, classOf, isA } from '../../../reflect/values';
import { castMessage } from '../../../reflect/cast-message';
import { withFault } from '../../../trace/faults';
import { classFact, withBadMethod } from '../../errors/facts';
import { generatedSubclassName } from '../../factory/creation/method-injection';
import { log } from '../../factory/log';
import { ask } from '../../io/jdk';
import {
  ADVISED,
  type Advisor,
  AOP,
  CGLIB_FACTORY,
  DECORATING_PROXY,
  FRAMEWORK,
  isLambdaClass,
  isUnseen,
  PointcutAdvisor,
} from '../api';
import { AopConfigException, AopInvocationException } from '../errors';
import { AopUtils } from '../support/aop-utils';
import { isProgramCode } from '../support/matchers';
import type { AdvisedSupport } from './advised';
import { AopContext, ReflectiveMethodInvocation, withThreadLocal } from './invocation';
import { AopProxyUtils } from './proxy-utils';
import { ProxyRecorder } from './recorder';
import { latestStep, records } from '../../lapses/record';

const handlers = new WeakMap<object, Handler>();
/** CGLIB makes one class for all proxies of a class that have the same interfaces and advice. */
const subclasses = perRun(() => new Map<string, JClass>());

export function createProxy(config: AdvisedSupport): Value {
  const isJdk = usesJdkProxy(config);
  const proxy = isJdk
    ? newProxy(AopProxyUtils.completeProxiedInterfaces(config, true), handle)
    : runtime().allocate(subclassFor(config));
  handlers.set(proxy as object, new Handler(proxy, config, isJdk));
  records().proxies.push({ type: classOf(proxy), config, isJdk, step: latestStep() });
  return proxy;
}

export function createProxyClass(config: AdvisedSupport): JClass {
  return usesJdkProxy(config)
    ? proxyClass(AopProxyUtils.completeProxiedInterfaces(config, true))
    : subclassFor(config);
}

/** What stands behind one of Spring's proxies, even an opaque one. */
export function configOf(proxy: Value): AdvisedSupport | undefined {
  return handlers.get(proxy as object)?.config;
}

export function usesJdkProxy(config: AdvisedSupport): boolean {
  if (!config.optimize && !config.proxyTargetClass && config.hasUserSuppliedInterfaces())
    return true;
  const type = config.getTargetClass();
  if (!type && config.getProxiedInterfaces().length === 0) {
    throw new AopConfigException(
      'TargetSource cannot determine target class: Either an interface or a target is required for proxy creation.',
    );
  }
  return !type || type.isInterface || isProxyClass(type) || isLambdaClass(type);
}

const handle: Interceptor = (self, method, args) =>
  handlers.get(self as object)!.invoke(method, args);

const handleInSubclass: Interceptor = (self, method, args, callSuper) => {
  const handler = handlers.get(self as object);
  // An instance that somebody made of the proxy's class with a constructor has no advice.
  if (!handler) return callSuper(args);
  try {
    return handler.invoke(method, args);
  } catch (error) {
    throw asDeclared(caught(error), method);
  }
};

function subclassFor(config: AdvisedSupport): JClass {
  const root = config.getTargetClass()!;
  const isGenerated = root.name.includes('$$');
  const superclass = isGenerated ? root.superclass! : root;
  for (const type of isGenerated ? root.interfaces : []) config.addInterface(type);
  const interfaces = [
    ...new Set([...AopProxyUtils.completeProxiedInterfaces(config), classNamed(CGLIB_FACTORY)]),
  ];
  const key = JSON.stringify([
    [superclass, ...interfaces].map((type) => type.name),
    [config.isFrozen(), config.isExposeProxy(), config.targetSource.isStatic?.() ?? false],
    config.getAdvisors().map(advisorKey),
  ]);
  let subclass = subclasses().get(key);
  if (subclass) return subclass;
  checkSubclassing(superclass, root);
  subclass = runtime().subclass({
    name: generatedSubclassName(superclass),
    superclass,
    interfaces,
    interceptorFor: (method) => (AopUtils.isFinalizeMethod(method) ? null : handleInSubclass),
  });
  subclasses().set(key, subclass);
  // CGLIB asks about every method now, which the program can see if a matcher is its own.
  if (config.getAdvisors().some(hasProgramMatcher))
    for (const method of allMethods(superclass).filter(isAdvisable)) config.chainFor(method, root);
  return subclass;
}

function isAdvisable(method: JMethod): boolean {
  const isAnswered = AopUtils.isEqualsMethod(method) || AopUtils.isHashCodeMethod(method);
  const isFixed = method.isFinal || method.isPrivate || method.isStatic;
  return !isFixed && !isAnswered && !AopUtils.isFinalizeMethod(method);
}

function hasProgramMatcher(advisor: Advisor): boolean {
  if (!isA(advisor, PointcutAdvisor)) return false;
  const pointcut = advisor.getPointcut();
  return !isUnseen(pointcut) && isProgramCode(pointcut.getMethodMatcher());
}

function advisorKey(advisor: Advisor): string[] {
  const advice = classOf(advisor.getAdvice()).name;
  const pointcut = isA(advisor, PointcutAdvisor) ? advisor.getPointcut() : null;
  if (!pointcut || isUnseen(pointcut)) return [advice];
  const parts = [pointcut.getClassFilter(), pointcut.getMethodMatcher()];
  return [advice, ...parts.map((part) => runtime().show(part))];
}

/** What CGLIB refuses, as its message; null if the class can be extended. */
export function subclassingProblem(type: JClass): string | null {
  if (type.isFinal) return `Cannot subclass final class ${type.name}`;
  const constructors = type.declaredConstructors;
  const isHidden = constructors.length > 0 && constructors.every((each) => each.isPrivate);
  return isHidden ? `No visible constructors in ${type.toString()}` : null;
}

function checkSubclassing(superclass: JClass, root: JClass): void {
  const problem = subclassingProblem(superclass);
  if (problem !== null) {
    throw new AopConfigException(
      `Could not generate CGLIB subclass of ${root.toString()}: Common causes of this problem include using a final class or a non-visible class`,
      withFault(new IllegalArgumentException(problem), {
        kind: 'notSubclassable',
        type: classFact(superclass),
        isFinal: superclass.isFinal,
      }),
    );
  }
  for (const method of superclass.at ? allMethods(superclass) : []) {
    if (!method.at || !method.isFinal || !method.isPublic || method.isStatic) continue;
    log(
      'WARNING',
      `Public final method [${method.toString()}] cannot get proxied via CGLIB, consider removing the final marker or using interface-based JDK proxies.`,
    );
  }
}

/** Answers every call on one proxy. */
class Handler {
  private readonly recorder: ProxyRecorder;

  constructor(
    private readonly proxy: Value,
    readonly config: AdvisedSupport,
    private readonly isJdk: boolean,
  ) {
    this.recorder = new ProxyRecorder(proxy, config);
  }

  invoke(method: JMethod, args: readonly Value[]): Value {
    const { config } = this;
    const owner = method.declaringClass;
    if (AopUtils.isEqualsMethod(method) && !this.passesOn(method)) return this.equals(args[0]);
    if (AopUtils.isHashCodeMethod(method) && !this.passesOn(method)) return this.hashCode();
    if (owner.name === DECORATING_PROXY) return AopProxyUtils.ultimateTargetClass(config);
    if (!config.opaque && owner.isInterface && owner.isAssignableFrom(classNamed(ADVISED)))
      return method.invoke(config, args);
    const call = () => this.advise(method, args);
    return config.exposeProxy ? withThreadLocal(AopContext, this.proxy, call) : call();
  }

  private advise(method: JMethod, args: readonly Value[]): Value {
    const { config, proxy } = this;
    const source = config.targetSource;
    return this.recorder.call(method, (recorder, found) => {
      const target = isUnseen(source) ? runtime().unknownValue() : source.getTarget();
      try {
        const targetClass = target == null ? null : classOf(target);
        const chain = config.chainFor(method, targetClass);
        found(chain);
        const call = { proxy, target, targetClass, method, chain, recorder };
        return this.returned(new ReflectiveMethodInvocation(call, args).proceed(), target, method);
      } finally {
        if (target != null && !source.isStatic?.()) source.releaseTarget?.(target);
      }
    });
  }

  /** A target that returns itself is kept hidden. Advice may have returned the wrong thing. */
  private returned(result: Value, target: Value, method: JMethod): Value {
    const type = erase(method.returnType);
    if (type.name === 'void') return null;
    if (result == null) {
      if (!type.isPrimitive) return null;
      throw withBadMethod(
        new AopInvocationException(
          `Null return value from advice does not match primitive return type for: ${method.toString()}`,
        ),
        'nullFromAdvice',
        method,
      );
    }
    if (result === target && !method.declaringClass.isSubtypeOf(`${AOP}RawTargetAccess`)) {
      const fits = type.name !== 'java.lang.Object' && type.isInstance(this.proxy);
      if (fits || !this.isJdk) return this.proxy;
    }
    const actual = classOf(result);
    if (isAssignableValue(type, result) || actual.hasUnknownAncestry || type.isAssumed)
      return result;
    // CGLIB's code unboxes any number through `Number`.
    const isNumber = !this.isJdk && type.isPrimitive && !['boolean', 'char'].includes(type.name);
    if (isNumber && unboxed(actual).isPrimitive && actual.isSubtypeOf('java.lang.Number'))
      return runtime().fromHost(result, type);
    const wanted = isNumber ? classNamed('java.lang.Number') : boxed(type);
    throw new ClassCastException(castMessage(actual.name, wanted.name));
  }

  /** A JDK proxy leaves `equals` and `hashCode` to the target if an interface declares them. */
  private passesOn(method: JMethod): boolean {
    if (!this.isJdk) return false;
    return classOf(this.proxy).interfaces.some((type) =>
      type
        .declaredMethodsNamed(method.name)
        .some((own) => own.hasParameterTypes(method.parameterTypes)),
    );
  }

  private equals(other: Value): boolean {
    if (other === this.proxy) return true;
    const theirs = handlers.get(other as object);
    return theirs?.isJdk === this.isJdk && AopProxyUtils.equalsInProxy(this.config, theirs.config);
  }

  private hashCode(): number {
    const maker = classNamed(`${FRAMEWORK}${this.isJdk ? 'JdkDynamic' : 'Cglib'}AopProxy`);
    const source = ask(this.config.targetSource, 'hashCode()') as number;
    return (Math.imul(runtime().identityHash(maker), 13) + source) | 0;
  }
}
