import type { SourcePosition } from '../trace/position';
import { annotationText } from './annotation-text';
import type { JClass } from './class';
import type { Annotated } from './declaration';

/** An enum constant by name, so that reading an annotation initialises no class. */
export class EnumConstant {
  constructor(
    readonly type: JClass,
    readonly name: string,
  ) {}
}

/** A host value: a `long` is a bigint, a `char` a string, every other number a number. */
export type AnnotationValue =
  | string
  | number
  | bigint
  | boolean
  | JClass
  | EnumConstant
  | Annotation
  | readonly AnnotationValue[];

export class Annotation {
  constructor(
    readonly type: JClass,
    /** The attributes that were written. One of an array type always holds an array. */
    readonly declared: ReadonlyMap<string, AnnotationValue>,
    readonly at?: SourcePosition,
  ) {}

  /** The value as written, or else the attribute's default. */
  get(name: string): AnnotationValue | undefined {
    return (
      this.declared.get(name) ??
      this.type.declaredMethods.find((method) => method.name === name)?.defaultValue
    );
  }

  toString(): string {
    return annotationText(this);
  }
}

export function declaredAnnotation(element: Annotated, typeName: string): Annotation | undefined {
  return element.annotations.find((annotation) => annotation.type.name === typeName);
}
