import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, IOException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { collectionOf, elementsOf } from '../../reflect/values';
import type { Resource } from '../api/resource';
import { call, callStatic, construct } from '../io/jdk';
import { isUrl } from '../io/paths';
import { patternResolverFor, type ResourceLoader } from '../io/resource-loader';
import { EncodedResource } from '../io/resources';
import { assumePropertiesFile } from '../io/unseen-values';
import type { EditorRegistry } from './editor-registry';
import type { PropertyEditor } from './property-editor';
import { TextEditor } from './text-editor';
import { commaList } from './text-values';

const IO = 'org.springframework.core.io.';

/** Makes locations into resources, files, URLs and streams, with placeholders resolved first. */
export class ResourceEditorRegistrar {
  static readonly javaName: string = 'org.springframework.beans.support.ResourceEditorRegistrar';

  constructor(
    private readonly loader: ResourceLoader,
    private readonly placeholders: { resolvePlaceholders(text: string): string },
  ) {}

  registerCustomEditors(registry: EditorRegistry): void {
    registry.overrideDefaultEditors(this);
  }

  editorFor(type: JClass): PropertyEditor | null {
    const editor = (name: string, make: (text: string) => Value) =>
      new TextEditor(name, (text) => (text.trim() === '' ? null : this.made(name, text, make)));
    switch (type.typeName) {
      case `${IO}Resource`:
      case `${IO}ContextResource`:
      case `${IO}WritableResource`:
        return editor(`${IO}ResourceEditor`, (text) => this.resource(text));
      case `${IO}Resource[]`:
        return this.arrayEditor(type);
      case 'java.io.InputStream':
        return editor('InputStreamEditor', (text) => call(this.resource(text), 'getInputStream()'));
      case 'java.io.Reader':
        return editor('ReaderEditor', (text) =>
          new EncodedResource(this.resource(text)).getReader(),
        );
      case 'java.io.File':
        return editor('FileEditor', (text) => this.file(text));
      case 'java.nio.file.Path':
        return editor('PathEditor', (text) => call(this.file(text), 'toPath()'));
      case 'java.net.URL':
        return editor('URLEditor', (text) => call(this.resource(text), 'getURL()'));
      case 'java.net.URI':
        return editor('URIEditor', (text) => this.uri(text.trim()));
      default:
        return null;
    }
  }

  private made(editor: string, location: string, make: (text: string) => Value): Value {
    try {
      return make(location);
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      throw unreadable(editor.replace('Editor', ''), location, this.resource(location), error);
    }
  }

  private resource(location: string): Resource {
    return this.loader.getResource(this.placeholders.resolvePlaceholders(location).trim());
  }

  private file(location: string): Value {
    const resource = location.startsWith('/') ? null : this.resource(location);
    const isResource = resource && (isUrl(location) || resource.exists());
    return isResource ? call(resource, 'getFile()') : construct('java.io.File', 'String', location);
  }

  private uri(text: string): Value {
    if (text.startsWith('classpath:')) return call(this.resource(text), 'getURI()');
    const encoded = text.includes(':') ? text.replace(/[ "<>\\^`{|}]/g, encodeURIComponent) : text;
    return callStatic('java.net.URI', 'create(String)', encoded);
  }

  private arrayEditor(type: JClass): PropertyEditor {
    const parse = (text: string) =>
      commaList(this.placeholders.resolvePlaceholders(text).trim()).flatMap((pattern) =>
        this.resources(pattern.trim()),
      );
    const adapt = (value: Value) => {
      const items = type.isInstance(value) ? null : elementsOf(value);
      if (!items) return value;
      const found = items.flatMap((item) => (typeof item === 'string' ? parse(item) : [item]));
      const same = (a: Value) => (b: Value) => runtime().equal(a, b);
      if (!found.every((item) => type.componentType!.isInstance(item))) return value;
      return collectionOf(
        type,
        found.filter((item, index) => found.findIndex(same(item)) === index),
      );
    };
    const name = `${IO}support.ResourceArrayPropertyEditor`;
    return new TextEditor(name, (text) => collectionOf(type, parse(text)), adapt);
  }

  private resources(pattern: string): Resource[] {
    try {
      const found = patternResolverFor(this.loader).getResources(pattern);
      if (found.length === 0 && pattern.endsWith('.properties')) assumePropertiesFile(pattern);
      return found;
    } catch (error) {
      if (!(error instanceof IOException)) throw error;
      throw new IllegalArgumentException(
        `Could not resolve resource location pattern [${pattern}]: ${error.getMessage()}`,
      );
    }
  }
}

function unreadable(kind: string, location: string, resource: Resource, cause: IOException) {
  const where = `for ${resource.getDescription()}`;
  if (kind === 'InputStream' || kind === 'Reader') {
    return new IllegalArgumentException(`Failed to retrieve ${kind} ${where}`, cause);
  }
  const problem =
    kind === 'Path'
      ? `Could not resolve "${location}" to 'java.nio.file.Path'`
      : `Could not retrieve ${kind === 'File' ? 'file' : kind}`;
  return new IllegalArgumentException(`${problem} ${where}: ${cause.getMessage()}`);
}
