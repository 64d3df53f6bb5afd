import type { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import { classNamed } from '../../reflect/values';
import type { BeanDefinition } from '../definition/bean-definition';
import { callStatic } from '../io/jdk';
import type { ScannedGenericBeanDefinition } from './definitions';
import { ANNOTATION_PACKAGE, SCOPE } from './names';

interface ProxyMode {
  name(): string;
}

const proxyMode = (name: string) =>
  callStatic(`${ANNOTATION_PACKAGE}ScopedProxyMode`, 'valueOf(String)', name) as ProxyMode;

export class ScopeMetadata {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}ScopeMetadata`;
  scopeName = 'singleton';
  scopedProxyMode = proxyMode('NO');
}

/** Decides the scope of a scanned class, in place of the scanner's own reading of `@Scope`. */
export interface ScopeMetadataResolver {
  resolveScopeMetadata(definition: BeanDefinition): ScopeMetadata;
}

export class AnnotationScopeMetadataResolver implements ScopeMetadataResolver {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}AnnotationScopeMetadataResolver`;
  scopeAnnotationType = classNamed(SCOPE);

  constructor(private readonly defaultMode = proxyMode('NO')) {}

  resolveScopeMetadata({ metadata }: ScannedGenericBeanDefinition): ScopeMetadata {
    const result = new ScopeMetadata();
    const scope = metadata.annotations.get(this.scopeAnnotationType.name);
    if (!scope.isPresent()) return result;
    const mode = scope.getEnumName('proxyMode');
    result.scopeName = scope.getString('value');
    result.scopedProxyMode = mode === 'DEFAULT' ? this.defaultMode : proxyMode(mode);
    return result;
  }
}

/** As JSR-330 has it: a class with no scope annotation is a prototype. */
export class Jsr330ScopeMetadataResolver implements ScopeMetadataResolver {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}Jsr330ScopeMetadataResolver`;
  private readonly scopes = new Map([['jakarta.inject.Singleton', 'singleton']]);

  registerScope(annotation: JClass | string, scope: string): void {
    this.scopes.set(typeof annotation === 'string' ? annotation : annotation.name, scope);
  }

  resolveScopeName(annotation: string): string | null {
    return this.scopes.get(annotation) ?? null;
  }

  resolveScopeMetadata({ metadata, beanClassName }: ScannedGenericBeanDefinition): ScopeMetadata {
    const [found, second] = metadata.type.annotations
      .map(({ type }) => type)
      .filter((type) => type.annotations.some((meta) => meta.type.name === 'jakarta.inject.Scope'));
    if (found && second) {
      throw new IllegalStateException(
        `Found ambiguous scope annotations on bean class [${beanClassName}]: ${found.name}, ${second.name}`,
      );
    }
    const scopeName = found ? this.resolveScopeName(found.name) : 'prototype';
    if (scopeName !== null) return Object.assign(new ScopeMetadata(), { scopeName });
    throw new IllegalStateException(
      `Unsupported scope annotation - not mapped onto Spring scope name: ${found!.name}`,
    );
  }
}
