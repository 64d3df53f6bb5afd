import type { JType } from '../../reflect/types';
import type { CompilationUnit, TypeDeclaration } from '../syntax/ast';
import { compileError } from './compile-error';
import type { Executor } from './executor';
import { FileScope } from './file-scope';
import { Scope } from './scope';
import { SourceClass, type Placement } from './source-class';
import { UnseenParents } from './unseen-parents';
import { fullNameOf } from './unseen-types';
import type { ProgramFile } from '../../reflect/runtime';
import type { Lombok } from '../lombok/lombok';

/** Files that are parsed only once a class in them is asked for. */
export interface DeferredUnits {
  readonly packages: ReadonlySet<string>;
  readonly lombokConfigs: readonly ProgramFile[];
  /** By the name of a top-level class. */
  unitsOf(className: string): readonly CompilationUnit[];
}

/** The user's classes in one run. Making it resolves nothing, so it needs no run in progress. */
export class Program {
  /** Top-level and member classes: file by file, each before its members. */
  readonly classes: SourceClass[];
  readonly unseenParents: UnseenParents;
  private readonly byName = new Map<string, SourceClass>();
  private readonly byDeclaration = new Map<TypeDeclaration, SourceClass>();
  private readonly duplicates: SourceClass[] = [];
  private readonly unseenNames = new Map<string, string>();
  private bySimpleName: Map<string, SourceClass> | undefined;

  constructor(
    units: readonly CompilationUnit[],
    readonly executor: Executor,
    private readonly deferred?: DeferredUnits,
    private readonly lombok?: Pick<Lombok, 'expand'>,
  ) {
    for (const unit of units) this.defineAll(unit);
    this.classes = [...this.byName.values()];
    this.unseenParents = new UnseenParents(this.classes);
  }

  /** By binary name. A local class is found once its code has been reached. */
  find(name: string): SourceClass | null {
    const known = this.byName.get(name);
    if (known || !this.deferred) return known ?? null;
    const topLevel = name.split('$', 1)[0]!;
    if (this.byName.has(topLevel)) return null;
    const before = this.byName.size;
    for (const unit of this.deferred.unitsOf(topLevel)) this.defineAll(unit);
    if (this.byName.size > before) this.classes.push(...[...this.byName.values()].slice(before));
    return this.byName.get(name) ?? null;
  }

  /** Whether the package, or one below it, has source here. */
  hasPackage(name: string): boolean {
    return (
      !!this.deferred?.packages.has(name) ||
      this.classes.some((type) => type.name.startsWith(`${name}.`))
    );
  }

  classOf(declaration: TypeDeclaration): SourceClass | undefined {
    return this.byDeclaration.get(declaration);
  }

  /** A class of any package, for a paste that leaves its imports out. */
  findBySimpleName(name: string): SourceClass | undefined {
    this.bySimpleName ??= new Map(
      [...this.classes]
        .reverse()
        .sort((a, b) => Number(!a.enclosingClass) - Number(!b.enclosingClass))
        .map((type) => [type.simpleName, type]),
    );
    return this.bySimpleName.get(name);
  }

  /** One name for a class that a paste neither declares nor imports, so that all its uses match. */
  unseenName(simpleName: string, guess = simpleName): string {
    if (!this.unseenNames.has(simpleName))
      this.unseenNames.set(simpleName, fullNameOf(simpleName, this) ?? guess);
    return this.unseenNames.get(simpleName)!;
  }

  /** Makes a class and its member classes. */
  define(
    declaration: TypeDeclaration,
    name: string,
    outside: Scope,
    placement: Placement,
  ): SourceClass {
    const type = new SourceClass(declaration, name, outside, placement);
    this.byDeclaration.set(declaration, type);
    if (this.byName.has(name)) this.duplicates.push(type);
    else this.byName.set(name, type);
    for (const member of declaration.members) {
      if (member.kind === 'type')
        this.define(member, `${name}$${member.name}`, type.scope, 'member');
    }
    return type;
  }

  /** Refuses a class that is declared twice. `onlyAnnotated` passes over what cannot be a component. */
  checkNames(onlyAnnotated = false): void {
    const second = this.duplicates.find(
      (type) =>
        !onlyAnnotated ||
        [type, this.byName.get(type.name)!].some(
          ({ declaration }) => declaration.annotations.length > 0,
        ),
    );
    if (!second) return;
    const { file, line } = this.byName.get(second.name)!.declaration.at;
    const problem = `the class ${second.name} is already declared in ${file}, line ${line}.`;
    throw compileError(problem, second.declaration.at);
  }

  /** Resolves every signature now, so that a missing or cyclic type is not met halfway through. */
  checkSignatures(): void {
    for (const type of this.classes) typesNamedBy(type);
  }

  private defineAll(written: CompilationUnit): void {
    const unit = this.lombok?.expand(written) ?? written;
    const outside = new Scope(new FileScope(unit, this));
    const prefix = unit.packageName && `${unit.packageName}.`;
    for (const type of unit.types) this.define(type, prefix + type.name, outside, 'topLevel');
  }
}

function typesNamedBy(type: SourceClass): JType[] {
  return [
    ...type.directSupertypes,
    ...type.declaredFields.map((field) => field.type),
    ...type.declaredConstructors.flatMap((constructor) => constructor.parameterTypes),
    ...type.declaredMethods.flatMap((method) => [...method.parameterTypes, method.returnType]),
  ];
}
