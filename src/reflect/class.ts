import type { Annotation } from './annotation';
import { Declaration } from './declaration';
import type { CallShape, JConstructor, JField, JMethod, Value } from './members';
import { Modifier } from './modifiers';
import { runtime } from './runtime';
import { erase, type JType, type TypeVariable } from './types';

/** A class, from whichever source. One object stands for one class, so compare with `===`. */
export abstract class JClass extends Declaration {
  readonly kind = 'class';
  /** Null for `Object`, interfaces and primitives. */
  abstract readonly genericSuperclass: JType | null;
  abstract readonly genericInterfaces: readonly JType[];
  abstract readonly typeParameters: readonly TypeVariable[];
  abstract readonly declaredConstructors: readonly JConstructor[];
  /** In source order. */
  abstract readonly declaredMethods: readonly JMethod[];
  abstract readonly declaredFields: readonly JField[];
  private ancestry: ReadonlyMap<string, JClass> | undefined;
  private array: JClass | undefined;

  get enclosingClass(): JClass | null {
    return null;
  }

  get memberClasses(): readonly JClass[] {
    return [];
  }

  /** The member classes as the class file lists them, which is the order in which Spring meets them. */
  get listedMemberClasses(): readonly JClass[] {
    return this.memberClasses.toReversed();
  }

  /** Of an array class. */
  get componentType(): JClass | null {
    return null;
  }

  get isPrimitive(): boolean {
    return false;
  }

  /** Nobody has seen this class: it is taken to have whatever the configuration asks of it. */
  get isAssumed(): boolean {
    return false;
  }

  /** It is catalogued from a library or an older Spring, with only the members that wiring needs. */
  get isLibrary(): boolean {
    return false;
  }

  /** It is catalogued, but the user's version of it may have other members. */
  get mayDiffer(): boolean {
    return false;
  }

  /** The constructor that it is taken to have, if code calls one that is not catalogued. */
  assumedConstructor(_wanted: CallShape): JConstructor | null {
    return null;
  }

  /** Its code cannot be run here, and it looks like something that registers further beans. */
  get mayDefineBeans(): boolean {
    return this.superclass?.mayDefineBeans ?? false;
  }

  get enumConstants(): readonly Value[] | null {
    if (!this.isEnum) return null;
    return this.declaredFields
      .filter((field) => field.modifiers & Modifier.ENUM)
      .map((field) => field.get(null));
  }

  constructorsFor(_wanted: CallShape): readonly JConstructor[] {
    return this.declaredConstructors;
  }

  declaredMethodsNamed(name: string, _wanted?: CallShape): readonly JMethod[] {
    return this.declaredMethods.filter((method) => method.name === name);
  }

  get superclass(): JClass | null {
    const parent = this.genericSuperclass;
    return parent && erase(parent);
  }

  get interfaces(): readonly JClass[] {
    return this.genericInterfaces.map(erase);
  }

  get isInterface(): boolean {
    return (this.modifiers & Modifier.INTERFACE) !== 0;
  }

  get isAnnotation(): boolean {
    return (this.modifiers & Modifier.ANNOTATION) !== 0;
  }

  get isEnum(): boolean {
    return this.superclass?.name === 'java.lang.Enum';
  }

  get isRecord(): boolean {
    return this.superclass?.name === 'java.lang.Record';
  }

  get packageName(): string {
    return this.name.slice(0, Math.max(0, this.name.lastIndexOf('.')));
  }

  /** Empty for an anonymous class. */
  get simpleName(): string {
    const outer = this.enclosingClass;
    if (outer) return this.name.slice(outer.name.length).replace(/^\$\d*/, '');
    return this.name.slice(this.name.lastIndexOf('.') + 1);
  }

  /** The binary name, but `String[]` for an array. */
  get typeName(): string {
    return this.name;
  }

  get arrayType(): JClass {
    return (this.array ??= new ArrayClass(this));
  }

  /** This class and everything that it extends or implements, by name. */
  get supertypes(): ReadonlyMap<string, JClass> {
    if (!this.ancestry) {
      const all = new Map<string, JClass>([[this.name, this]]);
      this.ancestry = all;
      for (const parent of [this.superclass, ...this.interfaces]) {
        for (const [name, type] of parent?.supertypes ?? []) all.set(name, type);
      }
    }
    return this.ancestry;
  }

  /** It, or one of its supertypes, is assumed: it may be more things than we know. */
  get hasUnknownAncestry(): boolean {
    for (const type of this.supertypes.values()) if (type.isAssumed) return true;
    return false;
  }

  /** Code may rightly use a member of it that we do not know. */
  get mayHaveOtherMembers(): boolean {
    for (const type of this.supertypes.values())
      if (type.isAssumed || type.isLibrary || type.mayDiffer) return true;
    return false;
  }

  isSubtypeOf(name: string): boolean {
    return this.supertypes.has(name) || (name === 'java.lang.Object' && !this.isPrimitive);
  }

  isAssignableFrom(other: JClass): boolean {
    return other === this || other.isSubtypeOf(this.name);
  }

  isInstance(value: Value): boolean {
    return value != null && this.isAssignableFrom(runtime().classOf(value));
  }

  override toString(): string {
    if (this.isPrimitive) return this.name;
    return `${this.isInterface ? 'interface' : 'class'} ${this.name}`;
  }
}

/** A class that declares nothing. */
export abstract class BareClass extends JClass {
  readonly annotations: readonly Annotation[] = [];
  readonly typeParameters: readonly TypeVariable[] = [];
  readonly declaredConstructors: readonly JConstructor[] = [];
  readonly declaredMethods: readonly JMethod[] = [];
  readonly declaredFields: readonly JField[] = [];
}

/** The assumed class of values of which nothing is known. No real class can have this name. */
export const UNKNOWN_CLASS = '(unknown)';

export const PRIMITIVE_CODES: Readonly<Record<string, string>> = {
  boolean: 'Z',
  byte: 'B',
  char: 'C',
  short: 'S',
  int: 'I',
  long: 'J',
  float: 'F',
  double: 'D',
  void: 'V',
};

class ArrayClass extends BareClass {
  readonly name: string;
  readonly modifiers = Modifier.PUBLIC | Modifier.FINAL | Modifier.ABSTRACT;

  constructor(private readonly component: JClass) {
    super();
    const { name, isPrimitive, componentType } = component;
    this.name = `[${isPrimitive ? PRIMITIVE_CODES[name] : componentType ? name : `L${name};`}`;
  }

  get genericSuperclass(): JType {
    return runtime().loadClass('java.lang.Object');
  }

  get genericInterfaces(): JType[] {
    return ['java.lang.Cloneable', 'java.io.Serializable'].map((name) => runtime().loadClass(name));
  }

  /** Not kept: an array of a primitive outlives the run whose classes these are. */
  override get supertypes(): ReadonlyMap<string, JClass> {
    return new Map([this, this.superclass!, ...this.interfaces].map((type) => [type.name, type]));
  }

  override get componentType(): JClass {
    return this.component;
  }

  override get simpleName(): string {
    return `${this.component.simpleName}[]`;
  }

  override get typeName(): string {
    return `${this.component.typeName}[]`;
  }

  override isAssignableFrom(other: JClass): boolean {
    return other.componentType !== null && this.component.isAssignableFrom(other.componentType);
  }
}
