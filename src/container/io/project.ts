import { perRun } from '../../reflect/runtime';

/** What a project's layout and build files say about the application that is being run. */
export interface ProjectFacts {
  /** A whole project was given, so a class or bean of its own that is not here does not exist. */
  isWhole: boolean;
  /** The application's module, which is its working directory. Empty, or with a slash at its end. */
  folder?: string | undefined;
  /** Artifacts of the project's own group that it depends on, and that have no source here. */
  missingModules?: readonly string[] | undefined;
  /** `group:artifact` of each library that the build declares. Undefined if no build file was given. */
  dependencies?: ReadonlySet<string> | undefined;
  /** Such as `2.7.5`. */
  bootVersion?: string | undefined;
  springVersion?: string | undefined;
  /** The compiler option `mapstruct.defaultComponentModel`. */
  mapStructModel?: string | undefined;
}

/** Filled in before the program starts. */
export const project = perRun((): ProjectFacts => ({ isWhole: false }));
