import { perRun, runtime } from '../../../reflect/runtime';
import type { Value } from '../../../reflect/members';
import { classOf, isA } from '../../../reflect/values';
import { LOWEST_PRECEDENCE } from '../../api/ordered';
import type { InstantiationAware, RegistryPostProcessor } from '../../api/processors';
import { BeanDefinitionHolder } from '../../definition/bean-definition';
import type { MutablePropertyValues } from '../../definition/property-values';
import type { BeanDefinitionRegistry } from '../../definition/registry';
import type { StandardEnvironment } from '../../env/environment';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { userClass } from '../../factory/creation/factory-method-choice';
import { log } from '../../factory/log';
import type { ResourceLoader } from '../../io/resource-loader';
import { NAME_GENERATOR_BEAN } from '../context';
import {
  type BeanNameGenerator,
  FullyQualifiedAnnotationBeanNameGenerator,
} from '../name-generators';
import { ANNOTATION_PACKAGE } from '../names';
import { PRESERVE_TARGET_CLASS } from '../scopes';
import { Surroundings } from '../surroundings';
import { checkCandidate, MODE_ATTRIBUTE } from './candidates';
import type { ConfigurationClass } from './configuration-class';
import { enhance, ENHANCED, owningFactories } from './enhancer';
import { ImportAware, type ImportRegistry } from './imports';
import { ConfigurationClassLoader } from './loader';
import { type Candidate, ConfigurationClassParser, orderOf } from './parser';

const PROCESSOR = `${ANNOTATION_PACKAGE}ConfigurationClassPostProcessor`;
const IMPORT_REGISTRY_BEAN = `${PROCESSOR}.importRegistry`;

/** What is to be registered once every configuration class that is known so far has been loaded. */
export const lateRegistrations = perRun((): (() => void)[] => []);

/** Turns scans, imports and `@Bean` methods into definitions. */
export class ConfigurationClassPostProcessor implements RegistryPostProcessor {
  static readonly javaName: string = PROCESSOR;
  readonly order = LOWEST_PRECEDENCE;
  environment: StandardEnvironment | null = null;
  resourceLoader: ResourceLoader | null = null;
  beanNameGenerator: BeanNameGenerator | null = null;
  private readonly processed = new Set<BeanDefinitionRegistry>();

  getOrder(): number {
    return this.order;
  }

  setEnvironment(environment: StandardEnvironment): void {
    this.environment = environment;
  }

  setResourceLoader(loader: ResourceLoader): void {
    this.resourceLoader = loader;
  }

  postProcessBeanDefinitionRegistry(registry: BeanDefinitionRegistry): void {
    this.processed.add(registry);
    this.processConfigBeanDefinitions(registry);
  }

  postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    if (!this.processed.has(factory)) this.processConfigBeanDefinitions(factory);
    this.enhanceConfigurationClasses(factory);
    factory.addBeanPostProcessor(new ImportAwareBeanPostProcessor(factory));
  }

  processConfigBeanDefinitions(registry: BeanDefinitionRegistry): void {
    const seen = new Set<string>();
    const newCandidates = () =>
      registry.getBeanDefinitionNames().flatMap((name): Candidate[] => {
        const definition = registry.getBeanDefinition(name);
        const metadata = !seen.has(name) && checkCandidate(definition);
        seen.add(name);
        return metadata ? [{ holder: new BeanDefinitionHolder(definition, name), metadata }] : [];
      });
    for (const name of registry.getBeanDefinitionNames()) {
      if (registry.getBeanDefinition(name).hasAttribute(MODE_ATTRIBUTE)) seen.add(name);
    }
    let candidates = newCandidates().sort((a, b) => orderOf(a.metadata) - orderOf(b.metadata));
    if (candidates.length === 0) return;

    const around = new Surroundings(registry, this.environment, this.resourceLoader);
    const singletons = around.beanFactory?.parts.singletons;
    const names =
      this.beanNameGenerator ??
      (singletons?.peek(NAME_GENERATOR_BEAN) as BeanNameGenerator | null) ??
      null;
    const parser = new ConfigurationClassParser(around, names);
    const loader = new ConfigurationClassLoader(
      around,
      names ?? FullyQualifiedAnnotationBeanNameGenerator.INSTANCE,
      parser.imports.registry,
    );
    const loaded = new Map<ConfigurationClass['type'], ConfigurationClass>();
    // XML and registrars may bring in further configuration classes.
    while (candidates.length > 0) {
      parser.parse(candidates);
      const fresh = [...parser.classes.values()].filter(({ type }) => !loaded.has(type));
      for (const each of fresh) each.validate();
      for (const each of fresh) {
        loader.load(each);
        loaded.set(each.type, each);
      }
      const unloaded = () => newCandidates().filter(({ metadata }) => !loaded.has(metadata.type));
      candidates = unloaded();
      if (candidates.length > 0) continue;
      for (const register of lateRegistrations().splice(0)) register();
      candidates = unloaded();
    }
    if (singletons && !singletons.has(IMPORT_REGISTRY_BEAN))
      singletons.register(IMPORT_REGISTRY_BEAN, parser.imports.registry, true);
  }

  enhanceConfigurationClasses(factory: DefaultListableBeanFactory): void {
    for (const name of factory.getBeanDefinitionNames()) {
      const definition = factory.getBeanDefinition(name);
      if (definition.getAttribute(MODE_ATTRIBUTE) !== 'full') continue;
      if (factory.containsSingleton(name)) {
        log(
          'WARNING',
          `Cannot enhance @Configuration bean definition '${name}' since its singleton instance has been created too early. The typical cause is a non-static @Bean method with a BeanDefinitionRegistryPostProcessor return type: Consider declaring such methods as 'static' and/or marking the containing configuration class as 'proxyBeanMethods=false'.`,
        );
        continue;
      }
      definition.setAttribute(PRESERVE_TARGET_CLASS, true);
      definition.setBeanClass(
        enhance(definition.loadedClass ?? runtime().loadClass(definition.beanClassName!)),
      );
    }
  }
}

export class ImportAwareBeanPostProcessor implements InstantiationAware {
  static readonly javaName: string = `${PROCESSOR}$ImportAwareBeanPostProcessor`;

  constructor(private readonly factory: DefaultListableBeanFactory) {}

  /** Before any injection, which may already call the bean's `@Bean` methods. */
  postProcessProperties(values: MutablePropertyValues, bean: Value): MutablePropertyValues {
    if (isA(bean, ENHANCED)) owningFactories().set(bean, this.factory);
    return values;
  }

  postProcessBeforeInitialization(bean: Value): Value {
    if (!isA(bean, ImportAware)) return bean;
    const imports = this.factory.parts.singletons.peek(
      IMPORT_REGISTRY_BEAN,
    ) as ImportRegistry | null;
    const importer = imports?.importerOf(userClass(classOf(bean)));
    if (importer) bean.setImportMetadata(importer);
    return bean;
  }
}
