import { BareClass, type JClass } from './class';
import type { Value } from './members';
import { Modifier } from './modifiers';
import { runtime } from './runtime';

const WRAPPERS = {
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  char: 'java.lang.Character',
  short: 'java.lang.Short',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
  void: 'java.lang.Void',
} as const;

export type PrimitiveName = keyof typeof WRAPPERS;

class PrimitiveClass extends BareClass {
  readonly modifiers = Modifier.PUBLIC | Modifier.FINAL | Modifier.ABSTRACT;
  readonly genericSuperclass = null;
  readonly genericInterfaces = [];

  constructor(readonly name: PrimitiveName) {
    super();
  }

  override get isPrimitive(): boolean {
    return true;
  }
}

const names = Object.keys(WRAPPERS) as PrimitiveName[];
const byName = new Map<string, JClass>(names.map((name) => [name, new PrimitiveClass(name)]));
const byWrapper = new Map<string, JClass>(names.map((name) => [WRAPPERS[name], primitive(name)]));

export function primitive(name: PrimitiveName): JClass {
  return byName.get(name)!;
}

export function findPrimitive(name: string): JClass | undefined {
  return byName.get(name);
}

/** The wrapper class of a primitive; any other class as it is. */
export function boxed(type: JClass): JClass {
  return type.isPrimitive ? runtime().loadClass(WRAPPERS[type.name as PrimitiveName]) : type;
}

/** The primitive of a wrapper class; any other class as it is. */
export function unboxed(type: JClass): JClass {
  return byWrapper.get(type.name) ?? type;
}

/** Assignability that lets a primitive and its wrapper stand for each other. */
export function isAssignable(target: JClass, source: JClass): boolean {
  return target.isAssignableFrom(source) || boxed(target).isAssignableFrom(boxed(source));
}

export function isAssignableValue(target: JClass, value: Value): boolean {
  return value == null ? !target.isPrimitive : isAssignable(target, runtime().classOf(value));
}
