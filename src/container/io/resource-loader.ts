import { FileNotFoundException, IllegalArgumentException } from '../../reflect/exceptions';
import { noteAbsence } from '../../reflect/gaps';
import { type ProgramFile, runtime } from '../../reflect/runtime';
import { isA } from '../../reflect/values';
import type { Resource } from '../api/resource';
import { arranged } from '../factory/experiment';
import { AntPathMatcher } from './ant-path-matcher';
import {
  assumeLocation,
  classPathFile,
  classPathFiles,
  isFolder,
  isProgramComplete,
  isSurelyRead,
} from './files';
import { cleanPath, fileNameOf, hasUrlProtocol } from './paths';
import {
  ClassPathContextResource,
  ClassPathResource,
  FileSystemResource,
  FileUrlResource,
  UrlResource,
} from './resources';

const IO = 'org.springframework.core.io.';
const CLASSPATH = 'classpath:';
const CLASSPATH_ALL = 'classpath*:';

export interface ResourceLoader {
  getResource(location: string): Resource;
}

export interface ResourcePatternResolver extends ResourceLoader {
  getResources(pattern: string): Resource[];
}

export interface ProtocolResolver {
  resolve(location: string, loader: ResourceLoader): Resource | null;
}

export class DefaultResourceLoader implements ResourceLoader {
  static readonly javaName: string = `${IO}DefaultResourceLoader`;
  readonly protocolResolvers = new Set<ProtocolResolver>();

  addProtocolResolver(resolver: ProtocolResolver): void {
    this.protocolResolvers.add(resolver);
  }

  getResource(location: string): Resource {
    if (location === null) throw new IllegalArgumentException('Location must not be null');
    for (const resolver of this.protocolResolvers) {
      const resource = resolver.resolve(location, this);
      if (resource) return resource;
    }
    if (location.startsWith(CLASSPATH)) {
      return new ClassPathResource(location.slice(CLASSPATH.length));
    }
    if (location.startsWith('file:')) return new FileUrlResource(location);
    return hasUrlProtocol(location) ? new UrlResource(location) : this.getResourceByPath(location);
  }

  /** What a location with no prefix means. */
  getResourceByPath(path: string): Resource {
    return new ClassPathContextResource(path);
  }
}

export class FileSystemResourceLoader extends DefaultResourceLoader {
  static override readonly javaName: string = `${IO}FileSystemResourceLoader`;

  override getResourceByPath(path: string): Resource {
    return new FileSystemResource(path.replace(/^\//, ''));
  }
}

export class PathMatchingResourcePatternResolver implements ResourcePatternResolver {
  static readonly javaName: string = `${IO}support.PathMatchingResourcePatternResolver`;
  readonly resourceLoader: ResourceLoader;
  pathMatcher = new AntPathMatcher();

  /** Anything but a resource loader, such as a class loader, stands for the default one. */
  constructor(loader: object | null = null) {
    this.resourceLoader =
      loader && 'getResource' in loader && !isA(loader as unknown, 'java.lang.ClassLoader')
        ? (loader as ResourceLoader)
        : new DefaultResourceLoader();
  }

  getResource(location: string): Resource {
    return this.resourceLoader.getResource(location);
  }

  getResources(location: string): Resource[] {
    const everywhere = location.startsWith(CLASSPATH_ALL);
    const prefix = location.slice(0, location.indexOf(':') + 1);
    const path = location.slice(prefix.length);
    if (!this.pathMatcher.isPattern(path)) {
      if (!everywhere) return [this.getResource(location)];
      const name = cleanPath(path).replace(/^\//, '');
      const hidden = [...runtime().files.values()].filter(({ hiddenName }) => hiddenName === name);
      return resourcesOf([classPathFile(name) ?? [], hidden].flat());
    }
    const pattern = cleanPath(path).replace(/^\/+/, '');
    if (!isSurelyRead(pattern)) noteAbsence();
    const found = this.filesMatching(pattern, prefix);
    if (found.length > 0 || everywhere || !isProgramComplete()) return found;
    const folder = path.slice(0, path.lastIndexOf('/', path.search(/[*?{]/)) + 1);
    const root = this.getResource(prefix + folder);
    if (root instanceof ClassPathResource && !isFolder(root.path)) {
      throw new FileNotFoundException(
        `${root.getDescription()} cannot be resolved to URL because it does not exist`,
      );
    }
    return found;
  }

  private filesMatching(pattern: string, prefix: string): Resource[] {
    const searched =
      prefix === 'file:'
        ? [...runtime().files]
        : classPathFiles().filter(([, { hiddenName }]) => !hiddenName || prefix === CLASSPATH_ALL);
    const all = searched.sort(([a], [b]) => (a === b ? 0 : a < b ? -1 : 1));
    const matches = (wanted: string, name: string) => this.pathMatcher.match(wanted, name);
    let found = all.filter(([name, file]) => matches(pattern, name) || matches(pattern, file.path));
    // A bare `*.xml` would take in every tab, the importing one included.
    const namePattern = fileNameOf(pattern);
    if (found.length === 0 && !isProgramComplete() && !/^\*+(\.xml|\.\*)?$/.test(namePattern)) {
      found = all.filter(([name]) => matches(namePattern, fileNameOf(name)));
      for (const [, file] of found) assumeLocation(pattern, file);
    }
    return resourcesOf(found.map(([, file]) => file));
  }
}

function resourcesOf(files: readonly ProgramFile[]): Resource[] {
  return arranged('found', files, ({ path }) => path).map(
    ({ path }) => new FileSystemResource(path),
  );
}

/** The loader itself if it can resolve patterns, as a context can; or else a resolver around it. */
export function patternResolverFor(loader: ResourceLoader): ResourcePatternResolver {
  if ('getResources' in loader) return loader as ResourcePatternResolver;
  return new PathMatchingResourcePatternResolver(loader);
}
