import { JClass } from '../../reflect/class';
import { IllegalArgumentException, UnsupportedOperationException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { NAME_GENERATOR_BEAN } from '../annotation/context';
import type { BeanNameGenerator } from '../annotation/name-generators';
import { AnnotatedBeanDefinitionReader } from '../annotation/reader';
import { ClassPathBeanDefinitionScanner } from '../annotation/scan/scanner';
import type { ScopeMetadataResolver } from '../annotation/scope-resolvers';
import type { Resource } from '../api/resource';
import type { ApplicationContext } from '../context/application-context';
import { type BeanRegistrar, BeanRegistryAdapter } from '../context/bean-registrar';
import { GenericApplicationContext } from '../context/generic-context';
import { RefreshableContext } from '../context/refreshable-context';
import { DefaultListableBeanFactory } from '../factory/bean-factory';
import { XmlBeanDefinitionReader } from '../xml/reader';
import {
  ServletContextAwareProcessor,
  ServletContextResource,
  StandardServletEnvironment,
  webResources,
} from './environment';
import { usable, WebApplicationContextUtils } from './registration';
import type { ServletContext } from './servlet';

const WEB = 'org.springframework.web.context.';
const SUPPORT = `${WEB}support.`;

type WebContext = ApplicationContext & {
  servletContext: ServletContext | null;
  servletConfig: Value;
};

function prepareForWeb(
  context: WebContext,
  factory: DefaultListableBeanFactory,
  withProcessor: boolean,
): void {
  const { servletContext, servletConfig } = context;
  if (withProcessor) {
    factory.addBeanPostProcessor(new ServletContextAwareProcessor(servletContext, servletConfig));
    for (const name of ['ServletContextAware', 'ServletConfigAware'])
      factory.parts.settings.ignoredInterfaces.add(WEB + name);
  }
  WebApplicationContextUtils.registerWebApplicationScopes(factory, servletContext);
  WebApplicationContextUtils.registerEnvironmentBeans(factory, servletContext, servletConfig);
}

export function addServletProperties(context: WebContext): void {
  const environment = context.getEnvironment();
  if (environment instanceof StandardServletEnvironment)
    environment.initPropertySources(context.servletContext, context.servletConfig);
}

function applicationName({ servletContext }: WebContext): string {
  return servletContext ? usable(servletContext).getContextPath() : '';
}

export class GenericWebApplicationContext extends GenericApplicationContext {
  static override readonly javaName: string = `${SUPPORT}GenericWebApplicationContext`;
  servletContext: ServletContext | null;
  readonly servletConfig = null;

  /** Takes a factory, a servlet context, or both. */
  constructor(...given: (DefaultListableBeanFactory | ServletContext)[]) {
    super(...given.filter((each) => each instanceof DefaultListableBeanFactory));
    this.servletContext =
      given.find((each): each is ServletContext => !(each instanceof DefaultListableBeanFactory)) ??
      null;
  }

  setServletConfig(): void {}

  setNamespace(): void {}

  setConfigLocation(location: string): void {
    if (!location?.trim()) return;
    throw new UnsupportedOperationException(
      "GenericWebApplicationContext does not support setConfigLocation(). Do you still have a 'contextConfigLocation' init-param set?",
    );
  }

  override getApplicationName(): string {
    return applicationName(this);
  }

  override getResourceByPath(path: string): Resource {
    return new ServletContextResource(this.servletContext, path);
  }

  override getResources(location: string): Resource[] {
    return webResources(this.servletContext, location) ?? super.getResources(location);
  }

  protected override createEnvironment(): StandardServletEnvironment {
    return new StandardServletEnvironment();
  }

  protected override initPropertySources(): void {
    addServletProperties(this);
  }

  protected override postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    prepareForWeb(this, factory, this.servletContext !== null);
  }
}

export abstract class RefreshableWebContext extends RefreshableContext {
  static override readonly javaName: string = `${SUPPORT}AbstractRefreshableWebApplicationContext`;
  override displayName = 'Root WebApplicationContext';
  servletContext: ServletContext | null = null;
  servletConfig: Value = null;
  namespace: string | null = null;

  setNamespace(namespace: string | null): void {
    this.namespace = namespace;
    if (namespace !== null) this.displayName = `WebApplicationContext for namespace '${namespace}'`;
  }

  override getApplicationName(): string {
    return applicationName(this);
  }

  override getResourceByPath(path: string): Resource {
    return new ServletContextResource(this.servletContext, path);
  }

  override getResources(location: string): Resource[] {
    return webResources(this.servletContext, location) ?? super.getResources(location);
  }

  protected override createEnvironment(): StandardServletEnvironment {
    return new StandardServletEnvironment();
  }

  protected override initPropertySources(): void {
    addServletProperties(this);
  }

  protected override postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    prepareForWeb(this, factory, true);
  }
}

export class XmlWebApplicationContext extends RefreshableWebContext {
  static override readonly javaName: string = `${SUPPORT}XmlWebApplicationContext`;

  protected override getDefaultConfigLocations(): string[] {
    return [`/WEB-INF/${this.namespace ?? 'applicationContext'}.xml`];
  }

  protected loadBeanDefinitions(factory: DefaultListableBeanFactory): void {
    const reader = new XmlBeanDefinitionReader(factory);
    reader.setEnvironment(this.getEnvironment());
    reader.setResourceLoader(this);
    reader.loadBeanDefinitions(this.getConfigLocations() ?? []);
  }
}

/** Unlike its plain namesake, it only notes classes and packages, and reads them at each refresh. */
export class AnnotationConfigWebApplicationContext extends RefreshableWebContext {
  static override readonly javaName: string = `${SUPPORT}AnnotationConfigWebApplicationContext`;
  beanNameGenerator: BeanNameGenerator | null = null;
  scopeMetadataResolver: ScopeMetadataResolver | null = null;
  private readonly classes = new Set<JClass>();
  private readonly registrars = new Set<BeanRegistrar>();
  private readonly packages = new Set<string>();

  register(given: readonly (JClass | BeanRegistrar)[]): void {
    if (given.length === 0)
      throw new IllegalArgumentException('At least one component class must be specified');
    for (const each of given) {
      if (each instanceof JClass) this.classes.add(each);
      else this.registrars.add(each);
    }
  }

  scan(packages: readonly string[]): void {
    if (packages.length === 0)
      throw new IllegalArgumentException('At least one base package must be specified');
    for (const each of packages) this.packages.add(each);
  }

  protected loadBeanDefinitions(factory: DefaultListableBeanFactory): void {
    const environment = this.getEnvironment();
    const reader = new AnnotatedBeanDefinitionReader(factory, environment);
    const scanner = new ClassPathBeanDefinitionScanner(factory, true, environment);
    reader.scopeMetadataResolver = scanner.scopeMetadataResolver = this.scopeMetadataResolver;
    if (this.beanNameGenerator) {
      reader.beanNameGenerator = scanner.beanNameGenerator = this.beanNameGenerator;
      factory.parts.singletons.register(NAME_GENERATOR_BEAN, this.beanNameGenerator, true);
    }
    for (const each of this.registrars)
      new BeanRegistryAdapter(factory, factory, environment).register(each);
    reader.register([...this.classes]);
    if (this.packages.size > 0) scanner.scan([...this.packages]);
    for (const location of this.getConfigLocations() ?? []) {
      const type = runtime().findClass(location);
      if (type) reader.register([type]);
      else scanner.scan([location]);
    }
  }
}
