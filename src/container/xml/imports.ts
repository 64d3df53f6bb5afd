import { FileNotFoundException, IOException } from '../../reflect/exceptions';
import { caught } from '../../reflect/throwable';
import { tracer } from '../../trace/tracer';
import type { Resource } from '../api/resource';
import { BeanDefinitionStoreException } from '../errors/store';
import { unseenSources } from '../factory/unseen';
import { project } from '../io/project';
import { applyRelativePath } from '../io/paths';
import { ClassPathResource, FileSystemResource, openResource, UrlResource } from '../io/resources';
import type { ParserContext } from './context';
import type { XmlElement } from './document/tree';
import { xmlSettings } from './settings';
import { hasText } from './text';

/** What an import needs of the reader. */
export interface Importer {
  resolve(location: string): Resource[];
  load(resource: Resource): void;
}

export function importResource(
  element: XmlElement,
  context: ParserContext,
  importer: Importer,
): void {
  const written = element.get('resource');
  if (!hasText(written)) throw context.fileError('Resource location must not be empty', element);
  const location = resolveLocation(element, context);
  const isAbsolute = /^(classpath\*|[a-z][a-z\d+.-]*):/i.test(location);
  const strictXml = xmlSettings().strictXml || isProjectsFile(location);
  try {
    const found = isAbsolute
      ? importer.resolve(location)
      : relativeResources(context.resource, location, importer);
    const present = strictXml ? found : found.filter((each) => isPresent(each, element));
    if (!strictXml && present.length === 0) assumeFile(location, element);
    for (const resource of present) importer.load(resource);
  } catch (error) {
    if (error instanceof IOException) {
      throw context.fileError('Failed to resolve current resource location', element, error);
    }
    if (!(error instanceof BeanDefinitionStoreException)) throw error;
    const kind = isAbsolute ? 'URL' : 'relative';
    const message = `Failed to import bean definitions from ${kind} location [${location}]`;
    throw context.fileError(message, element, error);
  }
}

/** A whole project has all of its own files. Only a jar's or the machine's can be elsewhere. */
function isProjectsFile(location: string): boolean {
  const { isWhole, missingModules = [] } = project();
  const isElsewhere = /^(?!classpath)\w+:|(^|[:/])(META-INF|org|com|net|io)\//.test(location);
  return isWhole && missingModules.length === 0 && !isElsewhere;
}

function resolveLocation(element: XmlElement, { environment }: ParserContext): string {
  try {
    return environment.resolveRequiredPlaceholders(element.get('resource'));
  } catch (error) {
    const at = element.positionOf('resource');
    const message =
      'A placeholder in <import> is filled from system properties and the environment only: properties files are read after all imports.';
    tracer().note({ rule: 'import-placeholder', severity: 'error', message, at });
    tracer().threw(caught(error), at);
    throw error;
  }
}

/** What is not found beside the importing file is tried as a URL, which is how patterns work. */
function relativeResources(base: Resource, location: string, importer: Importer): Resource[] {
  const relative = base.createRelative(location);
  if (relative.exists()) return [relative];
  const isFile = [ClassPathResource, FileSystemResource, UrlResource].some(
    (kind) => base instanceof kind,
  );
  if (!isFile) {
    throw new FileNotFoundException(`${base.getDescription()} cannot be resolved to URL`);
  }
  const path = applyRelativePath(openResource(base).path, location.replace(/^\//, ''));
  return importer.resolve(`file:${path}`);
}

function isPresent(resource: Resource, element: XmlElement): boolean {
  if ((resource instanceof UrlResource && !resource.isFile()) || !resource.exists()) return false;
  // Tabs are found by their names alone, but `dao/beans.xml` is not the `beans.xml` that imports it.
  const { file } = element.at;
  const isNamesake =
    element
      .get('resource')
      .replace(/^.*:\/?|^\.?\//, '')
      .includes('/') && !file.includes('/');
  return !(isNamesake && openResource(resource).path === file);
}

function assumeFile(location: string, { at }: XmlElement): void {
  const message = `${location} is imported, but is not among the files. It is taken to exist, and to define any bean that is missing here.`;
  tracer().assume({ kind: 'file', subject: location, message, at });
  unseenSources().add({ description: location, at });
}
