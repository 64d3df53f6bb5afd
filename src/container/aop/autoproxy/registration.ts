import type { Value } from '../../../reflect/members';
import { classNamed } from '../../../reflect/values';
import { HIGHEST_PRECEDENCE } from '../../api/ordered';
import { type BeanDefinition, Role } from '../../definition/bean-definition';
import { RootBeanDefinition } from '../../definition/kinds';
import type { BeanDefinitionRegistry } from '../../definition/registry';
import type { AnnotationMetadata } from '../../metadata/metadata';
import { AOP, AUTOPROXY, FRAMEWORK } from '../api';
import { AutoProxyUtils } from './utils';

const ANNOTATION = 'org.springframework.context.annotation.';

/** A context has one auto-proxy creator. Each of these does all that those before it do. */
const CREATORS = [
  `${AUTOPROXY}InfrastructureAdvisorAutoProxyCreator`,
  `${AOP}aspectj.autoproxy.AspectJAwareAdvisorAutoProxyCreator`,
  `${AOP}aspectj.annotation.AnnotationAwareAspectJAutoProxyCreator`,
];

type Registry = BeanDefinitionRegistry;

export class AopConfigUtils {
  static readonly javaName: string = `${AOP}config.AopConfigUtils`;
  static readonly AUTO_PROXY_CREATOR_BEAN_NAME = `${AOP}config.internalAutoProxyCreator`;

  static registerAutoProxyCreatorIfNecessary(registry: Registry): BeanDefinition | null {
    return registerOrEscalate(registry, 0);
  }

  static registerAspectJAutoProxyCreatorIfNecessary(registry: Registry): BeanDefinition | null {
    return registerOrEscalate(registry, 1);
  }

  static registerAspectJAnnotationAutoProxyCreatorIfNecessary(
    registry: Registry,
  ): BeanDefinition | null {
    return registerOrEscalate(registry, 2);
  }

  static forceAutoProxyCreatorToUseClassProxying(registry: Registry): void {
    defaultProxyConfig(registry).propertyValues.add('proxyTargetClass', true);
  }

  static forceAutoProxyCreatorToExposeProxy(registry: Registry): void {
    defaultProxyConfig(registry).propertyValues.add('exposeProxy', true);
  }
}

function registerOrEscalate(registry: Registry, rank: number): BeanDefinition | null {
  const name = AopConfigUtils.AUTO_PROXY_CREATOR_BEAN_NAME;
  if (registry.containsBeanDefinition(name)) {
    const existing = registry.getBeanDefinition(name);
    if (CREATORS.indexOf(existing.beanClassName ?? '') < rank)
      existing.beanClassName = CREATORS[rank]!;
    return null;
  }
  return registerOwn(registry, name, CREATORS[rank]!, { order: HIGHEST_PRECEDENCE });
}

function defaultProxyConfig(registry: Registry): BeanDefinition {
  const name = AutoProxyUtils.DEFAULT_PROXY_CONFIG_BEAN_NAME;
  return registry.containsBeanDefinition(name)
    ? registry.getBeanDefinition(name)
    : registerOwn(registry, name, `${FRAMEWORK}ProxyConfig`);
}

function registerOwn(
  registry: Registry,
  name: string,
  className: string,
  properties: Record<string, Value> = {},
): BeanDefinition {
  const definition = new RootBeanDefinition(classNamed(className));
  definition.role = Role.INFRASTRUCTURE;
  for (const [key, value] of Object.entries(properties)) definition.propertyValues.add(key, value);
  registry.registerBeanDefinition(name, definition);
  return definition;
}

/** Imported by `@Enable...` annotations that have a `mode` and a `proxyTargetClass`. */
export class AutoProxyRegistrar {
  static readonly javaName: string = `${ANNOTATION}AutoProxyRegistrar`;

  registerBeanDefinitions(metadata: AnnotationMetadata, registry: Registry): void {
    for (const name of metadata.getAnnotationTypes()) {
      const attributes = metadata.getAnnotationAttributes(name);
      const proxiesClass = attributes?.get('proxyTargetClass');
      if (!attributes?.has('mode') || typeof proxiesClass !== 'boolean') continue;
      if (metadata.annotation(name).getEnumName('mode') !== 'PROXY') continue;
      AopConfigUtils.registerAutoProxyCreatorIfNecessary(registry);
      if (proxiesClass) return AopConfigUtils.forceAutoProxyCreatorToUseClassProxying(registry);
    }
  }
}

export class AspectJAutoProxyRegistrar {
  static readonly javaName: string = `${ANNOTATION}AspectJAutoProxyRegistrar`;

  registerBeanDefinitions(metadata: AnnotationMetadata, registry: Registry): void {
    AopConfigUtils.registerAspectJAnnotationAutoProxyCreatorIfNecessary(registry);
    const enable = metadata.annotation(`${ANNOTATION}EnableAspectJAutoProxy`);
    if (!enable.isPresent()) return;
    if (enable.getBoolean('proxyTargetClass'))
      AopConfigUtils.forceAutoProxyCreatorToUseClassProxying(registry);
    if (enable.getBoolean('exposeProxy'))
      AopConfigUtils.forceAutoProxyCreatorToExposeProxy(registry);
  }
}
