import type { JClass } from '../../reflect/class';
import type { JConstructor, Value } from '../../reflect/members';
import type { TypeName } from '../../reflect/values';
import type { RootBeanDefinition } from '../definition/kinds';
import type { MutablePropertyValues } from '../definition/property-values';
import type { BeanDefinitionRegistry } from '../definition/registry';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';

// A callback marked optional has a default in Java, which does nothing.

const CONFIG = 'org.springframework.beans.factory.config.';
const SUPPORT = 'org.springframework.beans.factory.support.';

export interface BeanFactoryPostProcessor {
  postProcessBeanFactory?(factory: DefaultListableBeanFactory): void;
}
export const BeanFactoryPostProcessor: TypeName<BeanFactoryPostProcessor> = `${CONFIG}BeanFactoryPostProcessor`;

export interface RegistryPostProcessor extends BeanFactoryPostProcessor {
  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): void;
}
export const RegistryPostProcessor: TypeName<RegistryPostProcessor> = `${SUPPORT}BeanDefinitionRegistryPostProcessor`;

export interface BeanPostProcessor {
  postProcessBeforeInitialization?(bean: Value, name: string): Value;
  postProcessAfterInitialization?(bean: Value, name: string): Value;
}
export const BeanPostProcessor: TypeName<BeanPostProcessor> = `${CONFIG}BeanPostProcessor`;

export interface InstantiationAware extends BeanPostProcessor {
  postProcessBeforeInstantiation?(type: JClass, name: string): Value;
  postProcessAfterInstantiation?(bean: Value, name: string): boolean;
  postProcessProperties?(
    values: MutablePropertyValues,
    bean: Value,
    name: string,
  ): MutablePropertyValues | null;
}
export const InstantiationAware: TypeName<InstantiationAware> = `${CONFIG}InstantiationAwareBeanPostProcessor`;

export interface SmartInstantiationAware extends InstantiationAware {
  predictBeanType?(type: JClass, name: string): JClass | null;
  determineCandidateConstructors?(type: JClass, name: string): readonly JConstructor[] | null;
  getEarlyBeanReference?(bean: Value, name: string): Value;
}
export const SmartInstantiationAware: TypeName<SmartInstantiationAware> = `${CONFIG}SmartInstantiationAwareBeanPostProcessor`;

export interface DestructionAware extends BeanPostProcessor {
  postProcessBeforeDestruction(bean: Value, name: string): void;
  requiresDestruction?(bean: Value): boolean;
}
export const DestructionAware: TypeName<DestructionAware> = `${CONFIG}DestructionAwareBeanPostProcessor`;

export interface MergedDefinitionAware extends BeanPostProcessor {
  postProcessMergedBeanDefinition(definition: RootBeanDefinition, type: JClass, name: string): void;
  resetBeanDefinition?(name: string): void;
}
export const MergedDefinitionAware: TypeName<MergedDefinitionAware> = `${SUPPORT}MergedBeanDefinitionPostProcessor`;
