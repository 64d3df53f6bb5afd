import type { BeanNameGenerator } from '../../container/annotation/name-generators';
import type { GenericApplicationContext } from '../../container/context/generic-context';
import type { ApplicationListener } from '../../container/context/events';
import type { StandardEnvironment } from '../../container/env/environment';
import type { ResourceLoader } from '../../container/io/resource-loader';
import { AnnotationAwareOrderComparator } from '../../container/metadata/order';
import type { JClass } from '../../reflect/class';
import { programClassLoader } from '../../reflect/class-loader';
import type { Value } from '../../reflect/members';
import { loadFactories } from './factories';
import { BOOT, SPRING } from './names';
import { type EnumValue, enumValue, flag, isBootAtLeast, listProperty } from './support';
import { deduceWebType, type WebType } from './web';

export interface Initializer {
  initialize(context: GenericApplicationContext): void;
}

/** What can be set on a SpringApplication before it is run. A setter with no method here sets the field. */
export abstract class ApplicationOptions {
  allowBeanDefinitionOverriding = !isBootAtLeast(2, 1);
  allowCircularReferences = !isBootAtLeast(2, 6);
  lazyInitialization = false;
  registerShutdownHook = true;
  addCommandLineProperties = true;
  addConversionService = isBootAtLeast(2, 1);
  mainApplicationClass: JClass | null = null;
  beanNameGenerator: BeanNameGenerator | null = null;
  environment: StandardEnvironment | null = null;
  resourceLoader: ResourceLoader | null = null;
  applicationContextFactory: { create(type: EnumValue): GenericApplicationContext | null } | null =
    null;
  defaultProperties = new Map<string, Value>();
  additionalProfiles: Iterable<string> = [];
  webType: WebType | undefined = deduceWebType();
  readonly primarySources = new Set<JClass>();
  /** Names of classes, packages and XML files. */
  sources = new Set<string>();
  // Kept and given back. No banner or start-up log is printed, so none changes what happens.
  banner: Value = null;
  bannerMode: Value = null;
  headless = true;
  keepAlive = false;
  logStartupInfo = true;
  environmentPrefix: string | null = null;
  applicationStartup: Value = null;
  private initializers = loadFactories<Initializer>([
    `${SPRING}context.ApplicationContextInitializer`,
  ]);
  private listeners = loadFactories<ApplicationListener>([`${SPRING}context.ApplicationListener`]);

  getWebApplicationType(): EnumValue {
    return enumValue(`${BOOT}WebApplicationType`, this.webType ?? 'NONE');
  }

  setWebApplicationType(type: EnumValue): void {
    this.webType = type.name() as WebType;
  }

  setWebEnvironment(isWeb: boolean): void {
    this.webType = isWeb ? 'SERVLET' : 'NONE';
  }

  getClassLoader(): Value {
    return programClassLoader();
  }

  addPrimarySources(sources: Iterable<JClass>): void {
    for (const source of sources) this.primarySources.add(source);
  }

  getAllSources(): Set<JClass | string> {
    return new Set([...this.primarySources, ...this.sources]);
  }

  getInitializers(): Set<Initializer> {
    return new Set(AnnotationAwareOrderComparator.INSTANCE.sorted(this.initializers));
  }

  setInitializers(initializers: Iterable<Initializer>): void {
    this.initializers = [...initializers];
  }

  addInitializers(initializers: readonly Initializer[]): void {
    this.initializers.push(...initializers);
  }

  getListeners(): Set<ApplicationListener> {
    return new Set(AnnotationAwareOrderComparator.INSTANCE.sorted(this.listeners));
  }

  setListeners(listeners: Iterable<ApplicationListener>): void {
    this.listeners = [...listeners];
  }

  addListeners(listeners: readonly ApplicationListener[]): void {
    this.listeners.push(...listeners);
  }

  /** `spring.main.*` wins over what the code has set. */
  bindToSpringApplication(environment: StandardEnvironment): void {
    const switches = {
      allowBeanDefinitionOverriding: 'allow-bean-definition-overriding',
      allowCircularReferences: 'allow-circular-references',
      lazyInitialization: 'lazy-initialization',
      registerShutdownHook: 'register-shutdown-hook',
    };
    for (const field of Object.keys(switches) as (keyof typeof switches)[])
      this[field] = flag(environment, `spring.main.${switches[field]}`, this[field]);
    const type = environment.getProperty('spring.main.web-application-type')?.trim().toUpperCase();
    if (type === 'NONE' || type === 'SERVLET' || type === 'REACTIVE') this.webType = type;
    const sources = listProperty(environment, 'spring.main.sources');
    if (sources.length > 0) this.sources = new Set(sources);
  }
}
