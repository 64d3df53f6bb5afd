import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { JField, Value } from '../../reflect/members';
import { boxed } from '../../reflect/primitives';
import { ResolvableType } from '../../reflect/resolvable-type';
import { classNamed, classOf } from '../../reflect/values';

/** A type to convert from or to, with its generics and the annotations at its place of use. */
export class TypeDescriptor {
  static readonly javaName: string = 'org.springframework.core.convert.TypeDescriptor';
  readonly resolvableType: ResolvableType;
  readonly type: JClass;
  readonly annotations: readonly Annotation[];

  constructor(
    from: ResolvableType | JField,
    type: JClass | null = null,
    annotations: readonly Annotation[] | null = null,
  ) {
    const isType = from instanceof ResolvableType;
    this.resolvableType = isType ? from : ResolvableType.forType(from.type);
    this.type = type ?? this.resolvableType.resolve() ?? classNamed('java.lang.Object');
    this.annotations = annotations ?? (isType ? [] : from.annotations);
  }

  static valueOf(type: JClass | null): TypeDescriptor {
    return new TypeDescriptor(ResolvableType.forClass(type ?? classNamed('java.lang.Object')));
  }

  static forObject(value: Value): TypeDescriptor | null {
    return value == null ? null : TypeDescriptor.valueOf(classOf(value));
  }

  static collection(type: JClass, element: TypeDescriptor | null): TypeDescriptor {
    return withGenerics(type, [element]);
  }

  static map(type: JClass, key: TypeDescriptor | null, value: TypeDescriptor | null) {
    return withGenerics(type, [key, value]);
  }

  static array(element: TypeDescriptor | null): TypeDescriptor | null {
    return element && TypeDescriptor.valueOf(element.type.arrayType);
  }

  get objectType(): JClass {
    return boxed(this.type);
  }

  getName(): string {
    return this.type.typeName;
  }

  isPrimitive(): boolean {
    return this.type.isPrimitive;
  }

  isArray(): boolean {
    return this.type.componentType !== null;
  }

  isCollection(): boolean {
    return this.type.isSubtypeOf('java.util.Collection');
  }

  isMap(): boolean {
    return this.type.isSubtypeOf('java.util.Map');
  }

  hasAnnotation(type: JClass): boolean {
    return this.getAnnotation(type) !== null;
  }

  getAnnotation(type: JClass): Annotation | null {
    return this.annotations.find((annotation) => annotation.type === type) ?? null;
  }

  /** Null where the declaration does not say. */
  getElementTypeDescriptor(): TypeDescriptor | null {
    if (!this.isArray()) return this.generic('java.util.Collection', 0);
    const component = this.related(this.resolvableType.getComponentType());
    return component ?? TypeDescriptor.valueOf(this.type.componentType);
  }

  getMapKeyTypeDescriptor(): TypeDescriptor | null {
    return this.generic('java.util.Map', 0);
  }

  getMapValueTypeDescriptor(): TypeDescriptor | null {
    return this.generic('java.util.Map', 1);
  }

  generic(supertype: string, index: number): TypeDescriptor | null {
    return this.related(this.resolvableType.as(supertype).getGeneric(index));
  }

  isAssignableTo(other: TypeDescriptor): boolean {
    if (!other.objectType.isAssignableFrom(this.objectType)) return false;
    const fits = (ours: TypeDescriptor | null, theirs: TypeDescriptor | null) =>
      !ours || !theirs || ours.isAssignableTo(theirs);
    return (
      fits(this.getElementTypeDescriptor(), other.getElementTypeDescriptor()) &&
      fits(this.getMapKeyTypeDescriptor(), other.getMapKeyTypeDescriptor()) &&
      fits(this.getMapValueTypeDescriptor(), other.getMapValueTypeDescriptor())
    );
  }

  equals(other: Value): boolean {
    return other instanceof TypeDescriptor && other.toString() === this.toString();
  }

  toString(): string {
    const annotations = this.annotations.map(({ type }) => `@${type.name.replaceAll('$', '.')} `);
    return annotations.join('') + this.resolvableType.toString();
  }

  private related(type: ResolvableType): TypeDescriptor | null {
    return type.resolve() && new TypeDescriptor(type, null, this.annotations);
  }
}

function withGenerics(type: JClass, generics: (TypeDescriptor | null)[]): TypeDescriptor {
  const resolvable = generics.map((generic) => generic?.resolvableType ?? ResolvableType.NONE);
  return new TypeDescriptor(ResolvableType.forClassWithGenerics(type, resolvable));
}
