import type { JClass } from '../../../reflect/class';
import type { JMethod } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { BeanFactoryPostProcessor, BeanPostProcessor } from '../../api/processors';
import type { BeanDefinition } from '../../definition/bean-definition';
import { MergedAnnotations } from '../../metadata/merged-annotations';
import { AnnotationMetadata } from '../../metadata/metadata';
import { metadataOf } from '../definitions';
import {
  ANNOTATION_PACKAGE,
  BEAN,
  COMPONENT,
  COMPONENT_SCAN,
  CONFIGURATION,
  IMPORT,
  IMPORT_RESOURCE,
} from '../names';

const PROCESSOR = `${ANNOTATION_PACKAGE}ConfigurationClassPostProcessor`;
/** `full` if calls between its `@Bean` methods go through the container, else `lite`. */
export const MODE_ATTRIBUTE = `${PROCESSOR}.configurationClass`;
export const CANDIDATE_ATTRIBUTE = `${PROCESSOR}.candidate`;

const NEVER_CONFIGURATION = [
  BeanFactoryPostProcessor,
  BeanPostProcessor,
  'org.springframework.aop.framework.AopInfrastructureBean',
  'org.springframework.context.event.EventListenerFactory',
];

/** In source order. */
export function beanMethodsOf(type: JClass): JMethod[] {
  return type.declaredMethods.filter(
    (method) => method.annotations.length > 0 && MergedAnnotations.from(method).isPresent(BEAN),
  );
}

export function isConfigurationCandidate({ type, annotations }: AnnotationMetadata): boolean {
  const marks = [COMPONENT, COMPONENT_SCAN, IMPORT, IMPORT_RESOURCE];
  return (
    !type.isInterface &&
    (marks.some((name) => annotations.isPresent(name)) || beanMethodsOf(type).length > 0)
  );
}

/** Marks a definition as full or lite if its class may declare further beans, and gives that class. */
export function checkCandidate(definition: BeanDefinition): AnnotationMetadata | null {
  const metadata = definition.factoryMethodName === null ? classMetadata(definition) : null;
  if (!metadata) return null;
  const configuration = metadata.annotations.get(CONFIGURATION);
  const isFull = configuration.isPresent() && configuration.getBoolean('proxyBeanMethods');
  if (
    !isFull &&
    definition.getAttribute(CANDIDATE_ATTRIBUTE) !== true &&
    !isConfigurationCandidate(metadata)
  )
    return null;
  definition.setAttribute(MODE_ATTRIBUTE, isFull ? 'full' : 'lite');
  return metadata;
}

function classMetadata(definition: BeanDefinition): AnnotationMetadata | null {
  const { beanClassName, loadedClass } = definition;
  const own = metadataOf(definition);
  if (own?.type.name === beanClassName) return own;
  if (loadedClass) {
    return NEVER_CONFIGURATION.some((name) => loadedClass.isSubtypeOf(name))
      ? null
      : AnnotationMetadata.introspect(loadedClass);
  }
  const type = beanClassName === null ? null : runtime().findClass(beanClassName);
  return type && AnnotationMetadata.read(type);
}
