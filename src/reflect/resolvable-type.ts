import type { JClass } from './class';
import type { Value } from './members';
import { isAssignable } from './primitives';
import { erase, type JType, type TypeVariable, type WildcardType } from './types';
import { classNamed, classOf } from './values';

/** A type together with what its variables stand for. */
export class ResolvableType {
  static readonly javaName: string = 'org.springframework.core.ResolvableType';
  static readonly NONE = new ResolvableType(null, null);

  private constructor(
    readonly type: JType | null,
    /** The type whose supertypes give this one's variables their values. */
    private readonly owner: ResolvableType | null,
    private readonly explicitGenerics?: readonly ResolvableType[],
  ) {}

  static forClass(type: JClass | null): ResolvableType {
    return new ResolvableType(type, null);
  }

  /** Matches by class alone, whatever generics either side has. */
  static forRawClass(type: JClass): ResolvableType {
    return new ResolvableType(type, null, []);
  }

  /** A member's type, as seen from `owner`: a subclass may have fixed its variables. */
  static forType(type: JType, owner: JClass | ResolvableType | null = null): ResolvableType {
    const scope = owner instanceof ResolvableType ? owner : owner && ResolvableType.forClass(owner);
    return new ResolvableType(type, scope);
  }

  static forClassWithGenerics(
    type: JClass,
    generics: readonly (JClass | ResolvableType)[],
  ): ResolvableType {
    const resolvable = generics.map((generic) =>
      generic instanceof ResolvableType ? generic : ResolvableType.forClass(generic),
    );
    return new ResolvableType(type, null, resolvable);
  }

  /** The class that this stands for; null for an unbounded variable or wildcard. */
  resolve(): JClass | null {
    const { type } = this;
    if (type === null) return null;
    if (type.kind === 'class' || type.kind === 'parameterized') return erase(type);
    if (type.kind === 'genericArray') return this.getComponentType().resolve()?.arrayType ?? null;
    return this.next().resolve();
  }

  toClass(): JClass {
    return this.resolve() ?? classNamed('java.lang.Object');
  }

  isArray(): boolean {
    return this.getComponentType() !== ResolvableType.NONE;
  }

  getComponentType(): ResolvableType {
    const { type } = this;
    if (type?.kind === 'genericArray') return this.sibling(type.component);
    if (type?.kind === 'variable' || type?.kind === 'wildcard')
      return this.next().getComponentType();
    const component = type?.kind === 'class' && type.componentType;
    return component ? ResolvableType.forClass(component) : ResolvableType.NONE;
  }

  getGenerics(): readonly ResolvableType[] {
    if (this.explicitGenerics) return this.explicitGenerics;
    const { type } = this;
    if (type === null || type.kind === 'genericArray') return [];
    if (type.kind === 'class')
      return type.typeParameters.map((each) => ResolvableType.forType(each));
    if (type.kind === 'parameterized') return type.args.map((each) => this.sibling(each));
    return this.next().getGenerics();
  }

  getGeneric(index = 0): ResolvableType {
    return this.getGenerics()[index] ?? ResolvableType.NONE;
  }

  hasGenerics(): boolean {
    return this.getGenerics().length > 0;
  }

  getSuperType(): ResolvableType {
    const parent = this.resolve()?.genericSuperclass;
    return parent ? new ResolvableType(parent, this) : ResolvableType.NONE;
  }

  getInterfaces(): ResolvableType[] {
    return (this.resolve()?.genericInterfaces ?? []).map((each) => new ResolvableType(each, this));
  }

  /** This type seen as one of its supertypes; NONE if it is not one. */
  as(supertype: JClass | string): ResolvableType {
    const name = typeof supertype === 'string' ? supertype : supertype.name;
    const resolved = this.resolve();
    if (!resolved?.supertypes.has(name)) return ResolvableType.NONE;
    if (resolved.name === name) return this;
    const parents = [...this.getInterfaces(), this.getSuperType()];
    return parents.find((parent) => parent.resolve()?.supertypes.has(name))!.as(name);
  }

  /** Whether it is raw, or has a generic that says nothing, here or in a supertype. */
  hasUnresolvableGenerics(seen = new Set<JType>()): boolean {
    if (this.type === null || seen.has(this.type)) return false;
    seen.add(this.type);
    const unknown = (generic: ResolvableType) =>
      generic.isOpen() || generic.hasUnresolvableGenerics(seen);
    if (this.getGenerics().some(unknown)) return true;
    const parents = [...this.getInterfaces(), this.getSuperType()];
    const raw = ({ type }: ResolvableType) =>
      type?.kind === 'class' && type.typeParameters.length > 0;
    return parents.some(raw) || this.getSuperType().hasUnresolvableGenerics(seen);
  }

  /** Whether any of its generics says something. */
  hasResolvableGenerics(): boolean {
    return this.getGenerics().some((generic) => !generic.isOpen());
  }

  /** Null for a variable or wildcard. */
  getRawClass(): JClass | null {
    const { type } = this;
    return type?.kind === 'class' || type?.kind === 'parameterized' ? erase(type) : null;
  }

  /** As a plain type, with the generics that it was given in code. */
  toType(): JType | null {
    const { type, explicitGenerics } = this;
    if (type?.kind !== 'class' || !explicitGenerics?.length) return type;
    const args = explicitGenerics.map((each, i) => each.toType() ?? type.typeParameters[i]!);
    return { kind: 'parameterized', raw: type, args };
  }

  /** Level 1 is itself, 2 its elements or its last generic, and so on. */
  getNested(level: number): ResolvableType {
    if (level <= 1) return this;
    if (this.isArray()) return this.getComponentType().getNested(level - 1);
    if (this.type !== null && !this.hasGenerics()) return this.getSuperType().getNested(level);
    return (this.getGenerics().at(-1) ?? ResolvableType.NONE).getNested(level - 1);
  }

  equals(other: Value): boolean {
    if (!(other instanceof ResolvableType) || other.type?.kind !== this.type?.kind) return false;
    return other.toString() === this.toString();
  }

  isInstance(value: Value): boolean {
    const type = this.resolve();
    return value != null && (type === null || isAssignable(type, classOf(value)));
  }

  isAssignableFrom(other: ResolvableType | JClass): boolean {
    const source = other instanceof ResolvableType ? other : ResolvableType.forClass(other);
    if (this.explicitGenerics?.length === 0 && this.type?.kind === 'class') {
      const given = source.resolve();
      return given !== null && isAssignable(this.type, given);
    }
    return this.accepts(source, { exact: false, lenient: false, depth: 0 });
  }

  /** As `isAssignableFrom`, but whatever `other` leaves open counts as a match. */
  isAssignableFromResolvedPart(other: ResolvableType): boolean {
    return this.accepts(other, { exact: false, lenient: true, depth: 0 });
  }

  toString(): string {
    if (this.isArray()) return `${this.getComponentType().toString()}[]`;
    const resolved = this.resolve();
    const isUnset = this.type?.kind === 'variable' && !this.valueOfVariable(this.type);
    if (resolved === null || isUnset) return '?';
    const generics = this.getGenerics();
    return generics.length > 0 ? `${resolved.name}<${generics.join(', ')}>` : resolved.name;
  }

  /** `exact` holds inside type arguments, where `List<Number>` does not take `List<Integer>`. */
  private accepts(other: ResolvableType, mode: Matching): boolean {
    if (this.type === null || other.type === null) return false;
    // Self-referring bounds such as `T extends Comparable<T>` would never end.
    if (mode.depth > MAX_NESTING) return true;
    const ours = this.forMatching();
    if (ours !== this) return ours.accepts(other, mode);
    const theirs = other.forMatching();
    const deeper = { ...mode, depth: mode.depth + 1 };
    if (mode.lenient && other.isOpen()) return true;
    if (this.isArray()) {
      const [wanted, given] = [this.getComponentType(), theirs.getComponentType()];
      const needsBoxing = !wanted.resolve()?.isPrimitive !== !given.resolve()?.isPrimitive;
      if (needsBoxing && !wanted.isOpen() && !given.isOpen()) return false;
      return (mode.lenient || !given.isOpen() || wanted.isOpen()) && wanted.accepts(given, deeper);
    }
    const loose = { ...deeper, exact: false, lenient: false };
    if (theirs.type?.kind === 'wildcard') {
      if (this.type?.kind === 'wildcard' || this.isOpen()) return this.spans(theirs, loose);
      if (mode.lenient) return theirs.accepts(this, loose);
      return !mode.exact && this.accepts(theirs.bound(), loose);
    }
    if (this.type?.kind === 'wildcard') {
      if (!this.hasLowerBound()) return this.bound().accepts(theirs, loose);
      return !other.isOpen() && theirs.accepts(this.bound(), loose);
    }
    const target = this.resolve();
    if (target === null) return true;
    const source = theirs.resolve();
    if (source === null) return target.name === 'java.lang.Object';
    if (source.isPrimitive && this.type?.kind === 'parameterized') return false;
    const exact = mode.exact && this.type?.kind !== 'variable';
    if (exact ? target !== source : !isAssignable(target, source)) return false;
    const given = theirs.as(target).getGenerics();
    const inner = { ...deeper, exact: true };
    return this.getGenerics().every((generic, i) => !given[i] || generic.accepts(given[i], inner));
  }

  /** Of a wildcard or an open variable: whether the other wildcard's range lies within its own. */
  private spans(theirs: ResolvableType, loose: Matching): boolean {
    if (this.hasLowerBound() !== theirs.hasLowerBound()) return false;
    const [wanted, given] = [this.bound(), theirs.bound()];
    return this.hasLowerBound() ? given.accepts(wanted, loose) : wanted.accepts(given, loose);
  }

  private hasLowerBound(): boolean {
    return this.type?.kind === 'wildcard' && this.type.lower !== null;
  }

  /** Of a wildcard or an open variable. */
  private bound(): ResolvableType {
    const type = this.type as WildcardType | TypeVariable;
    return this.sibling(type.kind === 'variable' ? type.bounds[0]! : (type.lower ?? type.upper));
  }

  /** With variables replaced, as Spring compares them. */
  private forMatching(): ResolvableType {
    const value = this.type?.kind === 'variable' && this.valueOfVariable(this.type);
    if (!value) return this;
    // A bare `?` still keeps to the bound of the variable that it stands for.
    const bound = erase(this.type!);
    if (value.type?.kind === 'wildcard' && value.isOpen() && bound.name !== 'java.lang.Object') {
      return ResolvableType.forClass(bound);
    }
    // One that only leads to another open variable matches by its own bounds, not by that one's.
    const end = value.forMatching();
    return end.type?.kind === 'variable' ? new ResolvableType(this.type, null) : end;
  }

  /** A variable that nothing fixes, or a bare `?`. */
  private isOpen(): boolean {
    const { type } = this.substituted();
    return type?.kind === 'variable' || (type?.kind === 'wildcard' && this.resolve() === null);
  }

  /** With a variable replaced by its value, for as long as it has one. */
  private substituted(): ResolvableType {
    const value = this.type?.kind === 'variable' ? this.valueOfVariable(this.type) : null;
    return value ? value.substituted() : this;
  }

  /** What a variable or wildcard comes down to: its value, or else its bound. */
  private next(): ResolvableType {
    const { type } = this;
    let bound: JType | undefined;
    if (type?.kind === 'variable') {
      const value = this.valueOfVariable(type);
      if (value) return value;
      bound = type.bounds[0];
    } else if (type?.kind === 'wildcard') {
      bound = type.lower ?? type.upper;
    }
    const says = bound && !(bound.kind === 'class' && bound.name === 'java.lang.Object');
    return says ? this.sibling(bound!) : ResolvableType.NONE;
  }

  private valueOfVariable(variable: TypeVariable): ResolvableType | null {
    if (!this.owner || !('kind' in variable.owner)) return null;
    const declaring = this.owner.as(variable.owner);
    const value = declaring.getGenerics()[variable.owner.typeParameters.indexOf(variable)];
    return value && (value.type !== variable || value.owner) ? value : null;
  }

  private sibling(type: JType): ResolvableType {
    return new ResolvableType(type, this.owner);
  }
}

const MAX_NESTING = 12;

interface Matching {
  exact: boolean;
  lenient: boolean;
  depth: number;
}
