import {
  AnnotationConfigApplicationContext,
  Bean,
  type BeanDefinitionRegistry,
  type BeanDefinitionRegistryPostProcessor,
  type BeanFactoryPostProcessor,
  type ConfigurableListableBeanFactory,
  Configuration,
  GenericBeanDefinition,
  RootBeanDefinition,
} from 'beanscope/spring';

class DefaultTenant {}

class TenantStore {
  constructor(tenant: string) {
    console.log(`store for ${tenant}`);
  }
}

@Configuration
class LateConfig {
  @Bean banner() {
    return 'welcome';
  }
}

class Bootstrap implements BeanDefinitionRegistryPostProcessor {
  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry) {
    console.log('Bootstrap registers TenantRegistrar');
    registry.registerBeanDefinition('tenantRegistrar', new RootBeanDefinition(TenantRegistrar));
    registry.registerBeanDefinition('lateConfig', new RootBeanDefinition(LateConfig));
  }
}

class TenantRegistrar implements BeanDefinitionRegistryPostProcessor {
  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry) {
    console.log('TenantRegistrar registers stores');
    registry.removeBeanDefinition('defaultTenant');
    for (const tenant of ['north', 'south']) {
      const definition = new GenericBeanDefinition();
      definition.setBeanClass(TenantStore);
      definition.getConstructorArgumentValues().addIndexedArgumentValue(0, tenant);
      registry.registerBeanDefinition(`${tenant}Store`, definition);
    }
    registry.registerBeanDefinition('lazySouth', new RootBeanDefinition(LazySouth));
  }
}

class LazySouth implements BeanFactoryPostProcessor {
  postProcessBeanFactory(beanFactory: ConfigurableListableBeanFactory) {
    console.log('LazySouth makes southStore lazy');
    beanFactory.getBeanDefinition('southStore').setLazyInit(true);
  }
}

const context = new AnnotationConfigApplicationContext(Bootstrap, DefaultTenant);
console.log(`[${context.getBeanNamesForType(TenantStore).join(', ')}]`);
console.log(`defaultTenant: ${context.containsBean('defaultTenant')}`);
console.log(
  `lateConfig: ${context.containsBean('lateConfig')}, banner: ${context.containsBean('banner')}`,
);
console.log('-- lookup');
context.getBean('southStore');
