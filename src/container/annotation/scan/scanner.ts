import { declaredAnnotation } from '../../../reflect/annotation';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import { runtime } from '../../../reflect/runtime';
import { type Claim } from '../../../trace/config-faults';
import { withFault } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import { thrownAt, tracer } from '../../../trace/tracer';
import { simpleMatch } from '../../aop/support/simple-match';
import { type BeanDefinition, BeanDefinitionHolder } from '../../definition/bean-definition';
import { type BeanDefinitionRegistry, registerHolder } from '../../definition/registry';
import type { StandardEnvironment } from '../../env/environment';
import { classFact } from '../../errors/facts';
import type { ResourceLoader } from '../../io/resource-loader';
import { applyCommonAnnotations, ScannedGenericBeanDefinition } from '../definitions';
import { AnnotationBeanNameGenerator, type BeanNameGenerator } from '../name-generators';
import { ANNOTATION_PACKAGE, COMPONENT } from '../names';
import { AnnotationConfigUtils } from '../processors';
import type { ScopeMetadataResolver } from '../scope-resolvers';
import { applyScope, withScopedProxy } from '../scopes';
import { Surroundings } from '../surroundings';
import { ClassPathScanningCandidateComponentProvider } from './provider';
import { generators } from '../../factory/generators';
import { currentCause } from '../../why/causes';
import { sighted } from '../../why/classes';
import { records } from '../../lapses/record';
import { noticeSameName } from '../../oddities/same-name';

export class ConflictingBeanDefinitionException extends IllegalStateException {
  static override readonly javaName: string = `${ANNOTATION_PACKAGE}ConflictingBeanDefinitionException`;
}

/** What every scanned definition starts with. */
export class BeanDefinitionDefaults {
  static readonly javaName: string =
    'org.springframework.beans.factory.support.BeanDefinitionDefaults';
  lazyInit: boolean | null = null;
  autowireMode = 0;
  dependencyCheck = 0;
  initMethodName: string | null = null;
  destroyMethodName: string | null = null;
}

/** Registers what a scan finds. */
export class ClassPathBeanDefinitionScanner extends ClassPathScanningCandidateComponentProvider {
  static override readonly javaName: string = `${ANNOTATION_PACKAGE}ClassPathBeanDefinitionScanner`;
  beanNameGenerator: BeanNameGenerator | null = null;
  beanDefinitionDefaults = new BeanDefinitionDefaults();
  includeAnnotationConfig = true;
  /** For a `@Scope` that names no proxy mode. */
  defaultProxyMode = 'NO';
  scopeMetadataResolver: ScopeMetadataResolver | null = null;
  /** If set, only beans whose names match one are autowired into others. */
  autowireCandidatePatterns: readonly string[] | null = null;
  /** Where the scan was asked for. */
  at: SourcePosition | undefined;
  private readonly findsComponents: boolean;

  constructor(
    readonly registry: BeanDefinitionRegistry,
    useDefaultFilters = true,
    environment?: StandardEnvironment,
    resourceLoader?: ResourceLoader | null,
  ) {
    super(useDefaultFilters);
    this.findsComponents = useDefaultFilters;
    this.around = new Surroundings(registry, environment, resourceLoader);
  }

  setScopedProxyMode(mode: { name(): string }): void {
    this.defaultProxyMode = mode.name();
  }

  /** Returns by how many the registry's definitions have grown. */
  scan(packages: readonly string[]): number {
    const before = this.registry.getBeanDefinitionCount();
    this.doScan(packages);
    if (this.includeAnnotationConfig)
      AnnotationConfigUtils.registerAnnotationConfigProcessors(this.registry);
    return this.registry.getBeanDefinitionCount() - before;
  }

  doScan(packages: readonly string[]): Set<BeanDefinitionHolder> {
    if (packages.length === 0)
      throw new IllegalArgumentException('At least one base package must be specified');
    const registered = new Set<BeanDefinitionHolder>();
    for (const basePackage of packages) {
      const step = { kind: 'scan', basePackage, components: true, ...currentCause() } as const;
      tracer().span({ ...step, ...this.around.place(this.at) }, () => {
        const scan = {
          step: tracer().currentIndex,
          hasIncludeFilter: this.findsComponents && this.hasOwnIncludeFilter,
        };
        for (const candidate of this.findCandidateComponents(basePackage)) {
          records().scans.set(candidate, scan);
          const holder = this.prepare(candidate);
          if (holder) registered.add(holder);
          if (holder) this.registerBeanDefinition(holder, this.registry);
        }
        if (this.findsComponents) generators().current?.scanned(basePackage, this.around);
      });
    }
    return registered;
  }

  protected postProcessBeanDefinition(definition: BeanDefinition, name: string): void {
    const { lazyInit, autowireMode, dependencyCheck, initMethodName, destroyMethodName } =
      this.beanDefinitionDefaults;
    Object.assign(definition, {
      lazyInit,
      autowireMode,
      dependencyCheck,
      initMethodName,
      destroyMethodName,
    });
    definition.enforceInitMethod = definition.enforceDestroyMethod = false;
    if (this.autowireCandidatePatterns)
      definition.autowireCandidate = this.autowireCandidatePatterns.some((each) =>
        simpleMatch(each, name),
      );
  }

  /** A definition that was made on purpose wins over a scanned one. Two scanned classes conflict. */
  protected checkCandidate(name: string, candidate: BeanDefinition): boolean {
    if (!this.registry.containsBeanDefinition(name)) return true;
    const registered = this.registry.getBeanDefinition(name);
    const existing = registered.originatingBeanDefinition ?? registered;
    if (
      !(existing instanceof ScannedGenericBeanDefinition) ||
      existing.metadata.type.name === candidate.beanClassName
    ) {
      return false;
    }
    const message = `Annotation-specified bean name '${name}' for bean class [${candidate.beanClassName}] conflicts with existing, non-compatible bean definition of same name and class [${existing.beanClassName}]`;
    throw thrownAt(
      withFault(new ConflictingBeanDefinitionException(message), () => ({
        kind: 'nameClash',
        how: 'scan',
        name,
        claims: [claimOf(existing), claimOf(candidate)],
      })),
      candidate.at,
    );
  }

  protected registerBeanDefinition(
    holder: BeanDefinitionHolder,
    registry: BeanDefinitionRegistry,
  ): void {
    registerHolder(holder, registry);
  }

  private prepare(candidate: ScannedGenericBeanDefinition): BeanDefinitionHolder | null {
    const { annotations } = candidate.metadata;
    candidate.scope = 'singleton';
    const resolved = this.scopeMetadataResolver?.resolveScopeMetadata(candidate);
    if (resolved) candidate.scope = resolved.scopeName;
    const proxyMode =
      resolved?.scopedProxyMode.name() ?? applyScope(candidate, annotations, this.defaultProxyMode);
    const name = (this.beanNameGenerator ?? AnnotationBeanNameGenerator.INSTANCE).generateBeanName(
      candidate,
      this.registry,
    );
    this.postProcessBeanDefinition(candidate, name);
    applyCommonAnnotations(candidate, annotations);
    if (!this.checkCandidate(name, candidate)) {
      sighted(candidate.metadata.type, 'nameTaken', name);
      if (this.registry.containsBeanDefinition(name))
        noticeSameName('skipped', name, this.registry.getBeanDefinition(name), candidate);
      return null;
    }
    return withScopedProxy(new BeanDefinitionHolder(candidate, name), proxyMode, this.registry);
  }
}

/** Packages as people list them in one string. */
export function packageList(text: string): string[] {
  return text.split(/[,; \t\n]+/).filter((name) => name !== '');
}

function claimOf({ at, beanClassName }: BeanDefinition): Claim {
  const type = beanClassName === null ? null : runtime().findClass(beanClassName);
  const stereotype = type?.annotations.find(
    (each) => each.type.name === COMPONENT || declaredAnnotation(each.type, COMPONENT),
  );
  return { at, type: type ? classFact(type) : undefined, stereotype: stereotype?.type.name };
}
