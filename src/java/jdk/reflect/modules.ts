import type { Annotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import { perRun } from '../../../reflect/runtime';
import { stringHash } from '../../../reflect/string-hash';
import { identityHex } from '../../../reflect/values';

export class JModule {
  static readonly javaName: string = 'java.lang.Module';
  readonly annotations: readonly Annotation[] = [];

  constructor(readonly name: string | null) {}

  isNamed(): boolean {
    return this.name !== null;
  }

  toString(): string {
    return this.name === null ? `unnamed module @${identityHex(this)}` : `module ${this.name}`;
  }
}

/** It has no manifest, so no titles or versions. */
export class JPackage {
  static readonly javaName: string = 'java.lang.Package';
  readonly annotations: readonly Annotation[] = [];
  readonly specificationTitle = null;
  readonly specificationVersion = null;
  readonly specificationVendor = null;
  readonly implementationTitle = null;
  readonly implementationVersion = null;
  readonly implementationVendor = null;

  constructor(readonly name: string) {}

  isSealed(): boolean {
    return this.name.startsWith('java.');
  }

  hashCode(): number {
    return stringHash(this.name);
  }

  toString(): string {
    return `package ${this.name}`;
  }
}

export const unnamedModule = perRun(() => new JModule(null));
const baseModule = perRun(() => new JModule('java.base'));
const packages = perRun(() => new Map<string, JPackage>());

export function elementType(type: JClass): JClass {
  return type.componentType ? elementType(type.componentType) : type;
}

export function isOfJdk(type: JClass): boolean {
  const element = elementType(type);
  return element.isPrimitive || element.name.startsWith('java.');
}

export function moduleOf(type: JClass): JModule {
  return isOfJdk(type) ? baseModule() : unnamedModule();
}

export function packageNamed(name: string): JPackage {
  if (!packages().has(name)) packages().set(name, new JPackage(name));
  return packages().get(name)!;
}
