import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { isProxyClass } from '../../../reflect/proxy';
import { runtime } from '../../../reflect/runtime';
import { classNamed, classOf, isA } from '../../../reflect/values';
import {
  ADVISED,
  DECORATING_PROXY,
  FRAMEWORK,
  isLambdaClass,
  SPRING_PROXY,
  TargetClassAware,
} from '../api';
import { required } from '../errors';
import { AopUtils } from '../support/aop-utils';
import { SingletonTargetSource } from '../target/sources';
import { Advised, type AdvisedSupport } from './advised';

const MARKERS = [SPRING_PROXY, ADVISED, DECORATING_PROXY];

export class AopProxyUtils {
  static readonly javaName: string = `${FRAMEWORK}AopProxyUtils`;

  static getSingletonTarget(candidate: Value): Value {
    const source = isA(candidate, Advised) ? candidate.getTargetSource() : null;
    return source instanceof SingletonTargetSource ? source.getTarget() : null;
  }

  /** Looks through proxies of proxies. */
  static ultimateTargetClass(candidate: Value): JClass {
    let found: JClass | null = null;
    let link: Value = required(candidate, 'Candidate object must not be null');
    for (; isA(link, TargetClassAware); link = AopProxyUtils.getSingletonTarget(link))
      found = link.getTargetClass();
    const type = classOf(candidate);
    return found ?? (AopUtils.isCglibProxy(candidate) ? type.superclass! : type);
  }

  static completeJdkProxyInterfaces(own: readonly JClass[]): JClass[] {
    return [...own, ...MARKERS.map(classNamed)];
  }

  /** The configured interfaces, and then Spring's own. */
  static completeProxiedInterfaces(config: AdvisedSupport, decorating = false): JClass[] {
    const type = config.getProxiedInterfaces().length === 0 ? config.getTargetClass() : null;
    if (type?.isInterface) config.setInterfaces([type]);
    else if (type && (isProxyClass(type) || isLambdaClass(type)))
      config.setInterfaces(type.interfaces);
    const markers = [
      SPRING_PROXY,
      ...(config.opaque ? [] : [ADVISED]),
      ...(decorating ? [DECORATING_PROXY] : []),
    ].map(classNamed);
    return [
      ...config.getProxiedInterfaces(),
      ...markers.filter((marker) => !config.isInterfaceProxied(marker)),
    ];
  }

  static proxiedUserInterfaces(proxy: Value): JClass[] {
    const markers = MARKERS.filter((name) => isA(proxy, name));
    return classOf(proxy).interfaces.slice(0, -markers.length || undefined);
  }

  static equalsInProxy(a: AdvisedSupport, b: AdvisedSupport): boolean {
    return (
      a === b ||
      (AopProxyUtils.equalsProxiedInterfaces(a, b) &&
        AopProxyUtils.equalsAdvisors(a, b) &&
        runtime().equal(a.targetSource, b.targetSource))
    );
  }

  static equalsProxiedInterfaces(a: AdvisedSupport, b: AdvisedSupport): boolean {
    return allEqual(a.getProxiedInterfaces(), b.getProxiedInterfaces());
  }

  static equalsAdvisors(a: AdvisedSupport, b: AdvisedSupport): boolean {
    return allEqual(a.getAdvisors(), b.getAdvisors());
  }
}

function allEqual(a: readonly Value[], b: readonly Value[]): boolean {
  return a.length === b.length && a.every((each, index) => runtime().equal(each, b[index]));
}
