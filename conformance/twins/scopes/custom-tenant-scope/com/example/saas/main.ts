import {
  AnnotationConfigApplicationContext,
  Bean,
  type BeanFactoryPostProcessor,
  ComponentScan,
  Configuration,
} from 'beanscope/spring';
import { Quota } from './billing/quota';
import { TenantScope } from './tenant/tenant-scope';

@Configuration
@ComponentScan('com.example.saas.billing')
class ScopeConfig {
  @Bean static tenantScopeRegistrar(): BeanFactoryPostProcessor {
    return {
      postProcessBeanFactory: (factory) => factory.registerScope('tenant', new TenantScope()),
    };
  }
}

const context = new AnnotationConfigApplicationContext(ScopeConfig);
const scope = context.getBeanFactory().getRegisteredScope('tenant') as TenantScope;
for (const tenant of ['acme', 'globex', 'acme', 'initech']) {
  TenantScope.current = tenant;
  console.log(`${tenant} has used ${context.getBean(Quota).use()}`);
}
console.log('-- evict acme');
scope.evict('acme');
console.log('-- destroyScopedBean');
context.getBeanFactory().destroyScopedBean('quota');
console.log('-- close');
context.close();
