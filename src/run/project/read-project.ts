import type { ProjectFacts } from '../../container/io/project';
import type { ProgramFile } from '../../reflect/runtime';
import type { Assumption } from '../../trace/trace';
import { type Application, applicationsOf } from './applications';
import type { SourceFile } from './java-text';
import { type ModuleFiles, modulesOf } from './layout';
import { type Dependency, foldersUp, type Module } from './module';
import { domainOf, OwnClasses } from './own-classes';
import type { Project } from './project';
import { Reactor } from './reactor';
import { projectClasspath } from './resources';
import { isLombokConfig } from '../../java/lombok/config';

/** The Framework that each generation of Boot brings. */
const SPRING_OF_BOOT = new Map([
  ['1', '4.3'],
  ['2', '5.3'],
  ['3', '6.2'],
  ['4', '7.0'],
]);

/** Domains under which a sample lies among libraries, or strangers lie side by side. */
const PUBLISHERS =
  /^(org\.(springframework|mybatis|apache|eclipse)|com\.(alibaba|baomidou|google)|\w+\.(github|gitee|gitlab))\b/;

/** Undefined unless the files have a project's layout, with Java source in it. */
export function readProject(
  files: readonly ProgramFile[],
  entry: string | undefined,
): Project | undefined {
  const reactor = new Reactor(modulesOf(files));
  if (!reactor.modules.some(({ sources }) => sources.some(({ isJava }) => isJava)))
    return undefined;
  const applications = applicationsOf(reactor);
  const { home, application, isModule } = choose(reactor, applications, entry);
  const modules = reactor.closureOf(home);
  const libraries = modules.flatMap((each) =>
    each.module.dependencies.filter(
      (dependency) =>
        (each === home || dependency.isTransitive) && !reactor.moduleFor(dependency, each),
    ),
  );
  const sources = firstOfEachName(modules.flatMap((each) => each.sources));
  const siblings = libraries.filter((each) =>
    modules.some(({ module }) => isSibling(each, module)),
  );
  const own = new OwnClasses({
    sources,
    imports: new Set(modules.flatMap((each) => [...reactor.importsOf(each)])),
    generatesSources: modules.some(({ module }) => module.generatesSources),
    lacksSiblings: siblings.length > 0,
  });
  const around = reactor.modules.filter(({ module }) =>
    foldersUp(home.module.folder).includes(module.folder),
  );
  return {
    facts: {
      ...factsOf(modules, libraries),
      mapStructModel: mapStructModelIn([...modules, ...around].flatMap((each) => each.files)),
      missingModules: siblings.map(({ artifact }) => artifact),
    },
    application,
    hasOtherEntry: entry !== undefined && !application && !isModule,
    candidates: applications.map((each) => nameOf(each, applications)),
    classpath: projectClasspath(
      modules,
      [...modules, ...around].flatMap((each) => each.files),
    ),
    code: sources.filter(({ isJava }) => isJava),
    filesBuiltOn: (artifact) => filesBuiltOn(artifact, modules, reactor),
    lombokConfigs: files.filter(isLombokConfig),
    unread: sources.filter(({ isJava }) => !isJava),
    assumptions: siblings.map(missingSibling),
    isComplete: (name) => own.isComplete(name),
  };
}

/** What a build file says, where the files beside it are no whole project. */
export function readBuild(files: readonly ProgramFile[]): ProjectFacts | undefined {
  const built = modulesOf(files).find(({ module }) => module.buildFile !== undefined);
  return built && { ...factsOf([built], built.module.dependencies), isWhole: false };
}

function choose(
  reactor: Reactor,
  applications: readonly Application[],
  entry: string | undefined,
): { home: ModuleFiles; application?: Application | undefined; isModule?: boolean } {
  const real = applications.filter(({ kind }) => kind !== 'utility');
  if (entry !== undefined) {
    const application =
      applications.find(({ path, className }) => path === entry || className === entry) ??
      applications.find(({ className }) => className?.endsWith(`.${entry}`));
    if (application) return { home: application.home, application };
    const named = reactor.modules.find(
      ({ module }) => module.name === entry || module.folder === entry.replace(/\/?$/, '/'),
    );
    if (named && named.sources.length > 0)
      return { home: named, application: real.find(({ home }) => home === named), isModule: true };
    const holds = ({ files, sources }: ModuleFiles) =>
      files.some(({ path }) => `/${path}`.endsWith(`/${entry}`)) ||
      sources.some(({ className }) => `.${className}`.endsWith(`.${entry}`));
    const home = reactor.modules.find(holds);
    if (home) return { home };
  }
  const application = real[0] ?? (reactor.modules.some(hasBeans) ? undefined : applications[0]);
  if (application)
    return { home: application.home, application: entry === undefined ? application : undefined };
  const size = (home: ModuleFiles) =>
    reactor.closureOf(home).reduce((sum, { sources }) => sum + sources.length, 0);
  return {
    home: reactor.modules
      .map((home) => ({ home, size: size(home) }))
      .sort((a, b) => b.size - a.size)[0]!.home,
  };
}

function hasBeans({ files }: ModuleFiles): boolean {
  return files.some(({ text }) =>
    /<(beans:)?beans[\s>]|@(Component|Service|Configuration|Bean)\b/.test(text),
  );
}

/** A class's name, unless another module has one of that name. */
function nameOf(application: Application, all: readonly Application[]): string {
  const { className, path } = application;
  const isShared = all.some((other) => other !== application && other.className === className);
  return className === undefined || isShared ? path : className;
}

/** As on a class path, a class hides a later module's of the same name. */
function firstOfEachName(sources: readonly SourceFile[]): SourceFile[] {
  const seen = new Set<string>();
  return sources.filter(({ className }) => !seen.has(className) && seen.add(className));
}

function factsOf(modules: readonly ModuleFiles[], libraries: readonly Dependency[]): ProjectFacts {
  const { module: home } = modules[0]!;
  const bootVersion = modules.map(({ module }) => module.bootVersion).find(Boolean);
  const springVersion = modules.map(({ module }) => module.springVersion).find(Boolean);
  return {
    isWhole: true,
    folder: home.folder,
    dependencies:
      home.buildFile === undefined
        ? undefined
        : new Set(libraries.map(({ group, artifact }) => `${group}:${artifact}`)),
    bootVersion,
    springVersion: springVersion ?? SPRING_OF_BOOT.get(bootVersion?.split('.')[0] ?? ''),
  };
}

function mapStructModelIn(files: readonly ProgramFile[]): string | undefined {
  return files
    .filter(({ path }) => /(pom\.xml|\.gradle(\.kts)?)$/.test(path))
    .map(({ text }) => /defaultComponentModel\W+(\w+)/.exec(text)?.[1])
    .find(Boolean);
}

/** Whether a dependency that has no source here comes from the same house as the module. */
function isSibling({ group, artifact }: Dependency, module: Module): boolean {
  if (group === '') return true;
  if (!PUBLISHERS.test(group)) return domainOf(group) === domainOf(module.group ?? '');
  return (
    group === module.group &&
    artifact.split('-')[0] === module.name.split('-')[0] &&
    !/^(spring|mybatis)/.test(artifact)
  );
}

function filesBuiltOn(
  artifact: string,
  modules: readonly ModuleFiles[],
  reactor: Reactor,
): Set<string> {
  const needsIt = ({ module }: ModuleFiles) =>
    module.dependencies.some((each) => each.artifact === artifact);
  return new Set(
    modules
      .filter((each) => reactor.closureOf(each).some(needsIt))
      .flatMap(({ sources }) => sources.map(({ file }) => file.path)),
  );
}

function missingSibling({ artifact, at }: Dependency): Assumption {
  return {
    kind: 'file',
    subject: `module ${artifact}`,
    message: `The module ${artifact} has no source here. The classes and beans that it may hold are assumed where they are needed.`,
    at,
    group: 'modules of the project that have no source here',
  };
}
