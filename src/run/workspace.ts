import type { Experiment } from '../trace/experiment';

/** Everything that a run depends on. */
export interface Workspace {
  files: WorkspaceFile[];
  settings: Settings;
  /** Run in order just before their context closes, or at the end if it never does. */
  console?: ConsoleLine[] | undefined;
  /** How many binary and unrelated files lay beside these. */
  skipped?: number | undefined;
}

export interface ConsoleLine {
  /** Index into `Trace.contexts`. */
  context: number;
  kind: 'code' | 'startRequest' | 'endRequest' | 'startSession' | 'endSession' | 'close';
  /** For `code`: an expression or statements in the workspace's language, which see the variable `context`. */
  text: string;
}

export interface WorkspaceFile {
  /** Relative, with forward slashes. */
  path: string;
  text: string;
  /** How it was saved, if not as Java's tools expect. */
  saved?: Saved | undefined;
}

/** GBK and Latin-1 are guesses: the file declares nothing, or something that it is not. */
export type Saved = 'UTF-8 with a byte-order mark' | 'UTF-16' | 'GBK' | 'Latin-1';

/** For a trial that looks for more faults than Spring would show. */
export interface RunOn {
  /** The `throw` steps of failures to go past, each from the run that had those before it. */
  past: number[];
  /** Beans to ask for at the end. With this, every `@Lazy` injection point is resolved too. */
  lazy?: { context: number; bean: string }[] | undefined;
}

export interface Settings {
  runOn?: RunOn | undefined;
  /** A file or class to start from, instead of the one that would be chosen. */
  entry?: string | undefined;
  profiles?: string[] | undefined;
  /** System properties. */
  properties?: Record<string, string> | undefined;
  /** Names of beans that the user says are defined in files we do not have. */
  assumedBeans?: string[] | undefined;
  /** Stops the run sooner than the engine's own limit on steps would. */
  maxSteps?: number | undefined;
  /** For one run only. It is never saved. */
  experiment?: Experiment | undefined;
}
