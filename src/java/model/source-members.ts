import type { Annotation, AnnotationValue } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { JConstructor, JField, JMethod, type Parameter, type Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import type { JType, TypeVariable } from '../../reflect/types';
import type {
  ConstructorNode,
  EnumConstantNode,
  FieldNode,
  MethodNode,
  ParameterNode,
} from '../syntax/ast';
import { annotationsOf, attributeValue } from './annotations';
import { constantAs, constantOf } from './constants';
import { Scope } from './scope';
import type { SourceClass } from './source-class';
import type { OwnUses } from '../../reflect/own-uses';
import { ownUsesOf } from './own-uses';

const { PUBLIC, PRIVATE, STATIC, FINAL, ABSTRACT, ENUM } = Modifier;

export type ImplicitMethod = 'accessor' | 'toString' | 'equals' | 'hashCode' | 'values' | 'valueOf';
export type ImplicitConstructor = 'default' | 'canonical' | 'anonymous';

/** A method that javac adds has a made-up declaration with no body, and says which it is. */
export class SourceMethod extends JMethod {
  readonly name: string;
  readonly modifiers: number;
  readonly isVarArgs: boolean;
  /** Of its signature and body. */
  readonly scope: Scope;
  private readonly resolved: Resolved & {
    returnType?: JType;
    value?: AnnotationValue | undefined;
  } = {};

  constructor(
    readonly declaringClass: SourceClass,
    readonly declaration: MethodNode,
    readonly implicit: ImplicitMethod | null = null,
  ) {
    super();
    this.name = declaration.name;
    this.at = declaration.at;
    this.isVarArgs = declaration.parameters.at(-1)?.isVarArgs ?? false;
    this.scope = new Scope(declaringClass.scope.file, declaringClass.scope, declaringClass, this);
    this.modifiers = declaration.modifiers;
    if (declaringClass.isInterface && !this.isPrivate)
      this.modifiers |= PUBLIC | (declaration.body ? 0 : ABSTRACT);
  }

  get parameters(): readonly Parameter[] {
    return (this.resolved.parameters ??= parametersOf(this.declaration.parameters, this.scope));
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.resolved.variables ??= this.scope.typeVariables(
      this.declaration.typeParameters,
      this,
    ));
  }

  get exceptionTypes(): readonly JClass[] {
    return this.declaration.thrown.map((each) => this.scope.resolveClass(each));
  }

  get annotations(): readonly Annotation[] {
    return (this.resolved.annotations ??= annotationsOf(
      this.declaration.annotations,
      this.scope,
      'METHOD',
    ));
  }

  get returnType(): JType {
    return (this.resolved.returnType ??= this.scope.resolveType(this.declaration.returnType));
  }

  get defaultValue(): AnnotationValue | undefined {
    const written = this.declaration.defaultValue;
    if (!written) return undefined;
    return (this.resolved.value ??= attributeValue(written, this.returnType, this.scope));
  }

  override get ownUses(): OwnUses {
    return ownUsesOf(this.declaration);
  }

  invoke(target: Value, args: readonly Value[]): Value {
    return this.declaringClass.executor.invoke(this, target, args);
  }
}

/** One that javac adds has a made-up declaration with an empty body, compact for a record. */
export class SourceConstructor extends JConstructor {
  readonly name: string;
  readonly modifiers: number;
  readonly isVarArgs: boolean;
  readonly scope: Scope;
  /** What its body can name: a compact one's are the components, and none is the outer instance. */
  readonly parameterNodes: readonly ParameterNode[];
  private readonly resolved: Resolved = {};

  constructor(
    readonly declaringClass: SourceClass,
    readonly declaration: ConstructorNode,
    readonly implicit: ImplicitConstructor | null = null,
  ) {
    super();
    this.name = declaringClass.name;
    this.at = declaration.at;
    this.parameterNodes = declaration.isCompact
      ? declaringClass.declaration.components
      : declaration.parameters;
    this.isVarArgs = this.parameterNodes.at(-1)?.isVarArgs ?? false;
    this.scope = new Scope(declaringClass.scope.file, declaringClass.scope, declaringClass, this);
    this.modifiers = declaringClass.modifiers & ENUM ? PRIVATE : declaration.modifiers;
  }

  get parameters(): readonly Parameter[] {
    const { hasOuterInstance, enclosingClass } = this.declaringClass;
    return (this.resolved.parameters ??= [
      ...(hasOuterInstance ? [{ name: 'this$0', type: enclosingClass!, annotations: [] }] : []),
      ...parametersOf(this.parameterNodes, this.scope),
    ]);
  }

  get typeParameters(): readonly TypeVariable[] {
    return (this.resolved.variables ??= this.scope.typeVariables(
      this.declaration.typeParameters,
      this,
    ));
  }

  get exceptionTypes(): readonly JClass[] {
    return this.declaration.thrown.map((each) => this.scope.resolveClass(each));
  }

  get annotations(): readonly Annotation[] {
    return (this.resolved.annotations ??= annotationsOf(
      this.declaration.annotations,
      this.scope,
      'CONSTRUCTOR',
    ));
  }

  newInstance(args: readonly Value[]): Value {
    return this.declaringClass.executor.newInstance(this, args);
  }
}

export class SourceField extends JField {
  readonly name: string;
  readonly modifiers: number;
  /** An enum's constant, a record's component, or null for a field that is written as one. */
  readonly implicit: 'constant' | 'component' | null;
  private readonly resolved: { type?: JType; annotations?: Annotation[]; constant?: Value } = {};

  constructor(
    readonly declaringClass: SourceClass,
    readonly declaration: FieldNode | EnumConstantNode | ParameterNode,
  ) {
    super();
    this.name = declaration.name;
    this.at = declaration.at;
    if ('initializer' in declaration) {
      this.implicit = null;
      this.modifiers =
        declaration.modifiers | (declaringClass.isInterface ? PUBLIC | STATIC | FINAL : 0);
    } else {
      this.implicit = 'args' in declaration ? 'constant' : 'component';
      this.modifiers = 'args' in declaration ? PUBLIC | STATIC | FINAL | ENUM : PRIVATE | FINAL;
    }
  }

  get type(): JType {
    const { declaration, declaringClass } = this;
    return (this.resolved.type ??=
      'type' in declaration ? declaringClass.scope.resolveType(declaration.type) : declaringClass);
  }

  get annotations(): readonly Annotation[] {
    const { declaration, declaringClass } = this;
    return (this.resolved.annotations ??= annotationsOf(
      declaration.annotations,
      declaringClass.scope,
      'FIELD',
    ));
  }

  /** The program value of a compile-time constant, static or not; undefined for any other field. */
  get constantValue(): Value {
    const { declaration, resolved } = this;
    if ('constant' in resolved) return resolved.constant;
    // Set first, so that constants that define each other are simply not constants.
    resolved.constant = undefined;
    if (!this.isFinal || !('initializer' in declaration) || !declaration.initializer)
      return undefined;
    const { type } = this;
    if (type.kind !== 'class' || !(type.isPrimitive || type.name === 'java.lang.String'))
      return undefined;
    return (resolved.constant = constantAs(
      constantOf(declaration.initializer, this.declaringClass.scope),
      type,
    ));
  }

  get(target: Value): Value {
    return this.declaringClass.executor.read(this, target);
  }

  set(target: Value, value: Value): void {
    this.declaringClass.executor.write(this, target, value);
  }
}

interface Resolved {
  parameters?: Parameter[];
  variables?: TypeVariable[];
  annotations?: Annotation[];
}

function parametersOf(nodes: readonly ParameterNode[], scope: Scope): Parameter[] {
  return nodes.map((node) => {
    let annotations: Annotation[] | undefined;
    return {
      name: node.name,
      type: scope.resolveType(node.type),
      at: node.at,
      get annotations() {
        return (annotations ??= annotationsOf(node.annotations, scope, 'PARAMETER'));
      },
    };
  });
}
