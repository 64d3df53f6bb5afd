import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { classNamed } from '../../reflect/values';
import { AUTO_PROXY_REGISTRAR, enablingAnnotation, usesProxies } from '../infrastructure/enabling';
import type { MergedAnnotation } from '../metadata/merged-annotation';
import type { AnnotationMetadata } from '../metadata/metadata';
import { BeanFactoryTransactionAttributeSourceAdvisor } from './advisors';
import { RollbackRuleAttribute } from './attribute';
import { TX } from './errors';
import { RestrictedTransactionalEventListenerFactory } from './event-listeners';
import { TransactionInterceptor } from './interceptor';
import { AnnotationTransactionAttributeSource, type TransactionAttributeSource } from './sources';

const ENABLE = `${TX}annotation.EnableTransactionManagement`;

export class TransactionManagementConfigurationSelector {
  static readonly javaName: string = `${TX}annotation.TransactionManagementConfigurationSelector`;

  selectImports(importer: AnnotationMetadata): string[] {
    return usesProxies(importer, ENABLE)
      ? [AUTO_PROXY_REGISTRAR, ProxyTransactionManagementConfiguration.javaName]
      : [`${TX}aspectj.AspectJTransactionManagementConfiguration`];
  }
}

export abstract class AbstractTransactionManagementConfiguration {
  static readonly javaName: string = `${TX}annotation.AbstractTransactionManagementConfiguration`;
  protected enabling: MergedAnnotation | null = null;
  protected txManager: Value = null;

  static transactionalEventListenerFactory(): Value {
    return new RestrictedTransactionalEventListenerFactory();
  }

  setImportMetadata(importer: AnnotationMetadata): void {
    this.enabling = enablingAnnotation(importer, ENABLE);
  }

  setConfigurers(configurers: readonly { annotationDrivenTransactionManager(): Value }[]): void {
    if (configurers.length > 1)
      throw new IllegalStateException('Only one TransactionManagementConfigurer may exist');
    this.txManager = configurers[0]?.annotationDrivenTransactionManager() ?? null;
  }

  transactionAttributeSource(): TransactionAttributeSource {
    const source = new AnnotationTransactionAttributeSource(false);
    if (this.enabling?.getEnumName('rollbackOn') === 'ALL_EXCEPTIONS')
      source.addDefaultRollbackRule(new RollbackRuleAttribute(classNamed('java.lang.Exception')));
    return source;
  }
}

export class ProxyTransactionManagementConfiguration extends AbstractTransactionManagementConfiguration {
  static override readonly javaName: string = `${TX}annotation.ProxyTransactionManagementConfiguration`;

  transactionAdvisor(
    source: TransactionAttributeSource,
    interceptor: TransactionInterceptor,
  ): Value {
    const advisor = new BeanFactoryTransactionAttributeSourceAdvisor();
    advisor.transactionAttributeSource = source;
    advisor.setAdvice(interceptor);
    if (this.enabling) advisor.setOrder(this.enabling.getInt('order'));
    return advisor;
  }

  transactionInterceptor(source: TransactionAttributeSource): TransactionInterceptor {
    return new TransactionInterceptor(this.txManager, source);
  }
}
