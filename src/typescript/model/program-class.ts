import type { Annotation } from '../../reflect/annotation';
import { JClass } from '../../reflect/class';
import { type JConstructor, JField, type JMethod, type Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import type { JType, TypeVariable } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { type Code, parts } from '../parts';

export const OBJECT = 'java.lang.Object';

/** How many arguments a function of the script needs, and how many it takes. */
export interface Arity {
  readonly least: number;
  readonly most: number;
}

/** A class whose objects belong to the script. */
export abstract class ProgramClass extends JClass {
  /** Of the script's own instance method of that name, if the class has one. */
  arityOf(name: string): Arity | undefined {
    const { superclass } = this;
    return superclass instanceof ProgramClass ? superclass.arityOf(name) : undefined;
  }
}

/** One that has no declaration in the source. */
export abstract class UndeclaredClass extends ProgramClass {
  readonly modifiers: number = Modifier.PUBLIC;
  readonly typeParameters: readonly TypeVariable[] = [];
  readonly declaredFields: readonly JField[] = [];

  get annotations(): readonly Annotation[] {
    return [];
  }

  get declaredConstructors(): readonly JConstructor[] {
    return [];
  }

  get declaredMethods(): readonly JMethod[] {
    return [];
  }
}

/** One of JavaScript's own, such as `Date` or `TypeError`. */
export class BuiltInClass extends UndeclaredClass {
  readonly genericInterfaces = [];

  constructor(
    readonly name: string,
    readonly genericSuperclass: JClass,
    readonly code: Code | undefined,
  ) {
    super();
  }
}

/** Of the functions, or the object literals with the same methods, that stand for a type. */
export class LiteralClass extends UndeclaredClass {
  readonly genericSuperclass: JType;
  readonly genericInterfaces: readonly JType[];
  override readonly declaredFields: readonly JField[];

  constructor(
    readonly name: string,
    parent: { type: JType; isInterface: boolean },
    private readonly methods: ReadonlyMap<string, number>,
    fields: readonly string[],
  ) {
    super();
    this.declaredFields = fields.map((field) => new LiteralField(this, field));
    this.genericSuperclass = parent.isInterface ? classNamed(OBJECT) : parent.type;
    this.genericInterfaces = parent.isInterface ? [parent.type] : [];
  }

  override get simpleName(): string {
    return '';
  }

  override arityOf(name: string): Arity | undefined {
    const length = this.methods.get(name);
    return length === undefined ? undefined : { least: length, most: length };
  }
}

/** A property of an object literal, for expressions to read. */
class LiteralField extends JField {
  readonly modifiers = Modifier.PUBLIC;
  readonly annotations = [];
  readonly type = classNamed(OBJECT);

  constructor(
    readonly declaringClass: JClass,
    readonly name: string,
  ) {
    super();
  }

  get(target: Value): Value {
    const { machine, values } = parts();
    const holder = values.toScript(target) as object;
    return values.toContainer(machine.enter((): unknown => Reflect.get(holder, this.name)));
  }

  set(target: Value, value: Value): void {
    const { machine, values } = parts();
    const [holder, given] = [values.toScript(target) as object, values.toScript(value)];
    machine.enter(() => Reflect.set(holder, this.name, given));
  }
}

/** Computes a value when it is first asked for. */
export function lazy<T>(compute: () => T): () => T {
  let cell: { value: T } | undefined;
  return () => (cell ??= { value: compute() }).value;
}
