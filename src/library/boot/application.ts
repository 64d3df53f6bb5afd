import { NAME_GENERATOR_BEAN } from '../../container/annotation/context';
import { AnnotatedBeanDefinitionReader } from '../../container/annotation/reader';
import { ClassPathBeanDefinitionScanner } from '../../container/annotation/scan/scanner';
import type { ApplicationContext } from '../../container/context/application-context';
import type { GenericApplicationContext } from '../../container/context/generic-context';
import type { StandardEnvironment } from '../../container/env/environment';
import {
  MapPropertySource,
  SimpleCommandLinePropertySource,
} from '../../container/env/property-sources';
import { hooks } from '../../container/factory/hooks';
import { project } from '../../container/io/project';
import type { ResourceLoader } from '../../container/io/resource-loader';
import { assumeWebContext } from '../../container/web/registration';
import { XmlBeanDefinitionReader } from '../../container/xml/reader';
import { JClass } from '../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { caught, causeChain, type Throwable } from '../../reflect/throwable';
import { classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { supplyAutoConfigured } from './auto/on-demand';
import { ApplicationConversionService } from './bind/conversion-service';
import { contextFor, environmentFor, webTypes } from './contexts';
import { postProcessEnvironment } from './environment';
import { LazyInitializationBeanFactoryPostProcessor } from './lazy';
import { BOOT } from './names';
import { ApplicationOptions } from './options';
import { RunListeners } from './run-listeners';
import {
  callRunners,
  DefaultApplicationArguments,
  exit,
  type ExitCodeGenerator,
  isUnchecked,
} from './runners';

const AS_IF_WEB =
  'This uses what only a web application has, so one of its libraries is taken to make it one.';

export class SpringApplication extends ApplicationOptions {
  static readonly javaName: string = `${BOOT}SpringApplication`;

  /** Takes the primary sources, after a resource loader if there is one. */
  constructor(...given: (ResourceLoader | null | readonly JClass[])[]) {
    super();
    if (given.length > 1) this.resourceLoader = given[0] as ResourceLoader | null;
    this.addPrimarySources(given.at(-1) as JClass[]);
    [this.mainApplicationClass = null] = this.primarySources;
  }

  static run(sources: JClass | readonly JClass[], args: readonly string[]): ApplicationContext {
    return new SpringApplication([sources].flat()).run(args);
  }

  static exit(context: ApplicationContext, generators: readonly ExitCodeGenerator[]): number {
    return exit(context, generators);
  }

  run(args: readonly string[]): ApplicationContext {
    const listeners = new RunListeners(this, args);
    let context: GenericApplicationContext | null = null;
    listeners.starting();
    try {
      const parsed = new DefaultApplicationArguments(args);
      const environment = this.prepareEnvironment(listeners, args);
      context = this.createApplicationContext();
      context.setEnvironment(environment);
      this.prepareContext(context, listeners, parsed);
      if (this.registerShutdownHook) context.registerShutdownHook();
      this.refresh(context);
      this.afterRefresh(context, parsed);
      listeners.started(context);
      callRunners(context, parsed);
      if (context.isRunning()) listeners.ready(context);
      return context;
    } catch (error) {
      const failure = caught(error);
      tracer().threw(failure);
      assumeVersionFor(failure);
      listeners.failed(context, failure);
      if (context?.active) context.close();
      throw isUnchecked(failure) ? failure : new IllegalStateException(failure.toString(), failure);
    }
  }

  configureEnvironment(environment: StandardEnvironment, args: readonly string[]): void {
    if (this.addConversionService)
      environment.setConversionService(new ApplicationConversionService());
    this.configurePropertySources(environment, args);
    this.configureProfiles(environment, args);
  }

  configurePropertySources(environment: StandardEnvironment, args: readonly string[]): void {
    const sources = environment.getPropertySources();
    if (this.defaultProperties.size > 0)
      sources.addLast(new MapPropertySource('defaultProperties', new Map(this.defaultProperties)));
    if (this.addCommandLineProperties && args.length > 0)
      sources.addFirst(new SimpleCommandLinePropertySource([...args]));
  }

  createApplicationContext(): GenericApplicationContext {
    return (
      this.applicationContextFactory?.create(this.getWebApplicationType()) ??
      contextFor(this.webType)
    );
  }

  postProcessApplicationContext(context: GenericApplicationContext): void {
    const factory = context.getBeanFactory();
    if (this.beanNameGenerator)
      factory.parts.singletons.register(NAME_GENERATOR_BEAN, this.beanNameGenerator, true);
    if (this.resourceLoader) context.setResourceLoader(this.resourceLoader);
    if (this.addConversionService)
      factory.setConversionService(context.getEnvironment().getConversionService());
  }

  applyInitializers(context: GenericApplicationContext): void {
    for (const initializer of this.getInitializers()) initializer.initialize(context);
  }

  /** A name is that of a class, an XML file or a package. */
  load(context: GenericApplicationContext, sources: readonly (JClass | string)[]): void {
    const reader = new AnnotatedBeanDefinitionReader(context);
    const scanner = new ClassPathBeanDefinitionScanner(context);
    reader.beanNameGenerator = scanner.beanNameGenerator = this.beanNameGenerator;
    for (const source of sources) {
      const found = source instanceof JClass ? source : (runtime().findClass(source) ?? source);
      if (found instanceof JClass) reader.register([found]);
      else if (found.endsWith('.xml'))
        new XmlBeanDefinitionReader(context).loadBeanDefinitions(found);
      else scanner.scan([found]);
    }
  }

  refresh(context: ApplicationContext): void {
    context.refresh();
  }

  // Hooks for subclasses.
  configureProfiles(_environment: StandardEnvironment, _args: readonly string[]): void {}
  afterRefresh(_context: ApplicationContext, _args: Value): void {}

  private prepareEnvironment(
    listeners: RunListeners,
    args: readonly string[],
  ): StandardEnvironment {
    const environment = this.environment ?? environmentFor(this.webType);
    this.configureEnvironment(environment, args);
    postProcessEnvironment(environment, this);
    listeners.environmentPrepared(environment);
    const sources = environment.getPropertySources();
    const defaults = sources.remove('defaultProperties');
    if (defaults) sources.addLast(defaults);
    this.bindToSpringApplication(environment);
    webTypes().set(environment, this.webType);
    return environment;
  }

  private prepareContext(
    context: GenericApplicationContext,
    listeners: RunListeners,
    args: Value,
  ): void {
    const factory = context.getBeanFactory();
    hooks().supplyBean = supplyAutoConfigured;
    if (this.webType === undefined) hooks().needsWeb = (each) => assumeWebContext(each, AS_IF_WEB);
    context.id = context.getEnvironment().getProperty('spring.application.name') ?? 'application';
    this.postProcessApplicationContext(context);
    factory.setAllowCircularReferences(this.allowCircularReferences);
    factory.setAllowBeanDefinitionOverriding(this.allowBeanDefinitionOverriding);
    this.applyInitializers(context);
    listeners.contextPrepared(context);
    factory.parts.singletons.register('springApplicationArguments', args, true);
    if (this.lazyInitialization)
      context.addBeanFactoryPostProcessor(new LazyInitializationBeanFactoryPostProcessor());
    const sources = [...this.getAllSources()];
    if (sources.length === 0) throw new IllegalArgumentException('No sources defined');
    this.load(context, sources);
    listeners.contextLoaded(context);
  }
}

/** These two failures depend on Boot's version. */
function assumeVersionFor(failure: Throwable): void {
  const rule = new Map([
    [
      'BeanCurrentlyInCreationException',
      'From 2.6 on it refuses every cycle, unless spring.main.allow-circular-references is true.',
    ],
    [
      'BeanDefinitionOverrideException',
      'From 2.1 on it refuses two beans of one name, unless spring.main.allow-bean-definition-overriding is true.',
    ],
  ]).get(classOf(causeChain(failure).at(-1)).simpleName);
  if (!rule || project().bootVersion !== undefined) return;
  const message = `No build file gives Spring Boot's version, so it is taken to be a current one. ${rule}`;
  tracer().assume({ kind: 'fragment', subject: 'version of Spring Boot', message });
}
