import { mentionedClasses } from '../container/factory/mentioned';
import { explainedClasses } from '../container/factory/unseen';
import { project } from '../container/io/project';
import { PRIMITIVE_CODES, UNKNOWN_CLASS, type JClass } from '../reflect/class';
import { ClassNotFoundException } from '../reflect/exceptions';
import { findPrimitive } from '../reflect/primitives';
import type { SourcePosition } from '../trace/position';
import { tracer } from '../trace/tracer';
import { AssumedClass } from './assumed-class';
import type { Bindings } from './binding/bindings';
import { packageOf, type Catalogue } from './catalogue/catalogue';
import { CataloguedClass } from './catalogue/catalogued-class';
import { assumeOlderVersion, isSmallProgram, warnOfMisspeltClass } from './versions';

const IDENTIFIER = String.raw`[\p{L}\p{Sc}_][\p{L}\p{M}\p{N}\p{Sc}_]*`;
const CLASS_NAME = new RegExp(`^${IDENTIFIER}(\\.${IDENTIFIER})*$`, 'u');
const ARRAY_NAME = /^(?:(.+)\[\]|\[L(.+);|\[(\[.+)|\[([ZBCSIJFD]))$/;
/** The JVM's limit. */
const MAX_DIMENSIONS = 255;

/** What the loader asks of the program. */
export interface ProgramClasses {
  /** The class of that binary name that the user wrote, if there is one. */
  sourceClass(name: string): JClass | null;
  /** Whether the class would be among the sources if it existed. */
  isComplete(className: string): boolean;
}

/** The classes of one run: the user's own, else the catalogue's, else assumed ones. */
export class ClassLoader {
  private readonly known = new Map<string, JClass>();
  private readonly assumed = new Map<string, JClass>();
  /** The program's source names a class that Spring 7 no longer has. */
  private isOlderSpring = false;

  constructor(
    readonly catalogue: Catalogue,
    readonly bindings: Bindings,
    private readonly program: ProgramClasses,
  ) {}

  find(name: string): JClass | null {
    const found = this.program.sourceClass(name) ?? this.known.get(name) ?? findPrimitive(name);
    if (found) return found;
    const component = componentName(name);
    if (component !== undefined) return this.find(component)?.arrayType ?? null;
    if (!this.catalogue.hasClass(name)) return null;
    // A small program has a library only if it names it, so merely asking for one finds nothing.
    return this.catalogue.header(name).l && isSmallProgram() ? null : this.catalogued(name);
  }

  /** A class that source code names, which shows that the program has it. */
  named(name: string, at: SourcePosition | undefined): JClass | null {
    const own = this.program.sourceClass(name);
    if (own || !this.catalogue.hasClass(name)) return own ?? this.find(name);
    const lastIn = this.catalogue.header(name).o;
    if (lastIn) assumeOlderVersion(name, lastIn, at);
    this.isOlderSpring ||= lastIn !== undefined;
    return this.catalogued(name);
  }

  load(name: string, at?: SourcePosition): JClass {
    const found = this.find(name);
    if (found && !found.isLibrary) return found;
    if (this.catalogue.hasClass(name)) return this.loadLibraryClass(name, at);
    if (name === UNKNOWN_CLASS) return this.unseen(name);
    const component = componentName(name);
    if (component !== undefined) return this.load(component, at).arrayType;
    const nested = this.findNested(name);
    if (nested) return nested;
    if (!CLASS_NAME.test(name) || this.program.isComplete(name))
      throw new ClassNotFoundException(name);
    const renamed = name.replace(/^javax\./, 'jakarta.');
    if (at && this.catalogue.hasClass(renamed) && !isSmallProgram())
      return this.catalogued(renamed);
    if (at && !at.file.endsWith('.java')) warnOfMisspeltClass(this.catalogue, name, at);
    const type = this.unseen(name);
    if (explainedClasses().has(name)) return type;
    const assumption = {
      kind: 'class',
      subject: name,
      message: this.whyAssumed(type),
      at,
    } as const;
    const isMention = project().isWhole && at?.file.endsWith('.java');
    if (!isMention) tracer().assume(assumption);
    else if (!mentionedClasses().has(name)) mentionedClasses().set(name, assumption);
    return type;
  }

  /** A class that the catalogue is known to have, though perhaps in a part that is not loaded. */
  catalogued(name: string): JClass {
    let type = this.known.get(name);
    if (!type) this.known.set(name, (type = new CataloguedClass(name, this)));
    return type;
  }

  /** The assumed class of that name, with no assumption recorded. */
  unseen(name: string): JClass {
    let type = this.assumed.get(name);
    if (!type) this.assumed.set(name, (type = new AssumedClass(name, this)));
    return type;
  }

  /** The type that a configuration states for an argument, where a simple name will do. */
  stated(name: string): JClass {
    const component = componentName(name);
    if (component !== undefined) return this.stated(component).arrayType;
    const found = this.find(name);
    if (found || name.includes('.')) return found ?? this.unseen(name);
    return (
      [...this.assumed.values()].find((type) => type.simpleName === name) ??
      this.find(`java.lang.${name}`) ??
      this.find(`java.util.${name}`) ??
      this.unseen(name)
    );
  }

  private loadLibraryClass(name: string, at: SourcePosition | undefined): JClass {
    const isGone = /^Spring \d/.test(this.catalogue.header(name).o ?? '');
    if (isGone && isSmallProgram() && !this.isOlderSpring) throw new ClassNotFoundException(name);
    return this.named(name, at)!;
  }

  /** Spring also takes `a.Outer.Inner` for `a.Outer$Inner`, and must not get an assumed class for it. */
  private findNested(name: string): JClass | null {
    const match = /^(.*\.\p{Lu}[^.]*|\p{Lu}[^.]*)\.([^.]+)$/u.exec(name);
    return match && this.find(`${match[1]}$${match[2]}`);
  }

  private whyAssumed({ name, mayDefineBeans }: JClass): string {
    const library = name.startsWith('org.springframework.')
      ? 'Spring 7'
      : /^javax?\./.test(name)
        ? 'The JDK'
        : 'The current version of its library';
    const reason = this.catalogue.knowsPackage(packageOf(name))
      ? `${library} has no class ${name}. Unless the name is misspelt it is from another version, and is`
      : `${name} has no source here, so it is`;
    const more = mayDefineBeans ? ' By its name, it may define beans that are not shown.' : '';
    return `${reason} taken to accept whatever the configuration gives it.${more}`;
  }
}

/** For `X[]`, `[LX;` and `[I`, the name of the component type. */
function componentName(name: string): string | undefined {
  if (!name.includes('[') || name.split('[').length > MAX_DIMENSIONS + 1) return undefined;
  const [, plain, object, nested, code] = ARRAY_NAME.exec(name) ?? [];
  return (
    plain ??
    object ??
    nested ??
    Object.keys(PRIMITIVE_CODES).find((each) => PRIMITIVE_CODES[each] === code)
  );
}
