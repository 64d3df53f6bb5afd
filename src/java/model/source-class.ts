import type { Annotation } from '../../reflect/annotation';
import { JClass } from '../../reflect/class';
import { Modifier } from '../../reflect/modifiers';
import { erase, type JType, type TypeVariable } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import type { TypeDeclaration } from '../syntax/ast';
import { namesUsedInCode } from '../syntax/walk';
import { annotationsOf } from './annotations';
import { compileError } from './compile-error';
import type { Executor } from './executor';
import { constructorsOf, fieldsOf, methodsOf } from './implicit-members';
import { localSuffixes } from './local-names';
import { Scope } from './scope';
import type { SourceConstructor, SourceField, SourceMethod } from './source-members';
import { describeInterface } from './unseen-types';

/** Local covers anonymous. `staticLocal` is in code that has no `this`. */
export type Placement = 'topLevel' | 'member' | 'local' | 'staticLocal';

interface Parents {
  superclass: JType | null;
  interfaces: readonly JType[];
}

/** A class that the user wrote in Java. Each aspect is resolved on first use. */
export class SourceClass extends JClass {
  /** Of its body. */
  readonly scope: Scope;
  readonly modifiers: number;
  /** Of its `extends` and `implements`, where its members are not yet in scope. */
  private readonly headerScope: Scope;
  private isResolvingParents = false;
  private readonly resolved: {
    parents?: Parents;
    variables?: TypeVariable[];
    annotations?: Annotation[];
    constructors?: SourceConstructor[];
    methods?: SourceMethod[];
    fields?: SourceField[];
    members?: SourceClass[];
    suffixes?: Map<TypeDeclaration, string>;
  } = {};

  constructor(
    readonly declaration: TypeDeclaration,
    readonly name: string,
    /** Of the place where it is declared. */
    readonly outside: Scope,
    readonly placement: Placement,
  ) {
    super();
    this.at = declaration.at;
    this.headerScope = new Scope(outside.file, outside, outside.owner, this);
    this.scope = new Scope(outside.file, outside, this, this, true);
    this.modifiers = declaration.modifiers | this.implicitModifiers();
  }

  get executor(): Executor {
    return this.scope.file.program.executor;
  }

  get isAnonymous(): boolean {
    return this.declaration.name === '';
  }

  /** Declared in code, with a name or without. */
  get isLocal(): boolean {
    return this.placement === 'local' || this.placement === 'staticLocal';
  }

  /** Its constructors take the enclosing instance first. */
  get hasOuterInstance(): boolean {
    return !this.isStatic && (this.placement === 'member' || this.placement === 'local');
  }

  override get isEnum(): boolean {
    return this.declaration.form === 'enum';
  }

  override get isRecord(): boolean {
    return this.declaration.form === 'record';
  }

  override get simpleName(): string {
    return this.declaration.name;
  }

  override get enclosingClass(): SourceClass | null {
    return this.outside.owner;
  }

  /** In source order. */
  override get memberClasses(): readonly SourceClass[] {
    return (this.resolved.members ??= this.declaration.members
      .filter((member) => member.kind === 'type')
      .map((member) => this.scope.file.program.classOf(member)!));
  }

  /** javac lists first those that the class's own code uses, and then the rest from last to first. */
  override get listedMemberClasses(): readonly JClass[] {
    const members = new Map(this.memberClasses.map((member) => [member.simpleName, member]));
    const used =
      members.size > 1
        ? namesUsedInCode(this.declaration).flatMap((name) => members.get(name) ?? [])
        : [];
    return [...new Set([...used, ...super.listedMemberClasses])];
  }

  get genericSuperclass(): JType | null {
    return this.parents.superclass;
  }

  get genericInterfaces(): readonly JType[] {
    return this.parents.interfaces;
  }

  /** Empty while they are being resolved, since that may look for names in this very class. */
  get directSupertypes(): readonly JClass[] {
    if (this.isResolvingParents) return [];
    return this.superclass ? [this.superclass, ...this.interfaces] : this.interfaces;
  }

  /** Null unless it is sealed. */
  get permittedSubclasses(): readonly JClass[] | null {
    const { permits } = this.declaration;
    if (permits?.length !== 0) return permits?.map((each) => this.scope.resolveClass(each)) ?? null;
    const { file } = this.scope;
    return file.program.classes.filter(
      (type) => type.scope.file === file && type.directSupertypes.includes(this),
    );
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.resolved.variables ??= this.headerScope.typeVariables(
      this.declaration.typeParameters,
      this,
    ));
  }

  get annotations(): readonly Annotation[] {
    return (this.resolved.annotations ??= annotationsOf(
      this.declaration.annotations,
      this.outside,
      'TYPE',
    ));
  }

  get declaredConstructors(): readonly SourceConstructor[] {
    return (this.resolved.constructors ??= constructorsOf(this));
  }

  get declaredMethods(): readonly SourceMethod[] {
    return (this.resolved.methods ??= methodsOf(this));
  }

  get declaredFields(): readonly SourceField[] {
    return (this.resolved.fields ??= fieldsOf(this));
  }

  /** The fields of a record's components, in order. */
  get recordComponents(): readonly SourceField[] {
    return this.declaredFields.filter((field) => field.implicit === 'component');
  }

  /** The binary name of a local or anonymous class in this class's code. */
  localName(declaration: TypeDeclaration): string {
    const suffixes = (this.resolved.suffixes ??= localSuffixes(this.declaration));
    if (!suffixes.has(declaration))
      suffixes.set(declaration, `$${suffixes.size + 1}${declaration.name}`);
    return this.name + suffixes.get(declaration)!;
  }

  private get isConstantBody(): boolean {
    const constants = this.enclosingClass?.declaration.constants ?? [];
    return constants.some(({ body }) => body === this.declaration);
  }

  private implicitModifiers(): number {
    const { form, constants, members } = this.declaration;
    const { PUBLIC, STATIC, FINAL, ABSTRACT, INTERFACE, ANNOTATION, ENUM } = Modifier;
    if (this.isConstantBody) return ENUM | FINAL;
    let flags = form !== 'class' && this.placement !== 'topLevel' ? STATIC : 0;
    if (this.placement === 'member' && this.enclosingClass?.isInterface) flags |= PUBLIC | STATIC;
    if (form === 'class') return flags;
    if (form === 'record') return flags | FINAL;
    if (form !== 'enum')
      return flags | INTERFACE | ABSTRACT | (form === 'annotation' ? ANNOTATION : 0);
    if (!constants.some(({ body }) => body)) return flags | ENUM | FINAL;
    const isAbstract = members.some((member) => member.kind === 'method' && !member.body);
    return flags | ENUM | (isAbstract ? ABSTRACT : 0);
  }

  private get parents(): Parents {
    if (this.resolved.parents) return this.resolved.parents;
    if (this.isResolvingParents) throw this.cyclic();
    this.isResolvingParents = true;
    const parents = (this.resolved.parents = this.resolveParents());
    this.isResolvingParents = false;
    const reached = new Set(this.directSupertypes);
    for (const type of reached) {
      if (type === this) throw this.cyclic();
      if (type instanceof SourceClass) for (const next of type.directSupertypes) reached.add(next);
    }
    return parents;
  }

  private cyclic(): Error {
    return compileError(`${this.name} inherits from itself.`, this.declaration.at);
  }

  private resolveParents(): Parents {
    const { form, superclass: written } = this.declaration;
    const interfaces = this.declaration.interfaces.map((each) =>
      this.headerScope.resolveType(each),
    );
    for (const type of interfaces.map(erase)) if (type.isAssumed) describeInterface(type);
    if (this.isConstantBody) return { superclass: this.enclosingClass, interfaces };
    switch (form) {
      case 'annotation':
        return { superclass: null, interfaces: [classNamed('java.lang.annotation.Annotation')] };
      case 'interface':
        return { superclass: null, interfaces };
      case 'record':
        return { superclass: classNamed('java.lang.Record'), interfaces };
      case 'enum': {
        const raw = classNamed('java.lang.Enum');
        return { superclass: { kind: 'parameterized', raw, args: [this] }, interfaces };
      }
      case 'class': {
        const object = classNamed('java.lang.Object');
        const parent = written ? this.headerScope.resolveType(written) : object;
        if (!erase(parent).isInterface) return { superclass: parent, interfaces };
        if (this.isAnonymous) return { superclass: object, interfaces: [parent] };
        const problem = `${erase(parent).name} is an interface, so a class implements it and cannot extend it.`;
        throw compileError(problem, written!.at);
      }
    }
  }
}
