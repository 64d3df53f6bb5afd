import ts from 'typescript';
import type { JClass } from '../../reflect/class';
import type { Executable } from '../../reflect/members';
import type { TypeVariable } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { type Code, parts } from '../parts';
import { limitAt, pathOf } from '../syntax/nodes';
import { annotationName, type Project, type TypeNode } from '../syntax/project';
import { Symbols } from '../syntax/symbols';
import { isExported } from './library-names';
import { FunctionMethod } from './members';
import { BuiltInClass, lazy, OBJECT } from './program-class';
import { ScriptClass } from './script-class';
import { ScriptEnum } from './script-enum';
import { readType } from './types';

/** What JavaScript's own classes mean where Java wants a `Class`. */
const COUNTERPARTS = new Map<unknown, string>([
  [String, 'java.lang.String'],
  [Number, 'java.lang.Double'],
  [Boolean, 'java.lang.Boolean'],
  [BigInt, 'java.lang.Long'],
  [Object, OBJECT],
  [Array, 'java.util.List'],
  [Set, 'java.util.Set'],
  [Map, 'java.util.Map'],
  [Error, 'java.lang.Throwable'],
]);

/** The script's classes in one run, by name, by declaration and by their JavaScript class. */
export class Program {
  readonly symbols: Symbols;
  private readonly byNode = new Map<TypeNode, JClass>();
  private readonly byCode = new WeakMap<object, JClass>();
  /** The classes that have no declaration of their own. */
  private readonly made = new Map<string, JClass>();
  private readonly builtIns = new Map<string, JClass>();
  private readonly variables = new Map<ts.Node, TypeVariable>();

  constructor(readonly project: Project) {
    this.symbols = new Symbols(project, (name) => isExported(parts().catalogue, name));
  }

  /** Those that a scan can find: loading them must not start another program. */
  get classes(): JClass[] {
    const { modules } = parts();
    return [...this.project.types.values()]
      .filter((node) => modules.mayLoad(pathOf(node)))
      .map((node) => this.classOf(node))
      .filter((type) => !(type instanceof ScriptClass) || type.defined || !isLocal(type.node));
  }

  find(name: string): JClass | null {
    const node = this.project.types.get(name);
    return node ? this.classOf(node) : (this.made.get(name) ?? this.builtIns.get(name) ?? null);
  }

  classOf(node: TypeNode): JClass {
    let type = this.byNode.get(node);
    if (!type) {
      const name = this.nameOf(node);
      type = ts.isEnumDeclaration(node) ? new ScriptEnum(name, node) : new ScriptClass(name, node);
      this.byNode.set(node, type);
    }
    return type;
  }

  /** The class that a declaration is now making. One in a function makes another at each call. */
  classBeingDefined(node: ts.ClassLikeDeclaration): ScriptClass {
    const known = this.classOf(node) as ScriptClass;
    if (!known.defined) return known;
    // A mixin may come twice among the supertypes of one class, which go by name.
    const suffix = ts.isClassExpression(node) ? `$${this.made.size + 2}` : '';
    const type = new ScriptClass(this.nameOf(node) + suffix, node);
    if (suffix) this.made.set(type.name, type);
    this.byNode.set(node, type);
    return type;
  }

  /** The annotation that `const X = annotation(…)` makes. */
  annotationIn(node: ts.VariableDeclaration): JClass {
    const name = annotationName(node);
    if (!this.made.has(name)) parts().modules.load(pathOf(node));
    const type = this.made.get(name);
    if (type) return type;
    throw limitAt(
      node,
      `The container needs the annotation ${name} before its declaration has run.`,
    );
  }

  addAnnotationType(type: JClass): void {
    this.made.set(type.name, type);
  }

  /** From now on, `code` stands for the class. */
  link(code: object, type: JClass): void {
    this.byCode.set(code, type);
  }

  linkedClass(code: object): JClass | undefined {
    return this.byCode.get(code);
  }

  /** The class that the script means when it passes `code` as one. */
  classMeantBy(code: Code): JClass {
    const counterpart = COUNTERPARTS.get(code);
    return counterpart ? classNamed(counterpart) : this.classBehind(code);
  }

  /** The class of what `new code()` makes. */
  classBehind(code: Code): JClass {
    return this.byCode.get(code) ?? this.builtIn(code.name || 'Function', code);
  }

  builtIn(name: string, given?: Code): JClass {
    let type = this.builtIns.get(name);
    if (!type) {
      const global: unknown = given ?? Object.getOwnPropertyDescriptor(globalThis, name)?.value;
      const code = typeof global === 'function' ? (global as Code) : undefined;
      const parent =
        name === 'Error'
          ? classNamed('java.lang.RuntimeException')
          : code?.prototype instanceof Error
            ? this.builtIn('Error')
            : classNamed(OBJECT);
      this.builtIns.set(name, (type = new BuiltInClass(name, parent, code)));
    }
    return type;
  }

  variableOf(node: ts.TypeParameterDeclaration): TypeVariable {
    let variable = this.variables.get(node);
    if (!variable) {
      const owner = lazy(() => this.ownerOf(node.parent));
      const bounds = lazy(() => {
        const bound = node.constraint && readType(node.constraint).type;
        const isUsable =
          bound && bound !== variable && !(bound.kind === 'class' && bound.isPrimitive);
        return [isUsable ? bound : classNamed(OBJECT)];
      });
      variable = {
        kind: 'variable',
        name: node.name.text,
        get owner() {
          return owner();
        },
        get bounds() {
          return bounds();
        },
      };
      this.variables.set(node, variable);
    }
    return variable;
  }

  private nameOf(node: TypeNode): string {
    return this.project.nameOf(node) ?? node.name?.text ?? 'console$1';
  }

  private ownerOf(node: ts.Node): JClass | Executable {
    const outer = ts.findAncestor(
      node,
      (each) =>
        ts.isClassLike(each) || ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each),
    );
    const type = outer ? this.classOf(outer as TypeNode) : classNamed(OBJECT);
    if (outer === node) return type;
    return (
      type.declaredMethods.find((each) => each instanceof FunctionMethod && each.node === node) ??
      type
    );
  }
}

function isLocal(node: ts.Node): boolean {
  return !ts.isSourceFile(node.parent) && !ts.isModuleBlock(node.parent);
}
