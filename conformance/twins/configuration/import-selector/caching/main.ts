import {
  annotation,
  AnnotationConfigApplicationContext,
  type AnnotationMetadata,
  Bean,
  classOf,
  Configuration,
  type Environment,
  type EnvironmentAware,
  Import,
  type ImportSelector,
  MapPropertySource,
} from 'beanscope/spring';

enum CacheKind {
  LOCAL = 'LOCAL',
  REMOTE = 'REMOTE',
}

class CacheSelector implements ImportSelector {
  selectImports(importer: AnnotationMetadata): string[] {
    const kind = importer.getAnnotationAttributes('caching.EnableCache')!.get('kind') as CacheKind;
    console.log(`${importer.getClassName()} asks for ${kind}`);
    const config =
      kind === CacheKind.LOCAL ? classOf<LocalCacheConfig>() : classOf<RemoteCacheConfig>();
    return [config.getName(), classOf<StatsSelector>().getName()];
  }
}

const EnableCache = annotation({ kind: CacheKind.LOCAL }, Import(CacheSelector));

class StatsSelector implements ImportSelector, EnvironmentAware {
  private environment!: Environment;

  setEnvironment(environment: Environment) {
    console.log('StatsSelector.setEnvironment');
    this.environment = environment;
  }

  selectImports(importer: AnnotationMetadata): string[] {
    console.log(`StatsSelector sees ${importer.getClassName()}`);
    return this.environment.getProperty('cache.stats', 'false') === 'true'
      ? ['caching.CacheStats']
      : [];
  }
}

class CacheStats {}

@Configuration
class LocalCacheConfig {
  @Bean cacheStore() {
    return 'local';
  }
}

@Configuration
class RemoteCacheConfig {
  @Bean cacheStore() {
    return 'remote';
  }
}

@Configuration
@EnableCache({ kind: CacheKind.REMOTE })
class AppConfig {}

const context = new AnnotationConfigApplicationContext();
const flags = new MapPropertySource('flags', new Map([['cache.stats', 'true']]));
context.getEnvironment().getPropertySources().addFirst(flags);
context.register(AppConfig);
context.refresh();
console.log(`store: ${context.getBean<string>('cacheStore')}`);
console.log(`stats: [${context.getBeanNamesForType(CacheStats).join(', ')}]`);
console.log(`selector beans: ${context.getBeanNamesForType<ImportSelector>().length}`);
context.close();
