import type { XmlElement } from '../../container/xml/document/tree';
import type { ProgramFile } from '../../reflect/runtime';
import {
  assignmentsIn,
  type Dependency,
  folderAt,
  type Module,
  plainVersion,
  type ResourceFolder,
  SOURCE_GENERATORS,
  standardModule,
} from './module';
import { elementsAt, Pom, textAt } from './pom';

// Reads parents, properties, default profiles, dependencies and resources. Runs no plugin.

const BOOT = 'org.springframework.boot';
/** What Boot's parent POM filters. */
const BOOT_FILTERED = ['**/application*.yml', '**/application*.yaml', '**/application*.properties'];
/** The Spring projects whose group is the Framework's, but whose versions are their own. */
const FRAMEWORK = /^spring-(framework-bom|core|beans|context|web|webmvc|aop|jdbc|orm|tx)$/;
const MAX_VALUE_LENGTH = 10_000;
const MAX_NESTING = 8;

export function mavenModules(files: ReadonlyMap<string, ProgramFile>): Module[] {
  const poms = [...files.values()]
    .filter(({ path }) => /(^|\/)pom\.xml$/.test(path) && !/(^|\/)src\/(main|test|it)\//.test(path))
    .flatMap((file) => Pom.read(file) ?? []);
  return poms.map((pom) => new EffectivePom(pom, poms, files).toModule());
}

/** A POM with what it inherits. */
class EffectivePom {
  private readonly chain: readonly Pom[];
  private readonly properties = new Map<string, string>();
  private readonly hasBootParent: boolean;

  constructor(
    private readonly pom: Pom,
    private readonly poms: readonly Pom[],
    private readonly files: ReadonlyMap<string, ProgramFile>,
  ) {
    this.chain = pom.ancestry(poms);
    const outside = this.chain.at(-1)!.text('parent/artifactId') ?? '';
    this.hasBootParent = /^spring-(boot|cloud)-starter-parent$/.test(outside);
    this.readProperties();
  }

  toModule(): Module {
    const { pom } = this;
    const standard = standardModule(pom.folder);
    const folders = (elements: XmlElement[]) => elements.map(({ text }) => this.folderAt(text));
    return {
      ...standard,
      name: this.fill(pom.artifact),
      group: pom.group && this.fill(pom.group),
      buildFile: pom.path,
      sourceFolders: [
        ...folders(this.nearest('build/sourceDirectory')),
        ...standard.sourceFolders,
        ...folders(this.configured('build-helper', 'sources/source')).filter(
          (folder) => !/test|\/it\//i.test(folder.slice(pom.folder.length)),
        ),
      ],
      resources: this.resources(),
      webFolders: [
        ...folders(this.configured('war', 'warSourceDirectory')),
        ...standard.webFolders,
      ],
      dependencies: this.inherited('dependencies/dependency').flatMap((each) =>
        this.dependency(each),
      ),
      properties: this.properties,
      delimiters: this.delimiters(),
      generatesSources: this.inherited('build/plugins/plugin/artifactId').some(({ text }) =>
        SOURCE_GENERATORS.test(text),
      ),
      mainClass:
        this.properties.get('start-class') ?? this.configuredText('spring-boot', 'mainClass'),
      bootVersion: this.bootVersion(),
      springVersion: this.versionOf(
        (group, artifact) => group === 'org.springframework' && FRAMEWORK.test(artifact),
      ),
    };
  }

  private readProperties(): void {
    const { pom, properties } = this;
    for (const each of this.chain.toReversed())
      for (const { localName, text } of each.all('properties').flatMap(({ children }) => children))
        properties.set(localName, text.trim());
    for (const name of ['groupId', 'artifactId', 'version', 'name', 'description']) {
      const parents = pom.text(`parent/${name}`);
      const value = pom.text(name) ?? (name === 'name' ? pom.artifact : parents);
      if (parents !== undefined) properties.set(`project.parent.${name}`, parents);
      if (value === undefined) continue;
      properties.set(`project.${name}`, value).set(`pom.${name}`, value);
    }
    for (const { text } of this.inherited('build/filters/filter')) {
      const file = this.files.get(this.folderAt(text).slice(0, -1));
      for (const [key, value] of assignmentsIn(file?.text ?? ''))
        if (!properties.has(key)) properties.set(key, value);
    }
    for (const [name, value] of properties) properties.set(name, this.fill(value));
  }

  private fill(text: string): string {
    let filled = text.trim();
    for (let depth = 0; depth < MAX_NESTING && filled.includes('${'); depth++) {
      const next = filled.replace(
        /\$\{([^${}]+)\}/g,
        (token, name: string) => this.properties.get(name) ?? token,
      );
      if (next.length > MAX_VALUE_LENGTH) break;
      filled = next;
    }
    return filled;
  }

  private folderAt(written: string): string {
    const relative = this.fill(written)
      .replace(/\$\{(project\.)?basedir\}/, '.')
      .replace('${project.build.sourceDirectory}', 'src/main/java');
    return folderAt(this.pom.folder, relative);
  }

  private inherited(path: string): XmlElement[] {
    return this.chain.flatMap((pom) => pom.all(path));
  }

  /** For what a child replaces rather than adds to. */
  private nearest(path: string): XmlElement[] {
    return this.chain.map((pom) => pom.all(path)).find((found) => found.length > 0) ?? [];
  }

  private configured(plugin: string, path: string): XmlElement[] {
    const names = [`maven-${plugin}-plugin`, `${plugin}-maven-plugin`];
    return ['build/plugins/plugin', 'build/pluginManagement/plugins/plugin']
      .flatMap((plugins) => this.inherited(plugins))
      .filter((each) => names.includes(textAt(each, 'artifactId') ?? ''))
      .flatMap((each) => [each, ...elementsAt(each, 'executions/execution')])
      .flatMap((each) => elementsAt(each, `configuration/${path}`));
  }

  private configuredText(plugin: string, path: string): string | undefined {
    const [element] = this.configured(plugin, path);
    return element && this.fill(element.text);
  }

  private field(element: XmlElement, name: string): string {
    return this.fill(textAt(element, name) ?? '');
  }

  private dependency(element: XmlElement): Dependency[] {
    const artifact = this.field(element, 'artifactId');
    const managed = this.inherited('dependencyManagement/dependencies/dependency').find(
      (each) => textAt(each, 'artifactId') === artifact,
    );
    const scope = this.field(element, 'scope') || (managed && this.field(managed, 'scope'));
    if (scope === 'test') return [];
    const isTransitive = scope !== 'provided' && this.field(element, 'optional') !== 'true';
    const { file, line } = element.at;
    return [{ group: this.field(element, 'groupId'), artifact, isTransitive, at: { file, line } }];
  }

  private resources(): ResourceFolder[] {
    const patterns = (element: XmlElement, path: string) =>
      elementsAt(element, path).map(({ text }) => this.fill(text));
    const declared = [
      ...this.nearest('build/resources/resource'),
      ...this.configured('resources', 'resources/resource'),
    ].map((element) => ({
      folder: this.folderAt(textAt(element, 'directory') ?? 'src/main/resources'),
      includes: patterns(element, 'includes/include'),
      excludes: patterns(element, 'excludes/exclude'),
      isFiltered: this.field(element, 'filtering') === 'true',
      target: folderAt('', this.field(element, 'targetPath').replace(/^.*(\bclasses\b|\})/, '')),
    }));
    const folder = `${this.pom.folder}src/main/resources/`;
    const boots = this.hasBootParent ? [{ folder, includes: BOOT_FILTERED, isFiltered: true }] : [];
    return declared.some((each) => each.folder === folder)
      ? declared
      : [...declared, ...boots, { folder }];
  }

  private delimiters(): [string, string][] {
    const written = this.configured('resources', 'delimiters/delimiter').map(({ text }) =>
      this.fill(text),
    );
    const own = written.length > 0 ? written : [this.properties.get('resource.delimiter') ?? '@'];
    const useDefaults =
      this.configuredText('resources', 'useDefaultDelimiters') ?? `${!this.hasBootParent}`;
    return [...own, ...(useDefaults === 'true' ? ['${*}', '@'] : [])]
      .map((each) => (each === '${resource.delimiter}' ? '@' : each).split('*'))
      .flatMap(([open, close = open]) =>
        open && close ? [[open, close] as [string, string]] : [],
      );
  }

  private bootVersion(): string | undefined {
    const top = this.chain.at(-1)!;
    if (top.text('parent/groupId') === BOOT)
      return plainVersion(this.fill(top.text('parent/version') ?? ''));
    const named = [...this.properties].find(([name]) =>
      /^spring[-._]?boot[-._]?version$/i.test(name),
    );
    return this.versionOf((group) => group === BOOT) ?? plainVersion(named?.[1]);
  }

  /** Follows the project's own BOMs, one level deep. */
  private versionOf(
    matches: (group: string, artifact: string) => boolean,
    followsBoms = true,
  ): string | undefined {
    const managed = this.inherited('dependencyManagement/dependencies/dependency');
    const own = [...this.inherited('dependencies/dependency'), ...managed]
      .filter((each) => matches(this.field(each, 'groupId'), this.field(each, 'artifactId')))
      .map((each) => plainVersion(this.field(each, 'version')))
      .find(Boolean);
    if (own || !followsBoms) return own;
    const imported = managed
      .filter((each) => textAt(each, 'scope') === 'import')
      .map((each) => this.field(each, 'artifactId'));
    return this.poms
      .filter(({ artifact }) => imported.includes(artifact))
      .map((bom) => new EffectivePom(bom, this.poms, this.files).versionOf(matches, false))
      .find(Boolean);
  }
}
