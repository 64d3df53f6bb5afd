import { Annotation, EnumConstant, type AnnotationValue } from '../../reflect/annotation';
import { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { classNamed, collectionOf } from '../../reflect/values';
import { isList } from './annotation-values';
import { MergedAnnotation } from './merged-annotation';

export interface Adaptation {
  readonly classesAsStrings?: boolean;
  /** Makes what stands for a nested annotation, which is otherwise a synthesized annotation. */
  readonly nested?: { readonly type: JClass; make(annotation: MergedAnnotation): Value };
}

/** Every attribute with its value as the program sees it. */
export function attributeMap(
  annotation: MergedAnnotation,
  how: Adaptation = {},
): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const { name, returnType } of annotation.attributes) {
    const value = annotation.find(name);
    if (value !== undefined) values.set(name, programValue(value, erase(returnType), how));
  }
  return values;
}

export function programValue(value: AnnotationValue, type: JClass, how: Adaptation = {}): Value {
  if (isList(value)) {
    const item = type.componentType ?? type;
    const items = value.map((each) => programValue(each, item, how));
    return collectionOf(adaptedType(item, how).arrayType, items);
  }
  if (value instanceof JClass) return how.classesAsStrings ? value.name : value;
  if (value instanceof EnumConstant) {
    return value.type.declaredFields.find(({ name }) => name === value.name)?.get(null) ?? null;
  }
  if (!(value instanceof Annotation)) return runtime().fromHost(value, type);
  const nested = MergedAnnotation.from(value);
  return how.nested ? how.nested.make(nested) : nested.synthesize();
}

function adaptedType(type: JClass, how: Adaptation): JClass {
  if (type.isAnnotation) return how.nested?.type ?? type;
  const isText = how.classesAsStrings && type.name === 'java.lang.Class';
  return isText ? classNamed('java.lang.String') : type;
}
