import type { Resource } from '../../../container/api/resource';
import { openResource } from '../../../container/io/resources';
import { assumePropertiesFile } from '../../../container/io/unseen-values';
import type { JClass } from '../../../reflect/class';
import { FileNotFoundException, IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { runtime, type ProgramFile } from '../../../reflect/runtime';
import { classNamed, collectionOf, mapOf } from '../../../reflect/values';
import { propertiesDocuments, sourcesOf, type OriginTrackedMapPropertySource } from './document';
import { flatten, yamlDocuments, yamlTrees, type YamlMap, type YamlNode } from './yaml';

const CONFIG = 'org.springframework.beans.factory.config.';

/** A file that may exist elsewhere reads as empty. */
function open(resource: Resource): ProgramFile {
  try {
    return openResource(resource);
  } catch (error) {
    const path = resource.getDescription();
    if (error instanceof FileNotFoundException && assumePropertiesFile(path))
      return { path, text: '' };
    throw error;
  }
}

export class YamlPropertySourceLoader {
  static readonly javaName: string = 'org.springframework.boot.env.YamlPropertySourceLoader';

  getFileExtensions(): string[] {
    return ['yml', 'yaml'];
  }

  load(name: string, resource: Resource): OriginTrackedMapPropertySource[] {
    return sourcesOf(name, yamlDocuments(open(resource)), resource.getDescription());
  }
}

export class PropertiesPropertySourceLoader {
  static readonly javaName: string = 'org.springframework.boot.env.PropertiesPropertySourceLoader';

  getFileExtensions(): string[] {
    return ['properties', 'xml'];
  }

  load(name: string, resource: Resource): OriginTrackedMapPropertySource[] {
    return sourcesOf(name, propertiesDocuments(open(resource)), resource.getDescription());
  }
}

interface DocumentMatcher {
  matches(properties: Value): { name(): string };
}

export abstract class YamlProcessor {
  static readonly javaName: string = `${CONFIG}YamlProcessor`;
  singleton = true;
  matchDefault = true;
  private resources: Resource[] = [];
  private matchers: DocumentMatcher[] = [];
  private method = 'OVERRIDE';
  private product: Value = null;

  protected abstract build(documents: readonly YamlMap[]): Value;

  setResources(resources: Resource[]): void {
    this.resources = resources;
  }

  setDocumentMatchers(matchers: DocumentMatcher[]): void {
    this.matchers = matchers;
  }

  setResolutionMethod(method: { name(): string }): void {
    this.method = method.name();
  }

  afterPropertiesSet(): void {
    if (this.singleton) this.product = this.getObject();
  }

  getObject(): Value {
    return this.product ?? this.build(this.documents());
  }

  private documents(): YamlMap[] {
    const found: YamlMap[] = [];
    for (const resource of this.resources) {
      try {
        found.push(...yamlTrees(open(resource)).filter((each) => this.accepts(each)));
      } catch (error) {
        if (!(error instanceof FileNotFoundException)) throw error;
        if (this.method === 'OVERRIDE') throw new IllegalStateException(error.toString(), error);
      }
      if (this.method === 'FIRST_FOUND' && found[0]) return [found[0]];
    }
    return found;
  }

  private accepts(document: YamlMap): boolean {
    if (this.matchers.length === 0) return true;
    const answers = this.matchers.map((each) => each.matches(propertiesOf([document])).name());
    return answers.includes('FOUND') || (this.matchDefault && !answers.includes('NOT_FOUND'));
  }
}

export class YamlPropertiesFactoryBean extends YamlProcessor {
  static override readonly javaName: string = `${CONFIG}YamlPropertiesFactoryBean`;

  getObjectType(): JClass {
    return classNamed('java.util.Properties');
  }

  protected build(documents: readonly YamlMap[]): Value {
    return propertiesOf(documents);
  }
}

export class YamlMapFactoryBean extends YamlProcessor {
  static override readonly javaName: string = `${CONFIG}YamlMapFactoryBean`;

  getObjectType(): JClass {
    return classNamed('java.util.Map');
  }

  protected build(documents: readonly YamlMap[]): Value {
    return valueOf(documents.reduce(merged, new Map()));
  }
}

/** The values are text, since that is all that `getProperty` gives. */
function propertiesOf(documents: readonly YamlMap[]): Value {
  const entries = documents.flatMap((document) => [...flatten(document)]);
  return mapOf(
    'java.util.Properties',
    entries.map(([key, { value }]) => [key, runtime().show(value)]),
  );
}

function merged(earlier: YamlMap, later: YamlMap): YamlMap {
  const all = new Map(earlier);
  for (const [key, node] of later) {
    const old = all.get(key);
    all.set(key, old instanceof Map && node instanceof Map ? merged(old, node) : node);
  }
  return all;
}

function valueOf(node: YamlNode): Value {
  if (Array.isArray(node)) return collectionOf('java.util.ArrayList', node.map(valueOf));
  if (!(node instanceof Map)) return node.value;
  return mapOf(
    'java.util.LinkedHashMap',
    [...node].map(([key, child]) => [key, valueOf(child)]),
  );
}
