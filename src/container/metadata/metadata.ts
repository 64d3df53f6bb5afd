import type { JClass } from '../../reflect/class';
import type { JMethod, Value } from '../../reflect/members';
import { Modifier, modifierText } from '../../reflect/modifiers';
import { erase } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import type { Resource } from '../api/resource';
import { FileNotFoundException } from '../../reflect/exceptions';
import { runtime } from '../../reflect/runtime';
import { stringHash } from '../io/hash-order';
import { ClassPathResource, FileSystemResource } from '../io/resources';
import { attributeMap } from './attribute-map';
import { MergedAnnotations, type MergedAnnotation } from './merged-annotations';

// Spring has two kinds of metadata: "standard", from reflection, and "simple", read from a class
// file without loading the class. Only the standard kind sees `@Inherited` annotations.

const TYPE = 'org.springframework.core.type.';

export abstract class AnnotatedTypeMetadata {
  abstract readonly annotations: MergedAnnotations;

  getAnnotations(): MergedAnnotations {
    return this.annotations;
  }

  isAnnotated(name: string): boolean {
    return this.annotations.isPresent(name);
  }

  /** The annotation whose attributes this element reports: the first on it, before any inherited. */
  annotation(name: string): MergedAnnotation {
    return this.annotations.get(name);
  }

  getAnnotationAttributes(name: string, classesAsStrings = false): Map<string, Value> | null {
    const annotation = this.annotation(name);
    return annotation.isPresent() ? attributeMap(annotation, { classesAsStrings }) : null;
  }

  /** Each annotation of that type as it was written, once for each way in which it is present. */
  everyAnnotation(name: string): MergedAnnotation[] {
    const byPath = new Map<string, MergedAnnotation>();
    for (const annotation of this.annotations.visible(name)) {
      const path = annotation.metaTypes.map((type) => type.name).join();
      if (!byPath.has(path)) byPath.set(path, annotation.withNonMergedAttributes());
    }
    return [...byPath.values()];
  }

  getAllAnnotationAttributes(name: string, classesAsStrings = false): Map<string, Value[]> | null {
    const all = new Map<string, Value[]>();
    for (const annotation of this.everyAnnotation(name)) {
      for (const [key, value] of attributeMap(annotation, { classesAsStrings })) {
        all.set(key, [...(all.get(key) ?? []), value]);
      }
    }
    return all.size > 0 ? all : null;
  }
}

export class AnnotationMetadata extends AnnotatedTypeMetadata {
  static readonly javaName: string = `${TYPE}classreading.SimpleAnnotationMetadata`;
  readonly annotations: MergedAnnotations;

  constructor(readonly type: JClass) {
    super();
    this.annotations = this.isStandard
      ? MergedAnnotations.from(type, 'INHERITED_ANNOTATIONS').withClosedContainers()
      : MergedAnnotations.of(type.annotations, type.name).withClosedContainers();
  }

  static introspect(type: JClass): AnnotationMetadata {
    return new StandardAnnotationMetadata(type);
  }

  static read(type: JClass): AnnotationMetadata {
    return new AnnotationMetadata(type);
  }

  get isStandard(): boolean {
    return false;
  }

  getClassName(): string {
    return this.type.name;
  }

  isInterface(): boolean {
    return this.type.isInterface;
  }

  isAnnotation(): boolean {
    return this.type.isAnnotation;
  }

  isAbstract(): boolean {
    return this.type.isAbstract || this.type.isInterface;
  }

  isConcrete(): boolean {
    return !this.isAbstract();
  }

  isFinal(): boolean {
    return this.type.isFinal;
  }

  /** Whether it can be made without an instance of an enclosing class. */
  isIndependent(): boolean {
    const { type } = this;
    const isImplicitlyStatic = type.isInterface || type.isEnum || type.isRecord;
    return type.enclosingClass === null || type.isStatic || isImplicitlyStatic;
  }

  hasEnclosingClass(): boolean {
    return this.type.enclosingClass !== null;
  }

  getEnclosingClassName(): string | null {
    return this.type.enclosingClass?.name ?? null;
  }

  hasSuperClass(): boolean {
    return this.type.superclass !== null;
  }

  getSuperClassName(): string | null {
    return this.type.superclass?.name ?? null;
  }

  getInterfaceNames(): string[] {
    return this.type.interfaces.map(({ name }) => name);
  }

  getMemberClassNames(): string[] {
    return this.type.listedMemberClasses.map(({ name }) => name);
  }

  getAnnotationTypes(): Set<string> {
    return typeNames(this.annotations.visible().filter((each) => each.isDirectlyPresent()));
  }

  getMetaAnnotationTypes(name: string): Set<string> {
    if (!this.hasAnnotation(name)) return new Set();
    return typeNames(MergedAnnotations.from(classNamed(name), 'INHERITED_ANNOTATIONS').all());
  }

  hasAnnotation(name: string): boolean {
    return this.annotations.isDirectlyPresent(name);
  }

  hasMetaAnnotation(name: string): boolean {
    return this.annotations.visible(name).some((each) => each.isMetaPresent());
  }

  hasAnnotatedMethods(name: string): boolean {
    return this.getAnnotatedMethods(name).size > 0;
  }

  /** In source order. */
  getAnnotatedMethods(name: string): Set<MethodMetadata> {
    const annotated = this.type.declaredMethods.filter((method) => method.annotations.length > 0);
    return new Set(this.describe(annotated).filter((method) => method.isAnnotated(name)));
  }

  getDeclaredMethods(): Set<MethodMetadata> {
    return new Set(this.describe(this.type.declaredMethods));
  }

  equals(other: Value): boolean {
    const isAlike = other instanceof AnnotationMetadata && other.isStandard === this.isStandard;
    return isAlike && other.type === this.type;
  }

  hashCode(): number {
    return stringHash(this.type.name);
  }

  override toString(): string {
    return this.type.name;
  }

  private describe(methods: readonly JMethod[]): MethodMetadata[] {
    return methods.map((method) => MethodMetadata.of(method, this.isStandard));
  }
}

export class StandardAnnotationMetadata extends AnnotationMetadata {
  static override readonly javaName: string = `${TYPE}StandardAnnotationMetadata`;

  override get isStandard(): boolean {
    return true;
  }

  getIntrospectedClass(): JClass {
    return this.type;
  }
}

export class MethodMetadata extends AnnotatedTypeMetadata {
  static readonly javaName: string = `${TYPE}classreading.SimpleMethodMetadata`;
  readonly annotations: MergedAnnotations;

  constructor(readonly method: JMethod) {
    super();
    this.annotations = MergedAnnotations.of(
      method.annotations,
      this.isStandard ? method : this,
    ).withClosedContainers();
  }

  static of(method: JMethod, standard: boolean): MethodMetadata {
    return standard ? new StandardMethodMetadata(method) : new MethodMetadata(method);
  }

  get isStandard(): boolean {
    return false;
  }

  getMethodName(): string {
    return this.method.name;
  }

  getDeclaringClassName(): string {
    return this.method.declaringClass.name;
  }

  getReturnTypeName(): string {
    const type = erase(this.method.returnType);
    return this.isStandard ? type.name : type.typeName;
  }

  isAbstract(): boolean {
    return this.method.isAbstract;
  }

  isStatic(): boolean {
    return this.method.isStatic;
  }

  isFinal(): boolean {
    return this.method.isFinal;
  }

  isOverridable(): boolean {
    return !this.method.isStatic && !this.method.isFinal && !this.method.isPrivate;
  }

  equals(other: Value): boolean {
    const isAlike = other instanceof MethodMetadata && other.isStandard === this.isStandard;
    return isAlike && other.method === this.method;
  }

  hashCode(): number {
    return stringHash(this.getDeclaringClassName()) ^ stringHash(this.method.name);
  }

  override toString(): string {
    if (this.isStandard) return this.method.toString();
    const types = this.method.parameterTypes.map((type) => type.typeName).join(',');
    const call = `${this.getDeclaringClassName()}.${this.method.name}(${types})`;
    const modifiers = modifierText(this.method.modifiers & ~Modifier.SYNCHRONIZED);
    return `${modifiers} ${this.getReturnTypeName()} ${call}`.trimStart();
  }
}

export class StandardMethodMetadata extends MethodMetadata {
  static override readonly javaName: string = `${TYPE}StandardMethodMetadata`;

  override get isStandard(): boolean {
    return true;
  }

  getIntrospectedMethod(): JMethod {
    return this.method;
  }
}

export class MetadataReader {
  static readonly javaName: string = `${TYPE}classreading.SimpleMetadataReader`;
  readonly metadata: AnnotationMetadata;

  constructor(
    readonly type: JClass,
    private resource?: Resource,
  ) {
    this.metadata = AnnotationMetadata.read(type);
  }

  getResource(): Resource {
    return (this.resource ??= new FileSystemResource(classFileName(this.type.name)));
  }

  getClassMetadata(): AnnotationMetadata {
    return this.metadata;
  }

  getAnnotationMetadata(): AnnotationMetadata {
    return this.metadata;
  }
}

export class SimpleMetadataReaderFactory {
  static readonly javaName: string = `${TYPE}classreading.SimpleMetadataReaderFactory`;

  /** Takes a class's name, or its class file. */
  getMetadataReader(wanted: string | Resource): MetadataReader {
    const name = typeof wanted === 'string' ? wanted : classNameOf(wanted);
    const type = runtime().findClass(name) ?? runtime().findClass(name.replace(/\.(?=\w+$)/, '$$'));
    const resource =
      typeof wanted === 'string'
        ? new ClassPathResource(classFileName(type?.name ?? name))
        : wanted;
    if (type) return new MetadataReader(type, resource);
    throw new FileNotFoundException(
      `${resource.getDescription()} cannot be opened because it does not exist`,
    );
  }
}

export class CachingMetadataReaderFactory extends SimpleMetadataReaderFactory {
  static override readonly javaName: string = `${TYPE}classreading.CachingMetadataReaderFactory`;
  cacheLimit = 256;

  /** Readers are cheap here, so none is kept. */
  clearCache(): void {}
}

function classFileName(className: string): string {
  return `${className.replaceAll('.', '/')}.class`;
}

function classNameOf(resource: Resource): string {
  const path = /\[\/?(.*)\.class\]/.exec(resource.getDescription())?.[1] ?? '';
  return path.replaceAll('/', '.');
}

function typeNames(annotations: readonly MergedAnnotation[]): Set<string> {
  return new Set(annotations.map(({ type }) => type.name));
}
