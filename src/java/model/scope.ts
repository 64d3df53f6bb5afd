import { JClass } from '../../reflect/class';
import type { Executable, JField } from '../../reflect/members';
import { findPrimitive } from '../../reflect/primitives';
import { erase, type JType, type TypeVariable } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import type { TypeDeclaration, TypeNode, TypeParameterNode } from '../syntax/ast';
import { compileError } from './compile-error';
import type { FileScope } from './file-scope';
import type { Usage } from './likely-imports';
import { memberField, memberType } from './member-lookup';
import type { SourceClass } from './source-class';

/** What the names of types mean at one place in the source. */
export class Scope {
  private locals: Map<string, JClass> | undefined;

  constructor(
    readonly file: FileScope,
    readonly parent: Scope | null = null,
    /** The innermost class around this place. */
    readonly owner: SourceClass | null = null,
    /** The class or method whose type variables this level brings in. */
    readonly generic: JClass | Executable | null = null,
    /** Whether this level is the body of `owner`, and so brings in its members. */
    private readonly isBody = false,
  ) {}

  private get isHeader(): boolean {
    return this.generic instanceof JClass && !this.isBody;
  }

  /** For a block, so that its local classes end with it. */
  child(): Scope {
    return new Scope(this.file, this, this.owner);
  }

  /** `List<>` gives the raw class. `var` is the caller's to handle. */
  resolveType(node: TypeNode): JType {
    if (node.kind === 'array') {
      const component = this.resolveType(node.component);
      return component.kind === 'class' ? component.arrayType : { kind: 'genericArray', component };
    }
    if (node.kind === 'wildcard') {
      return {
        kind: 'wildcard',
        upper: node.upper ? this.resolveType(node.upper) : classNamed('java.lang.Object'),
        lower: node.lower && this.resolveType(node.lower),
      };
    }
    const raw = this.resolveName(node.name, node.at);
    // Not from a class's header, where other names cannot be resolved yet.
    if (raw.kind === 'class' && !this.isHeader) this.file.program.unseenParents.teach(raw);
    if (raw.kind !== 'class' || !node.args?.length) return raw;
    return { kind: 'parameterized', raw, args: node.args.map((each) => this.resolveType(each)) };
  }

  resolveClass(node: TypeNode): JClass {
    return erase(this.resolveType(node));
  }

  /** A simple or dotted name that must be a type: an unknown one is assumed, or a compile error. */
  resolveName(name: string, at: SourcePosition, usage: Usage = 'type'): JClass | TypeVariable {
    const [first, ...rest] = name.split('.') as [string, ...string[]];
    const head = findPrimitive(first) ?? this.findType(first, at, usage);
    if (head) return rest.length === 0 ? head : this.file.descend(erase(head), rest, at);
    if (rest.length > 0 && !/^\p{Lu}/u.test(first)) return this.file.resolveQualified(name, at);
    return this.file.descend(this.file.assumeSimple(first, at), rest, at);
  }

  /** The type of that simple name, perhaps by an import that a paste left out; null if none. */
  findType(name: string, at?: SourcePosition, usage: Usage = 'type'): JClass | TypeVariable | null {
    return this.declaredType(name) ?? this.file.findType(name, at, usage);
  }

  /** A known class by its full dotted name, such as `java.util.Map.Entry`; null if none. */
  findQualified(name: string, at?: SourcePosition): JClass | null {
    return this.file.findQualified(name, at);
  }

  /** The field that a simple name means: of a class around this place, else a static import. */
  findField(name: string): JField | null {
    for (let type = this.owner; type; type = type.enclosingClass) {
      const field = memberField(type, name);
      if (field) return field;
    }
    for (const type of this.staticImports(name)) {
      const field = memberField(type, name);
      if (field?.isStatic) return field;
    }
    return null;
  }

  /** The classes from which a static field or method of that name may be imported, best first. */
  staticImports(name: string): JClass[] {
    return this.file.staticImports(name);
  }

  /** Makes a local or anonymous class, once for each declaration, and puts its name in scope. */
  declareLocal(declaration: TypeDeclaration, isStaticContext: boolean): SourceClass {
    if (!this.owner) throw compileError('a class cannot be declared here.', declaration.at);
    const { program } = this.file;
    const type =
      program.classOf(declaration) ??
      program.define(
        declaration,
        this.owner.localName(declaration),
        this,
        isStaticContext ? 'staticLocal' : 'local',
      );
    if (declaration.name) (this.locals ??= new Map()).set(declaration.name, type);
    return type;
  }

  /** Bounds are resolved late, since they may name the variables themselves. */
  typeVariables(nodes: readonly TypeParameterNode[], owner: JClass | Executable): TypeVariable[] {
    return nodes.map(({ name, bounds: written, at }) => {
      let bounds: JType[] | undefined;
      const resolve = () => {
        bounds = written.map((each) => this.resolveType(each));
        if (bounds.length === 0) bounds.push(classNamed('java.lang.Object'));
        for (let link = bounds[0]; link?.kind === 'variable'; link = link.bounds[0]) {
          if (link === variable) throw compileError(`${name} is its own bound.`, at);
        }
        return bounds;
      };
      const variable: TypeVariable = {
        kind: 'variable',
        name,
        owner,
        get bounds() {
          return bounds ?? resolve();
        },
      };
      return variable;
    });
  }

  private declaredType(name: string): JClass | TypeVariable | null {
    return (
      this.locals?.get(name) ??
      this.generic?.typeParameters.find((variable) => variable.name === name) ??
      (this.isBody ? memberType(this.owner!, name) : null) ??
      this.parent?.declaredType(name) ??
      null
    );
  }
}
