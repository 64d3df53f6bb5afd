import type { JClass } from '../../../reflect/class';
import { IOException } from '../../../reflect/exceptions';
import { caught } from '../../../reflect/throwable';
import { LOWEST_PRECEDENCE } from '../../api/ordered';
import type { BeanDefinitionHolder } from '../../definition/bean-definition';
import { olderSpringAccepts } from '../../io/older-spring';
import { ApplicationContextException } from '../../errors/beans';
import { BeanDefinitionStoreException } from '../../errors/store';
import { type AnnotationMetadata, MethodMetadata } from '../../metadata/metadata';
import { runtime } from '../../../reflect/runtime';
import { conditionsOf, phaseOf, shouldSkip } from '../conditions';
import { metadataOf, ScannedGenericBeanDefinition } from '../definitions';
import type { BeanNameGenerator } from '../name-generators';
import { COMPONENT, COMPONENT_SCAN, IMPORT_RESOURCE } from '../names';
import { componentScan } from '../scan/component-scan';
import type { Surroundings } from '../surroundings';
import {
  beanMethodsOf,
  checkCandidate,
  isConfigurationCandidate,
  MODE_ATTRIBUTE,
} from './candidates';
import { ConfigurationClass, metadataFor, type Source } from './configuration-class';
import { Imports } from './imports';
import { PropertySources } from './property-sources';
import { isUndecided, markUndecided } from '../../factory/undecided';
import { arranged, ownName } from '../../factory/experiment';

export interface Candidate {
  holder: BeanDefinitionHolder;
  metadata: AnnotationMetadata;
}

export function orderOf({ annotations }: AnnotationMetadata): number {
  const order = annotations.get('org.springframework.core.annotation.Order');
  return order.isPresent() ? order.getInt('value') : LOWEST_PRECEDENCE;
}

/** Follows scans and imports from the given classes. Only scans register anything at this stage. */
export class ConfigurationClassParser {
  /** A class comes after those that it imports, so that its beans override theirs. */
  readonly classes = new Map<JClass, ConfigurationClass>();
  readonly imports: Imports;
  private readonly knownSuperclasses = new Map<JClass, ConfigurationClass>();
  private readonly propertySources: PropertySources;

  constructor(
    private readonly around: Surroundings,
    private readonly scanNames: BeanNameGenerator | null,
  ) {
    this.imports = new Imports(around, (imported) => this.process(imported));
    this.propertySources = new PropertySources(around);
  }

  parse(candidates: readonly Candidate[]): void {
    for (const { holder, metadata } of candidates) {
      const { beanDefinition: definition, beanName } = holder;
      const { type } = metadata;
      const isScanned = definition instanceof ScannedGenericBeanDefinition;
      const source = { type, isLoaded: definition.hasBeanClass() };
      const parsed = new ConfigurationClass(
        source,
        metadata,
        metadataOf(definition) ? type.name : undefined,
      );
      try {
        this.process(Object.assign(parsed, { beanName, isScanned }));
      } catch (error) {
        if (error instanceof BeanDefinitionStoreException) throw error;
        throw new BeanDefinitionStoreException(
          `Failed to parse configuration class [${type.name}]`,
          caught(error),
        );
      }
      // With no instance methods to intercept, there is no need for a subclass.
      if (!type.isAbstract && !parsed.hasInstanceBeanMethods)
        definition.setAttribute(MODE_ATTRIBUTE, 'lite');
    }
    this.imports.processDeferred();
  }

  private process(next: ConfigurationClass): void {
    if (
      shouldSkip(this.around, next.metadata, 'PARSE_CONFIGURATION') ||
      !this.replacesEarlier(next)
    )
      return;
    let source: Source | null = next.source;
    try {
      for (; source; source = this.unseenSuperclass(next, source)) this.gather(next, source);
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      throw new BeanDefinitionStoreException(
        `I/O failure while processing configuration class [${source?.type.name}]`,
        error,
      );
    }
    this.classes.set(next.type, next);
  }

  /** A class that is met again counts anew only if it is now a bean in its own right. */
  private replacesEarlier(next: ConfigurationClass): boolean {
    const earlier = this.classes.get(next.type);
    if (!earlier) return true;
    if (next.isImported) {
      if (earlier.isImported)
        for (const importer of next.importedBy) earlier.importedBy.add(importer);
      return false;
    }
    if (next.isScanned) {
      if (earlier.isImported) this.around.registry!.removeBeanDefinition(next.beanName!);
      return false;
    }
    this.classes.delete(next.type);
    for (const [superclass, owner] of this.knownSuperclasses)
      if (owner === earlier) this.knownSuperclasses.delete(superclass);
    return true;
  }

  private gather(target: ConfigurationClass, source: Source): void {
    const metadata = source === target.source ? target.metadata : metadataFor(source);
    const { annotations } = metadata;
    if (target.metadata.annotations.isPresent(COMPONENT)) this.gatherMembers(target, source);
    this.propertySources.process(annotations);
    this.scan(target, metadata);
    this.imports.process(target, source, metadata);
    const resources = annotations.get(IMPORT_RESOURCE);
    for (const location of resources.isPresent() ? resources.getStringArray('locations') : []) {
      target.importedResources.set(
        this.around.environment.resolveRequiredPlaceholders(location),
        resources.at,
      );
    }
    const methods = [...beanMethodsOf(source.type), ...interfaceBeanMethods(source.type)];
    target.beanMethods.push(...methods.map((method) => MethodMetadata.of(method, source.isLoaded)));
  }

  private gatherMembers(target: ConfigurationClass, { type, isLoaded }: Source): void {
    const candidates = type.listedMemberClasses
      .map((member) => new ConfigurationClass({ type: member, isLoaded }))
      .filter((member) => isConfigurationCandidate(member.metadata) && member.type !== target.type);
    const members = [...arranged('declared', candidates, (member) => ownName(member.type))].sort(
      (a, b) => orderOf(a.metadata) - orderOf(b.metadata),
    );
    for (const member of members) this.imports.processMember(target, member);
  }

  private scan(target: ConfigurationClass, { type, annotations }: AnnotationMetadata): void {
    const all = annotations.all(COMPONENT_SCAN);
    const direct = all.filter((scan) => scan.distance === 0);
    const scans = direct.length > 0 ? direct : all;
    const late =
      scans.length > 0
        ? [...conditionsOf(target.metadata).keys()].filter(
            (each) => phaseOf(each) === 'REGISTER_BEAN',
          )
        : [];
    if (
      late.length > 0 &&
      !olderSpringAccepts('a scan under a condition on beans', '6.2', type.at)
    ) {
      const shown = late.map((condition) => runtime().show(condition)).join(', ');
      throw new ApplicationContextException(
        `Component scan for configuration class [${target.type.name}] could not be used with conditions in REGISTER_BEAN phase: [${shown}]`,
      );
    }
    for (const scan of scans) {
      for (const { beanDefinition, beanName } of componentScan(
        scan,
        type,
        this.around,
        this.scanNames,
      )) {
        const found = checkCandidate(beanDefinition.originatingBeanDefinition ?? beanDefinition);
        if (found && isUndecided(target.type)) markUndecided(found.type);
        if (found)
          this.process(
            Object.assign(new ConfigurationClass({ type: found.type, isLoaded: false }, found), {
              beanName,
            }),
          );
      }
    }
  }

  /** A superclass's declarations count once, for the first class that extends it. */
  private unseenSuperclass(target: ConfigurationClass, { type, isLoaded }: Source): Source | null {
    const { superclass } = type;
    if (!superclass || superclass.name.startsWith('java') || this.knownSuperclasses.has(superclass))
      return null;
    this.knownSuperclasses.set(superclass, target);
    return { type: superclass, isLoaded };
  }
}

function interfaceBeanMethods(type: JClass): ReturnType<typeof beanMethodsOf> {
  return type.interfaces.flatMap((each) => [
    ...beanMethodsOf(each).filter((method) => !method.isAbstract),
    ...interfaceBeanMethods(each),
  ]);
}
