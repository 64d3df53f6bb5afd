import ts from 'typescript';
import { CONSOLE_FILE } from '../../trace/position';
import { hasModifier, lastName, nameOf, pathOf, SPRING_MODULE } from './nodes';
import type { Project, TypeNode } from './project';

/** A declaration of the user's (a variable holds an annotation), a whole file, or a path of names in `beanscope/spring`. */
export type Meaning =
  | TypeNode
  | ts.TypeParameterDeclaration
  | ts.ModuleDeclaration
  | ts.VariableDeclaration
  | ts.SourceFile
  | string[];

/** Finds what the name of a type means, through scopes, imports and re-exports. */
export class Symbols {
  /** Against re-exports that go round in a circle. */
  private readonly asked = new Map<ts.Node, Set<string>>();

  constructor(
    private readonly project: Project,
    private readonly isLibraryName: (name: string) => boolean,
  ) {}

  resolve(name: ts.Node): Meaning | undefined {
    if (ts.isIdentifier(name)) return this.lookUp(name.text, name);
    if (ts.isQualifiedName(name)) return this.member(this.resolve(name.left), name.right.text);
    if (!ts.isPropertyAccessExpression(name)) return undefined;
    return this.member(this.resolve(name.expression), name.name.text);
  }

  /** As a console line sees it: any type of the program, or else of the library. */
  anywhere(name: string): Meaning | undefined {
    const own = this.project.typeNamed(name);
    return own ?? (!(name in globalThis) && this.isLibraryName(name) ? [name] : undefined);
  }

  private lookUp(name: string, from: ts.Node): Meaning | undefined {
    for (let scope: ts.Node | undefined = from; scope; scope = scope.parent) {
      const { typeParameters, statements } = scope as {
        typeParameters?: readonly ts.TypeParameterDeclaration[];
        statements?: readonly ts.Statement[];
      };
      const found =
        typeParameters?.find((each) => each.name.text === name) ??
        (statements && this.declaredIn(statements, name));
      if (found) return found;
    }
    return pathOf(from) === CONSOLE_FILE ? this.anywhere(name) : undefined;
  }

  private declaredIn(statements: readonly ts.Statement[], name: string): Meaning | undefined {
    const named = statements.filter(
      (node): node is ts.Statement & Meaning => declaredName(node) === name,
    );
    const own = named.find(ts.isClassDeclaration) ?? named[0];
    if (own) return own;
    for (const node of statements) {
      if (ts.isVariableStatement(node)) {
        const variable = node.declarationList.declarations.find((each) => nameOf(each) === name);
        const initial = variable?.initializer;
        if (initial && ts.isClassExpression(initial)) return initial;
        if (
          initial &&
          ts.isCallExpression(initial) &&
          lastName(initial.expression) === 'annotation'
        )
          return variable;
      }
      const imported = ts.isImportDeclaration(node) && this.importedBy(node, name);
      if (imported) return imported;
    }
    return undefined;
  }

  private importedBy(node: ts.ImportDeclaration, name: string): Meaning | undefined {
    const { name: byDefault, namedBindings: bindings } = node.importClause ?? {};
    if (byDefault?.text === name) return this.member(this.module(node.moduleSpecifier), 'default');
    if (!bindings) return undefined;
    if (ts.isNamespaceImport(bindings))
      return bindings.name.text === name ? this.module(node.moduleSpecifier) : undefined;
    const element = bindings.elements.find((each) => each.name.text === name);
    const original = element && (element.propertyName ?? element.name).text;
    return original ? this.member(this.module(node.moduleSpecifier), original) : undefined;
  }

  private module(specifier: ts.Expression): Meaning | undefined {
    const { text } = specifier as ts.StringLiteral;
    return text === SPRING_MODULE ? [] : this.project.resolve(text, pathOf(specifier))?.source;
  }

  private member(owner: Meaning | undefined, name: string): Meaning | undefined {
    if (!owner) return undefined;
    if (Array.isArray(owner))
      return owner.length > 0 || this.isLibraryName(name) ? [...owner, name] : undefined;
    if (ts.isEnumDeclaration(owner)) return owner;
    if (ts.isModuleDeclaration(owner)) {
      const { body } = owner;
      if (body && ts.isModuleDeclaration(body)) return body.name.text === name ? body : undefined;
      return body && ts.isModuleBlock(body) ? this.declaredIn(body.statements, name) : undefined;
    }
    if (!ts.isSourceFile(owner)) return undefined;
    const asked = this.asked.get(owner) ?? new Set();
    if (asked.has(name)) return undefined;
    this.asked.set(owner, asked.add(name));
    try {
      return this.exportOf(owner, name);
    } finally {
      asked.delete(name);
    }
  }

  private exportOf(source: ts.SourceFile, name: string): Meaning | undefined {
    const everything: ts.Expression[] = [];
    for (const node of source.statements) {
      if (name === 'default' && ts.isExportAssignment(node)) return this.resolve(node.expression);
      if (name === 'default' && hasModifier(node, ts.SyntaxKind.DefaultKeyword))
        return ts.isFunctionDeclaration(node) ? undefined : (node as ts.Statement & Meaning);
      if (!ts.isExportDeclaration(node)) continue;
      const { exportClause: clause, moduleSpecifier: from } = node;
      if (!clause) everything.push(from!);
      else if (ts.isNamespaceExport(clause)) {
        if (clause.name.text === name) return this.module(from!);
      } else {
        const element = clause.elements.find((each) => each.name.text === name);
        const original = element && (element.propertyName ?? element.name).text;
        if (original)
          return from
            ? this.member(this.module(from), original)
            : this.declaredIn(source.statements, original);
      }
    }
    const exported = source.statements.filter((node) =>
      hasModifier(node, ts.SyntaxKind.ExportKeyword),
    );
    let found = this.declaredIn(exported, name);
    for (const from of everything) found ??= this.member(this.module(from), name);
    return found;
  }
}

function declaredName(node: ts.Statement): string | undefined {
  const isType =
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isModuleDeclaration(node);
  return isType ? node.name?.text : undefined;
}
