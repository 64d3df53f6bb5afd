import { BareClass, UNKNOWN_CLASS, type JClass } from '../../../reflect/class';
import { boxed, unboxed } from '../../../reflect/primitives';
import { erase, typeName, type JType, type TypeVariable } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';

// The types of expressions. They are best effort: what cannot be worked out is UNKNOWN, and is
// then settled by the values at run time.

class Marker extends BareClass {
  readonly modifiers = 0;
  readonly genericSuperclass = null;
  readonly genericInterfaces = [];

  constructor(readonly name: string) {
    super();
  }
}

export const UNKNOWN: JClass = new Marker(UNKNOWN_CLASS);
export const NULL: JClass = new Marker('null');
export const OBJECT = 'java.lang.Object';
export const STRING = 'java.lang.String';

export type Substitution = ReadonlyMap<TypeVariable, JType>;

export function isUnknown(type: JType): boolean {
  return erase(type).name === UNKNOWN_CLASS;
}

export function isVoid(type: JType): boolean {
  return type.kind === 'class' && type.name === 'void';
}

/** The name of the primitive that the type is or wraps. */
export function primitiveOf(type: JType): string | undefined {
  const inner = unboxed(erase(type));
  return inner.isPrimitive && inner.name !== 'void' ? inner.name : undefined;
}

export function boxedType(type: JType): JType {
  return type.kind === 'class' ? boxed(type) : type;
}

export function componentOf(type: JType): JType | null {
  return type.kind === 'genericArray' ? upperOf(type.component) : erase(type).componentType;
}

/** What is known of a value whose declared type came out as a wildcard. */
export function upperOf(type: JType): JType {
  return type.kind === 'wildcard' ? upperOf(type.upper) : type;
}

/** The classes whose members a value of this type has. */
export function boundsOf(type: JType): JClass[] {
  const upper = upperOf(type);
  return upper.kind === 'variable' ? upper.bounds.flatMap(boundsOf) : [erase(upper)];
}

/** The type of `this` in the class. */
export function selfType(raw: JClass): JType {
  const args = raw.typeParameters;
  return args.length > 0 ? { kind: 'parameterized', raw, args } : raw;
}

export function classType(of: JType): JType {
  return { kind: 'parameterized', raw: classNamed('java.lang.Class'), args: [of] };
}

export function substitute(type: JType, values: Substitution): JType {
  if (values.size === 0) return type;
  switch (type.kind) {
    case 'class':
      return type;
    case 'variable':
      return values.get(type) ?? type;
    case 'parameterized':
      return { ...type, args: type.args.map((each) => substitute(each, values)) };
    case 'genericArray': {
      const component = upperOf(substitute(type.component, values));
      if (isUnknown(component)) return UNKNOWN;
      return component.kind === 'class' ? component.arrayType : { kind: 'genericArray', component };
    }
    case 'wildcard': {
      const lower = type.lower && substitute(type.lower, values);
      const upper = upperOf(substitute(type.upper, values));
      return { kind: 'wildcard', upper, lower: lower && upperOf(lower) };
    }
  }
}

/** The arguments of a generic class's type, by its variables. Those of a raw type are unknown. */
export function argumentsOf(type: JType): Substitution {
  const args = type.kind === 'parameterized' ? type.args : [];
  return new Map(
    erase(type).typeParameters.map((variable, index) => {
      const given = args[index] ?? UNKNOWN;
      const isOpen = given.kind === 'wildcard' && erase(given).name === OBJECT;
      return [variable, isOpen ? { ...given, upper: erase(variable) } : given];
    }),
  );
}

/** `type` seen as its supertype `owner`, such as `List<String>` for `ArrayList<String>`. */
export function asSuper(type: JType, owner: JClass): JType | null {
  if (type.kind === 'wildcard') return asSuper(type.upper, owner);
  const leadsThere = (each: JType | null): each is JType =>
    each !== null && boundsOf(each).some((bound) => bound.isSubtypeOf(owner.name));
  if (type.kind === 'variable') {
    const bound = type.bounds.find(leadsThere);
    return bound ? asSuper(bound, owner) : null;
  }
  const raw = erase(type);
  if (raw === owner) return type;
  const parent = [raw.genericSuperclass, ...raw.genericInterfaces].find(leadsThere);
  return parent ? asSuper(substitute(parent, argumentsOf(type)), owner) : null;
}

/** What the variables of `owner` stand for in its members, when they are reached through `type`. */
export function seenFrom(type: JType, owner: JClass): Substitution {
  if (owner.typeParameters.length === 0) return new Map();
  return argumentsOf(asSuper(type, owner) ?? owner);
}

/** The one of these reference types that covers the others. Anything harder is unknown. */
export function commonType(all: readonly JType[]): JType {
  const types = all.filter((type) => type !== NULL).map(boxedType);
  if (types.length <= 1) return types[0] ?? UNKNOWN;
  if (types.some(isUnknown)) return UNKNOWN;
  const widest = types.find((wide) =>
    types.every((each) => erase(wide).isAssignableFrom(erase(each))),
  );
  if (!widest) return UNKNOWN;
  const raw = erase(widest);
  const agrees = (each: JType) => typeName(asSuper(each, raw) ?? raw) === typeName(widest);
  return types.every((each) => each === widest || agrees(each)) ? widest : raw;
}

/** Whether a type variable occurs in it. */
export function mentions(type: JType, test: (variable: TypeVariable) => boolean): boolean {
  switch (type.kind) {
    case 'class':
      return false;
    case 'variable':
      return test(type);
    case 'parameterized':
      return type.args.some((each) => mentions(each, test));
    case 'genericArray':
      return mentions(type.component, test);
    case 'wildcard':
      return mentions(type.lower ?? type.upper, test);
  }
}
