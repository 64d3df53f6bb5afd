import type { Value } from '../../reflect/members';
import { classNamed } from '../../reflect/values';
import type { Advisor, Pointcut } from '../aop/api';
import type { ProxyFactory } from '../aop/framework/proxy-factory';
import { AbstractSingletonProxyFactoryBean } from '../aop/framework/proxy-factory-bean';
import { DefaultPointcutAdvisor } from '../aop/support/advisors';
import type { BeanLookups } from '../factory/lookups';
import { TransactionAttributeSourceAdvisor } from './advisors';
import { TX } from './errors';
import { TransactionInterceptor } from './interceptor';
import type { TransactionAttributeSource } from './sources';

/** A transactional proxy of one bean, as XML declared it before the `tx` namespace. */
export class TransactionProxyFactoryBean extends AbstractSingletonProxyFactoryBean {
  static override readonly javaName: string = `${TX}interceptor.TransactionProxyFactoryBean`;
  pointcut: Pointcut | null = null;
  private readonly interceptor = new TransactionInterceptor();

  setTransactionManager(manager: Value): void {
    this.interceptor.transactionManager = manager;
  }

  setTransactionAttributes(properties: ReadonlyMap<string, string>): void {
    this.interceptor.setTransactionAttributes(properties);
  }

  setTransactionAttributeSource(source: TransactionAttributeSource): void {
    this.interceptor.transactionAttributeSource = source;
  }

  setBeanFactory(factory: BeanLookups): void {
    this.interceptor.beanFactory = factory;
  }

  protected createMainInterceptor(): Advisor {
    const { interceptor, pointcut } = this;
    interceptor.afterPropertiesSet();
    return pointcut
      ? new DefaultPointcutAdvisor(pointcut, interceptor)
      : new TransactionAttributeSourceAdvisor(interceptor);
  }

  protected override postProcessProxyFactory(factory: ProxyFactory): void {
    factory.addInterface(classNamed(`${TX}interceptor.TransactionalProxy`));
  }
}
