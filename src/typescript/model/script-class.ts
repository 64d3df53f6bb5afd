import ts from 'typescript';
import type { Annotation } from '../../reflect/annotation';
import type { CallShape, JConstructor, JField, JMethod } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { erase, type JType, type TypeVariable } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { type Code, parts } from '../parts';
import { isFunctionValue, limitAt, nameOf, pathOf, positionOf } from '../syntax/nodes';
import {
  FunctionMethod,
  isReadonly,
  PropertyMethod,
  ScriptConstructor,
  ScriptField,
} from './members';
import { type Arity, BuiltInClass, lazy, OBJECT, ProgramClass } from './program-class';
import { arityOf, modifiersOf, type Variable, variablesOf } from './signature';
import { readType } from './types';

type Node = ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

/** A class or an interface, as its declaration has it. */
export class ScriptClass extends ProgramClass {
  readonly modifiers: number;
  /** The JavaScript class, once its declaration has run. */
  defined: Code | undefined;
  private readonly members: readonly ts.NamedDeclaration[];
  private readonly shortened = new Map<number, JConstructor>();
  private readonly parent = lazy(() => this.readSuperclass());
  private readonly implemented = lazy(() => this.readInterfaces());
  private readonly written = lazy(() => parts().decorators.annotationsOf(this.node));
  private readonly constructors = lazy(() =>
    this.isInterface ? [] : [new ScriptConstructor(this, this.constructorNode)],
  );
  private readonly methods = lazy(() => this.readMethods());
  private readonly fields = lazy(() =>
    this.isInterface ? [] : this.variables.map((node) => new ScriptField(this, node)),
  );

  constructor(
    readonly name: string,
    readonly node: Node,
  ) {
    super();
    const kind = ts.isClassLike(node) ? 0 : Modifier.INTERFACE | Modifier.ABSTRACT;
    this.modifiers = modifiersOf(node) | kind;
    this.members = (
      ts.isTypeAliasDeclaration(node) ? (node.type as ts.TypeLiteralNode) : node
    ).members;
    this.at = positionOf(node.name ?? node);
  }

  /** The JavaScript class. Runs its file if that has not happened, as a JVM would load it. */
  load(): Code {
    if (!this.defined) parts().modules.load(pathOf(this.node));
    if (this.defined) return this.defined;
    const message = `The container needs the class ${this.simpleName} before its declaration has run. Declare it above the code that starts the context.`;
    throw limitAt(this.node.name ?? this.node, message);
  }

  get genericSuperclass(): JType | null {
    return this.parent();
  }

  get genericInterfaces(): readonly JType[] {
    return this.implemented();
  }

  get typeParameters(): readonly TypeVariable[] {
    return variablesOf(this.node);
  }

  get annotations(): readonly Annotation[] {
    return this.written();
  }

  get declaredConstructors(): readonly JConstructor[] {
    return this.constructors();
  }

  get declaredMethods(): readonly JMethod[] {
    return this.methods();
  }

  get declaredFields(): readonly JField[] {
    return this.fields();
  }

  /** A configuration may leave out the optional parameters. */
  override constructorsFor({ args: { length } }: CallShape): readonly JConstructor[] {
    const node = this.constructorNode;
    if (!node || length < arityOf(node).least || length >= node.parameters.length)
      return this.declaredConstructors;
    if (!this.shortened.has(length))
      this.shortened.set(length, new ScriptConstructor(this, node, length));
    return [...this.declaredConstructors, this.shortened.get(length)!];
  }

  override arityOf(name: string): Arity | undefined {
    for (const member of this.members) {
      if (nameOf(member) !== name || modifiersOf(member) & Modifier.STATIC) continue;
      if (ts.isMethodDeclaration(member) && member.body) return arityOf(member);
      const initial = ts.isPropertyDeclaration(member) && member.initializer;
      if (initial && isFunctionValue(initial)) return arityOf(initial);
    }
    return super.arityOf(name);
  }

  private get ownConstructor(): ts.ConstructorDeclaration | undefined {
    return this.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
  }

  /** A class with no constructor has its superclass's. */
  private get constructorNode(): ts.ConstructorDeclaration | undefined {
    const { superclass } = this;
    return (
      this.ownConstructor ??
      (superclass instanceof ScriptClass ? superclass.constructorNode : undefined)
    );
  }

  private get variables(): Variable[] {
    return this.members
      .flatMap((member): Variable[] => {
        if (ts.isPropertyDeclaration(member) || ts.isPropertySignature(member)) return [member];
        if (!ts.isConstructorDeclaration(member)) return [];
        return member.parameters.filter((each) => ts.isParameterPropertyDeclaration(each, member));
      })
      .filter((node) => nameOf(node) !== undefined);
  }

  private readSuperclass(): JType | null {
    if (this.isInterface) return null;
    const [written] = heritage(this.node, ts.SyntaxKind.ExtendsKeyword);
    if (!written) return classNamed(OBJECT);
    const { program } = parts();
    const meaning = program.symbols.resolve(written.expression);
    if (meaning && this.extendsItself())
      throw limitAt(written, `${this.simpleName} extends itself.`);
    if (meaning) return readType(written).type;
    // One of JavaScript's own, or what an expression gives, as with a mixin.
    let parent = this.load();
    while (program.linkedClass(parent) === this) parent = Object.getPrototypeOf(parent) as Code;
    return program.classBehind(parent);
  }

  private extendsItself(): boolean {
    const chain = new Set<Node>([this.node]);
    for (const node of chain) {
      const [written] = heritage(node, ts.SyntaxKind.ExtendsKeyword);
      const parent = written && parts().program.symbols.resolve(written.expression);
      if (parent === this.node) return true;
      if (parent && !Array.isArray(parent) && ts.isClassLike(parent)) chain.add(parent);
    }
    return false;
  }

  private readInterfaces(): JType[] {
    const { ExtendsKeyword, ImplementsKeyword } = ts.SyntaxKind;
    return heritage(this.node, this.isInterface ? ExtendsKeyword : ImplementsKeyword)
      .map((node) => readType(node).type)
      .filter((type) => erase(type).name !== OBJECT && !(type instanceof BuiltInClass));
  }

  private readMethods(): JMethod[] {
    const named = this.members.filter((member) => nameOf(member) !== undefined);
    const methods = new Map<string, JMethod>();
    const add = (method: JMethod) => {
      const key = `${method.isStatic} ${method.name}`;
      if (!methods.has(key)) methods.set(key, method);
    };
    // Of a method with overload signatures, the implementation counts.
    const hasBody = (name: string | undefined) =>
      named.some((each) => nameOf(each) === name && ts.isMethodDeclaration(each) && each.body);
    for (const member of named) {
      if (ts.isMethodSignature(member)) add(new FunctionMethod(this, member));
      else if (ts.isMethodDeclaration(member) && (member.body || !hasBody(nameOf(member))))
        add(new FunctionMethod(this, member));
      else if (ts.isAccessor(member))
        add(new PropertyMethod(this, ts.isGetAccessor(member) ? 'get' : 'set', member));
    }
    for (const node of this.variables) {
      if (this.isInterface && node.type && ts.isFunctionTypeNode(node.type))
        add(new FunctionMethod(this, node.type, node));
      else if ((modifiersOf(node) & ~Modifier.ABSTRACT) === Modifier.PUBLIC) {
        add(new PropertyMethod(this, 'get', node));
        if (!isReadonly(node)) add(new PropertyMethod(this, 'set', node));
      }
    }
    return [...methods.values()];
  }
}

function heritage(node: Node, token: ts.SyntaxKind): readonly ts.ExpressionWithTypeArguments[] {
  if (ts.isTypeAliasDeclaration(node)) return [];
  return node.heritageClauses?.find((clause) => clause.token === token)?.types ?? [];
}
