import { FileNotFoundException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { entriesOf, mapOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import type { Resource } from '../api/resource';
import { call } from '../io/jdk';
import { LocatedProperties, MalformedEscapeException } from '../io/properties';
import { ClassPathResource, EncodedResource, openResource } from '../io/resources';
import { assumePropertiesFile } from '../io/unseen-values';

const SUPPORT = 'org.springframework.core.io.support.';

/** In a paste, a file that is missing is an assumption and reads as empty. */
export function loadProperties(
  resource: Resource,
  into = new LocatedProperties(),
): LocatedProperties {
  let path = '';
  try {
    const file = openResource(resource);
    path = file.path;
    return into.load(file);
  } catch (error) {
    if (error instanceof MalformedEscapeException) {
      tracer().threw(error, { file: path, line: error.line });
    }
    if (error instanceof FileNotFoundException && assumePropertiesFile(resource.getDescription())) {
      return into;
    }
    throw error;
  }
}

/** Properties from files, together with those given in place. */
export class PropertiesLoaderSupport {
  static readonly javaName: string = `${SUPPORT}PropertiesLoaderSupport`;
  /** Whether the properties given in place beat those from files. */
  localOverride = false;
  ignoreResourceNotFound = false;
  fileEncoding: string | null = null;
  private localProperties: Value[] = [];
  private locationList: Resource[] = [];

  /** Takes a host map or the program's Properties. */
  setProperties(properties: Value): void {
    this.localProperties = [properties];
  }

  setPropertiesArray(properties: Value[]): void {
    this.localProperties = properties;
  }

  setLocation(location: Resource): void {
    this.locationList = [location];
  }

  setLocations(...locations: (Resource | Resource[])[]): void {
    this.locationList = locations.flat();
  }

  /** Throws FileNotFoundException for a file that is needed and missing. */
  mergeProperties(): Map<string, string> {
    return this.mergeLocatedProperties().values;
  }

  protected mergeLocatedProperties(): LocatedProperties {
    const merged = new LocatedProperties();
    if (this.localOverride) this.loadFiles(merged);
    for (const local of this.localProperties) {
      for (const [key, value] of local instanceof Map ? local : (entriesOf(local) ?? [])) {
        merged.set(runtime().show(key), runtime().show(value));
      }
    }
    if (!this.localOverride) this.loadFiles(merged);
    return merged;
  }

  private loadFiles(into: LocatedProperties): void {
    for (const location of this.locationList) {
      try {
        loadProperties(location, into);
      } catch (error) {
        if (!(error instanceof FileNotFoundException && this.ignoreResourceNotFound)) throw error;
      }
    }
  }
}

export class PropertiesLoaderUtils {
  static readonly javaName: string = `${SUPPORT}PropertiesLoaderUtils`;

  static loadProperties(from: Resource | EncodedResource): Value {
    const resource = from instanceof EncodedResource ? from.resource : from;
    return mapOf('java.util.Properties', loadProperties(resource).values);
  }

  static loadAllProperties(name: string): Value {
    const resource = new ClassPathResource(name);
    return resource.exists()
      ? PropertiesLoaderUtils.loadProperties(resource)
      : mapOf('java.util.Properties', []);
  }

  static fillProperties(properties: Value, from: Resource | EncodedResource): void {
    const resource = from instanceof EncodedResource ? from.resource : from;
    for (const [key, value] of loadProperties(resource).values) {
      if (properties instanceof Map) properties.set(key, value);
      else call(properties, 'setProperty(String,String)', key, value);
    }
  }
}
