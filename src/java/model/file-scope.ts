import { isProgramComplete } from '../../container/io/files';
import { project } from '../../container/io/project';
import type { LibraryRuntime } from '../../library/library-runtime';
import type { JClass } from '../../reflect/class';
import { ClassNotFoundException } from '../../reflect/exceptions';
import { runtime } from '../../reflect/runtime';
import { CONSOLE_FILE, type SourcePosition } from '../../trace/position';
import type { CompilationUnit, Import } from '../syntax/ast';
import { lastSegment } from '../syntax/walk';
import { assumeOfName } from './assumed-names';
import { compileError } from './compile-error';
import { isLibraryPackage, likelyImport, type Usage } from './likely-imports';
import { memberType } from './member-lookup';
import type { Program } from './program';
import { fullNameOf } from './unseen-types';
import { XML_BEAN_FACTORY, xmlBeanFactoryClass } from './xml-bean-factory';

/** The types that one file can name: by its imports, its package, or a guess at what it left out. */
export class FileScope {
  private readonly found = new Map<string, JClass | null>();
  private readonly guesses = new Map<string, JClass | null>();

  constructor(
    readonly unit: CompilationUnit,
    readonly program: Program,
  ) {}

  findType(name: string, at: SourcePosition | undefined, usage: Usage): JClass | null {
    if (!this.found.has(name)) {
      // An import may lead back here through the header of the class that it names.
      this.found.set(name, null);
      this.found.set(name, this.visible(name, at));
    }
    return this.found.get(name) ?? this.guess(name, at, usage);
  }

  findQualified(name: string, at?: SourcePosition): JClass | null {
    const parts = name.split('.');
    for (let length = 2; length <= parts.length; length++) {
      let type = this.topLevel(parts.slice(0, length).join('.'), at);
      if (!type) continue;
      for (const member of parts.slice(length)) type &&= memberType(type, member);
      return type;
    }
    return null;
  }

  /** By convention, the class is the first part with a capital. */
  resolveQualified(name: string, at: SourcePosition): JClass {
    const known = this.findQualified(name, at);
    if (known) return known;
    const parts = name.split('.');
    const length = parts.findIndex((part) => /^\p{Lu}/u.test(part)) + 1 || parts.length;
    const outer = this.load(parts.slice(0, length).join('.'), at);
    return this.descend(outer, parts.slice(length), at);
  }

  /** Follows the names of member classes. */
  descend(outer: JClass, members: readonly string[], at: SourcePosition): JClass {
    return members.reduce((type, name) => {
      const member = memberType(type, name);
      if (member) return member;
      const unseen = [...type.supertypes.values()].find((each) => each.isAssumed || each.isLibrary);
      if (!unseen && type.at) throw compileError(`${type.name} has no class ${name}.`, at);
      return this.load(`${(unseen ?? type).name}$${name}`, at);
    }, outer);
  }

  /**
   * An unknown class is of a package that is imported whole and unseen. Otherwise a whole program
   * must have it in this package, while in a paste it may be from anywhere and keeps its bare name.
   */
  assumeSimple(name: string, at: SourcePosition): JClass {
    const unseen = this.unit.imports.find(
      (each) =>
        each.isWildcard &&
        !each.isStatic &&
        !isLibraryPackage(each.name) &&
        !this.program.hasPackage(each.name) &&
        !this.findQualified(each.name),
    );
    const imported = unseen && `${unseen.name}.${name}`;
    if (!isProgramComplete()) return this.load(this.program.unseenName(name, imported), at);
    if (project().isWhole && !imported && !runtime().findClass(this.inPackage(name))) {
      // The catalogue knows one version of a library's package, and the project may use another.
      const library = this.unit.imports.find(
        (each) =>
          each.isWildcard &&
          !each.isStatic &&
          !this.program.hasPackage(each.name) &&
          !each.name.startsWith('java.'),
      );
      if (library) return this.load(`${library.name}.${name}`, at);
    }
    const named = this.unit.imports.length === 0 ? fullNameOf(name, this.program) : undefined;
    return this.load(imported ?? named ?? this.inPackage(name), at);
  }

  staticImports(name: string): JClass[] {
    const statics = this.unit.imports.filter((each) => each.isStatic);
    return [
      ...statics
        .filter((each) => !each.isWildcard && lastSegment(each.name) === name)
        .map((each) => this.importedOwner(each.name.slice(0, -name.length - 1), each.at)),
      ...statics
        .filter((each) => each.isWildcard)
        .map((each) => this.importedOwner(each.name, each.at)),
    ];
  }

  private importedOwner(name: string, at: SourcePosition): JClass {
    return this.program.find(name) ?? this.resolveQualified(name, at);
  }

  private visible(name: string, at: SourcePosition | undefined): JClass | null {
    const { imports } = this.unit;
    for (const each of imports) {
      if (each.isWildcard || lastSegment(each.name) !== name) continue;
      const type = each.isStatic
        ? this.findQualified(each.name)
        : this.resolveQualified(each.name, each.at);
      if (type) return type;
    }
    const sibling = this.program.find(this.inPackage(name));
    if (sibling) return sibling;
    for (const each of imports) {
      const type = each.isWildcard && this.onDemand(each, name, at);
      if (type) return type;
    }
    const builtIn = runtime().findClass(`java.lang.${name}`);
    return builtIn?.isPublic ? builtIn : null;
  }

  private onDemand(from: Import, name: string, at: SourcePosition | undefined): JClass | null {
    const type = this.findQualified(`${from.name}.${name}`, at);
    return type && (type.isPublic || type.packageName === this.unit.packageName) ? type : null;
  }

  private guess(name: string, at: SourcePosition | undefined, usage: Usage): JClass | null {
    if (!/^\p{Lu}/u.test(name)) return null;
    if (name === lastSegment(XML_BEAN_FACTORY)) return xmlBeanFactoryClass(at);
    const key = `${usage} ${name}`;
    if (!this.guesses.has(key)) {
      const own = this.program.findBySimpleName(name);
      const fits = own && (usage === 'type' || own.isAnnotation);
      const type = fits ? own : likelyImport(name, usage, this.unit);
      this.guesses.set(key, type);
      if (type && this.unit.file !== CONSOLE_FILE)
        assumeOfName('fragment', type.name.replaceAll('$', '.'), at);
    }
    return this.guesses.get(key) ?? null;
  }

  private topLevel(name: string, at: SourcePosition | undefined): JClass | null {
    if (name === XML_BEAN_FACTORY) return xmlBeanFactoryClass(at);
    const { loader } = runtime() as LibraryRuntime;
    const type = loader.named(name, at);
    if (type || !name.startsWith('javax.')) return type;
    const renamed = loader.named(name.replace('javax', 'jakarta'), at);
    if (renamed) assumeOfName('legacy', name, at);
    return renamed;
  }

  private inPackage(name: string): string {
    return this.unit.packageName ? `${this.unit.packageName}.${name}` : name;
  }

  private load(name: string, at: SourcePosition): JClass {
    try {
      return runtime().loadClass(name, at);
    } catch (error) {
      if (!(error instanceof ClassNotFoundException)) throw error;
      const refusal = compileError(`there is no class ${name}.`, at);
      // A scan looks at classes that start-up never uses, so that must not end a project's run.
      if (!project().isWhole) throw refusal;
      return (runtime() as LibraryRuntime).loader.unseen(name);
    }
  }
}
