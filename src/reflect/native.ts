/**
 * A TypeScript class that implements a library class. It names that class in a static `javaName`
 * of its own; the catalogue supplies the hierarchy and the signatures. A catalogued method runs
 * the JavaScript method of its name, with host values. `getFoo`, `isFoo` and `setFoo` fall back
 * on a property `foo`.
 */
export interface NativeClass {
  readonly javaName: string;
  readonly prototype: object;
}

/** The property under which an object that is not of a native class carries its `JClass`. */
export const CLASS = Symbol('class');
