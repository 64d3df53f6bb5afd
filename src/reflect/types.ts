import type { JClass } from './class';
import type { Executable } from './members';

/** A type as it is written in a declaration, generics included. */
export type JType = JClass | ParameterizedType | TypeVariable | WildcardType | GenericArrayType;

export interface ParameterizedType {
  readonly kind: 'parameterized';
  readonly raw: JClass;
  readonly args: readonly JType[];
}

/** Compared by identity: a class or method makes each of its variables once. */
export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  readonly owner: JClass | Executable;
  /** Never empty: an unbounded variable has `Object`. */
  readonly bounds: readonly JType[];
}

export interface WildcardType {
  readonly kind: 'wildcard';
  /** `Object` unless it is `? extends`. */
  readonly upper: JType;
  readonly lower: JType | null;
}

export interface GenericArrayType {
  readonly kind: 'genericArray';
  readonly component: JType;
}

export function erase(type: JType): JClass {
  switch (type.kind) {
    case 'class':
      return type;
    case 'parameterized':
      return type.raw;
    case 'variable':
      return erase(type.bounds[0]!);
    case 'wildcard':
      return erase(type.upper);
    case 'genericArray':
      return erase(type.component).arrayType;
  }
}

/** As Java's `Type.getTypeName()`. */
export function typeName(type: JType): string {
  switch (type.kind) {
    case 'class':
      return type.typeName;
    case 'parameterized':
      return `${type.raw.name}<${type.args.map(typeName).join(', ')}>`;
    case 'variable':
      return type.name;
    case 'wildcard': {
      if (type.lower) return `? super ${typeName(type.lower)}`;
      const upper = typeName(type.upper);
      return upper === 'java.lang.Object' ? '?' : `? extends ${upper}`;
    }
    case 'genericArray':
      return `${typeName(type.component)}[]`;
  }
}
