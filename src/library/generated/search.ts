import {
  applyCommonAnnotations,
  ScannedGenericBeanDefinition,
} from '../../container/annotation/definitions';
import {
  AnnotationBeanNameGenerator,
  type BeanNameGenerator,
} from '../../container/annotation/name-generators';
import { ClassPathScanningCandidateComponentProvider } from '../../container/annotation/scan/provider';
import { filterFor, type TypeFilter } from '../../container/annotation/scan/filters';
import { packageList } from '../../container/annotation/scan/scanner';
import { instantiate, type Surroundings } from '../../container/annotation/surroundings';
import { unseenSources } from '../../container/factory/unseen';
import type { XmlElement } from '../../container/xml/document/tree';
import { shouldSkip } from '../../container/annotation/conditions';
import type { JClass } from '../../reflect/class';
import { runtime } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import type { Attributes } from './attributes';
import { isProgramComplete } from '../../container/io/files';
import { MetadataReader } from '../../container/metadata/metadata';

/** Where a library is told to look. */
export interface Search {
  /** They may have wildcards and placeholders. Undefined stands for one that cannot be told. */
  readonly packages: readonly (string | undefined)[];
  readonly includes?: readonly TypeFilter[];
  readonly excludes?: readonly TypeFilter[];
  readonly at: SourcePosition | undefined;
}

/** Lists a package's classes, interfaces too, and leaves the choice to its caller. */
class Lister extends ClassPathScanningCandidateComponentProvider {
  constructor(
    { environment }: Surroundings,
    readonly accepts: (type: JClass) => boolean,
  ) {
    super(false, environment);
  }

  protected override isCandidateComponent(
    subject: MetadataReader | ScannedGenericBeanDefinition,
  ): boolean {
    return subject instanceof MetadataReader
      ? this.accepts(subject.getAnnotationMetadata().type)
      : true;
  }
}

/** Whether a paste left out the class's package, so that any scan may be meant to find it. */
export function isUnplaced({ packageName }: JClass): boolean {
  if (isProgramComplete()) return false;
  return (
    packageName === '' ||
    tracer().trace.assumptions.some(({ subject }) => subject === `package ${packageName}`)
  );
}

/** Gives `take` a definition for each class that the search finds, as steps of a scan. */
export function search(
  { packages, includes = [], excludes = [], at }: Search,
  around: Surroundings,
  accepts: (type: JClass) => boolean,
  take: (definition: ScannedGenericBeanDefinition) => void,
): void {
  const lister = new Lister(
    around,
    (type) => !type.isAnnotation && (!type.enclosingClass || type.isStatic) && accepts(type),
  );
  const seen = new Set<JClass>();
  const offer = (type: JClass) => {
    const reader = new MetadataReader(type);
    const matches = (filter: TypeFilter) => filter.match(reader, lister.metadataReaderFactory);
    if (
      seen.has(type) ||
      excludes.some(matches) ||
      (includes.length > 0 && !includes.some(matches))
    )
      return;
    seen.add(type);
    if (shouldSkip(around, reader.getAnnotationMetadata())) return;
    const definition = new ScannedGenericBeanDefinition(reader);
    definition.scope = 'singleton';
    applyCommonAnnotations(definition, definition.metadata.annotations);
    take(definition);
  };
  for (const basePackage of packages.flatMap((text) => resolved(text, around, at))) {
    tracer().span({ kind: 'scan', basePackage, ...around.place(at) }, () => {
      for (const { metadata } of lister.findCandidateComponents(basePackage)) offer(metadata.type);
      if (isProgramComplete()) return;
      for (const type of runtime().sourceClasses().filter(isUnplaced))
        if (lister.accepts(type)) offer(type);
      // A paste shows only some of what a package holds, and the rest may be asked for by name.
      unseenSources().add({ description: `the scan of ${basePackage}`, at, isLibraryOnly: true });
    });
  }
}

/** The usual attributes of an annotation that scans. With no package named, that of its own class. */
export function searchOf(attributes: Attributes, declaring: JClass, around: Surroundings): Search {
  const packages = [
    ...attributes
      .values('value', 'basePackages', 'scanBasePackages')
      .map((value) => (typeof value === 'string' ? value : undefined)),
    ...attributes
      .classes('basePackageClasses', 'scanBasePackageClasses')
      .map((type) => type.packageName),
  ];
  const filters = (name: string) =>
    attributes
      .nested(name)
      .flatMap((filter) =>
        [...filter.classes('value', 'classes'), ...filter.strings('pattern')].map((subject) =>
          filterFor(filter.constant('type') ?? 'ANNOTATION', subject, around),
        ),
      );
  return {
    packages: packages.length > 0 ? packages : [declaring.packageName],
    includes: filters('includeFilters'),
    excludes: filters('excludeFilters'),
    at: attributes.at,
  };
}

export function searchOfElement(element: XmlElement, around: Surroundings): Search {
  const filters = (name: string) =>
    element.children
      .filter(({ localName }) => localName === name)
      .map((filter) => {
        const kind = filter.get('type').toUpperCase().replace('ASSIGNABLE', 'ASSIGNABLE_TYPE');
        const text = filter.get('expression');
        const isPattern = kind === 'REGEX' || kind === 'ASPECTJ';
        return filterFor(kind, isPattern ? text : runtime().loadClass(text, filter.at), around);
      });
  return {
    packages: [element.get('base-package')],
    includes: filters('include-filter'),
    excludes: filters('exclude-filter'),
    at: element.at,
  };
}

export function nameGeneratorOf(attributes: Attributes): BeanNameGenerator | undefined {
  const [type] = attributes.classes('nameGenerator');
  return type && !type.isInterface && !type.isAssumed ? instantiate(type) : undefined;
}

export function beanNameOf(
  definition: ScannedGenericBeanDefinition,
  around: Surroundings,
  names: BeanNameGenerator = AnnotationBeanNameGenerator.INSTANCE,
): string {
  return names.generateBeanName(definition, around.registry!);
}

function resolved(
  text: string | undefined,
  around: Surroundings,
  at: SourcePosition | undefined,
): string[] {
  const filled = text && fromFiles(around.environment.resolvePlaceholders(text));
  if (filled !== undefined && !/[$#]\{/.test(filled)) return packageList(filled);
  const subject = `the scan of ${text ?? 'a package that is not known'}`;
  const message = `The packages of this scan cannot be told. It is taken to define beans that are not shown.`;
  tracer().assume({ kind: 'value', subject, message, at });
  unseenSources().add({ description: subject, at });
  return [];
}

/** A scanner may consult the placeholder configurers, which have not run yet. */
function fromFiles(text: string): string {
  return text.replaceAll(/\$\{([^${}]+)\}/g, (placeholder, key: string) => {
    for (const [name, file] of runtime().files) {
      if (!name.endsWith('.properties')) continue;
      for (const line of file.text.replaceAll(/\\\r?\n\s*/g, '').split('\n')) {
        const [, written, value] = /^\s*([^\s=:]+)\s*[=:]\s*(.*\S)/.exec(line) ?? [];
        if (written === key) return value!;
      }
    }
    return placeholder;
  });
}
