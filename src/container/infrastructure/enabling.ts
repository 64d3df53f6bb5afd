import { IllegalArgumentException } from '../../reflect/exceptions';
import type { MergedAnnotation } from '../metadata/merged-annotation';
import type { AnnotationMetadata } from '../metadata/metadata';

export const AUTO_PROXY_REGISTRAR = 'org.springframework.context.annotation.AutoProxyRegistrar';

/** The `@Enable...` annotation through which a class has imported one of Spring's own. */
export function enablingAnnotation(importer: AnnotationMetadata, type: string): MergedAnnotation {
  const annotation = importer.annotation(type);
  if (annotation.isPresent()) return annotation;
  throw new IllegalArgumentException(
    `@${type.replace(/.*\./, '')} is not present on importing class ${importer.getClassName()}`,
  );
}

/** Whether it asks for proxies, and not for AspectJ's weaving. */
export function usesProxies(importer: AnnotationMetadata, type: string): boolean {
  return enablingAnnotation(importer, type).getEnumName('mode') === 'PROXY';
}
