import { IOException } from '../../reflect/exceptions';
import type { ProgramFile } from '../../reflect/runtime';
import { caught } from '../../reflect/throwable';
import { withFault } from '../../trace/faults';
import { tracer } from '../../trace/tracer';
import type { Resource } from '../api/resource';
import type { BeanDefinitionRegistry } from '../definition/registry';
import { StandardEnvironment } from '../env/environment';
import { BeanDefinitionStoreException } from '../errors/store';
import {
  PathMatchingResourcePatternResolver,
  patternResolverFor,
  type ResourceLoader,
} from '../io/resource-loader';
import { EncodedResource, openResource } from '../io/resources';
import { readBeans } from './beans-element';
import type { ReaderEnvironment } from './context';
import { documentOf } from './document/document';
import { UserHandlers } from './extension/user-handlers';
import type { Importer } from './imports';
import { orStandIn } from './missing-file';
import { acceptDocument } from './schema/accept';
import { currentCause } from '../why/causes';

type Location = string | Resource | EncodedResource;

const VALIDATION_NONE = 0;
const VALIDATION_AUTO = 1;

/** Reads XML files into a registry. */
export class XmlBeanDefinitionReader {
  static readonly javaName: string =
    'org.springframework.beans.factory.xml.XmlBeanDefinitionReader';
  validationMode = VALIDATION_AUTO;
  namespaceAware = false;
  beanClassLoader: unknown = null;
  readonly userHandlers = new UserHandlers();
  private environment: ReaderEnvironment;
  private resourceLoader: ResourceLoader;
  /** The files being read, to notice one that imports itself. */
  private readonly reading = new Set<string>();
  private readonly importer: Importer = {
    resolve: (location) => this.resolve(location),
    load: (resource) => this.load(resource),
  };

  /** A context that is given as the registry also supplies the environment and the resources. */
  constructor(readonly registry: BeanDefinitionRegistry) {
    const context = registry as Partial<ResourceLoader & { getEnvironment(): ReaderEnvironment }>;
    this.environment = context.getEnvironment?.() ?? new StandardEnvironment();
    this.resourceLoader = context.getResource
      ? (context as ResourceLoader)
      : new PathMatchingResourcePatternResolver();
  }

  getEnvironment(): ReaderEnvironment {
    return this.environment;
  }

  setEnvironment(environment: ReaderEnvironment): void {
    this.environment = environment;
  }

  getResourceLoader(): ResourceLoader {
    return this.resourceLoader;
  }

  setResourceLoader(loader: ResourceLoader): void {
    this.resourceLoader = loader;
  }

  setValidating(validating: boolean): void {
    this.validationMode = validating ? VALIDATION_AUTO : VALIDATION_NONE;
  }

  setValidationModeName(name: string): void {
    this.setValidating(name !== 'VALIDATION_NONE');
  }

  /** Returns by how many the registry's definitions have grown. */
  loadBeanDefinitions(...locations: (Location | readonly Location[])[]): number {
    const before = this.registry.getBeanDefinitionCount();
    for (const location of locations.flat()) {
      if (typeof location !== 'string') {
        this.load(location instanceof EncodedResource ? location.resource : location);
      } else {
        for (const resource of this.resolve(location).flatMap(orStandIn)) this.load(resource);
      }
    }
    return this.registry.getBeanDefinitionCount() - before;
  }

  private resolve(location: string): Resource[] {
    try {
      return patternResolverFor(this.resourceLoader).getResources(location);
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      const message = `Could not resolve bean definition resource pattern [${location}]`;
      throw new BeanDefinitionStoreException(message, error);
    }
  }

  private load(resource: Resource): void {
    const description = resource.getDescription();
    if (this.reading.has(description)) {
      throw withFault(
        new BeanDefinitionStoreException(
          `Detected cyclic loading of ${description} - check your import definitions!`,
        ),
        { kind: 'fileCycle' },
      );
    }
    const file = open(resource);
    const place = { context: tracer().context, at: { file: file.path, line: 1 } };
    this.reading.add(description);
    try {
      tracer().span({ kind: 'loadFile', file: file.path, ...currentCause(), ...place }, () =>
        this.read(file, resource),
      );
    } finally {
      this.reading.delete(description);
    }
  }

  private read(file: ProgramFile, resource: Resource): void {
    const description = resource.getDescription();
    const validating = this.validationMode !== VALIDATION_NONE;
    const root = acceptDocument(documentOf(file), description, validating);
    const { registry, environment } = this;
    try {
      readBeans(root, { resource, registry, environment, reader: this }, this.importer);
    } catch (error) {
      if (error instanceof BeanDefinitionStoreException) throw error;
      const message = `Unexpected exception parsing XML document from ${description}`;
      throw new BeanDefinitionStoreException(message, caught(error), description);
    }
  }
}

function open(resource: Resource): ProgramFile {
  try {
    return openResource(resource);
  } catch (error) {
    if (!(error instanceof IOException)) throw error;
    const message = `IOException parsing XML document from ${resource.getDescription()}`;
    throw new BeanDefinitionStoreException(message, error);
  }
}
