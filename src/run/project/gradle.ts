import type { ProgramFile } from '../../reflect/runtime';
import { withoutComments } from './java-text';
import {
  assignmentsIn,
  type Dependency,
  folderAt,
  folderOf,
  foldersUp,
  type Module,
  plainVersion,
  SOURCE_GENERATORS,
  standardModule,
} from './module';
import { VersionCatalog } from './version-catalog';

// A Gradle script is a program. This reads the forms that most of them use, and runs nothing.

const BOOT = 'org.springframework.boot';
const DECLARATION =
  /\b(api|implementation|compile|runtime|runtimeOnly|compileOnly|providedCompile|providedRuntime|developmentOnly)\b[ \t]*(\([^()]*(?:\([^()]*\)[^()]*)*\)|(?:[^\n,]|,\s*)+)/g;
const VARIABLE = /(?:\b(\w+)|\["([\w.]+)"\])\s*(?:=|:|by extra\()\s*['"]([^'"\n]*)['"]/g;
const BOOT_VERSION = [
  /org\.springframework\.boot['"]\)?\s*version\s*\(?['"]([^'"]+)/,
  /org\.springframework\.boot:[\w-]+:([^'"\s]+)/,
];

type Files = ReadonlyMap<string, ProgramFile>;

export function gradleModules(files: Files): Module[] {
  const folders = new Set<string>();
  for (const { path, text } of files.values()) {
    if (/(^|\/)(src\/(main|test)|buildSrc|build-logic)\//.test(path)) continue;
    if (/(^|\/)build\.gradle(\.kts)?$/.test(path)) folders.add(folderOf(path));
    if (!/(^|\/)settings\.gradle(\.kts)?$/.test(path)) continue;
    for (const [list] of withoutComments(text).matchAll(
      /\binclude\b[\s(]*(['"][^'"]*['"][\s,]*)+/g,
    ))
      for (const name of quotedIn(list))
        folders.add(folderAt(folderOf(path), name.replaceAll(':', '/')));
  }
  return [...folders].map((folder) => moduleAt(folder, files));
}

function moduleAt(folder: string, files: Files): Module {
  const script = (at: string, name: string) =>
    files.get(`${at}${name}.gradle`) ?? files.get(`${at}${name}.gradle.kts`);
  const up = foldersUp(folder);
  const root = up.find((each) => script(each, 'settings')) ?? folder;
  const above = up.slice(0, up.indexOf(root) + 1);
  const standard = standardModule(folder);
  const own = script(folder, 'build') ?? script(folder, standard.name);
  const parents = above.slice(1).flatMap((each) => script(each, 'build') ?? []);
  const scripts = [own ?? [], parents].flat();
  const properties = variablesIn(
    scripts,
    above.flatMap((each) => files.get(`${each}gradle.properties`) ?? []),
  );
  const textOf = ({ text }: ProgramFile) =>
    withoutComments(text).replace(
      /\$\{?([\w.]+)\}?/g,
      (token, name: string) => properties.get(name.split('.').at(-1)!) ?? token,
    );
  const catalog = new VersionCatalog(files.get(`${root}gradle/libs.versions.toml`)?.text ?? '');

  // What applies to this module, with everything else blanked so that lines stay as they are.
  const applied = scripts.map((file) => ({
    path: file.path,
    text:
      file === own
        ? blanked(textOf(file), /\b(subprojects|project\s*\([^()]*\))\s*\{/g, false)
        : blanked(textOf(file), blocksFor(standard.name), true),
  }));
  const text = applied.map((each) => each.text).join('\n');
  const all = scripts
    .concat(script(root, 'settings') ?? [])
    .map(textOf)
    .join('\n');
  const foldersOf = (kind: string) =>
    [...text.matchAll(new RegExp(String.raw`\b${kind}\s*[.{]\s*srcDirs?\b(.*)`, 'g'))]
      .flatMap(([, list]) => quotedIn(list!))
      .filter((each) => !/test/i.test(each))
      .map((each) => folderAt(folder, each));
  const web = /webAppDirName\s*=\s*['"]([^'"]+)/.exec(text)?.[1];
  return {
    ...standard,
    group: /^\s*group\s*=?\s*['"]([\w.-]+)['"]/m.exec(all)?.[1] ?? properties.get('group'),
    buildFile: (scripts[0] ?? script(root, 'settings'))?.path,
    sourceFolders: [...foldersOf('java'), ...standard.sourceFolders],
    resources: [...standard.resources, ...foldersOf('resources').map((each) => ({ folder: each }))],
    webFolders: web ? [folderAt(folder, web)] : standard.webFolders,
    dependencies: applied.flatMap((file) => dependenciesIn(file, root, catalog)),
    generatesSources: text
      .split('\n')
      .some((line) => /\b(id|plugin|alias)\b/.test(line) && SOURCE_GENERATORS.test(line)),
    mainClass: /\bmainClass(?:Name)?(?:\.set\(|\s*=\s*)['"]([\w.]+)/.exec(text)?.[1],
    bootVersion: plainVersion(
      BOOT_VERSION.map((pattern) => pattern.exec(all)?.[1]).find(plainVersion) ??
        catalog.versionOf(BOOT) ??
        properties.get('springBootVersion'),
    ),
    springVersion: plainVersion(
      /org\.springframework:spring-[\w-]+:(\d[^'"\s]+)/.exec(all)?.[1] ??
        catalog.versionOf('org.springframework:'),
    ),
  };
}

function variablesIn(
  scripts: readonly ProgramFile[],
  propertyFiles: readonly ProgramFile[],
): Map<string, string> {
  const variables = new Map<string, string>();
  for (const { text } of propertyFiles.toReversed())
    for (const [name, value] of assignmentsIn(text)) variables.set(name, value);
  for (const { text } of scripts.toReversed())
    for (const [, name, key, value] of withoutComments(text).matchAll(VARIABLE))
      if (name !== 'group') variables.set((name ?? key)!, value!);
  return variables;
}

/** The blocks of a parent's script that configure a module. */
function blocksFor(name: string): RegExp {
  const escaped = name.replace(/\W/g, '\\$&');
  return new RegExp(
    String.raw`\b(subprojects|allprojects|configure\s*\(.*\)|project\s*\(['"]([\w:-]*:)?${escaped}['"]\))\s*\{`,
    'g',
  );
}

/** Keeps only the blocks that `opening` finds, or else only what is outside them. */
function blanked(text: string, opening: RegExp, keepsBlocks: boolean): string {
  const part = (from: number, to: number, isKept: boolean) =>
    isKept ? text.slice(from, to) : text.slice(from, to).replace(/[^\n]/g, '');
  let result = '';
  let end = 0;
  for (const match of text.matchAll(opening)) {
    if (match.index < end) continue;
    result += part(end, match.index, !keepsBlocks);
    end = match.index + match[0].length;
    for (let depth = 1; depth > 0 && end < text.length; end++)
      depth += text[end] === '{' ? 1 : text[end] === '}' ? -1 : 0;
    result += part(match.index, end, keepsBlocks);
  }
  return result + part(end, text.length, !keepsBlocks);
}

function dependenciesIn(
  { path, text }: ProgramFile,
  root: string,
  catalog: VersionCatalog,
): Dependency[] {
  return [...text.matchAll(DECLARATION)].flatMap(
    ({ 1: configuration, 2: written = '', index }): Dependency[] => {
      const common = {
        isTransitive: !/compileOnly|provided|development/.test(configuration!),
        at: { file: path, line: text.slice(0, index).split('\n').length },
      };
      if (/[pP]latform\s*\(/.test(written)) return [];
      const module =
        /\bproject\s*\((?:path\s*[:=]\s*)?['"]([^'"]+)/.exec(written)?.[1] ??
        /\bprojects\.([\w.]+)/
          .exec(written)?.[1]
          ?.replaceAll('.', ':')
          .replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
      if (module) {
        const folder = folderAt(root, module.replaceAll(':', '/'));
        return [{ ...common, group: '', artifact: module.split(':').at(-1)!, folder }];
      }
      const named = /group\s*[:=]\s*['"]([^'"]+)['"]\s*,\s*name\s*[:=]\s*['"]([^'"]+)/.exec(
        written,
      );
      const alias = /\blibs\.([\w.]+)/.exec(written)?.[1];
      const coordinates = named
        ? [`${named[1]}:${named[2]}`]
        : alias
          ? catalog.librariesOf(alias)
          : quotedIn(written);
      return coordinates.flatMap((each) => {
        const [group, artifact] = each.split(':');
        return group && artifact ? [{ ...common, group, artifact }] : [];
      });
    },
  );
}

function quotedIn(text: string): string[] {
  return [...text.matchAll(/['"]([^'"\n]+)['"]/g)].map((match) => match[1]!);
}
