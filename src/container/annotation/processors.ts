import { classNamed } from '../../reflect/values';
import { Role } from '../definition/bean-definition';
import { RootBeanDefinition } from '../definition/kinds';
import type { BeanDefinitionRegistry } from '../definition/registry';
import { AnnotationAwareOrderComparator } from '../metadata/order';
import { ContextAnnotationAutowireCandidateResolver } from './inject/lazy';
import { ANNOTATION_PACKAGE } from './names';
import { Surroundings } from './surroundings';

const EVENT = 'org.springframework.context.event.';

const PROCESSORS = [
  [
    `${ANNOTATION_PACKAGE}internalConfigurationAnnotationProcessor`,
    `${ANNOTATION_PACKAGE}ConfigurationClassPostProcessor`,
  ],
  [
    `${ANNOTATION_PACKAGE}internalAutowiredAnnotationProcessor`,
    'org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor',
  ],
  [
    `${ANNOTATION_PACKAGE}internalCommonAnnotationProcessor`,
    `${ANNOTATION_PACKAGE}CommonAnnotationBeanPostProcessor`,
  ],
  [`${EVENT}internalEventListenerProcessor`, `${EVENT}EventListenerMethodProcessor`],
  [`${EVENT}internalEventListenerFactory`, `${EVENT}DefaultEventListenerFactory`],
] as const;

export class AnnotationConfigUtils {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}AnnotationConfigUtils`;

  /** Annotations mean nothing to a factory until these processors are among its beans. */
  static registerAnnotationConfigProcessors(registry: BeanDefinitionRegistry): void {
    const parts = new Surroundings(registry).beanFactory?.parts;
    if (parts && !(parts.settings.dependencyComparator instanceof AnnotationAwareOrderComparator)) {
      parts.settings.dependencyComparator = AnnotationAwareOrderComparator.INSTANCE;
    }
    if (
      parts &&
      !(parts.dependencies.candidateResolver instanceof ContextAnnotationAutowireCandidateResolver)
    ) {
      parts.dependencies.candidateResolver = new ContextAnnotationAutowireCandidateResolver(
        parts.factory,
      );
    }
    for (const [name, className] of PROCESSORS) {
      if (registry.containsBeanDefinition(name)) continue;
      const definition = new RootBeanDefinition(classNamed(className));
      definition.role = Role.INFRASTRUCTURE;
      registry.registerBeanDefinition(name, definition);
    }
  }
}
