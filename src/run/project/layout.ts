import type { ProgramFile } from '../../reflect/runtime';
import { gradleModules } from './gradle';
import { isSource, SourceFile } from './java-text';
import { mavenModules } from './maven';
import { folderOf, foldersUp, type Module, standardModule } from './module';

/** A module with the files that lie in it. */
export interface ModuleFiles {
  readonly module: Module;
  /** Without tests and build output. */
  readonly files: readonly ProgramFile[];
  readonly sources: readonly SourceFile[];
}

/** Relative to a module. */
const NOT_APPLICATION =
  /^(target|build|out|bin|tests?|node_modules|src\/(test\w*|it|\w+Test))\/|(^|\/)WEB-INF\/classes\/.*\.class$/;
const STANDARD_LAYOUT = /^(|.*?\/)src\/main\/(java|kotlin|groovy|resources|webapp)\//;
const WEB_ROOT = /^(|.*\/)([^/]+\/)WEB-INF\//;
const ECLIPSE_RESOURCES = ['resources/', 'resource/', 'config/', 'conf/'];

/** Every module that a build file or a layout shows, in the order of their folders. */
export function modulesOf(workspace: readonly ProgramFile[]): ModuleFiles[] {
  const byPath = new Map(workspace.map((file) => [file.path, file]));
  const modules = new Map<string, Module>();
  // Where a project has both builds, the one that can be read exactly wins.
  for (const module of [...gradleModules(byPath), ...mavenModules(byPath)])
    modules.set(module.folder, module);
  const sources = new Map(
    workspace.filter(({ path }) => isSource(path)).map((file) => [file, new SourceFile(file)]),
  );
  const folders = [
    ...workspace.map(({ path }) => STANDARD_LAYOUT.exec(path)?.[1]),
    ...[...sources.values()].map(plainProjectOf),
  ];
  for (const folder of folders) {
    if (folder !== undefined && !modules.has(folder) && !isInside(folder, modules))
      modules.set(folder, standardModule(folder));
  }

  const contents = new Map(
    [...modules.keys()].sort().map((folder) => [folder, [] as ProgramFile[]]),
  );
  for (const file of workspace) {
    const folder = foldersUp(folderOf(file.path)).find((each) => modules.has(each));
    if (folder !== undefined && !NOT_APPLICATION.test(file.path.slice(folder.length)))
      contents.get(folder)!.push(file);
  }
  return [...contents].map(([folder, files]) => {
    const all = files.flatMap((file) => sources.get(file) ?? []);
    const module = withPlainLayout(modules.get(folder)!, files, all);
    const isCompiled = ({ file }: SourceFile) =>
      module.sourceFolders.some((each) => file.path.startsWith(each));
    return { module, files, sources: all.filter(isCompiled) };
  });
}

/** Templates, test fixtures and build output may have a project's layout too. */
function isInside(folder: string, modules: ReadonlyMap<string, Module>): boolean {
  const owner = foldersUp(folder).find((each) => modules.has(each));
  return (
    owner !== undefined &&
    (folder.startsWith(`${owner}src/`) || NOT_APPLICATION.test(folder.slice(owner.length)))
  );
}

/** The folder that holds `src`, if the class lies in `src` where its package says. */
function plainProjectOf({ file, packageName }: SourceFile): string | undefined {
  const tail = `src/${packageName.replaceAll('.', '/')}/`;
  const folder = folderOf(file.path);
  return packageName && `/${folder}`.endsWith(`/${tail}`)
    ? folder.slice(0, -tail.length)
    : undefined;
}

/** As Eclipse and IntelliJ lay a project out: classes and resources in `src`, and a web root beside it. */
function withPlainLayout(
  module: Module,
  files: readonly ProgramFile[],
  sources: readonly SourceFile[],
): Module {
  const { folder } = module;
  const webRoots = files.flatMap(({ path }) => {
    const [, above, root] = WEB_ROOT.exec(path) ?? [];
    return above === folder ? [folder + root!] : [];
  });
  const webFolders = [...new Set([...module.webFolders, ...webRoots])];
  if (!sources.some((source) => plainProjectOf(source) === folder))
    return { ...module, webFolders };
  return {
    ...module,
    webFolders,
    sourceFolders: [...module.sourceFolders, `${folder}src/`],
    resources: [
      ...module.resources,
      ...ECLIPSE_RESOURCES.map((name) => ({ folder: folder + name })),
    ],
  };
}
