import { classNamed } from '../../reflect/values';
import { type BeanDefinition, BeanDefinitionHolder } from '../definition/bean-definition';
import { RootBeanDefinition } from '../definition/kinds';
import type { BeanDefinitionRegistry } from '../definition/registry';
import type { MergedAnnotations } from '../metadata/merged-annotations';
import { SCOPE } from './names';

export const SCOPED_TARGET_PREFIX = 'scopedTarget.';
export const PRESERVE_TARGET_CLASS =
  'org.springframework.aop.framework.autoproxy.AutoProxyUtils.preserveTargetClass';

/** Sets the scope that `@Scope` names, and returns the name of its proxy mode. */
export function applyScope(
  definition: BeanDefinition,
  annotations: MergedAnnotations,
  defaultMode = 'NO',
): string {
  const scope = annotations.get(SCOPE);
  if (!scope.isPresent()) return 'NO';
  definition.scope = scope.getString('value');
  definition.positions.scope = scope.at;
  const mode = scope.getEnumName('proxyMode');
  return mode === 'DEFAULT' ? defaultMode : mode;
}

/** With a proxy mode, registers the bean under a hidden name, and returns a proxy to go under its own. */
export function withScopedProxy(
  holder: BeanDefinitionHolder,
  mode: string,
  registry: BeanDefinitionRegistry,
): BeanDefinitionHolder {
  if (mode === 'NO' || mode === 'DEFAULT') return holder;
  const { beanName, beanDefinition: target, aliases } = holder;
  const targetName = SCOPED_TARGET_PREFIX + beanName;
  const proxy = new RootBeanDefinition(
    classNamed('org.springframework.aop.scope.ScopedProxyFactoryBean'),
  );
  const { at, source, role, autowireCandidate, defaultCandidate, primary, fallback } = target;
  Object.assign(proxy, {
    at,
    source,
    role,
    autowireCandidate,
    defaultCandidate,
    primary,
    fallback,
  });
  proxy.decoratedDefinition = new BeanDefinitionHolder(target, targetName);
  proxy.originatingBeanDefinition = target;
  proxy.propertyValues.add('targetBeanName', targetName);
  if (mode === 'TARGET_CLASS') target.setAttribute(PRESERVE_TARGET_CLASS, true);
  else proxy.propertyValues.add('proxyTargetClass', false);
  for (const qualifier of target.getQualifiers()) proxy.addQualifier(qualifier);
  Object.assign(target, {
    autowireCandidate: false,
    defaultCandidate: false,
    primary: false,
    fallback: false,
  });
  registry.registerBeanDefinition(targetName, target);
  return new BeanDefinitionHolder(proxy, beanName, aliases);
}
