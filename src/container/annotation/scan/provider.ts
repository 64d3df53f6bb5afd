import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { classNamed } from '../../../reflect/values';
import { EngineLimit } from '../../../trace/limit';
import { tracer } from '../../../trace/tracer';
import type { StandardEnvironment } from '../../env/environment';
import { BeanDefinitionStoreException } from '../../errors/store';
import { unseenSources } from '../../factory/unseen';
import { AntPathMatcher } from '../../io/ant-path-matcher';
import { isProgramComplete } from '../../io/files';
import type { ResourceLoader } from '../../io/resource-loader';
import { MergedAnnotations } from '../../metadata/merged-annotations';
import { MetadataReader, SimpleMetadataReaderFactory } from '../../metadata/metadata';
import { shouldSkip } from '../conditions';
import { ScannedGenericBeanDefinition } from '../definitions';
import { ANNOTATION_PACKAGE, COMPONENT, LOOKUP, NAMED } from '../names';
import { Surroundings } from '../surroundings';
import { AnnotationTypeFilter, filterText, type TypeFilter } from './filters';
import { hooks } from '../../factory/hooks';
import { project } from '../../io/project';
import { arranged, ownName } from '../../factory/experiment';
import { sighted } from '../../why/classes';

/** Finds the classes below a package that its filters let through. */
export class ClassPathScanningCandidateComponentProvider {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}ClassPathScanningCandidateComponentProvider`;
  resourcePattern = '**/*.class';
  readonly metadataReaderFactory: Value = new SimpleMetadataReaderFactory();
  protected around: Surroundings;
  protected hasOwnIncludeFilter = false;
  private readonly includes: TypeFilter[] = [];
  private readonly excludes: TypeFilter[] = [];

  constructor(useDefaultFilters = false, environment?: StandardEnvironment) {
    this.around = new Surroundings(null, environment);
    if (useDefaultFilters) this.addDefaultFilters();
  }

  addIncludeFilter(filter: TypeFilter): void {
    this.includes.push(filter);
    this.hasOwnIncludeFilter = true;
  }

  addExcludeFilter(filter: TypeFilter): void {
    this.excludes.unshift(filter);
  }

  resetFilters(useDefaultFilters: boolean): void {
    this.includes.length = this.excludes.length = 0;
    if (useDefaultFilters) this.addDefaultFilters();
  }

  getEnvironment(): StandardEnvironment {
    return this.around.environment;
  }

  setEnvironment(environment: StandardEnvironment): void {
    this.around.environment = environment;
  }

  getResourceLoader(): ResourceLoader {
    return this.around.resourceLoader;
  }

  setResourceLoader(loader: ResourceLoader): void {
    this.around.resourceLoader = loader;
  }

  /** In the order of their class files' paths. */
  findCandidateComponents(basePackage: string): Set<ScannedGenericBeanDefinition> {
    if (basePackage === '') this.checkDefaultPackage();
    const found = new Set<ScannedGenericBeanDefinition>();
    const classes = classesBelow(
      this.getEnvironment().resolveRequiredPlaceholders(basePackage),
      this.resourcePattern,
    );
    for (const type of arranged('found', classes, ownName)) {
      const reader = new MetadataReader(type);
      sighted(type, 'refused');
      try {
        const definition =
          this.isCandidateComponent(reader) && new ScannedGenericBeanDefinition(reader);
        if (!definition || !this.isCandidateComponent(definition)) continue;
        found.add(definition);
        sighted(type, 'accepted');
      } catch (error) {
        const message = `Failed to read candidate component class: ${reader.getResource().getDescription()}`;
        throw new BeanDefinitionStoreException(message, caught(error));
      }
    }
    return found;
  }

  /** First asked whether filters and conditions allow a class, then whether it can be instantiated. */
  protected isCandidateComponent(subject: MetadataReader | ScannedGenericBeanDefinition): boolean {
    if (subject instanceof MetadataReader) {
      const matches = (filter: TypeFilter) => filter.match(subject, this.metadataReaderFactory);
      const metadata = subject.getAnnotationMetadata();
      const exclusion = this.excludes.find(matches);
      if (exclusion) sighted(metadata.type, 'excluded', filterText(exclusion));
      else if (!this.includes.some(matches)) sighted(metadata.type, 'notIncluded');
      else if (shouldSkip(this.around, metadata)) sighted(metadata.type, 'condition');
      else return true;
      return false;
    }
    const { type } = subject.metadata;
    const hasLookups = () =>
      type.declaredMethods.some((method) => MergedAnnotations.from(method).isPresent(LOOKUP));
    if ((!type.enclosingClass || type.isStatic) && (!type.isAbstract || hasLookups())) return true;
    sighted(type, 'notInstantiable');
    return false;
  }

  /** On a JVM the default package takes in every jar, and so Spring's own configuration classes. */
  private checkDefaultPackage(): void {
    const springs = 'org.springframework.scheduling.annotation.ProxyAsyncConfiguration';
    const byAnnotation = this.includes.filter((filter) => filter instanceof AnnotationTypeFilter);
    if (
      !runtime().standsForJars ||
      !byAnnotation.some((filter) => filter.match(new MetadataReader(classNamed(springs))))
    )
      return;
    const why =
      "A scan of the default package also finds Spring's own configuration classes, which usually stops start-up";
    // A Boot application is started the same way with or without its package lines.
    if (isProgramComplete() && (project().isWhole || !hooks().supplyBean)) {
      throw new EngineLimit(
        `${why}. Beanscope does not scan jars. Put the classes in a package.`,
        tracer().position,
      );
    }
    const message = `${why}. The classes are taken to be in a package of their own.`;
    tracer().assume({ kind: 'fragment', subject: 'scan of the default package', message });
  }

  private addDefaultFilters(): void {
    this.includes.push(
      new AnnotationTypeFilter(classNamed(COMPONENT)),
      new AnnotationTypeFilter(classNamed(NAMED), false),
    );
  }
}

function classesBelow(basePackage: string, resourcePattern: string): JClass[] {
  const matcher = new AntPathMatcher();
  const pattern = [basePackage.replaceAll('.', '/'), resourcePattern].filter(Boolean).join('/');
  const all = runtime()
    .sourceClasses()
    .map((type) => ({ type, path: `${type.name.replaceAll('.', '/')}.class` }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const found = all.filter(({ path }) => matcher.match(pattern, path));
  if (isProgramComplete() || basePackage === '') return found.map(({ type }) => type);
  // A paste often leaves out its package lines, or the scanned classes altogether.
  const unplaced = all.filter(({ type }) => type.packageName === '');
  if (unplaced.length > 0) {
    const message = `The classes with no package are taken to be in ${basePackage}, so that its scan finds them.`;
    tracer().assume({ kind: 'fragment', subject: `scan ${basePackage}`, message });
  } else if (found.length === 0) {
    const message = `No class of ${basePackage} was given. Its scan is taken to define beans that are not shown.`;
    tracer().assume({ kind: 'file', subject: `scan ${basePackage}`, message });
    unseenSources().add({ description: `the scan of ${basePackage}`, at: tracer().position });
  }
  return [...found, ...unplaced].map(({ type }) => type);
}
