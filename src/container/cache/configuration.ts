import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { AUTO_PROXY_REGISTRAR, enablingAnnotation, usesProxies } from '../infrastructure/enabling';
import { once, provided } from '../infrastructure/objects';
import type { AnnotationMetadata } from '../metadata/metadata';
import { CACHE } from './api';
import {
  BeanFactoryCacheOperationSourceAdvisor,
  CacheInterceptor,
  type CachingConfigurer,
} from './interceptor';
import { AnnotationCacheOperationSource, type CacheOperationSource } from './operations';

const ENABLE = `${CACHE}annotation.EnableCaching`;

export class CachingConfigurationSelector {
  static readonly javaName: string = `${CACHE}annotation.CachingConfigurationSelector`;

  selectImports(importer: AnnotationMetadata): string[] {
    return usesProxies(importer, ENABLE)
      ? [AUTO_PROXY_REGISTRAR, ProxyCachingConfiguration.javaName]
      : [`${CACHE}aspectj.AspectJCachingConfiguration`];
  }
}

export class ProxyCachingConfiguration {
  static readonly javaName: string = `${CACHE}annotation.ProxyCachingConfiguration`;
  private order: number | null = null;
  private configurer: () => CachingConfigurer | null = () => null;

  setImportMetadata(importer: AnnotationMetadata): void {
    this.order = enablingAnnotation(importer, ENABLE).getInt('order');
  }

  setConfigurers(provider: Value): void {
    this.configurer = once(() => {
      const all = provided<CachingConfigurer>(provider);
      if (all.length <= 1) return all[0] ?? null;
      throw new IllegalStateException(
        `${all.length} implementations of CachingConfigurer were found when only 1 was expected. Refactor the configuration such that CachingConfigurer is implemented only once or not at all.`,
      );
    });
  }

  cacheAdvisor(source: CacheOperationSource, interceptor: CacheInterceptor): Value {
    const advisor = new BeanFactoryCacheOperationSourceAdvisor();
    advisor.cacheOperationSource = source;
    advisor.setAdvice(interceptor);
    if (this.order !== null) advisor.setOrder(this.order);
    return advisor;
  }

  cacheOperationSource(): CacheOperationSource {
    return new AnnotationCacheOperationSource(false);
  }

  cacheInterceptor(source: CacheOperationSource): CacheInterceptor {
    const interceptor = new CacheInterceptor();
    interceptor.configurer = this.configurer;
    interceptor.cacheOperationSource = source;
    return interceptor;
  }
}
