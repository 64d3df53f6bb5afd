import type { FactoryBean, Runnable } from '../../../container/api/lifecycle';
import { LOWEST_PRECEDENCE } from '../../../container/api/ordered';
import type { BeanDefinitionHolder } from '../../../container/definition/bean-definition';
import type { DependencyDescriptor } from '../../../container/factory/dependency/descriptor';
import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import type { Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { BEANS, CONFIG, CONTEXT, defaults, FACTORY, SUPPORT } from '../tables';

// What Spring's callback interfaces do where the program's class does not say.

const nothing = () => null;
const yes = () => true;
const no = () => false;
const unchanged = (_: Value, given: Value) => given;

interface Processor {
  start(): void;
  stop(): void;
}

export const adapters: Adapters = {
  [`${BEANS}BeanMetadataElement`]: defaults<{ source?: Value }>({
    getSource: (self) => self.source,
  }),
  [`${BEANS}PropertyEditorRegistrar`]: defaults({ overridesDefaultEditors: no }),
  [`${FACTORY}FactoryBean`]: defaults({ isSingleton: yes }),
  [`${FACTORY}SmartFactoryBean`]: defaults<FactoryBean>({
    isPrototype: no,
    isEagerInit: no,
    supportsType,
    getObject: (self, type: JClass) => (supportsType(self, type) ? self.getObject() : null),
  }),
  [`${CONFIG}BeanPostProcessor`]: defaults({
    postProcessBeforeInitialization: unchanged,
    postProcessAfterInitialization: unchanged,
  }),
  [`${CONFIG}InstantiationAwareBeanPostProcessor`]: defaults({
    postProcessBeforeInstantiation: nothing,
    postProcessAfterInstantiation: yes,
    postProcessProperties: unchanged,
  }),
  [`${CONFIG}SmartInstantiationAwareBeanPostProcessor`]: defaults({
    predictBeanType: nothing,
    determineBeanType: unchanged,
    determineCandidateConstructors: nothing,
    getEarlyBeanReference: unchanged,
  }),
  [`${CONFIG}DestructionAwareBeanPostProcessor`]: defaults({ requiresDestruction: yes }),
  [`${CONFIG}Scope`]: defaults({ resolveContextualObject: nothing, getConversationId: nothing }),
  [`${SUPPORT}MergedBeanDefinitionPostProcessor`]: defaults({ resetBeanDefinition: nothing }),
  [`${SUPPORT}BeanDefinitionRegistryPostProcessor`]: defaults({ postProcessBeanFactory: nothing }),
  [`${SUPPORT}BeanDefinitionRegistry`]: defaults({ isBeanDefinitionOverridable: yes }),
  [`${SUPPORT}AutowireCandidateResolver`]: defaults({
    isAutowireCandidate: (_, holder: BeanDefinitionHolder) =>
      holder.beanDefinition.autowireCandidate,
    isRequired: (_, descriptor: DependencyDescriptor) => descriptor.isRequired(),
    hasQualifier: no,
    getSuggestedName: nothing,
    getSuggestedValue: nothing,
    getLazyResolutionProxyIfNecessary: nothing,
    getLazyResolutionProxyClass: nothing,
    cloneIfNecessary: (self) => self,
  }),
  [`${CONTEXT}SmartLifecycle`]: defaults<Processor>({
    isAutoStartup: yes,
    isPauseable: yes,
    getPhase: () => LOWEST_PRECEDENCE,
    stop: (self, callback: Runnable) => {
      self.stop();
      callback.run();
    },
  }),
  [`${CONTEXT}LifecycleProcessor`]: defaults<Processor>({
    onRefresh: (self) => self.start(),
    onRestart: (self) => {
      self.stop();
      self.start();
    },
    onPause: (self) => self.stop(),
    onClose: (self) => self.stop(),
  }),
  [`${CONTEXT}MessageSourceResolvable`]: defaults({
    getArguments: nothing,
    getDefaultMessage: nothing,
  }),
  [`${CONTEXT}annotation.ImportSelector`]: defaults({ getExclusionFilter: nothing }),
  [`${CONTEXT}annotation.DeferredImportSelector`]: defaults({ getImportGroup: nothing }),
  [`${CONTEXT}annotation.ImportBeanDefinitionRegistrar`]: defaults({
    'registerBeanDefinitions(AnnotationMetadata,BeanDefinitionRegistry)': nothing,
    registerBeanDefinitions: (self, metadata: Value, registry: Value) =>
      callJava(self, 'registerBeanDefinitions', metadata, registry),
  }),
};

function supportsType(factory: FactoryBean, type: JClass): boolean {
  const product = factory.getObjectType();
  return product !== null && type.isAssignableFrom(product);
}
