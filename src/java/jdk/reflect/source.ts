import type { JClass } from '../../../reflect/class';
import { SourceClass } from '../../model/source-class';

// What only a class with source can tell or do.

export function initialise(type: JClass): void {
  if (type instanceof SourceClass) type.executor.initialize(type);
}

export function permittedSubclasses(type: JClass): readonly JClass[] | null {
  return type instanceof SourceClass ? type.permittedSubclasses : null;
}
