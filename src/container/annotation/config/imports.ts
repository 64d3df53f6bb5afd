import type { JClass } from '../../../reflect/class';
import { declaredAnnotation } from '../../../reflect/annotation';
import { FileNotFoundException } from '../../../reflect/exceptions';
import { runtime } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { classOf, isA, type TypeName } from '../../../reflect/values';
import { type Fault, withFault } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import { tracer } from '../../../trace/tracer';
import type { BeanRegistrar } from '../../context/bean-registrar';
import { classFact, withMissingClass } from '../../errors/facts';
import { BeanDefinitionStoreException } from '../../errors/store';
import { mayEnableBeans, noteUnseenAnnotation, noteUnseenSource } from '../../factory/unseen';
import { isProgramComplete } from '../../io/files';
import { project } from '../../io/project';
import type { AnnotationMetadata } from '../../metadata/metadata';
import { AnnotationAwareOrderComparator } from '../../metadata/order';
import { ANNOTATION_PACKAGE, IMPORT } from '../names';
import type { Surroundings } from '../surroundings';
import { ConfigurationClass, type Registrar, type Source } from './configuration-class';
import { generators } from '../../factory/generators';
import { arranged, ownName } from '../../factory/experiment';

interface Selector {
  selectImports(importer: AnnotationMetadata): readonly string[];
  getExclusionFilter?(): { test(name: string): boolean } | null;
  getImportGroup?(): JClass | null;
}
const Deferred: TypeName<Selector> = `${ANNOTATION_PACKAGE}DeferredImportSelector`;

interface Group {
  process(importer: AnnotationMetadata, selector: Selector): void;
  selectImports(): Iterable<{ getMetadata(): AnnotationMetadata; getImportClassName(): string }>;
}

interface Imported extends Source {
  readonly at: SourcePosition | undefined;
  /** The simple name of the selector that chose it. */
  readonly selector?: string;
}

/** Who imported whom, which `ImportAware` beans are told. */
export class ImportRegistry {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}ConfigurationClassParser$ImportStack`;
  private readonly importers = new Map<JClass, AnnotationMetadata[]>();

  record(importer: AnnotationMetadata, imported: JClass): void {
    this.importers.set(imported, [...(this.importers.get(imported) ?? []), importer]);
  }

  importerOf(imported: JClass): AnnotationMetadata | null {
    return this.importers.get(imported)?.at(-1) ?? null;
  }

  forgetImporter(type: JClass): void {
    for (const [imported, all] of this.importers)
      this.importers.set(
        imported,
        all.filter((each) => each.type !== type),
      );
  }
}

/** `@Import`: classes, selectors, deferred selectors and registrars. */
export class Imports {
  readonly registry = new ImportRegistry();
  /** The importers being processed, innermost first. */
  private readonly stack: ConfigurationClass[] = [];
  /** Null once their turn has come. */
  private deferred: Map<Selector, [ConfigurationClass, SourcePosition | undefined]> | null =
    new Map();

  constructor(
    private readonly around: Surroundings,
    private readonly parse: (imported: ConfigurationClass) => void,
  ) {}

  process(
    target: ConfigurationClass,
    { type, isLoaded }: Source,
    importer: AnnotationMetadata,
  ): void {
    const found = new Map<JClass, SourcePosition | undefined>();
    collectImports(type, undefined, found, new Set());
    if (found.size === 0) return;
    if (this.isInOwnChain(target)) throw this.circular(target);
    this.importAll(
      target,
      importer,
      arranged('declared', [...found], ([each]) => ownName(each)).map(([each, at]) => ({
        type: each,
        isLoaded,
        at,
      })),
    );
  }

  /** A nested class counts as imported by the class around it. */
  processMember(outer: ConfigurationClass, member: ConfigurationClass): void {
    if (this.stack.some(({ type }) => type === outer.type)) throw this.circular(outer);
    member.importedBy.add(outer);
    this.within(outer, () => this.parse(member));
  }

  /** After all else, so that their conditions see the user's own beans. */
  processDeferred(): void {
    const waiting = this.deferred!;
    this.deferred = null;
    const groups = new Map<JClass | Selector, Selector[]>();
    for (const selector of AnnotationAwareOrderComparator.INSTANCE.sorted([...waiting.keys()])) {
      const key = selector.getImportGroup?.() ?? selector;
      groups.set(key, [...(groups.get(key) ?? []), selector]);
    }
    for (const [key, selectors] of groups) {
      if (key === selectors[0]) this.select(...waiting.get(key)!, key);
      else
        this.selectTogether(
          this.around.instantiate(key as JClass),
          selectors.map((each) => [each, waiting.get(each)![0]]),
        );
    }
    this.deferred = new Map();
  }

  private selectTogether(group: Group, members: [Selector, ConfigurationClass][]): void {
    for (const [selector, target] of members) group.process(target.metadata, selector);
    for (const entry of group.selectImports()) {
      const [selector, target] = members.find(([, each]) => each.metadata === entry.getMetadata())!;
      this.importAll(target, target.metadata, [
        {
          ...classNamedBySelector(entry.getImportClassName(), target.type.at),
          selector: classOf(selector).simpleName,
        },
      ]);
    }
  }

  private select(
    target: ConfigurationClass,
    at: SourcePosition | undefined,
    selector: Selector,
    importer = target.metadata,
  ) {
    const excluded = selector.getExclusionFilter?.();
    const names = selector.selectImports(importer).filter((name) => !excluded?.test(name));
    this.importAll(
      target,
      importer,
      names.map((name) => ({
        ...classNamedBySelector(name, at),
        selector: classOf(selector).simpleName,
      })),
    );
  }

  private importAll(
    target: ConfigurationClass,
    importer: AnnotationMetadata,
    all: readonly Imported[],
  ): void {
    try {
      for (const imported of all) {
        const step = {
          kind: 'import',
          type: imported.type.simpleName,
          by: target.type.simpleName,
          selector: imported.selector,
          annotation: target.type.annotations.find(({ at }) => at && at === imported.at)?.type
            .simpleName,
        } as const;
        const body = () => this.within(target, () => this.importOne(target, importer, imported));
        tracer().span({ ...step, ...this.around.place(imported.at) }, body);
      }
    } catch (error) {
      if (error instanceof BeanDefinitionStoreException) throw error;
      const cause = caught(error);
      const message = `Failed to process import candidates for configuration class [${target.type.name}]: ${cause.getMessage()}`;
      throw new BeanDefinitionStoreException(message, cause);
    }
  }

  private importOne(
    target: ConfigurationClass,
    importer: AnnotationMetadata,
    imported: Imported,
  ): void {
    const { type, at } = imported;
    if (type.isAssumed) {
      noteUnseenSource(type, at);
    } else if (!type.at && type.mayDefineBeans && isImporter(type)) {
      const message = `${type.name} is a library class, and its code was not run. It may define beans that are not shown.`;
      tracer().assume({ kind: 'class', subject: type.name, message, at });
      noteUnseenSource(type, at);
    } else if (type.isSubtypeOf(`${ANNOTATION_PACKAGE}ImportSelector`)) {
      const selector = this.around.instantiate<Selector>(type);
      if (this.deferred && isA(selector as unknown, Deferred))
        this.deferred.set(selector, [target, at]);
      else this.select(target, at, selector, importer);
    } else if (type.isSubtypeOf('org.springframework.beans.factory.BeanRegistrar')) {
      const registrar = this.around.instantiate<BeanRegistrar>(type);
      if (isA(registrar as unknown, ImportAware))
        (registrar as unknown as ImportAware).setImportMetadata(importer);
      target.beanRegistrars.push(registrar);
      target.importedAt.set(registrar, at);
    } else if (type.isSubtypeOf(`${ANNOTATION_PACKAGE}ImportBeanDefinitionRegistrar`)) {
      const registrar = this.around.instantiate<Registrar>(type);
      target.registrars.set(registrar, importer);
      target.importedAt.set(registrar, at);
    } else {
      this.registry.record(importer, type);
      const next = new ConfigurationClass(imported);
      next.importedBy.add(target);
      next.importStep = tracer().currentIndex;
      this.parse(next);
    }
  }

  private within(importer: ConfigurationClass, body: () => void): void {
    this.stack.unshift(importer);
    try {
      body();
    } finally {
      this.stack.shift();
    }
  }

  private isInOwnChain({ type }: ConfigurationClass): boolean {
    if (!this.stack.some((each) => each.type === type)) return false;
    const seen = new Set<JClass>();
    for (
      let link = this.registry.importerOf(type);
      link && !seen.has(link.type);
      link = this.registry.importerOf(link.type)
    ) {
      if (link.type === type) return true;
      seen.add(link.type);
    }
    return false;
  }

  private cycleTo(type: JClass): Fault {
    const outermostFirst = this.stack.map((each) => each.type).reverse();
    const ring = outermostFirst.slice(Math.max(0, outermostFirst.indexOf(type)));
    const imports = this.stack[0]!.metadata.annotations.get(IMPORT);
    const imported = imports.isPresent() ? imports.getClassArray('value') : [];
    const others = imported.filter((each) => each !== type).map(({ name }) => name);
    return { kind: 'importCycle', ring: ring.map(classFact), others };
  }

  private circular({ shortName, type }: ConfigurationClass) {
    const importer = this.stack[0]!;
    const chain = this.stack.map((each) => each.shortName).join('->');
    return withFault(
      importer.problem(
        `A circular @Import has been detected: Illegal attempt by @Configuration class '${importer.shortName}' to import class '${shortName}' as '${shortName}' is already present in the current import stack [${chain}]`,
        declaredAnnotation(importer.type, IMPORT)?.at,
      ),
      this.cycleTo(type),
    );
  }
}

export interface ImportAware {
  setImportMetadata(importer: AnnotationMetadata): void;
}
export const ImportAware: TypeName<ImportAware> = `${ANNOTATION_PACKAGE}ImportAware`;

/** Those of interfaces and `@Enable…` annotations come before the class's own. */
function collectImports(
  type: JClass,
  at: SourcePosition | undefined,
  found: Map<JClass, SourcePosition | undefined>,
  visited: Set<JClass>,
): void {
  if (visited.has(type) || /^(java\.|org\.springframework\.stereotype\.)/.test(type.name)) return;
  visited.add(type);
  for (const each of type.interfaces) collectImports(each, at, found, visited);
  for (const annotation of type.annotations) {
    if (generators().current?.standsFor(annotation.type)) continue;
    const place = at ?? annotation.at;
    if (annotation.type.isAssumed && mayEnableBeans(annotation.type)) {
      noteUnseenAnnotation(annotation.type, place);
    } else if (annotation.type.name !== IMPORT) {
      collectImports(annotation.type, place, found, visited);
    }
  }
  const own = declaredAnnotation(type, IMPORT);
  for (const imported of (own?.get('value') ?? []) as JClass[])
    if (!found.has(imported)) found.set(imported, at ?? own?.at);
}

function isImporter(type: JClass): boolean {
  return ['ImportSelector', 'ImportBeanDefinitionRegistrar'].some((name) =>
    type.isSubtypeOf(ANNOTATION_PACKAGE + name),
  );
}

function classNamedBySelector(name: string, at: SourcePosition | undefined): Imported {
  const mustBeHere = project().isWhole ? runtime().wouldHaveSource(name) : isProgramComplete();
  const type = mustBeHere ? runtime().findClass(name) : runtime().loadClass(name, at);
  if (type) return { type, isLoaded: false, at };
  const path = `${name.replaceAll('.', '/')}.class`;
  throw withMissingClass(
    new FileNotFoundException(
      `class path resource [${path}] cannot be opened because it does not exist`,
    ),
    name,
  );
}
