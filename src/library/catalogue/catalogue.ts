import { Modifier } from '../../reflect/modifiers';
import type { ClassRecord, HeaderRecord, MembersRecord } from './format';

export const CORE_PART = 'core';
/** The parts with the JDK and with the Spring that the engine follows; the others hold libraries. */
const OWN_PARTS = [CORE_PART, 'jdk', 'jdk-extra', 'spring', 'spring-extra', 'spring-web'];
const INDEX_KEY = '#packages';
const NEEDS_KEY = '#needs';

/** A lookup needs a part that is not loaded. Whoever runs the engine adds it and starts again. */
export class MissingPart extends Error {
  constructor(readonly part: string) {
    super(`The catalogue's part "${part}" is not loaded.`);
  }
}

export function packageOf(className: string): string {
  return className.slice(0, Math.max(0, className.lastIndexOf('.')));
}

/** Facts about library classes. It holds nothing of any one run, so keep it between runs. */
export class Catalogue {
  private readonly loaded = new Set<string>();
  private readonly partByPackage = new Map<string, string>();
  /** Packages of which only some classes are catalogued. */
  private readonly partial = new Set<string>();
  /** A record stays JSON text until it is first needed. */
  private readonly records = new Map<string, string | ClassRecord>();
  private needs = new Map<string, string[]>();
  private bySimpleName: Map<string, string[]> | undefined;

  /** Every part, loaded or not. Until the core is added, only the core is known. */
  get partNames(): readonly string[] {
    return [...new Set([CORE_PART, ...this.partByPackage.values()])];
  }

  get packageNames(): readonly string[] {
    return [...this.partByPackage.keys()];
  }

  /** The part, and those that hold the supertypes of its classes if it is a library's. */
  withNeeded(part: string): readonly string[] {
    return [part, ...(this.needs.get(part) ?? [])];
  }

  /** Whether the class can be looked up with the parts that are there. */
  isLoaded(className: string): boolean {
    return this.records.has(className);
  }

  has(part: string): boolean {
    return this.loaded.has(part);
  }

  /** `json` is the text of the asset `${part}.json`. */
  add(part: string, json: string): void {
    const lines = json.trimEnd().split(/,?\r?\n/);
    if (lines.shift() !== '{' || lines.pop() !== '}') {
      throw new Error(`${part}.json is not a part of the catalogue, or is cut short.`);
    }
    for (const line of lines) {
      const end = line.indexOf('":');
      const [name, record] = [line.slice(1, end), line.slice(end + 2)];
      if (name === INDEX_KEY) this.readIndex(record);
      else if (name === NEEDS_KEY) this.needs = new Map(JSON.parse(record) as [string, string[]][]);
      else if (part !== CORE_PART || !this.records.has(name)) this.records.set(name, record);
    }
    this.loaded.add(part);
    this.bySimpleName = undefined;
  }

  /** Whether every public class of the package is catalogued. Needs only the core. */
  knowsPackage(packageName: string): boolean {
    return this.partOf(packageName) !== undefined && !this.partial.has(packageName);
  }

  /** The part with the package's classes, if any are catalogued. Needs only the core. */
  partOf(packageName: string): string | undefined {
    this.require(CORE_PART);
    return this.partByPackage.get(packageName);
  }

  /** By binary name. */
  hasClass(name: string): boolean {
    if (this.records.has(name)) return true;
    this.requirePackage(packageOf(name));
    return false;
  }

  /** The package's public top-level classes, for `import a.b.*`. */
  classesIn(packageName: string): string[] {
    if (this.partOf(packageName) === undefined) return [];
    this.requirePackage(packageName);
    return [...this.records.keys()]
      .filter(
        (name) => packageOf(name) === packageName && !name.includes('$') && this.isPublic(name),
      )
      .sort();
  }

  /** Spring 7's and the JDK's public classes of that simple name in the given parts, top-level ones first. */
  classesNamed(simpleName: string, parts: readonly string[] = OWN_PARTS): string[] {
    for (const part of parts) this.require(part);
    const inParts = (name: string) =>
      parts.includes(this.partByPackage.get(packageOf(name)) ?? CORE_PART);
    return (this.simpleNames().get(simpleName) ?? [])
      .filter((name) => inParts(name) && this.isPublic(name) && !this.header(name).l)
      .sort()
      .sort((a, b) => Number(a.includes('$')) - Number(b.includes('$')));
  }

  header(name: string): HeaderRecord {
    return this.record(name)[0];
  }

  members(name: string): MembersRecord {
    const [, members] = this.record(name);
    if (!members) this.requirePackage(packageOf(name));
    return members ?? {};
  }

  private record(name: string): ClassRecord {
    if (!this.hasClass(name)) throw new Error(`The catalogue has no class ${name}.`);
    const stored = this.records.get(name)!;
    if (typeof stored !== 'string') return stored;
    const record = JSON.parse(stored) as ClassRecord;
    this.records.set(name, record);
    return record;
  }

  private isPublic(name: string): boolean {
    return (this.header(name).m & Modifier.PUBLIC) !== 0;
  }

  private simpleNames(): Map<string, string[]> {
    if (this.bySimpleName) return this.bySimpleName;
    const index = new Map<string, string[]>();
    for (const name of this.records.keys()) {
      const simple = name.slice(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
      index.set(simple, [...(index.get(simple) ?? []), name]);
    }
    return (this.bySimpleName = index);
  }

  private readIndex(json: string): void {
    for (const [part, packages] of Object.entries(JSON.parse(json) as Record<string, string[]>)) {
      for (const entry of packages) {
        const name = entry.replace('?', '');
        this.partByPackage.set(name, part);
        if (name !== entry) this.partial.add(name);
      }
    }
  }

  private requirePackage(packageName: string): void {
    this.require(this.partOf(packageName) ?? CORE_PART);
  }

  private require(part: string): void {
    if (!this.loaded.has(part)) throw new MissingPart(part);
  }
}
