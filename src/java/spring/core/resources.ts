import type { Resource } from '../../../container/api/resource';
import { construct, textOf } from '../../../container/io/jdk';
import { DefaultResourceLoader } from '../../../container/io/resource-loader';
import { isUrl } from '../../../container/io/paths';
import {
  AbstractResource,
  type EncodedResource,
  FileSystemResource,
} from '../../../container/io/resources';
import { programClassLoader } from '../../../reflect/class-loader';
import { FileNotFoundException, IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classNamed } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { CORE, defaults, hostMethods, hostStatics, UTIL } from '../tables';

const IO = `${CORE}io.`;

/** A stream that is already open, and so can be read only once. */
export class InputStreamResource extends AbstractResource {
  static override readonly javaName: string = `${IO}InputStreamResource`;
  private isRead = false;

  constructor(
    private readonly stream: Value,
    private readonly label: string | null = 'resource loaded through InputStream',
  ) {
    super();
  }

  getDescription(): string {
    return `InputStream resource [${this.label ?? ''}]`;
  }

  override isOpen(): boolean {
    return true;
  }

  getInputStream(): Value {
    if (this.isRead) {
      throw new IllegalStateException(
        'InputStream has already been read (possibly for early content length determination) - do not use InputStreamResource if a stream needs to be read multiple times',
      );
    }
    this.isRead = true;
    return this.stream;
  }
}

function contentOf(resource: Value): number[] {
  const bytes = callJava(callJava(resource, 'getInputStream'), 'readAllBytes');
  return runtime().toHost(bytes, classNamed('byte[]')) as number[];
}

function located(location: string, what: string): Resource {
  if (!isUrl(location)) return new FileSystemResource(location);
  const resource = new DefaultResourceLoader().getResource(location);
  if (resource.exists() || !location.startsWith('classpath:')) return resource;
  throw new FileNotFoundException(
    `${resource.getDescription()} cannot be resolved to ${what} because it does not exist`,
  );
}

const withClassLoader = hostMethods({ getClassLoader: programClassLoader });

export const adapters: Adapters = {
  [`${IO}Resource`]: defaults<Resource>({
    isReadable: (self) => self.exists(),
    isOpen: () => false,
    isFile: () => false,
    getContentAsByteArray: contentOf,
    getContentAsString: (self) => textOf(contentOf(self)),
  }),
  [`${IO}support.EncodedResource`]: hostMethods<EncodedResource>({
    getEncoding: ({ encoding }) => (typeof encoding === 'string' ? encoding : null),
    getCharset: ({ encoding }) => (typeof encoding === 'string' ? null : encoding),
    requiresReader: ({ encoding }) => encoding !== null,
  }),
  [`${IO}ClassPathResource`]: withClassLoader,
  [`${IO}support.PathMatchingResourcePatternResolver`]: withClassLoader,
  [`${UTIL}ResourceUtils`]: hostStatics({
    isUrl: (location: string | null) => location !== null && isUrl(location),
    getURL: (location: string) => callJava(located(location, 'URL'), 'getURL'),
    'getFile(String)': (location: string) =>
      isUrl(location)
        ? callJava(located(location, 'absolute file path'), 'getFile')
        : construct('java.io.File', 'String', location),
  }),
};
