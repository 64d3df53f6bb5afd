import type { JClass } from '../../../reflect/class';
import { Executable } from '../../../reflect/members';
import type { Scope } from '../../model/scope';
import { SourceClass } from '../../model/source-class';

// What only a class with source can tell or do.

export function initialise(type: JClass): void {
  if (type instanceof SourceClass) type.executor.initialize(type);
}

export function permittedSubclasses(type: JClass): readonly JClass[] | null {
  return type instanceof SourceClass ? type.permittedSubclasses : null;
}

/** The method or constructor in whose code the class is declared. */
export function enclosingExecutable(type: JClass): Executable | null {
  let scope: Scope | null = type instanceof SourceClass ? type.outside : null;
  while (scope && !scope.generic) scope = scope.parent;
  return scope?.generic instanceof Executable ? scope.generic : null;
}
