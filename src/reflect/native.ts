/**
 * A TypeScript class that implements a library class. It names that class in a static `javaName`
 * of its own; the catalogue supplies the hierarchy and the signatures. A catalogued method runs
 * the JavaScript method of its name, with host values. `getFoo`, `isFoo` and `setFoo` fall back
 * on a property `foo`.
 */
export interface NativeClass {
  readonly javaName: string;
  /** Only what matters at start-up is here. Any other method is an assumption, not a limit. */
  readonly isPartial?: boolean;
  readonly prototype: object;
}

/** The property under which an object that is not of a native class carries its `JClass`. */
export const CLASS = Symbol('class');
