import type { Value } from '../../reflect/members';
import type { SourceClass } from './source-class';
import type { SourceConstructor, SourceField, SourceMethod } from './source-members';

/** Runs the code of source classes, which themselves only describe it. */
export interface Executor {
  /** Runs the static initialisers, unless that has begun. */
  initialize(type: SourceClass): void;
  newInstance(constructor: SourceConstructor, args: readonly Value[]): Value;
  /** Dispatches on the target's class. */
  invoke(method: SourceMethod, target: Value, args: readonly Value[]): Value;
  read(field: SourceField, target: Value): Value;
  write(field: SourceField, target: Value, value: Value): void;
}
