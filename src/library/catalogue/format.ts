/** The catalogue's file format. Keys are short because the files are large; see docs/catalogue.md. */

/** A type in the notation that `signature.ts` reads. */
export type TypeText = string;

/** In the core, a class may lack its members: they are then in its package's part. */
export type ClassRecord = [header: HeaderRecord, members?: MembersRecord];

export interface HeaderRecord {
  /** Modifiers. */
  m: number;
  /** The superclass, unless it is `Object` or there is none. */
  s?: TypeText;
  /** Interfaces. */
  i?: TypeText[];
  v?: VariableRecord[];
  a?: AnnotationRecord[];
  /** The enclosing class. */
  e?: TypeText;
  /** It is a library's, or an older Spring's, and may be catalogued with only some of its members. */
  l?: 1;
  /** The last release line that has it, such as `Spring 5.3`, if the current one does not. */
  o?: string;
}

export interface MembersRecord {
  /** Simple names of member classes. */
  n?: string[];
  f?: FieldRecord[];
  /** Methods, and constructors as `<init>`. */
  m?: MethodRecord[];
}

export type VariableRecord = [name: string, ...bounds: TypeText[]];

export type FieldRecord = [name: string, modifiers: number, type: TypeText, extras?: Extras];

/** `parameters` is `type name;type name`, without the names where none were compiled in. */
export type MethodRecord = [
  name: string,
  modifiers: number,
  returnType: TypeText,
  parameters: string,
  extras?: Extras,
];

export interface Extras {
  v?: VariableRecord[];
  /** Thrown types. */
  x?: TypeText[];
  a?: AnnotationRecord[];
  /** The annotations of each parameter. */
  p?: AnnotationRecord[][];
  /** A field's constant, or an attribute's default. */
  c?: ValueRecord;
}

export interface AnnotationRecord {
  annotation: TypeText;
  values?: Record<string, ValueRecord>;
}

export type ValueRecord =
  | string
  | number
  | boolean
  | { long: string }
  | { double: string }
  | { class: TypeText }
  | { enum: TypeText; name: string }
  | AnnotationRecord
  | ValueRecord[];
