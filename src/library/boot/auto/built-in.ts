import { AnnotatedGenericBeanDefinition } from '../../../container/annotation/definitions';
import { AopConfigUtils } from '../../../container/aop/autoproxy/registration';
import { Role } from '../../../container/definition/bean-definition';
import { RootBeanDefinition } from '../../../container/definition/kinds';
import { WITHOUT_INIT } from '../../../container/factory/types/finder';
import { implementing } from '../../../container/infrastructure/objects';
import { ProxyTransactionManagementConfiguration } from '../../../container/transaction/configuration';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classNamed } from '../../../reflect/values';
import { registerAutoConfiguredGenerators } from '../../generated/auto-configured';
import { registerBinding } from '../bind/register';
import { ApplicationAvailabilityBean } from '../events';
import { declares, hasLibrary } from '../libraries';
import { SPRING } from '../names';
import { flag, isBootAtLeast, listProperty, sourcesUse } from '../support';
import { assumeBean } from './on-demand';
import { AutoConfigurationPackages } from './packages';
import { type AutoConfigured, isExcluded } from './state';

// The auto-configurations that change how the user's own beans behave. These really run.

const SCHEDULING = `${SPRING}scheduling.`;
const TX = `${SPRING}transaction.`;
const EXECUTOR = 'applicationTaskExecutor';

const TOPICS: [topic: string, register: (state: AutoConfigured) => void][] = [
  ['PropertyPlaceholder', placeholders],
  ['MessageSource', messageSource],
  ['Aop', aop],
  ['ApplicationAvailability', availability],
  ['ConfigurationProperties', ({ factory }) => registerBinding(factory)],
  ['Cache', cacheManager],
  ['TaskExecution', taskExecutor],
  ['TaskScheduling', taskScheduler],
  ['Transaction', transactions],
];

export function registerBuiltIns(state: AutoConfigured): void {
  const { factory } = state;
  for (const [topic, register] of TOPICS) if (!isExcluded(state, topic)) register(state);
  if (AutoConfigurationPackages.has(factory))
    registerAutoConfiguredGenerators(factory, AutoConfigurationPackages.get(factory));
}

function placeholders(state: AutoConfigured): void {
  const type = `${SPRING}context.support.PropertySourcesPlaceholderConfigurer`;
  if (!hasBean(state, type)) define(state, 'propertySourcesPlaceholderConfigurer', type);
}

function messageSource(state: AutoConfigured): void {
  const { environment } = state;
  const listed = listProperty(environment, 'spring.messages.basename');
  const basenames = listed.length > 0 ? listed : ['messages'];
  const exists = (name: string) =>
    runtime().files.has(`${name.replace(/^classpath:\/?/, '').replaceAll('.', '/')}.properties`);
  if (!basenames.some(exists)) return;
  define(state, 'messageSource', `${SPRING}context.support.ResourceBundleMessageSource`, {
    basenames: basenames.join(','),
    defaultEncoding: 'UTF-8',
    fallbackToSystemLocale: flag(environment, 'spring.messages.fallback-to-system-locale', true),
    useCodeAsDefaultMessage: flag(
      environment,
      'spring.messages.use-code-as-default-message',
      false,
    ),
  });
}

function proxiesClasses({ environment }: AutoConfigured): boolean {
  return flag(environment, 'spring.aop.proxy-target-class', isBootAtLeast(2));
}

function aop(state: AutoConfigured): void {
  const { factory, environment } = state;
  if (!flag(environment, 'spring.aop.auto', true)) return;
  // That an aspect compiles shows that AspectJ is there. Without one, the two creators act alike.
  if (sourcesUse(/^org\.aspectj\./))
    AopConfigUtils.registerAspectJAnnotationAutoProxyCreatorIfNecessary(factory);
  else if (proxiesClasses(state)) AopConfigUtils.registerAutoProxyCreatorIfNecessary(factory);
  if (proxiesClasses(state)) AopConfigUtils.forceAutoProxyCreatorToUseClassProxying(factory);
}

function availability(state: AutoConfigured): void {
  define(state, 'applicationAvailability', ApplicationAvailabilityBean.javaName);
}

function cacheManager(state: AutoConfigured): void {
  const { factory, environment } = state;
  const isWanted = factory.containsBeanDefinition('cacheInterceptor');
  if (
    !isWanted ||
    hasBean(state, `${SPRING}cache.CacheManager`) ||
    factory.containsBean('cacheResolver')
  )
    return;
  // From Boot 4 on, this is in a module of its own.
  if (isBootAtLeast(4) && hasLibrary(/cache/) === false) return;
  const chosen = environment.getProperty('spring.cache.type')?.toLowerCase();
  const type =
    chosen === 'none' ? 'support.NoOpCacheManager' : 'concurrent.ConcurrentMapCacheManager';
  const hasProvider = chosen
    ? !/^(none|simple)$/.test(chosen)
    : declares(/caffeine|ehcache|redis|hazelcast|cache-api|infinispan|cache2k/);
  if (hasProvider)
    assumeBean(factory.parts, 'cacheManager', classNamed(`${SPRING}cache.CacheManager`));
  else define(state, 'cacheManager', `${SPRING}cache.${type}`);
}

function taskExecutor(state: AutoConfigured): void {
  const { factory, environment } = state;
  const isForced = environment.getProperty('spring.task.execution.mode') === 'force';
  if (!isBootAtLeast(2, 1) || (hasBean(state, 'java.util.concurrent.Executor') && !isForced))
    return;
  const setting = (key: string, usual: string) =>
    environment.getProperty(`spring.task.execution.${key}`) ?? usual;
  const definition = define(state, EXECUTOR, `${SCHEDULING}concurrent.ThreadPoolTaskExecutor`, {
    corePoolSize: setting('pool.core-size', '8'),
    maxPoolSize: setting('pool.max-size', '2147483647'),
    queueCapacity: setting('pool.queue-capacity', '2147483647'),
    threadNamePrefix: setting('thread-name-prefix', 'task-'),
  });
  if (!definition) return;
  definition.lazyInit = true;
  if (!isBootAtLeast(3, 5)) {
    if (!factory.isBeanNameInUse('taskExecutor')) factory.registerAlias(EXECUTOR, 'taskExecutor');
  } else if (
    sourcesUse(/\.EnableAsync$/) &&
    !hasBean(state, `${SCHEDULING}annotation.AsyncConfigurer`)
  ) {
    const type = `${SCHEDULING}annotation.AsyncConfigurer`;
    const configurer = implementing(type, {
      getAsyncExecutor: () => factory.getBean(EXECUTOR),
      getAsyncUncaughtExceptionHandler: () => null,
    });
    factory.parts.singletons.register(`${EXECUTOR}AsyncConfigurer`, configurer, true);
  }
}

function taskScheduler(state: AutoConfigured): void {
  const { environment } = state;
  const isWanted = hasBean(state, `${SCHEDULING}annotation.ScheduledAnnotationBeanPostProcessor`);
  const others = [`${SCHEDULING}TaskScheduler`, 'java.util.concurrent.ScheduledExecutorService'];
  if (!isBootAtLeast(2, 1) || !isWanted || others.some((type) => hasBean(state, type))) return;
  define(state, 'taskScheduler', `${SCHEDULING}concurrent.ThreadPoolTaskScheduler`, {
    poolSize: environment.getProperty('spring.task.scheduling.pool.size') ?? '1',
    threadNamePrefix:
      environment.getProperty('spring.task.scheduling.thread-name-prefix') ?? 'scheduling-',
  });
}

/** Transaction management is on wherever there is a manager, which a database's starter brings. */
function transactions(state: AutoConfigured): void {
  const { factory } = state;
  if (!sourcesUse(/\.(Transactional(EventListener)?|EnableTransactionManagement)$/)) return;
  const starter = hasLibrary(/jdbc|jpa|jooq|mybatis|r2dbc|neo4j|batch|transaction|jta/);
  if (!hasBean(state, `${TX}TransactionManager`)) {
    if (starter === false) return;
    assumeBean(factory.parts, 'transactionManager', classNamed(`${TX}PlatformTransactionManager`));
  } else if (starter === false && isBootAtLeast(4)) return;
  if (hasBean(state, `${TX}annotation.AbstractTransactionManagementConfiguration`)) return;
  if (factory.containsBeanDefinition(`${TX}config.internalTransactionAdvisor`)) return;
  AopConfigUtils.registerAutoProxyCreatorIfNecessary(factory);
  if (proxiesClasses(state)) AopConfigUtils.forceAutoProxyCreatorToUseClassProxying(factory);
  const { javaName } = ProxyTransactionManagementConfiguration;
  const definition = new AnnotatedGenericBeanDefinition(classNamed(javaName));
  definition.role = Role.INFRASTRUCTURE;
  factory.registerBeanDefinition(javaName, definition);
}

function hasBean({ factory }: AutoConfigured, type: string): boolean {
  return factory.parts.finder.namesIncludingAncestors(classNamed(type), WITHOUT_INIT).length > 0;
}

/** Null if the user has a bean of that name. */
function define(
  { factory }: AutoConfigured,
  name: string,
  type: string,
  properties: Record<string, Value> = {},
): RootBeanDefinition | null {
  if (factory.isBeanNameInUse(name)) return null;
  const definition = new RootBeanDefinition(classNamed(type));
  definition.role = Role.INFRASTRUCTURE;
  for (const [key, value] of Object.entries(properties)) definition.propertyValues.add(key, value);
  factory.registerBeanDefinition(name, definition);
  return definition;
}
