import type { SourcePosition } from '../../../trace/position';
import { thrownAt, tracer } from '../../../trace/tracer';
import { BeanRegistryAdapter } from '../../context/bean-registrar';
import { Autowire, BeanDefinitionHolder, Role } from '../../definition/bean-definition';
import { type BeanDefinitionRegistry, registerHolder } from '../../definition/registry';
import { withBadMethod } from '../../errors/facts';
import { BeanDefinitionOverrideException, BeanDefinitionStoreException } from '../../errors/store';
import { unseenSources } from '../../factory/unseen';
import { isProgramComplete } from '../../io/files';
import type { MethodMetadata } from '../../metadata/metadata';
import { XmlBeanDefinitionReader } from '../../xml/reader';
import { shouldSkip } from '../conditions';
import {
  AnnotatedGenericBeanDefinition,
  applyCommonAnnotations,
  ConfigurationClassBeanDefinition,
  ScannedGenericBeanDefinition,
} from '../definitions';
import type { BeanNameGenerator } from '../name-generators';
import { BEAN } from '../names';
import { applyScope, withScopedProxy } from '../scopes';
import type { Surroundings } from '../surroundings';
import type { ConfigurationClass } from './configuration-class';
import type { ImportRegistry } from './imports';
import { generators } from '../../factory/generators';
import { givesWay, isUndecided, markUndecided } from '../../factory/undecided';
import { arranged } from '../../factory/experiment';
import { classOf } from '../../../reflect/values';
import { because } from '../../why/causes';
import { omitBeanMethod, omitClass } from '../../why/omissions';
import { noticeSameName } from '../../oddities/same-name';

function registrarCause(registrar: object, { type, importedAt }: ConfigurationClass) {
  const at = importedAt.get(registrar);
  return {
    kind: 'registrar',
    by: type.name,
    registrar: classOf(registrar).simpleName,
    at,
  } as const;
}

/** Registers what the parsed classes declare. */
export class ConfigurationClassLoader {
  private readonly skipped = new Map<ConfigurationClass, boolean>();
  private readonly registry: BeanDefinitionRegistry;

  constructor(
    private readonly around: Surroundings,
    private readonly importNames: BeanNameGenerator,
    private readonly imports: ImportRegistry,
  ) {
    this.registry = around.registry!;
  }

  load(source: ConfigurationClass): void {
    const { registry, around } = this;
    const by = source.type.name;
    if (this.isSkipped(source)) {
      const [importer] = source.importedBy;
      if (importer && [...source.importedBy].every((each) => this.isSkipped(each)))
        omitClass(source.type, { context: tracer().context, why: 'owner', by: importer.type.name });
      if (source.beanName && registry.containsBeanDefinition(source.beanName))
        registry.removeBeanDefinition(source.beanName);
      return this.imports.forgetImporter(source.type);
    }
    const importers = [...source.importedBy].filter((each) => !this.isSkipped(each));
    if (source.isImported && importers.every((each) => this.isDoubtful(each)))
      markUndecided(source.type);
    if (importers[0]) {
      const [first] = source.importedBy;
      const step = importers[0] === first ? source.importStep : undefined;
      because({ kind: 'import', by: importers[0].type.name, step }, () =>
        this.registerImported(source),
      );
    }
    // If one overload's condition fails, the later ones go with it.
    const skippedMethods = new Set<string>();
    // A method that is inherited stays behind the one that may override it.
    const methods = arranged('declared', source.beanMethods, ({ method }) =>
      method.declaringClass === source.type && method.at ? method.name : undefined,
    );
    for (const each of methods) {
      if (shouldSkip(around, each, 'REGISTER_BEAN')) skippedMethods.add(each.method.name);
      const { name: method, at } = each.method;
      if (skippedMethods.has(method)) continue;
      because({ kind: 'beanMethod', by, method, returns: each.getReturnTypeName(), at }, () =>
        this.registerBeanMethod(source, each),
      );
    }
    for (const [location, at] of source.importedResources)
      because({ kind: 'importResource', by, at }, () => this.importResource(location, at));
    for (const [registrar, importer] of source.registrars)
      because(registrarCause(registrar, source), () =>
        registrar.registerBeanDefinitions(importer, registry, this.importNames),
      );
    because({ kind: 'generated', by }, () => generators().current?.configure(source.type, around));
    for (const registrar of source.beanRegistrars) {
      const adapter = new BeanRegistryAdapter(registry, around.beanFactory!, around.environment);
      because(registrarCause(registrar, source), () => adapter.register(registrar));
    }
  }

  private isSkipped(source: ConfigurationClass): boolean {
    let skipped = this.skipped.get(source);
    if (skipped === undefined) {
      this.skipped.set(source, false);
      const orphaned =
        source.isImported && [...source.importedBy].every((importer) => this.isSkipped(importer));
      skipped = orphaned || shouldSkip(this.around, source.metadata, 'REGISTER_BEAN');
      this.skipped.set(source, skipped);
    }
    return skipped;
  }

  /** Its own condition is undecided, or that of a class through which it came. */
  private isDoubtful(source: ConfigurationClass, seen = new Set<ConfigurationClass>()): boolean {
    if (isUndecided(source.type) || seen.has(source)) return true;
    seen.add(source);
    return source.isImported && [...source.importedBy].every((each) => this.isDoubtful(each, seen));
  }

  private registerImported(source: ConfigurationClass): void {
    const definition = new AnnotatedGenericBeanDefinition(source.metadata);
    if (!source.source.isLoaded) definition.beanClassName = source.type.name;
    definition.scope = 'singleton';
    const proxyMode = applyScope(definition, source.metadata.annotations);
    source.beanName = this.importNames.generateBeanName(definition, this.registry);
    applyCommonAnnotations(definition, source.metadata.annotations);
    const holder = new BeanDefinitionHolder(definition, source.beanName);
    registerHolder(withScopedProxy(holder, proxyMode, this.registry), this.registry);
  }

  private registerBeanMethod(source: ConfigurationClass, metadata: MethodMetadata): void {
    const { registry } = this;
    const { method } = metadata;
    const annotations = metadata.getAnnotations();
    const bean = annotations.get(BEAN);
    const [name = method.name, ...aliases] = bean.getStringArray('name');
    const at = method.at ?? source.type.at;
    for (const alias of aliases) registry.registerAlias(name, alias, at);
    const definition = new ConfigurationClassBeanDefinition(source.metadata, metadata).locatedAt(
      at,
    );
    definition.resourceDescription = source.description;
    definition.source = metadata;
    if (this.yieldsToExisting(name, source, definition)) {
      if (name !== source.beanName) {
        noticeSameName('skipped', name, registry.getBeanDefinition(name), definition);
        return omitBeanMethod(method, { context: tracer().context, why: 'nameTaken' });
      }
      const problem = `Bean name derived from @Bean method '${method.name}' clashes with bean name for containing configuration class; please make those names unique!`;
      throw thrownAt(
        withBadMethod(
          BeanDefinitionStoreException.invalid(source.description, name, problem),
          'beanMethodNamedLikeClass',
          method,
        ),
        at,
      );
    }
    if (!method.isStatic) definition.factoryBeanName = source.beanName;
    else if (source.source.isLoaded) definition.setBeanClass(source.type);
    else definition.beanClassName = source.type.name;
    definition.setUniqueFactoryMethodName(method.name);
    if (source.source.isLoaded || method.isStatic) definition.resolved.factoryMethod = method;
    definition.autowireMode = Autowire.CONSTRUCTOR;
    applyCommonAnnotations(definition, annotations, source.metadata.annotations);
    definition.autowireCandidate = bean.getBoolean('autowireCandidate');
    definition.defaultCandidate = bean.getBoolean('defaultCandidate');
    definition.backgroundInit = bean.getEnumName('bootstrap') === 'BACKGROUND';
    definition.initMethodName = bean.getString('initMethod').trim() || null;
    definition.destroyMethodName = bean.getString('destroyMethod');
    definition.positions.initMethodNames = definition.positions.destroyMethodNames = bean.at;

    const holder = withScopedProxy(
      new BeanDefinitionHolder(definition, name),
      applyScope(definition, annotations),
      registry,
    );
    registerHolder(holder, registry);
  }

  /** A method gives way to an overload, and to a definition that the user made by hand, as in XML. */
  private yieldsToExisting(
    name: string,
    source: ConfigurationClass,
    next: ConfigurationClassBeanDefinition,
  ): boolean {
    const { registry } = this;
    if (!registry.containsBeanDefinition(name)) return false;
    const registered = registry.getBeanDefinition(name);
    const yields = givesWay(name, next, registered);
    if (yields !== null) return yields;
    const origin = registered.originatingBeanDefinition;
    const existing = origin instanceof ConfigurationClassBeanDefinition ? origin : registered;
    const { method } = next.factoryMethodMetadata;
    const refuse = (problem: string) =>
      thrownAt(
        new BeanDefinitionOverrideException(
          name,
          next,
          existing,
          `${problem}: ${existing.toString()}`,
        ),
        next.at,
      );
    if (existing instanceof ConfigurationClassBeanDefinition) {
      if (existing.metadata.type !== source.type) return false;
      if (existing.factoryMethodName === method.name) existing.isFactoryMethodUnique = false;
      else if (
        source.option('enforceUniqueMethods') ||
        !registry.isBeanDefinitionOverridable(name)
      ) {
        throw refuse('@Bean method override with same bean name but different method name');
      }
      return true;
    }
    if (existing instanceof ScannedGenericBeanDefinition) {
      if (next.factoryMethodMetadata.getReturnTypeName() === existing.beanClassName)
        registry.removeBeanDefinition(name);
      return false;
    }
    if (existing.role > Role.APPLICATION) return false;
    if (!registry.isBeanDefinitionOverridable(name))
      throw refuse('@Bean definition illegally overridden by existing bean definition');
    return true;
  }

  private importResource(location: string, at: SourcePosition | undefined): void {
    const { environment, resourceLoader } = this.around;
    if (
      !isProgramComplete() &&
      !location.includes('*') &&
      !resourceLoader.getResource(location).exists()
    ) {
      const message = `${location} was not given. It is taken to exist, and to define beans that are not shown.`;
      tracer().assume({ kind: 'file', subject: location, message, at });
      unseenSources().add({ description: location, at });
      return;
    }
    const reader = new XmlBeanDefinitionReader(this.registry);
    reader.setEnvironment(environment);
    reader.setResourceLoader(resourceLoader);
    try {
      reader.loadBeanDefinitions(location);
    } catch (error) {
      throw thrownAt(error, at);
    }
  }
}
