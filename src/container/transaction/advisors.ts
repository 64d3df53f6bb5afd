import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import type { Advice, ClassFilter, Pointcut } from '../aop/api';
import {
  AbstractBeanFactoryPointcutAdvisor,
  AbstractPointcutAdvisor,
} from '../aop/support/advisors';
import { StaticMethodMatcherPointcut } from '../aop/support/pointcuts';
import { implementing } from '../infrastructure/objects';
import { TX } from './errors';
import type { TransactionInterceptor } from './interceptor';
import type { TransactionAttributeSource } from './sources';

const NEVER_ADVISED = [`${TX}interceptor.TransactionalProxy`, `${TX}TransactionManager`];

export class TransactionAttributeSourcePointcut extends StaticMethodMatcherPointcut {
  static override readonly javaName: string = `${TX}interceptor.TransactionAttributeSourcePointcut`;

  constructor(private readonly source: () => TransactionAttributeSource | null) {
    super();
    const matches = (type: JClass) =>
      !NEVER_ADVISED.some((name) => type.isSubtypeOf(name)) &&
      (source()?.isCandidateClass?.(type) ?? true);
    this.setClassFilter(implementing('org.springframework.aop.ClassFilter', { matches }));
  }

  override matches(method: JMethod, targetClass: JClass): boolean {
    return this.source()?.getTransactionAttribute(method, targetClass) !== null;
  }
}

export class BeanFactoryTransactionAttributeSourceAdvisor extends AbstractBeanFactoryPointcutAdvisor {
  static override readonly javaName: string = `${TX}interceptor.BeanFactoryTransactionAttributeSourceAdvisor`;
  transactionAttributeSource: TransactionAttributeSource | null = null;
  private readonly pointcut = new TransactionAttributeSourcePointcut(
    () => this.transactionAttributeSource,
  );

  setClassFilter(filter: ClassFilter): void {
    this.pointcut.setClassFilter(filter);
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }
}

export class TransactionAttributeSourceAdvisor extends AbstractPointcutAdvisor {
  static override readonly javaName: string = `${TX}interceptor.TransactionAttributeSourceAdvisor`;
  private readonly pointcut = new TransactionAttributeSourcePointcut(
    () => this.transactionInterceptor?.transactionAttributeSource ?? null,
  );

  constructor(public transactionInterceptor: TransactionInterceptor | null = null) {
    super();
  }

  setClassFilter(filter: ClassFilter): void {
    this.pointcut.setClassFilter(filter);
  }

  getAdvice(): Advice {
    return this.transactionInterceptor!;
  }

  getPointcut(): Pointcut {
    return this.pointcut;
  }
}
