import { AntPathMatcher } from '../container/io/ant-path-matcher';
import { applyRelativePath, cleanPath, fileNameOf } from '../container/io/paths';
import { sniffXml, type XmlSniff } from '../container/xml/sniff';
import type { ProgramFile } from '../reflect/runtime';
import type { Note } from '../trace/trace';
import type { Project } from './project/project';
import { rootsOf } from './roots';
import type { Main, Sources } from './sources';
import { namedWebEntry, type WebEntry, webEntry } from './web/entry';

export interface XmlFile {
  /** On the class path. */
  name: string;
  file: ProgramFile;
  sniff: XmlSniff;
}

/** The XML files, whatever they are called: a pasted tab may have any name. */
export function xmlFilesOf(
  classpath: ReadonlyMap<string, ProgramFile>,
  xml: readonly ProgramFile[],
): XmlFile[] {
  const files = new Set(xml);
  return [...classpath]
    .filter(([, file]) => files.has(file))
    .map(([name, file]) => ({ name, file, sniff: sniffXml(file) }));
}

/** What a run starts from. With no classes named, they are all those that are annotated. */
export type Entry =
  | { kind: 'main'; main: Main }
  | WebEntry
  | { kind: 'xml'; files: XmlFile[] }
  | { kind: 'classes'; names?: string[] }
  | { kind: 'none'; why: Note };

/** A main, else a web application, else the bean files or annotated classes. */
export function defaultEntry(
  xmlFiles: readonly XmlFile[],
  sources: Sources | undefined,
  project?: Project,
): Entry | undefined {
  const main = sources?.mains.find(
    ({ name }) => !project || name === project.application?.className,
  );
  if (main) return { kind: 'main', main };
  return webEntry(xmlFiles, sources, project) ?? plainEntry(xmlFiles, sources);
}

/** The bean files that nothing imports, else the annotated classes. */
export function plainEntry(
  xmlFiles: readonly XmlFile[],
  sources: Sources | undefined,
): Entry | undefined {
  const beanFiles = xmlFiles.filter(({ sniff }) => sniff.looksLikeBeans);
  const imported = filesAt(sources?.importedResources ?? [], '', beanFiles);
  const files = rootsOf(beanFiles, ({ name, sniff }) =>
    filesAt(sniff.imports, name, beanFiles),
  ).filter((each) => !imported.includes(each));
  if (files.length > 0) return { kind: 'xml', files };
  return sources && { kind: 'classes' };
}

export function namedEntry(
  entry: string,
  xmlFiles: readonly XmlFile[],
  sources: Sources | undefined,
): Entry {
  const xml = xmlFiles.find(({ name, file }) => entry === file.path || entry === name);
  if (xml?.sniff.looksLikeBeans) return { kind: 'xml', files: [xml] };
  const names = sources?.classesNamed(entry) ?? [];
  const main = sources?.mains.find(({ name }) => names.includes(name));
  if (main) return { kind: 'main', main };
  const web = namedWebEntry(xml?.file, names, sources);
  if (web) return web;
  if (names.length > 0) return { kind: 'classes', names };
  const message = `The entry point ${entry} is not among the bean files${sources ? ' or the classes' : ''}.`;
  return { kind: 'none', why: xml?.sniff.problem ?? { rule: 'entry', severity: 'error', message } };
}

/** The files that locations mean, as written in the file `name`. */
function filesAt(locations: readonly string[], name: string, all: readonly XmlFile[]): XmlFile[] {
  const matcher = new AntPathMatcher();
  return locations.flatMap((written) => {
    // Which file a placeholder picks is not known yet, so none of its choices is a root.
    const location = written.trim().replace(/\$\{[^}]*\}/g, '*');
    const prefixed = /^[a-z]+\*?:/.exec(location);
    const path = prefixed ? location.slice(prefixed[0].length) : applyRelativePath(name, location);
    const pattern = cleanPath(path).replace(/^\/+/, '');
    const exact = all.filter((other) => matcher.match(pattern, other.name));
    return exact.length > 0
      ? exact
      : all.filter((other) => matcher.match(fileNameOf(pattern), fileNameOf(other.name)));
  });
}

/** Why there is nothing to run. */
export function nothingToRun(
  xmlFiles: readonly XmlFile[],
  classpath: ReadonlyMap<string, ProgramFile>,
): Note {
  const [first] = classpath.values();
  const message = first
    ? 'There is nothing to run: no file here holds <beans> or <bean> elements, a main method, or a class with @Component, @Configuration or @Bean.'
    : 'There is nothing to run: there are no files.';
  const at = first && { file: first.path, line: 1 };
  return (
    xmlFiles.find(({ sniff }) => sniff.problem)?.sniff.problem ?? {
      rule: 'not-beans',
      severity: 'error',
      message,
      at,
    }
  );
}
