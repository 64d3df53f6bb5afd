import type { ProjectFacts } from '../container/io/project';
import type { RuntimeOptions } from '../library/library-runtime';
import type { Value } from '../reflect/members';
import type { ProgramFile, Runtime } from '../reflect/runtime';
import type { Note } from '../trace/trace';
import type { Host } from './host';
import type { Project } from './project/project';

/** The languages that a build can run, each loaded only when a workspace has files in it. */
export type Languages = Partial<Record<'java' | 'typescript', () => Promise<SourceLanguage>>>;

export interface SourceLanguage {
  /** The parts of the catalogue that nearly every program needs. */
  readonly catalogueParts: readonly string[];
  /** `xmlFiles` may name the classes, which tells where a paste without packages belongs. */
  read(
    files: readonly ProgramFile[],
    xmlFiles: readonly ProgramFile[],
    host: Host,
  ): Promise<Sources>;
  /** Undefined unless the files are a whole project, with a layout that says what belongs where. */
  findProject?(files: readonly ProgramFile[], entry: string | undefined): Project | undefined;
  /** What a build file says of files that are no whole project. */
  readBuild?(files: readonly ProgramFile[]): ProjectFacts | undefined;
  readProject?(project: Project, host: Host): Promise<Sources>;
}

/** A program's code, read but not yet run. */
export interface Sources {
  /** Syntax errors. With any, nothing runs. */
  readonly problems: readonly Note[];
  /** The likeliest first. */
  readonly mains: readonly Main[];
  /** Configuration classes, which could also be started from. */
  readonly configurations: readonly string[];
  /** The classes that a servlet container would start Spring with. */
  readonly webInitializers?: readonly string[];
  /** The locations of the XML files that the classes import. */
  readonly importedResources: readonly string[];
  readonly profiles: readonly string[];
  /** The classes that `--entry` means by a class's or a file's name. */
  classesNamed(entry: string): string[];
  /** Whether a class of that name would lie in one of the program's own packages. */
  owns(className: string): boolean;
  createRuntime(options: RuntimeOptions): Runtime;

  // The rest is called during a run.

  /** Records what was assumed of a paste, and refuses what does not compile. */
  prepare(isComplete: boolean): void;
  /** Runs `body` in place of a main, and then whatever the program left to run at its end. */
  runToExit(body: () => void): void;
  /** The annotated classes that nothing else brings in. */
  rootClasses(): string[];
  /** Makes a context of the classes, refreshes it and closes it. */
  runClasses(names: readonly string[]): void;
  /** Begins a series of console lines, each of which sees the variables of those before. */
  console?(): Evaluate;
  /** Runs `body` so that it can neither use up the program's allowance of work nor end the program. */
  runApart?<T>(body: () => T): T;
}

/** Runs a console line, and gives its value as text if it has one. */
export type Evaluate = (text: string, context: Value) => string | undefined;

export interface Main {
  /** Of its class. */
  readonly name: string;
  /** False if it was put together from a paste's loose parts. */
  readonly isComplete: boolean;
  run(): void;
}
