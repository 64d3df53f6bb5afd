// AspectJ's pointcut language, as far as Spring supports it. Names are not yet resolved.

/** `..` in a name or in a list of parameters: any number of items. */
export const ELLIPSIS = '..';

export interface NamedType {
  readonly kind: 'named';
  /** Each may hold `*`, or be `ELLIPSIS`. */
  readonly segments: readonly string[];
  readonly typeArguments: readonly TypePattern[] | null;
  readonly subtypes: boolean;
  readonly dimensions: number;
  readonly isVarArgs: boolean;
}

export type TypePattern =
  | NamedType
  | { readonly kind: 'not'; readonly operand: TypePattern }
  | { readonly kind: 'and' | 'or'; readonly left: TypePattern; readonly right: TypePattern }
  | { readonly kind: 'subtypes'; readonly operand: TypePattern }
  | {
      readonly kind: 'annotated';
      readonly annotations: readonly AnnotationPattern[];
      readonly operand: TypePattern;
    }
  /** `?`, `? extends T` or `? super T`, among type arguments. */
  | { readonly kind: 'wildcard'; readonly bound: { word: string; type: TypePattern } | null };

export interface AnnotationPattern {
  readonly negated: boolean;
  readonly type: TypePattern;
  /** Attribute values as they are written. */
  readonly values: readonly (readonly [name: string, text: string])[];
}

export interface ParameterPattern {
  /** On the parameter itself, as in `@Valid (*)`. */
  readonly annotations: readonly AnnotationPattern[];
  readonly type: TypePattern;
}

export type Parameters = readonly (ParameterPattern | typeof ELLIPSIS)[];

export interface MethodPattern {
  readonly annotations: readonly AnnotationPattern[];
  readonly requiredModifiers: number;
  readonly forbiddenModifiers: number;
  readonly returnType: TypePattern;
  /** Null for any. */
  readonly declaringType: TypePattern | null;
  readonly name: string;
  readonly parameters: Parameters;
  readonly thrown: readonly { readonly negated: boolean; readonly type: TypePattern }[];
}

export type AnnotationDesignator = '@annotation' | '@within' | '@target';

export type PointcutSyntax =
  | { readonly kind: 'not'; readonly operand: PointcutSyntax }
  | { readonly kind: 'and' | 'or'; readonly left: PointcutSyntax; readonly right: PointcutSyntax }
  /** Null for a constructor's pattern, which no proxy can advise. */
  | { readonly kind: 'execution'; readonly method: MethodPattern | null }
  | { readonly kind: 'within' | 'this' | 'target'; readonly type: TypePattern }
  | { readonly kind: 'args'; readonly parameters: Parameters }
  | { readonly kind: AnnotationDesignator; readonly name: string }
  /** Each is a name, `*` or `ELLIPSIS`. */
  | { readonly kind: '@args'; readonly names: readonly string[] }
  | { readonly kind: 'bean'; readonly pattern: string }
  | { readonly kind: 'reference'; readonly name: string; readonly args: Parameters };

/** The name, if the pattern is nothing but one, with no wildcard. */
export function plainName(pattern: TypePattern): string | null {
  if (pattern.kind !== 'named') return null;
  const isExact = pattern.segments.every((each) => each !== ELLIPSIS && !each.includes('*'));
  return isExact ? pattern.segments.join('.') : null;
}

export function isAnyType(pattern: TypePattern): boolean {
  return pattern.kind === 'named' && pattern.segments.join() === '*' && pattern.dimensions === 0;
}
