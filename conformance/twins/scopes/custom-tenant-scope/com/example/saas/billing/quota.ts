import { Component, PreDestroy, Scope } from 'beanscope/spring';
import { TenantScope } from '../tenant/tenant-scope';

@Component
@Scope('tenant')
export class Quota {
  private readonly tenant = TenantScope.current;
  private used = 0;

  use() {
    return ++this.used;
  }

  @PreDestroy save() {
    console.log(`saving ${this.used} for ${this.tenant}`);
  }
}
