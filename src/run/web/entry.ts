import type { ProgramFile } from '../../reflect/runtime';
import type { Project } from '../project/project';
import type { Sources } from '../sources';
import { isSpringDescriptor } from './descriptor';

/** web.xml and the initializers together, as a servlet container takes them. */
export interface WebEntry {
  kind: 'web';
  name: string;
  descriptor?: ProgramFile | undefined;
}

type XmlFiles = readonly { name: string; file: ProgramFile }[];

export function webEntry(
  xmlFiles: XmlFiles,
  sources: Sources | undefined,
  project: Project | undefined,
): WebEntry | undefined {
  if (!project) {
    const [descriptor] = descriptorsAmong(xmlFiles);
    const name = descriptor?.path ?? sources?.webInitializers?.[0];
    return name === undefined ? undefined : { kind: 'web', name, descriptor };
  }
  if (project.application?.kind !== 'web') return undefined;
  const { className, path } = project.application;
  return {
    kind: 'web',
    name: className ?? path,
    descriptor: project.classpath.get('WEB-INF/web.xml'),
  };
}

/** For an entry point that the user named: a file, or classes. */
export function namedWebEntry(
  file: ProgramFile | undefined,
  classes: readonly string[],
  sources: Sources | undefined,
): WebEntry | undefined {
  if (file && isSpringDescriptor(file)) return { kind: 'web', name: file.path, descriptor: file };
  const name = sources?.webInitializers?.find((each) => classes.includes(each));
  return name === undefined ? undefined : { kind: 'web', name };
}

export function webCandidates(xmlFiles: XmlFiles, sources: Sources | undefined): string[] {
  return [
    ...descriptorsAmong(xmlFiles).map(({ path }) => path),
    ...(sources?.webInitializers ?? []),
  ];
}

function descriptorsAmong(xmlFiles: XmlFiles): ProgramFile[] {
  return xmlFiles.map(({ file }) => file).filter(isSpringDescriptor);
}
