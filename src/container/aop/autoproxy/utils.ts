import { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { classNamed, collectionOf, elementsOf } from '../../../reflect/values';
import type { BeanDefinition } from '../../definition/bean-definition';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import type { MergedAnnotation } from '../../metadata/merged-annotations';
import { AUTOPROXY } from '../api';
import { ProxyConfig } from '../framework/config';

const OWN = `${AUTOPROXY}AutoProxyUtils`;

/** What a bean's definition says about its proxy, and remembers of its target. */
export class AutoProxyUtils {
  static readonly javaName: string = OWN;
  static readonly DEFAULT_PROXY_CONFIG_BEAN_NAME = `${AUTOPROXY}defaultProxyConfig`;
  static readonly EXPOSED_INTERFACES_ATTRIBUTE = `${OWN}.exposedInterfaces`;
  static readonly ALL_INTERFACES_ATTRIBUTE_VALUE = '';
  static readonly PRESERVE_TARGET_CLASS_ATTRIBUTE = `${OWN}.preserveTargetClass`;
  static readonly ORIGINAL_TARGET_CLASS_ATTRIBUTE = `${OWN}.originalTargetClass`;

  static applyDefaultProxyConfig(config: ProxyConfig, factory: DefaultListableBeanFactory): void {
    const name = AutoProxyUtils.DEFAULT_PROXY_CONFIG_BEAN_NAME;
    if (factory.containsBean(name))
      config.copyDefault(factory.getBean(name, classNamed(ProxyConfig.javaName)) as ProxyConfig);
  }

  static applyProxyable(definition: BeanDefinition, proxyable: MergedAnnotation): void {
    const [kind, interfaces] = [
      proxyable.getEnumName('value'),
      proxyable.getClassArray('interfaces'),
    ];
    if (kind === 'TARGET_CLASS')
      definition.setAttribute(AutoProxyUtils.PRESERVE_TARGET_CLASS_ATTRIBUTE, true);
    else if (kind === 'INTERFACES' || interfaces.length > 0) {
      const stated = collectionOf(classNamed('java.lang.Class').arrayType, interfaces);
      definition.setAttribute(AutoProxyUtils.EXPOSED_INTERFACES_ATTRIBUTE, stated);
    }
  }

  static shouldProxyTargetClass(factory: DefaultListableBeanFactory, name: string | null): boolean {
    return attribute(factory, name, AutoProxyUtils.PRESERVE_TARGET_CLASS_ATTRIBUTE) === true;
  }

  /** Null if the definition does not say; empty for all of the class's interfaces. */
  static determineExposedInterfaces(
    factory: DefaultListableBeanFactory,
    name: string | null,
  ): JClass[] | null {
    const stated = attribute(factory, name, AutoProxyUtils.EXPOSED_INTERFACES_ATTRIBUTE);
    if (stated === null) return null;
    return stated instanceof JClass ? [stated] : ((elementsOf(stated) ?? []) as JClass[]);
  }

  static determineTargetClass(
    factory: DefaultListableBeanFactory,
    name: string | null,
  ): JClass | null {
    if (name === null) return null;
    const known = merged(factory, name)?.getAttribute(
      AutoProxyUtils.ORIGINAL_TARGET_CLASS_ATTRIBUTE,
    );
    return (known as JClass | null | undefined) ?? factory.getType(name);
  }

  static exposeTargetClass(
    factory: DefaultListableBeanFactory,
    name: string | null,
    type: JClass,
  ): void {
    merged(factory, name)?.setAttribute(AutoProxyUtils.ORIGINAL_TARGET_CLASS_ATTRIBUTE, type);
  }

  /** A name of the form `com.acme.Foo.ORIGINAL` asks for a bean with no proxy. */
  static isOriginalInstance(name: string | null, type: JClass): boolean {
    return name === `${type.name}.ORIGINAL`;
  }
}

function merged(factory: DefaultListableBeanFactory, name: string | null): BeanDefinition | null {
  return name !== null && factory.containsBeanDefinition(name)
    ? factory.getMergedBeanDefinition(name)
    : null;
}

function attribute(factory: DefaultListableBeanFactory, name: string | null, key: string): Value {
  if (name === null || !factory.containsBeanDefinition(name)) return null;
  return factory.getBeanDefinition(name).getAttribute(key);
}
