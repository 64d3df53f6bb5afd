import { fileNameOf } from '../container/io/paths';
import type { ProjectFacts } from '../container/io/project';
import type { ProgramFile } from '../reflect/runtime';
import { EngineLimit } from '../trace/limit';
import { classpathOf } from './classpath';
import { type XmlFile, xmlFilesOf } from './entry';
import type { Host } from './host';
import { type Language, languageOfFile } from './language';
import type { Project } from './project/project';
import type { Languages, Sources } from './sources';
import type { WorkspaceFile } from './workspace';

/** A workspace's files, sorted by language and read. */
export interface Input {
  readonly classpath: ReadonlyMap<string, ProgramFile>;
  readonly xmlFiles: readonly XmlFile[];
  readonly catalogueParts: readonly string[];
  readonly sources?: Sources;
  readonly project?: Project;
  readonly facts?: ProjectFacts | undefined;
  /** Source in the JVM's other languages. */
  readonly unread: readonly ProgramFile[];
  /** There is code in a language that this build lacks. */
  readonly limit?: EngineLimit;
}

const TITLES = { java: 'Java', typescript: 'TypeScript' };

export async function readInput(
  files: readonly WorkspaceFile[],
  host: Host,
  languages: Languages,
  hasJavaLines = false,
  entry?: string,
): Promise<Input> {
  const whole = await readWholeProject(files, host, languages, entry);
  if (whole) return whole;
  const languageByFile = new Map(files.map((file) => [file, languageAmong(file, files)]));
  const inLanguage = (language: Language) =>
    files.filter((file) => languageByFile.get(file) === language);
  const classpath = classpathOf(files);
  const input = {
    classpath,
    xmlFiles: xmlFilesOf(classpath, inLanguage('xml')),
    catalogueParts: [],
    unread: withoutTests(files.filter(({ path }) => /\.(kt|groovy|scala)$/.test(path))),
  };

  // TypeScript that lies in a Java project is its front end.
  const name =
    inLanguage('java').length > 0 || inLanguage('typescript').length === 0 ? 'java' : 'typescript';
  const code = withoutTests(inLanguage(name));
  if (!code[0] && !hasJavaLines) return input;
  const language = await languages[name]?.();
  if (!language) {
    if (!code[0]) return input;
    const at = { file: code[0].path, line: 1 };
    return { ...input, limit: new EngineLimit(`Beanscope does not run ${TITLES[name]} here.`, at) };
  }
  const sources = await language.read(code, inLanguage('xml'), host);
  return {
    ...input,
    sources,
    facts: language.readBuild?.(files),
    catalogueParts: language.catalogueParts,
  };
}

async function readWholeProject(
  files: readonly WorkspaceFile[],
  host: Host,
  languages: Languages,
  entry: string | undefined,
): Promise<Input | undefined> {
  const java = files.some(({ path }) => /\/.*\.java$/.test(path))
    ? await languages.java?.()
    : undefined;
  const project = java?.findProject?.(files, entry);
  if (!java?.readProject || !project) return undefined;
  const { classpath } = project;
  const xml = [...classpath]
    .filter(([name]) => /^[^/].*\.xml$/i.test(name))
    .map(([, file]) => file);
  const sources = await java.readProject(project, host);
  return {
    classpath,
    xmlFiles: xmlFilesOf(classpath, xml),
    sources,
    project,
    facts: project.facts,
    unread: project.unread.map(({ file }) => file),
    catalogueParts: java.catalogueParts,
  };
}

/** A file that another one names is a resource, however much it looks like code. */
function languageAmong(file: WorkspaceFile, files: readonly WorkspaceFile[]): Language | undefined {
  const language = languageOfFile(file);
  if ((language !== 'java' && language !== 'typescript') || /\.(java|ts|xml)$/i.test(file.path))
    return language;
  const name = fileNameOf(file.path);
  const isNamed =
    name.includes('.') && files.some((other) => other !== file && other.text.includes(name));
  return isNamed ? undefined : language;
}

/** Maven and Gradle keep tests off the application's class path. */
function withoutTests(files: WorkspaceFile[]): WorkspaceFile[] {
  const application = files.filter(({ path }) => !/(^|\/)src\/test\//.test(path));
  return application.length > 0 ? application : files;
}
