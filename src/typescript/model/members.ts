import ts from 'typescript';
import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { InstantiationException } from '../../reflect/exceptions';
import { fieldChanged } from '../../reflect/inspect';
import { JConstructor, JField, JMethod, type Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { primitive } from '../../reflect/primitives';
import { erase, type JType, type TypeVariable } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { parts } from '../parts';
import { hasModifier, limitAt, nameOf, positionOf } from '../syntax/nodes';
import { lazy, OBJECT } from './program-class';
import {
  annotationsOfVariable,
  isConcrete,
  modifiersOf,
  overriddenMethod,
  parameterNodes,
  parameterOf,
  returnTypeOf,
  type ScriptParameter,
  typeOfVariable,
  type Variable,
  variablesOf,
} from './signature';
import { type Declared, unknownType } from './types';
import type { OwnUses } from '../../reflect/own-uses';
import { ownUsesOf } from './own-uses';

const BEAN = 'org.springframework.context.annotation.Bean';

export class ScriptField extends JField {
  readonly name: string;
  readonly modifiers: number;
  private readonly declared = lazy(() => typeOfVariable(this.node));
  // The decorators of a parameter property are the parameter's.
  private readonly written = lazy(() =>
    ts.isParameter(this.node) ? [] : annotationsOfVariable(this.node, this.declared()),
  );

  constructor(
    readonly declaringClass: JClass,
    private readonly node: Variable,
  ) {
    super();
    this.name = nameOf(node)!;
    this.modifiers = modifiersOf(node);
    this.at = positionOf(node.name);
  }

  get type(): JType {
    return this.declared().type;
  }

  get annotations(): readonly Annotation[] {
    return this.written();
  }

  get(target: Value): Value {
    // The inspector reads fields too, so this must not run a getter of the user's.
    const own = Object.getOwnPropertyDescriptor(this.holder(target), this.name);
    return parts().values.toContainer(own?.value, this.type);
  }

  set(target: Value, value: Value): void {
    const { machine, values } = parts();
    const [holder, given] = [this.holder(target), values.toScript(value, this.declared())];
    machine.enter(() => Reflect.set(holder, this.name, given));
    if (!this.isStatic) fieldChanged(target, this.name, value);
  }

  private holder(target: Value): object {
    return parts().values.toScript(this.isStatic ? this.declaringClass : target) as object;
  }
}

/** A method as the script has it: a function, or the reading or writing of a property. */
export abstract class ScriptMethod extends JMethod {
  abstract readonly form: 'call' | 'get' | 'set';
  /** The JavaScript property. */
  abstract readonly key: string;
  abstract override readonly parameters: readonly ScriptParameter[];
  abstract readonly result: Declared;
  readonly exceptionTypes = [];
  readonly defaultValue = undefined;

  /** TypeScript has no `throws` clause, so a proxy has no reason to wrap anything. */
  override mayThrow(): boolean {
    return true;
  }

  invoke(target: Value, args: readonly Value[]): Value {
    return parts().dispatch.invoke(this, target, args);
  }
}

export class FunctionMethod extends ScriptMethod {
  readonly form = 'call';
  readonly name: string;
  readonly key: string;
  readonly modifiers: number;
  readonly isVarArgs: boolean;
  private readonly overridden = lazy(() =>
    this.isStatic
      ? undefined
      : overriddenMethod(this.declaringClass, this.name, parameterNodes(this.node).length),
  );
  private readonly written = lazy(() => parts().decorators.annotationsOf(this.node));
  private readonly taken = lazy(() => this.readParameters());
  private readonly returned = lazy(() => returnTypeOf(this.node));
  private readonly seen = lazy(() => this.readReturnType());

  /** `node` is the member itself, except for a property of an interface that holds a function. */
  constructor(
    readonly declaringClass: JClass,
    readonly node: ts.SignatureDeclaration,
    member: ts.NamedDeclaration = node,
  ) {
    super();
    this.name = this.key = nameOf(member)!;
    this.modifiers = modifiersOf(member) | (declaringClass.isInterface ? Modifier.ABSTRACT : 0);
    this.isVarArgs = !!node.parameters.at(-1)?.dotDotDotToken;
    this.at = positionOf(member.name!);
  }

  get annotations(): readonly Annotation[] {
    return this.written();
  }

  get typeParameters(): readonly TypeVariable[] {
    return variablesOf(this.node);
  }

  get parameters(): readonly ScriptParameter[] {
    return this.taken();
  }

  get result(): Declared {
    return this.returned();
  }

  get returnType(): JType {
    return this.seen();
  }

  override get ownUses(): OwnUses | null {
    const { node } = this;
    return ts.isMethodDeclaration(node) && node.body ? ownUsesOf(node.body) : null;
  }

  /** An override has the parameters of what it overrides, but may narrow a generic one. */
  private readParameters(): ScriptParameter[] {
    const inherited = this.isVarArgs ? [] : (this.overridden()?.parameters ?? []);
    const own = parameterNodes(this.node).map((node, index) => {
      const type = inherited[index]?.type;
      if (!type || (node.type && type.kind === 'variable')) return parameterOf(node);
      if (isConcrete(type)) return parameterOf(node, type);
      const written = parameterOf(node);
      return erase(written.type) === erase(type) ? written : parameterOf(node, erase(type));
    });
    const leftOut = inherited.slice(own.length).map(({ name, type }) => ({
      name,
      type: erase(type),
      annotations: [],
      declared: unknownType(),
    }));
    return [...own, ...leftOut];
  }

  private readReturnType(): JType {
    const { type } = this.result;
    const inherited = this.overridden()?.returnType;
    const isVague = type === classNamed(OBJECT) || type === primitive('void');
    if (inherited && (erase(inherited).isPrimitive || (isVague && !this.node.type)))
      return isConcrete(inherited) ? inherited : erase(inherited);
    if (isVague && !this.node.type && this.annotations.some((each) => each.type.name === BEAN)) {
      const message = `Declare the return type of the @Bean method ${this.name}. The container goes by it, and it can be left out only for a plain \`return new X()\`.`;
      throw limitAt(this.node.name!, message);
    }
    return type;
  }
}

/** The `getName` or `setName` that makes an accessor or a public field a bean property. */
export class PropertyMethod extends ScriptMethod {
  readonly name: string;
  readonly key: string;
  readonly modifiers: number;
  readonly isVarArgs = false;
  readonly typeParameters = [];
  readonly isAccessor: boolean;
  private readonly taken = lazy(() => {
    if (this.form === 'get') return [];
    const value = ts.isAccessor(this.node) ? this.node.parameters[0] : this.node;
    return value ? [parameterOf(value)] : [];
  });
  private readonly returned = lazy((): Declared => {
    if (this.form === 'set') return { type: primitive('void') };
    return ts.isAccessor(this.node) ? returnTypeOf(this.node) : typeOfVariable(this.node);
  });
  private readonly written = lazy(() =>
    this.isAccessor ? parts().decorators.annotationsOf(this.node) : [],
  );

  constructor(
    readonly declaringClass: JClass,
    readonly form: 'get' | 'set',
    private readonly node: ts.AccessorDeclaration | Variable,
  ) {
    super();
    this.key = nameOf(node)!;
    this.name = form + this.key.charAt(0).toUpperCase() + this.key.slice(1);
    this.modifiers = modifiersOf(node) | (declaringClass.isInterface ? Modifier.ABSTRACT : 0);
    this.isAccessor = ts.isAccessor(node);
    this.at = positionOf(node.name);
  }

  get annotations(): readonly Annotation[] {
    return this.written();
  }

  get parameters(): readonly ScriptParameter[] {
    return this.taken();
  }

  get result(): Declared {
    return this.returned();
  }

  get returnType(): JType {
    return this.result.type;
  }
}

export class ScriptConstructor extends JConstructor {
  readonly name: string;
  readonly modifiers: number;
  readonly isVarArgs: boolean;
  readonly annotations = [];
  readonly typeParameters = [];
  readonly exceptionTypes = [];
  private readonly taken = lazy(() =>
    (this.node?.parameters ?? []).slice(0, this.count).map((each) => parameterOf(each)),
  );

  /** With `count`, it leaves the optional parameters after that many to their defaults. */
  constructor(
    readonly declaringClass: JClass,
    readonly node: ts.ConstructorDeclaration | undefined,
    private readonly count = Infinity,
  ) {
    super();
    this.name = declaringClass.name;
    this.modifiers = node ? modifiersOf(node) : Modifier.PUBLIC;
    this.isVarArgs = count === Infinity && !!node?.parameters.at(-1)?.dotDotDotToken;
    this.at = node ? positionOf(node) : declaringClass.at;
  }

  get parameters(): readonly ScriptParameter[] {
    return this.taken();
  }

  newInstance(args: readonly Value[]): Value {
    if (this.declaringClass.isAbstract) throw new InstantiationException(this.name);
    return parts().dispatch.construct(this.declaringClass, this, args);
  }
}

export function isReadonly(node: ts.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.ReadonlyKeyword);
}
