import { Annotation, EnumConstant, type AnnotationValue } from '../../reflect/annotation';
import { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';

const attributesByType = new WeakMap<JClass, ReadonlyMap<string, JMethod>>();

/** An annotation type's attributes, by name and in Spring's order, which is alphabetical. */
export function attributesOf(type: JClass): ReadonlyMap<string, JMethod> {
  let attributes = attributesByType.get(type);
  if (!attributes) {
    const methods = type.declaredMethods
      .filter((method) => !method.isStatic && method.parameters.length === 0)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    attributes = new Map(methods.map((method) => [method.name, method]));
    attributesByType.set(type, attributes);
  }
  return attributes;
}

export function isList(value: unknown): value is readonly AnnotationValue[] {
  return Array.isArray(value);
}

export function listOf(value: AnnotationValue): readonly AnnotationValue[] {
  return isList(value) ? value : [value];
}

export function sameValue(a: AnnotationValue | undefined, b: AnnotationValue | undefined): boolean {
  if (isList(a) && isList(b)) {
    return a.length === b.length && a.every((item, index) => sameValue(item, b[index]));
  }
  if (a instanceof EnumConstant && b instanceof EnumConstant) return a.name === b.name;
  if (a instanceof Annotation && b instanceof Annotation && a.type === b.type) {
    return [...attributesOf(a.type).keys()].every((name) => sameValue(a.get(name), b.get(name)));
  }
  return a === b;
}

/** As Spring's messages show a value. */
export function valueText(value: AnnotationValue): string {
  if (isList(value)) return `{${value.map(valueText).join(', ')}}`;
  if (value instanceof EnumConstant || value instanceof JClass) return value.name;
  return value instanceof Annotation ? `@${value.type.name}` : String(value);
}

/** The annotations that a container of a `@Repeatable` one holds; null for any other annotation. */
export function repeatedIn(annotation: Annotation): readonly Annotation[] | null {
  const returned = attributesOf(annotation.type).get('value')?.returnType;
  const item = returned?.kind === 'class' ? returned.componentType : null;
  const repeats = item?.annotations.some(
    ({ type }) => type.name === 'java.lang.annotation.Repeatable',
  );
  return repeats ? (listOf(annotation.get('value') ?? []) as readonly Annotation[]) : null;
}

/** The language's own annotations, which Spring never merges or reports. */
export function isPlain(type: JClass): boolean {
  return type.name.startsWith('java.lang.') || type.name.startsWith('org.springframework.lang.');
}
