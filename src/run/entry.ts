import { AntPathMatcher } from '../container/io/ant-path-matcher';
import { applyRelativePath, cleanPath, fileNameOf } from '../container/io/paths';
import { sniffXml, type XmlSniff } from '../container/xml/sniff';
import type { ProgramFile } from '../reflect/runtime';
import type { Note } from '../trace/trace';

export interface XmlFile {
  /** On the class path. */
  name: string;
  file: ProgramFile;
  sniff: XmlSniff;
}

/** The XML files, whatever they are called: a pasted tab may have any name. */
export function xmlFilesOf(classpath: ReadonlyMap<string, ProgramFile>): XmlFile[] {
  return [...classpath]
    .filter(
      ([name, { text }]) =>
        /\.xml$/i.test(name) ||
        (!/\.(java|ts|properties|ya?ml|md|html?|xsd)$/i.test(name) &&
          /<(\w+:)?beans?[\s>]/.test(text)),
    )
    .map(([name, file]) => ({ name, file, sniff: sniffXml(file) }));
}

/** The bean files that no other imports. Of files that import only each other, the first. */
export function rootFiles(beanFiles: readonly XmlFile[]): XmlFile[] {
  const imports = new Map(beanFiles.map((each) => [each, importsOf(each, beanFiles)]));
  const imported = new Set(
    [...imports].flatMap(([from, targets]) => targets.filter((to) => to !== from)),
  );
  const roots: XmlFile[] = [];
  const reached = new Set<XmlFile>();
  for (const candidate of [...beanFiles.filter((each) => !imported.has(each)), ...beanFiles]) {
    if (reached.has(candidate)) continue;
    roots.push(candidate);
    const frontier = new Set([candidate]);
    for (const file of frontier) for (const next of imports.get(file)!) frontier.add(next);
    for (const file of frontier) reached.add(file);
  }
  return roots;
}

function importsOf({ name, sniff }: XmlFile, all: readonly XmlFile[]): XmlFile[] {
  const matcher = new AntPathMatcher();
  return sniff.imports.flatMap((written) => {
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
    ? 'There is nothing to run: no file here holds <beans> or <bean> elements.'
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
