import type { ProjectFacts } from '../../container/io/project';
import type { ProgramFile } from '../../reflect/runtime';
import type { Assumption } from '../../trace/trace';
import type { Application } from './applications';
import type { SourceFile } from './java-text';

/** The part of a whole project that one application needs. */
export interface Project {
  readonly facts: ProjectFacts;
  /** Undefined if there is none, or if the user named something else to start from. */
  readonly application?: Pick<Application, 'kind' | 'className' | 'path'> | undefined;
  /** The user named a class or a file to start from that is no application. */
  readonly hasOtherEntry: boolean;
  /** Every application, as `--entry` would name it. */
  readonly candidates: readonly string[];
  readonly classpath: ReadonlyMap<string, ProgramFile>;
  /** The Java files on the application's class path. */
  readonly code: readonly SourceFile[];
  /** Files in languages that are not read, which may define any bean. */
  readonly unread: readonly SourceFile[];
  /** The paths of the source files that are compiled against a module that has no source here. */
  filesBuiltOn(artifact: string): ReadonlySet<string>;
  readonly lombokConfigs: readonly ProgramFile[];
  readonly assumptions: readonly Assumption[];
  /** Whether a class of that name would have its source here if it existed. */
  isComplete(className: string): boolean;
}
