import type { JClass } from '../../../reflect/class';
import { programClassLoader } from '../../../reflect/class-loader';
import type { Value } from '../../../reflect/members';
import { DisposableBean, InitializingBean } from '../../api/lifecycle';
import { LOWEST_PRECEDENCE } from '../../api/ordered';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { FRAMEWORK } from '../api';
import { ProxyConfig } from '../framework/config';
import type { ProxyFactory } from '../framework/proxy-factory';
import { allInterfacesOf } from '../support/aop-utils';
import { AutoProxyUtils } from './utils';
import { proxiesClassBecause } from '../../why/proxies';

const CALLBACKS = [
  InitializingBean,
  DisposableBean,
  'java.io.Closeable',
  'java.lang.AutoCloseable',
];

/** What the post-processors that make proxies share: the choice between JDK and class proxies. */
export class ProxyProcessorSupport extends ProxyConfig {
  static override readonly javaName: string = `${FRAMEWORK}ProxyProcessorSupport`;
  order = LOWEST_PRECEDENCE;
  proxyClassLoader: Value = programClassLoader();

  setOrder(order: number): void {
    this.order = order;
  }

  getOrder(): number {
    return this.order;
  }

  setBeanClassLoader(): void {}

  /** All the class's interfaces if one of them is worth proxying; else the class itself. */
  protected evaluateProxyInterfaces(type: JClass, factory: ProxyFactory): void {
    const interfaces = allInterfacesOf(type);
    const isUseful = (each: JClass) =>
      !this.isConfigurationCallbackInterface(each) &&
      !this.isInternalLanguageInterface(each) &&
      [...each.supertypes.values()].some(
        (owner) => owner.isAssumed || (owner.isInterface && owner.declaredMethods.length > 0),
      );
    if (interfaces.some(isUseful)) {
      for (const each of interfaces) factory.addInterface(each);
    } else {
      factory.setProxyTargetClass(true);
      proxiesClassBecause(factory, 'noInterfaces');
    }
  }

  protected isConfigurationCallbackInterface(type: JClass): boolean {
    return (
      CALLBACKS.includes(type.name) ||
      type.interfaces.some(({ name }) => name === 'org.springframework.beans.factory.Aware')
    );
  }

  protected isInternalLanguageInterface({ name }: JClass): boolean {
    return name === 'groovy.lang.GroovyObject' || name.endsWith('.cglib.proxy.Factory');
  }

  /** Follows `@Proxyable(interfaces = ...)` and the like. Returns those named, or null if nothing is said. */
  protected exposeStatedInterfaces(
    beans: DefaultListableBeanFactory | null,
    name: string | null,
    factory: ProxyFactory,
  ): JClass[] | null {
    const stated = beans && AutoProxyUtils.determineExposedInterfaces(beans, name);
    if (!stated) return null;
    factory.setProxyTargetClass(false);
    for (const type of stated) factory.addInterface(type);
    return stated;
  }
}
