import type { JMethod } from '../../reflect/members';
import { MetadataElement } from './values';

const SUPPORT = 'org.springframework.beans.factory.support.';

/** A method that the container implements in a generated subclass. */
export abstract class MethodOverride extends MetadataElement {
  static readonly javaName: string = `${SUPPORT}MethodOverride`;
  /** Cleared once the class is seen to have a single method of that name. */
  overloaded = true;

  constructor(readonly methodName: string) {
    super();
  }

  abstract matches(method: JMethod): boolean;
}

export class LookupOverride extends MethodOverride {
  static override readonly javaName: string = `${SUPPORT}LookupOverride`;
  private readonly method: JMethod | null;

  constructor(
    method: string | JMethod,
    readonly beanName: string | null,
  ) {
    super(typeof method === 'string' ? method : method.name);
    this.method = typeof method === 'string' ? null : method;
  }

  matches(method: JMethod): boolean {
    if (this.method) return method === this.method;
    const unambiguous = !this.overloaded || method.isAbstract || method.parameters.length === 0;
    return method.name === this.methodName && unambiguous;
  }
}

export class ReplaceOverride extends MethodOverride {
  static override readonly javaName: string = `${SUPPORT}ReplaceOverride`;
  private readonly typeIdentifiers: string[] = [];

  constructor(
    methodName: string,
    readonly methodReplacerBeanName: string,
  ) {
    super(methodName);
  }

  /** Part of the next parameter's type name, to tell overloads apart. */
  addTypeIdentifier(identifier: string): void {
    this.typeIdentifiers.push(identifier);
  }

  matches(method: JMethod): boolean {
    if (method.name !== this.methodName) return false;
    if (!this.overloaded) return true;
    const types = method.parameterTypes;
    return (
      types.length === this.typeIdentifiers.length &&
      this.typeIdentifiers.every((identifier, index) => types[index]!.name.includes(identifier))
    );
  }
}

export class MethodOverrides {
  static readonly javaName: string = `${SUPPORT}MethodOverrides`;
  readonly overrides = new Set<MethodOverride>();

  addOverride(override: MethodOverride): void {
    this.overrides.add(override);
  }

  addOverrides(other: MethodOverrides): void {
    for (const override of other.overrides) this.addOverride(override);
  }

  /** The last one that matches. */
  getOverride(method: JMethod): MethodOverride | null {
    return [...this.overrides].findLast((override) => override.matches(method)) ?? null;
  }

  isEmpty(): boolean {
    return this.overrides.size === 0;
  }
}
