import { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { JMethod } from '../../reflect/members';
import type { SourcePosition } from '../../trace/position';
import { thrownAt } from '../../trace/tracer';
import { byMethodName, hasSource, MethodMetadata } from '../infrastructure/method-metadata';
import { type MergedAnnotation, MergedAnnotations } from '../metadata/merged-annotations';
import { CACHE } from './api';

export const TEXT_SETTINGS = [
  'key',
  'keyGenerator',
  'cacheManager',
  'cacheResolver',
  'condition',
] as const;

/** What one annotation or XML element asks for. An empty text is a setting left out. */
export abstract class CacheOperation {
  static readonly javaName: string = `${CACHE}interceptor.CacheOperation`;
  name = '';
  cacheNames: readonly string[] = [];
  key = '';
  keyGenerator = '';
  cacheManager = '';
  cacheResolver = '';
  condition = '';
  unless = '';
  at: SourcePosition | undefined;

  getCacheNames(): Set<string> {
    return new Set(this.cacheNames);
  }

  toString(): string {
    const settings = TEXT_SETTINGS.map((setting) => ` | ${setting}='${this[setting]}'`);
    return `Builder[${this.name}] caches=[${this.cacheNames.join(', ')}]${settings.join('')}`;
  }
}

export class CacheableOperation extends CacheOperation {
  static override readonly javaName: string = `${CACHE}interceptor.CacheableOperation`;
  sync = false;

  override toString(): string {
    return `${super.toString()} | unless='${this.unless}' | sync='${this.sync}'`;
  }
}

export class CachePutOperation extends CacheOperation {
  static override readonly javaName: string = `${CACHE}interceptor.CachePutOperation`;

  override toString(): string {
    return `${super.toString()} | unless='${this.unless}'`;
  }
}

export class CacheEvictOperation extends CacheOperation {
  static override readonly javaName: string = `${CACHE}interceptor.CacheEvictOperation`;
  cacheWide = false;
  beforeInvocation = false;

  override toString(): string {
    return `${super.toString()},${this.cacheWide},${this.beforeInvocation}`;
  }
}

export interface CacheOperationSource {
  isCandidateClass?(type: JClass): boolean;
  getCacheOperations(method: JMethod, targetClass: JClass | null): readonly CacheOperation[] | null;
}

const ANNOTATION = `${CACHE}annotation.`;

/** The annotation, its attribute in `@Caching`, and its operation. */
const KINDS = [
  ['Cacheable', 'cacheable', CacheableOperation],
  ['CacheEvict', 'evict', CacheEvictOperation],
  ['CachePut', 'put', CachePutOperation],
] as const;

export class AnnotationCacheOperationSource implements CacheOperationSource {
  static readonly javaName: string = `${ANNOTATION}AnnotationCacheOperationSource`;
  private readonly operations = new MethodMetadata(operationsOn);

  constructor(public publicMethodsOnly = true) {}

  isCandidateClass(type: JClass): boolean {
    return hasSource(type);
  }

  getCacheOperations(method: JMethod, targetClass: JClass | null): CacheOperation[] | null {
    return this.publicMethodsOnly && !method.isPublic
      ? null
      : this.operations.of(method, targetClass);
  }
}

/** An element's own annotations hide those that it inherits. */
function operationsOn(element: JMethod | JClass): CacheOperation[] | null {
  const all = operationsIn(MergedAnnotations.from(element, 'TYPE_HIERARCHY'), element);
  const own = all.length > 1 ? operationsIn(MergedAnnotations.from(element), element) : [];
  return [own, all].find((each) => each.length > 0) ?? null;
}

function operationsIn(annotations: MergedAnnotations, element: JMethod | JClass): CacheOperation[] {
  const direct = KINDS.flatMap(([name, , Kind]) =>
    annotations.all(ANNOTATION + name).map((each) => fill(new Kind(), each, element)),
  );
  const grouped = annotations
    .all(`${ANNOTATION}Caching`)
    .flatMap((group) =>
      KINDS.flatMap(([, attribute, Kind]) =>
        group.getAnnotationArray(attribute).map((each) => fill(new Kind(), each, element)),
      ),
    );
  return [...direct, ...grouped];
}

function fill(operation: CacheOperation, annotation: MergedAnnotation, element: JMethod | JClass) {
  operation.name = element.toString();
  operation.at = annotation.at ?? element.at;
  operation.cacheNames = annotation.getStringArray('cacheNames');
  for (const setting of TEXT_SETTINGS) operation[setting] = annotation.getString(setting);
  if (operation instanceof CacheEvictOperation) {
    operation.cacheWide = annotation.getBoolean('allEntries');
    operation.beforeInvocation = annotation.getBoolean('beforeInvocation');
  } else operation.unless = annotation.getString('unless');
  if (operation instanceof CacheableOperation) operation.sync = annotation.getBoolean('sync');
  applyClassDefaults(operation, element instanceof JClass ? element : element.declaringClass);
  return validated(operation);
}

function applyClassDefaults(operation: CacheOperation, type: JClass): void {
  const config = MergedAnnotations.from(type, 'TYPE_HIERARCHY').get(`${ANNOTATION}CacheConfig`);
  if (!config.isPresent()) return;
  if (operation.cacheNames.length === 0) operation.cacheNames = config.getStringArray('cacheNames');
  if (!operation.key) operation.keyGenerator ||= config.getString('keyGenerator');
  if (operation.cacheManager || operation.cacheResolver) return;
  operation.cacheResolver = config.getString('cacheResolver');
  if (!operation.cacheResolver) operation.cacheManager = config.getString('cacheManager');
}

function validated(operation: CacheOperation): CacheOperation {
  const refuse = (first: string, second: string, why: string) => {
    const message = `Invalid cache annotation configuration on '${operation.name}'. Both '${first}' and '${second}' attributes have been set. These attributes are mutually exclusive: ${why}`;
    return thrownAt(new IllegalStateException(message), operation.at);
  };
  // The missing spaces are Spring's.
  if (operation.key && operation.keyGenerator) {
    const why =
      'either set the SpEL expression used tocompute the key at runtime or set the name of the KeyGenerator bean to use.';
    throw refuse('key', 'keyGenerator', why);
  }
  if (operation.cacheManager && operation.cacheResolver) {
    const why =
      "the cache manager is used to configure adefault cache resolver if none is set. If a cache resolver is set, the cache managerwon't be used.";
    throw refuse('cacheManager', 'cacheResolver', why);
  }
  return operation;
}

export class NameMatchCacheOperationSource implements CacheOperationSource {
  static readonly javaName: string = `${CACHE}interceptor.NameMatchCacheOperationSource`;
  private readonly operations = new Map<string, readonly CacheOperation[]>();

  setNameMap(operations: ReadonlyMap<string, readonly CacheOperation[]>): void {
    for (const [name, each] of operations) this.addCacheMethod(name, each);
  }

  addCacheMethod(pattern: string, operations: readonly CacheOperation[]): void {
    this.operations.set(pattern, operations);
  }

  getCacheOperations(method: JMethod): readonly CacheOperation[] | null {
    return byMethodName(this.operations, method.name);
  }
}

export class CompositeCacheOperationSource implements CacheOperationSource {
  static readonly javaName: string = `${CACHE}interceptor.CompositeCacheOperationSource`;

  constructor(readonly cacheOperationSources: readonly CacheOperationSource[]) {}

  getCacheOperations(method: JMethod, targetClass: JClass | null): CacheOperation[] | null {
    const all = this.cacheOperationSources.flatMap(
      (each) => each.getCacheOperations(method, targetClass) ?? [],
    );
    return all.length > 0 ? all : null;
  }
}
